package dev.treefold.audit;

import static dev.treefold.audit.ProgramStatements.BRICK_SPARSITY;
import static dev.treefold.audit.ProgramStatements.GRAVER_BEST_PROGRESS;
import static dev.treefold.audit.ProgramStatements.GRAVER_BEST_STEP;
import static dev.treefold.audit.ProgramStatements.GRAVER_OPTIMALITY;
import static dev.treefold.audit.ProgramStatements.INITIAL_SOLUTION;
import static dev.treefold.audit.ProgramStatements.N_FOLD_SPARSITY;
import static dev.treefold.audit.ProgramStatements.POSITIVE_SUM;
import static dev.treefold.audit.ProgramStatements.PREFIX_FORM;
import static dev.treefold.audit.ProgramStatements.STEP_LENGTHS;
import static dev.treefold.audit.ProgramStatements.TREE_FOLD_OPTIMAL;
import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.generate.AnchoredProgram;
import dev.treefold.generate.Shrinking;
import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.Kernel;
import dev.treefold.lattice.PositiveSum;
import dev.treefold.lemma.BrickSparsity;
import dev.treefold.lemma.BrickSparsity.Bound;
import dev.treefold.lemma.GraverBestProgress;
import dev.treefold.lemma.GraverBestStep;
import dev.treefold.lemma.GraverOptimality;
import dev.treefold.lemma.GraverSize;
import dev.treefold.lemma.InitialSolution;
import dev.treefold.lemma.LeastLambda;
import dev.treefold.lemma.NFoldSparsity;
import dev.treefold.lemma.PositiveSumProperty;
import dev.treefold.lemma.PrefixForm;
import dev.treefold.lemma.RowRadius;
import dev.treefold.lemma.StepCount;
import dev.treefold.lemma.StepLengths;
import dev.treefold.lemma.TreeFoldOptimal;
import dev.treefold.limit.Limit;
import dev.treefold.program.Augmentation;
import dev.treefold.program.AuxiliaryProgram;
import dev.treefold.program.Brick;
import dev.treefold.program.DynamicProgram;
import dev.treefold.program.Interval;
import dev.treefold.program.Node;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramAnswer.Status;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.Sparsity;
import dev.treefold.program.Step;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each checker about programs can fail: the drawn cases catch the mistakes that an implementer is likely to make. */
class ProgramFaultsTest extends FaultHunt {
    private static List<IntVector> withoutLongest(IntMatrix matrix, Limit limit) {
        List<IntVector> basis = Graver.basis(matrix, limit);
        BigInteger longest = basis.stream().map(g -> g.dot(g)).reduce(BigInteger.ZERO, BigInteger::max);
        return basis.stream()
                .filter(g -> basis.size() == 2 || !g.dot(g).equals(longest))
                .toList();
    }

    private static List<IntVector> latticeBasis(IntMatrix matrix, Limit limit) {
        return Kernel.basis(matrix, limit).stream()
                .flatMap(z -> Stream.of(z, z.negate()))
                .toList();
    }

    private static Bound bound(List<IntMatrix> blocks, BigInteger lambda, Limit limit) {
        return new Bound(lambda, Sparsity.sums(blocks, lambda, limit)::contains);
    }

    @Test
    void aGraverElementIsMissing() {
        var found = catches(
                POSITIVE_SUM, new PositiveSumProperty(ProgramFaultsTest::withoutLongest, PositiveSum::decompose));
        assertThat(found.input().matrix().columns()).isLessThanOrEqualTo(4);
        assertThat(catches(GRAVER_OPTIMALITY, new GraverOptimality(ProgramFaultsTest::withoutLongest))
                        .counterexample())
                .contains("no element improves");
    }

    @Test
    void theCompletionIsNotReducedAtTheEnd() {
        var faulty = new PositiveSumProperty(
                (matrix, limit) -> {
                    List<IntVector> basis = Graver.basis(matrix, limit);
                    Stream<IntVector> sums =
                            basis.stream().map(basis.get(0)::plus).filter(sum -> !sum.isZero());
                    return Stream.concat(sums, basis.stream()).toList();
                },
                PositiveSum::decompose);
        assertThat(catches(POSITIVE_SUM, faulty).counterexample()).contains("is not minimal");
    }

