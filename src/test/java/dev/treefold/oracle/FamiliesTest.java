package dev.treefold.oracle;

import static dev.treefold.solve.Status.INFEASIBLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.treefold.FixedSeed;
import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.generate.SeedUnderTest;
import dev.treefold.limit.Limit;
import dev.treefold.oracle.CoverSample.Optimum;
import dev.treefold.program.ProgramAnswer.Status;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Question.Kind;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class FamiliesTest {
    private static Optional<Cover> exhaustive(Tree tree, Question question) {
        return new ExhaustiveSolver().solve(tree, question, Limit.none());
    }

    @Property(tries = 150)
    void treesHaveTheSizeAndTheQuestionAskedFor(
            @ForAll CoverFamily family,
            @ForAll @IntRange(min = 1, max = 60) int size,
            @ForAll @SeedUnderTest long seed,
            @ForAll Kind kind) {
        CoverSample sample = family.generate(size, seed, kind);
        Tree tree = sample.tree();
        assertThat(sample.question().kind()).isEqualTo(kind);
        assertThat(family.generate(size, seed, kind)).isEqualTo(sample);
        switch (family) {
            case PATHS -> assertThat(tree.size()).isEqualTo(size + 1);
            case THREE_PARTITION -> assertThat(tree.leafCount()).isBetween(size / 2, Math.max(3, size));
            default -> assertThat(tree.leafCount()).isEqualTo(size);
        }
        // This many edges to a leaf are what lets the largest size keep to the limit on vertices.
        int edgesPerLeaf = (Tree.MAX_VERTICES - 1) / family.largestSize();
        assertThat(tree.size() - 1).isLessThanOrEqualTo(edgesPerLeaf * Math.max(3, size));
    }

    @Provide
    Arbitrary<CoverFamily> withOptima() {
        return Arbitraries.of(
                CoverFamily.PLANTED, CoverFamily.TIGHT, CoverFamily.GREEDY_TRAPS, CoverFamily.THREE_PARTITION);
    }

    @Property(tries = 200)
    void aStatedOptimumIsTheOptimum(
            @ForAll @IntRange(min = 1, max = 11) int size,
            @ForAll @SeedUnderTest long seed,
            @ForAll("withOptima") CoverFamily family) {
        CoverSample sample = family.generate(size, seed);
        sample.optimum().ifPresent(stated -> {
            Cover fastest = exhaustive(sample.tree(), Question.leastMakespan(stated.salesmen()))
                    .orElseThrow();
            Cover smallest = exhaustive(sample.tree(), Question.fewestSalesmen(stated.makespan()))
                    .orElseThrow();
            assertThat(new Optimum(smallest.size(), fastest.makespan())).isEqualTo(stated);
        });
    }

    /** Counts, from the leaves up, the subtrees that must pass each vertex, and finds the root's budgets just full. */
    @Property(tries = 20)
    void volumeProvesALargePlantedBound(
            @ForAll @IntRange(min = 13, max = 500) int size, @ForAll @SeedUnderTest long seed) {
        CoverSample sample = CoverFamily.PLANTED.generate(size, seed);
        Tree tree = sample.tree();
        Optimum stated = sample.optimum().orElseThrow();
        long[] paid = new long[tree.size()];
        for (int v = tree.size() - 1; v > 0; v--) {
            long need = paid[v] == 0 ? 1 : 1 + (paid[v] - 1) / (stated.makespan() - tree.distance(v));
            paid[tree.parent(v)] += paid[v] + need * tree.weight(v);
        }
        assertThat(paid[Tree.ROOT]).isEqualTo(stated.salesmen() * stated.makespan());
    }

    @Property(tries = 40)
    void greedyFallsIntoEveryTrap(
            @ForAll @IntRange(min = 6, max = 10) int size, @ForAll @SeedUnderTest long seed, @ForAll boolean counting) {
        CoverSample trap =
                CoverFamily.GREEDY_TRAPS.generate(size, seed, counting ? Kind.FEWEST_SALESMEN : Kind.LEAST_MAKESPAN);
        var proved = Problem.cover().prove(trap, Limit.none()).orElseThrow();
        assertThat(Problem.cover().fault(trap, proved, CoverFlaw.GREEDY_PACKING.solve(trap)))
                .hasValueSatisfying(fault -> assertThat(fault).contains("but the optimum is"));
    }

    @Property(tries = 20)
    void aKnownOptimumGivesTheAnswerThatSearchGives(@ForAll @SeedUnderTest long seed) {
        CoverSample sample = CoverFamily.TIGHT.generate(CoverProblem.EXHAUSTIVE_LEAVES + 1, seed);
        Optional<Cover> best = exhaustive(sample.tree(), sample.question());
        Kind kind = sample.question().kind();
        Problem.cover().prove(sample, Limit.none()).ifPresent(proved -> {
            assertThat(proved.status() == INFEASIBLE).isEqualTo(best.isEmpty());
            assertThat(proved.value())
                    .isEqualTo(best.filter(any -> kind != Kind.DECISION)
                            .map(cover ->
                                    BigDecimal.valueOf(kind == Kind.LEAST_MAKESPAN ? cover.makespan() : cover.size())));
        });
    }

    @Property(tries = 100)
    void smallEnumerableProgramsHaveFewPoints(
            @ForAll ProgramFamily family,
            @ForAll @IntRange(min = 1, max = 8) int size,
            @ForAll @SeedUnderTest long seed) {
        TreeFoldProgram program = family.generate(size, seed);
        assertThat(program.bricks()).hasSize(size);
        if (family.isEnumerable() && size <= ProgramFamily.ENUMERABLE_SIZE) {
            assertThat(program.bricks().stream()
                            .flatMap(brick -> brick.bounds().stream())
                            .map(bound -> bound.upper()
                                    .orElseThrow()
                                    .subtract(bound.lower().orElseThrow()))
                            .mapToLong(span -> span.longValueExact() + 1)
                            .reduce(1, Math::multiplyExact))
                    .isBetween(1L, 10_000L);
        }
    }

    @Example
    void openBoundsGiveEveryStatus() {
        assertThat(LongStream.iterate(FixedSeed.SEED, seed -> seed + 1)
                        .limit(500)
                        .mapToObj(seed -> ProgramFamily.OPEN_BOUNDS.generate(2, seed))
                        .flatMap(program -> Problem.ip().prove(program, Limit.none()).stream())
                        .map(answer -> answer.status())
                        .distinct()
                        .limit(3))
                .containsExactlyInAnyOrder(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
    }

    @Example
    void everyFamilyTakesLargeSizesUpToItsLimit() {
        for (CoverFamily family : CoverFamily.values()) {
            assertThat(family.generate(6000, FixedSeed.SEED).tree().size()).isGreaterThan(5500);
            assertThatIllegalArgumentException().isThrownBy(() -> family.generate(family.largestSize() + 1, 1));
        }
    }
}
