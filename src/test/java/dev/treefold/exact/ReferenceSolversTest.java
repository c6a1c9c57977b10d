package dev.treefold.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.generate.TreeArbitraries;
import dev.treefold.generate.TreeArbitraries.Posed;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Cover;
import dev.treefold.tree.ExactSolver;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import dev.treefold.tree.TreeBuilder;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class ReferenceSolversTest {
    private static final ExactSolver EXHAUSTIVE = new ExhaustiveSolver();
    private static final ProfileSolver PROFILES = new ProfileSolver();

    @Provide
    Arbitrary<Tree> trees() {
        return TreeArbitraries.upTo(14).filter(tree -> tree.leafCount() <= 8);
    }

    @Provide
    Arbitrary<Posed> questions() {
        return TreeArbitraries.posed(trees());
    }

    @Property(tries = 1000)
    void theTwoSolversAgree(@ForAll("questions") Posed posed) {
        assertThat(value(PROFILES, posed)).isEqualTo(value(EXHAUSTIVE, posed));
    }

    private static Optional<Long> value(ExactSolver solver, Posed posed) {
        Optional<Cover> cover = solver.solve(posed.tree(), posed.question(), limit());
        assertThat(cover.stream()).allMatch(posed.question()::admits);
        return cover.map(found -> switch (posed.question().kind()) {
            case LEAST_MAKESPAN -> found.makespan();
            case FEWEST_SALESMEN -> (long) found.size();
            case DECISION -> 0L;
        });
    }

    @Example
    void knownAnswers() {
        // Longest-first greedy reaches only 7 on these jobs.
        Tree jobs = star(3, 3, 2, 2, 2);
        Tree weightless = Tree.ofParents(new int[] {0, 0, 1, 1}, new long[] {0, 5, 0, 0});
        for (ExactSolver solver : List.of(EXHAUSTIVE, PROFILES)) {
            assertThat(value(solver, new Posed(jobs, Question.leastMakespan(2))))
                    .contains(6L);
            assertThat(value(solver, new Posed(jobs, Question.leastMakespan(99))))
                    .contains(3L);
            assertThat(value(solver, new Posed(jobs, Question.fewestSalesmen(5))))
                    .contains(3L);
            assertThat(value(solver, new Posed(jobs, Question.fewestSalesmen(2))))
                    .isEmpty();
            assertThat(value(solver, new Posed(jobs, Question.decision(2, 5)))).isEmpty();
            assertThat(value(solver, new Posed(weightless, Question.fewestSalesmen(5))))
                    .contains(1L);
            assertThat(value(solver, new Posed(star(), Question.leastMakespan(3))))
                    .contains(0L);
        }
    }

    @Property(tries = 400)
    void theApproximationKeepsItsFactorAndItsBoundIsTrue(
            @ForAll("trees") Tree tree,
            @ForAll @IntRange(min = 2, max = 3) int salesmen,
            @ForAll @IntRange(min = 1, max = 60) int percent,
            @ForAll boolean knowsOptimum) {
        long best = value(EXHAUSTIVE, new Posed(tree, Question.leastMakespan(salesmen)))
                .orElseThrow();
        long known = knowsOptimum ? best : 0;
        ProfileSolver.Approximation found =
                PROFILES.approximate(tree, salesmen, BigDecimal.valueOf(percent, 2), known, limit());
        assertThat(found.cover().size()).isLessThanOrEqualTo(salesmen);
        assertThat(found.lowerBound()).isBetween(known, best);
        assertThat(100 * found.cover().makespan()).isLessThanOrEqualTo((100 + percent) * found.lowerBound());
    }

    @Example
    void theGridIsFineEnoughForEveryTrimming() {
        assertThat(ProfileTable.trimmings(star(1, 1, 1, 1))).isEqualTo(3);
        assertThat(ProfileTable.trimmings(Tree.ofParents(new int[] {0, 0, 1}, new long[3])))
                .isZero();
        assertThat(ProfileTable.trimmings(Tree.ofParents(new int[] {0, 0, 0, 1, 1, 2, 2}, new long[7])))
                .isEqualTo(2);
        for (int trimmings : new int[] {1, 7, 1000}) {
            int bits = ProfileSolver.safeBits(trimmings, new BigDecimal("1.1"));
            assertThat(Math.pow(1 + Math.pow(2, 1.0 - bits), trimmings)).isBetween(1.02, 1.1);
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PROFILES.approximate(star(1), 1, BigDecimal.ZERO, 0, limit()));
    }

    @Example
    void trimmingReachesWhatTheExactProgramCannot() {
        Tree tree = star(new Random(1).longs(60, 1, 1_000_000_000_000L).toArray());
        ProfileSolver.Approximation found = PROFILES.approximate(tree, 2, new BigDecimal("0.1"), 0, limit());
        assertThat(found.cover().makespan()).isLessThan(tree.totalWeight() / 2 * 11 / 10);
        assertThatThrownBy(() -> PROFILES.solve(tree, Question.leastMakespan(2), Limit.ofWork(100_000)))
                .isInstanceOf(LimitReachedException.class);
    }

    @Example
    void pastItsLimitAMethodNamesOneThatServes() {
        assertThat(EXHAUSTIVE.solve(ones(16), Question.decision(16, 1), limit()))
                .isPresent();
        assertThatThrownBy(() -> EXHAUSTIVE.solve(ones(17), Question.leastMakespan(2), limit()))
                .hasMessageContaining("--method auto");
        assertThatThrownBy(() -> EXHAUSTIVE.solve(ones(12), Question.leastMakespan(5), Limit.ofWork(100)))
                .isInstanceOf(LimitReachedException.class);
        assertThat(PROFILES.solve(ones(64), Question.fewestSalesmen(1), limit()))
                .isPresent();
        assertThatThrownBy(() -> PROFILES.solve(ones(65), Question.fewestSalesmen(1), limit()))
                .hasMessageContaining("--method auto");
        Tree varied = star(new Random(1).longs(64, 1, 1_000_000).toArray());
        assertThatThrownBy(() -> new ProfileTable(
                                varied, 64, varied.totalWeight(), ProfileTable.EXACT, Limit.ofWork(50_000_000))
                        .bestCover())
                .hasMessageContaining("--epsilon");
    }

    @Example
    void matchingsThatLeadNowhereCountAsWork() {
        // The 14 light leaves find partners in 13! orders, and the last of them never does.
        TreeBuilder builder = Tree.rootedAt("r").edge("r", "b", 1).edge("r", "full", 100);
        for (int i = 0; i < 14; i++) {
            builder.edge("b", "light" + i, 1);
        }
        for (int i = 0; i < 13; i++) {
            builder.edge("r", "heavy" + i, 60 + i);
        }
        assertThatThrownBy(() -> PROFILES.solve(builder.build(), Question.fewestSalesmen(100), Limit.ofWork(500_000)))
                .isInstanceOf(LimitReachedException.class);
    }

    private static Limit limit() {
        return Limit.ofWork(5_000_000);
    }

    private static Tree ones(int count) {
        return star(LongStream.generate(() -> 1).limit(count).toArray());
    }

    private static Tree star(long... weights) {
        return Tree.ofParents(
                new int[weights.length + 1],
                LongStream.concat(LongStream.of(0), LongStream.of(weights)).toArray());
    }
}