    @Test
    void eachElementIsTakenOnlyOnce() {
        var faulty = new PositiveSumProperty(
                Graver::basis,
                (z, basis) -> PositiveSum.decompose(z, basis).stream()
                        .map(term -> new PositiveSum.Term(ONE, term.vector()))
                        .toList());
        assertThat(catches(POSITIVE_SUM, faulty).counterexample()).contains("add up to");
    }

    @Test
    void aLatticeBasisStandsInForTheGraverBasis() {
        assertThat(catches(GRAVER_OPTIMALITY, new GraverOptimality(ProgramFaultsTest::latticeBasis))
                        .counterexample())
                .contains("no element improves");
    }

    @Test
    void everyStepHasLengthOne() {
        GraverBestProgress.Rule unit =
                (x, variables, basis) -> Stream.concat(Stream.of(IntVector.zero(x.size())), basis.stream())
                        .filter(g -> variables.contains(x.plus(g)))
                        .min(Comparator.comparing(variables.cost()::dot))
                        .orElseThrow();
        assertThat(catches(GRAVER_BEST_PROGRESS, new GraverBestProgress(Graver::basis, unit))
                        .counterexample())
                .contains("less than 1/");
        var search = new GraverBestStep((from, limit) -> DynamicProgram.bestStep(
                from.program(), from.point(), ONE, Sparsity.h(from.program().blocks(), limit), limit));
        assertThat(catches(GRAVER_BEST_STEP, search).counterexample()).contains("the best along the Graver basis");
    }

    @Test
    void aStepIgnoresTheBounds() {
        GraverBestProgress.Rule steepest =
                (x, variables, basis) -> Collections.min(basis, Comparator.comparing(variables.cost()::dot));
        assertThat(catches(GRAVER_BEST_PROGRESS, new GraverBestProgress(Graver::basis, steepest))
                        .counterexample())
                .containsAnyOf("is not feasible", "less than 1/");
    }

    @Test
    void lambdaIsOneTooSmall() {
        BiFunction<List<IntMatrix>, Limit, Bound> recipe =
                (blocks, limit) -> bound(blocks, Sparsity.lambda(blocks, limit).subtract(ONE), limit);
        var found = catches(BRICK_SPARSITY, new BrickSparsity(recipe));
        assertThat(found.counterexample()).contains("but lambda =");
        assertThat(found.input().bricks()).hasSizeLessThanOrEqualTo(2);
        assertThat(catches(N_FOLD_SPARSITY, new NFoldSparsity(recipe)).counterexample())
                .contains("but lambda =");
    }

    @Test
    void lambdaComesFromTheTwoLowestLevelsOnly() {
        var faulty = new BrickSparsity((blocks, limit) ->
                Bound.of(blocks.subList(Math.max(0, blocks.size() - 2), blocks.size()), limit));
        assertThat(catches(BRICK_SPARSITY, faulty).input().blocks()).hasSizeGreaterThanOrEqualTo(3);
    }

    @Test
    void hHoldsOnlySingleElements() {
        var faulty = new BrickSparsity((blocks, limit) -> new Bound(
                Sparsity.lambda(blocks, limit), bound(blocks, ONE, limit).h()));
        assertThat(catches(BRICK_SPARSITY, faulty).counterexample()).contains("not in H");
        var search = new GraverBestStep((from, limit) -> Augmentation.graverBestStep(
                from.program(), from.point(), Sparsity.sums(from.program().blocks(), ONE, limit), limit));
        assertThat(catches(GRAVER_BEST_STEP, search).counterexample()).containsAnyOf("finds no step", "the best along");
    }

    @Test
    void lambdaIsOneTooLarge() {
        var faulty = new NFoldSparsity(
                (blocks, limit) -> bound(blocks, Sparsity.lambda(blocks, limit).add(ONE), limit));
        assertThat(catches(N_FOLD_SPARSITY, faulty).counterexample()).contains("is not exact");
    }

    @Test
    void theLongestStepLengthIsLeftOut() {
        var faulty = new StepLengths((program, point, h, limit) -> {
            TreeSet<BigInteger> lengths = new TreeSet<>(Augmentation.stepLengths(program, point, h, limit));
            lengths.pollLast();
            return lengths;
        });
        assertThat(catches(STEP_LENGTHS, faulty).counterexample()).contains("but the lengths are");
    }

    @Test
    void everyLengthUpToTheLongestIsListed() {
        var faulty = new StepLengths((program, point, h, limit) -> Stream.iterate(ONE, ONE::add)
                .limit(Collections.max(Augmentation.stepLengths(program, point, h, limit))
                        .min(BigInteger.valueOf(10_000))
                        .longValueExact())
                .collect(Collectors.toSet()));
        assertThat(catches(STEP_LENGTHS, faulty).counterexample()).contains("more than n|H|");
    }

    @Test
    void aPrefixEndsOneBrickEarly() {
        assertThat(catches(PREFIX_FORM, new PrefixForm(program -> prefixes(program, node -> node.to() - 1)))
                        .counterexample())
                .contains("kernel");
    }

    @Test
    void prefixesAreTestedOnlyAtTheLastBrick() {
        var faulty = new PrefixForm(
                program -> prefixes(program, node -> program.bricks().size()));
        assertThat(catches(PREFIX_FORM, faulty).counterexample()).contains("the prefix form only");
    }

    private static IntMatrix prefixes(TreeFoldProgram program, Function<Node, Integer> end) {
        int width = program.width();
        int columns = width * program.bricks().size();
        return IntMatrix.ofRows(
                columns,
                program.nodes().stream()
                        .flatMap(node -> Shrinking.rows(program.blocks().get(node.depth())).stream()
                                .map(row -> IntVector.generate(
                                        columns,
                                        j -> j / width < end.apply(node) ? row.get(j % width) : BigInteger.ZERO)))
                        .toList());
    }

    @Test
    void theGainForgetsTheLength() {
        var faulty = new GraverBestStep((from, limit) -> Augmentation.graverBestStep(
                        from.program(), from.point(), Sparsity.h(from.program().blocks(), limit), limit)
                .map(step ->
                        new Step(step.length(), step.direction(), step.gain().divide(step.length()))));
        assertThat(catches(GRAVER_BEST_STEP, faulty).counterexample()).contains("that it claims");
    }

    @Test
    void slackHasTheSignOfItsColumnAsItsCost() {
        assertThat(catches(INITIAL_SOLUTION, withSlackCosts(1, -1)).counterexample())
                .contains("negative");
    }

    @Test
    void negativeSlackCostsNothing() {
        assertThat(catches(INITIAL_SOLUTION, withSlackCosts(1, 0)).counterexample())
                .contains("of cost 0 gives");
    }

    private static InitialSolution withSlackCosts(long plus, long minus) {
        return changing((width, brick) -> new Brick(
                IntVector.generate(
                        brick.cost().size(),
                        j -> BigInteger.valueOf(j < width ? 0 : (j - width) % 2 == 0 ? plus : minus)),
                brick.bounds()));
    }

    @Test
    void slackCannotShrink() {
        var faulty = changing((width, brick) -> new Brick(
                brick.cost(),
                Shrinking.indices(brick.bounds().size())
                        .map(j -> j < width
                                ? brick.bounds().get(j)
                                : new Interval(
                                        brick.bounds().get(j).upper(),
                                        brick.bounds().get(j).upper()))
                        .toList()));
        assertThat(catches(INITIAL_SOLUTION, faulty).counterexample()).contains("optimum is positive, but");
    }

    private static InitialSolution changing(BiFunction<Integer, Brick, Brick> change) {
        return new InitialSolution(program -> {
            AuxiliaryProgram sound = AuxiliaryProgram.of(program);
            AnchoredProgram changed = AnchoredProgram.of(sound.program(), sound.start())
                    .withBricks(leaf -> change.apply(sound.width(), leaf.brick()));
            return new AuxiliaryProgram(changed.program(), sound.start(), sound.width());
        });
    }

    @Test
    void aSmallRadiusIsTakenForAProof() {
        var faulty = new TreeFoldOptimal((program, limit) -> {
            ProgramAnswer answer = new ProgramSolver().withRadius(1).solve(program, limit);
            Status status = answer.status() == Status.FEASIBLE ? Status.OPTIMAL : answer.status();
            return new ProgramAnswer(
                    status, answer.point(), answer.objective(), answer.ray(), "no step within the radius");
        });
        assertThat(catches(TREE_FOLD_OPTIMAL, faulty).counterexample()).contains("says optimal");
    }

    @Test
    void oneBrickWithoutBoundsIsTakenForARay() {
        var faulty = new TreeFoldOptimal((program, limit) -> {
            ProgramAnswer answer = new ProgramSolver().solve(program, limit);
            List<IntVector> moves =
                    Graver.basis(program.blocks().get(program.blocks().size() - 1), limit);
            boolean endless = program.bricks().stream()
                    .anyMatch(brick -> moves.stream()
                            .anyMatch(g -> brick.cost().dot(g).signum() < 0
                                    && brick.longestStep(g, g).isEmpty()));
            return endless && answer.point().isPresent()
                    ? new ProgramAnswer(Status.UNBOUNDED, answer.point(), Optional.empty(), Optional.empty(), "")
                    : answer;
        });
        assertThat(catches(TREE_FOLD_OPTIMAL, faulty).counterexample()).contains("says unbounded");
    }

    @Test
    void theGraverBasisKeepsAMultipleOrLosesAnElement() {
        var doubled = new GraverSize((matrix, limit) ->
                Graver.basis(matrix, limit).stream().map(g -> g.times(2)).toList());
        assertThat(catches(ProgramStatements.GRAVER_SIZE, doubled).counterexample())
                .containsAnyOf("past the bounds", "no listed element conforms");
        assertThat(catches(ProgramStatements.GRAVER_SIZE, new GraverSize(ProgramFaultsTest::withoutLongest))
                        .counterexample())
                .contains("no listed element conforms");
    }

    @Test
    void lambdaDoublesAtEveryLevel() {
        var faulty = new LeastLambda((blocks, limit) -> blocks.size() < 3
                ? Sparsity.lambda(blocks, limit)
                : Sparsity.lambda(blocks, limit)
                        .max(Sparsity.lambda(blocks.subList(1, blocks.size()), limit)
                                .shiftLeft(1)));
        assertThat(catches(ProgramStatements.LEAST_LAMBDA, faulty).input().blocks())
                .hasSize(3);
    }

    @Test
    void aRowsRadiusIsThatOfOneSummand() {
        var faulty = new RowRadius((blocks, limit) -> {
            List<IntVector> atoms = Graver.basis(blocks.get(blocks.size() - 1), limit);
            return blocks.stream()
                    .map(block -> IntVector.generate(
                            block.rows(),
                            row -> atoms.stream().map(block.row(row)::dot).reduce(BigInteger.ZERO, BigInteger::max)))
                    .toList();
        });
        assertThat(catches(ProgramStatements.ROW_RADIUS, faulty).counterexample())
                .contains("has radius");
    }

    @Test
    void augmentationStopsAfterOneStep() {
        var faulty = new StepCount((from, steps, limit) -> Augmentation.graverBestStep(
                        from.program(), from.point(), Sparsity.h(from.program().blocks(), limit), limit)
                .ifPresent(steps));
        assertThat(catches(ProgramStatements.STEP_COUNT, faulty).counterexample())
                .contains("and then the algorithm stops");
    }

    @Test
    void theLengthsSkipABrickThatEqualsAnEarlierOne() {
        var faulty = new StepLengths((program, point, h, limit) -> Shrinking.indices(point.size())
                .filter(i -> program.bricks().indexOf(program.bricks().get(i)) == i)
                .flatMap(i ->
                        h.stream().flatMap(move -> program.bricks().get(i).longestStep(point.get(i), move).stream()))
                .collect(Collectors.toSet()));
        List<Brick> bricks = catches(STEP_LENGTHS, faulty).input().program().bricks();
        assertThat(Set.copyOf(bricks)).hasSizeLessThan(bricks.size());
    }
}
