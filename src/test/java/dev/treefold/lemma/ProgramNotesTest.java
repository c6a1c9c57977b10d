package dev.treefold.lemma;

import static dev.treefold.lemma.WorkedExamples.ONE_TWO_ONE;
import static dev.treefold.lemma.WorkedExamples.PAIR_BLOCKS;
import static dev.treefold.lemma.WorkedExamples.SIX_BRICKS;
import static dev.treefold.lemma.WorkedExamples.THREE_LEVELS;
import static dev.treefold.lemma.WorkedExamples.big;
import static dev.treefold.lemma.WorkedExamples.brick;
import static dev.treefold.lemma.WorkedExamples.general;
import static dev.treefold.lemma.WorkedExamples.nFold;
import static dev.treefold.lemma.WorkedExamples.pairs;
import static dev.treefold.lemma.WorkedExamples.row;
import static dev.treefold.lemma.WorkedExamples.sixBricks;
import static dev.treefold.lemma.WorkedExamples.v;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.generate.ProgramGenerator;
import dev.treefold.generate.Shape;
import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.Kernel;
import dev.treefold.lattice.PositiveSum;
import dev.treefold.lattice.PositiveSum.Term;
import dev.treefold.lemma.bruteforce.BoxSearch;
import dev.treefold.lemma.bruteforce.ExtremalElement;
import dev.treefold.lemma.bruteforce.Hypotheses;
import dev.treefold.lemma.bruteforce.LinearSystem;
import dev.treefold.lemma.bruteforce.Minors;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.Augmentation;
import dev.treefold.program.AuxiliaryProgram;
import dev.treefold.program.Brick;
import dev.treefold.program.DynamicProgram;
import dev.treefold.program.ExhaustiveProgramSolver;
import dev.treefold.program.Interval;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.Sparsity;
import dev.treefold.program.Step;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The worked examples and counterexamples in proofs-notes, for the statements about programs. */
class ProgramNotesTest {
    private final Limit limit = Limit.none();

    @Test
    void positiveSum() {
        List<IntVector> basis = Graver.basis(ONE_TWO_ONE, limit);
        assertThat(basis).hasSize(8).contains(v(1, 0, -1), v(2, -1, 0), v(0, 1, -2), v(1, -1, 1));
        assertThat(PositiveSum.decompose(v(5, -3, 1), basis))
                .containsExactlyInAnyOrder(new Term(big(1), v(1, -1, 1)), new Term(big(2), v(2, -1, 0)));
        List<Term> cancelling = List.of(new Term(big(5), v(1, 0, -1)), new Term(big(3), v(0, -1, 2)));
        assertThat(v(1, 0, -1).times(5).plus(v(0, -1, 2).times(3))).isEqualTo(v(5, -3, 1));
        assertThat(new PositiveSumProperty()
                        .check(new PositiveSumProperty.Case(ONE_TWO_ONE, v(5, -3, 1), Optional.of(cancelling)), limit)
                        .text())
                .contains("does not have the vector's sign in entry 2");
        assertThat(basis).filteredOn(g -> g.conforms(v(1, -1, 1))).containsExactly(v(1, -1, 1));
    }

    @Test
    void graverOptimality() {
        TreeFoldProgram program = general(ONE_TWO_ONE, v(2), brick(v(1, 3, 0), Interval.of(0, 2)));
        assertThat(BoxSearch.points(LinearSystem.of(program, limit), limit))
                .containsExactly(v(0, 0, 2), v(0, 1, 0), v(1, 0, 1), v(2, 0, 0));
        assertThat(new GraverOptimality()
                        .check(new GraverOptimality.Case(program), limit)
                        .text())
                .isEqualTo("of 4 feasible points, only the 1 of least cost, 0, have no improving element");
        var circuits = new GraverOptimality((matrix, work) -> Graver.basis(matrix, work).stream()
                .filter(g -> !g.dot(g).equals(big(3)))
                .toList());
        assertThat(circuits.check(
                                new GraverOptimality.Case(
                                        general(ONE_TWO_ONE, v(2), brick(v(1, 3, 0), Interval.of(0, 1)))),
                                limit)
                        .text())
                .isEqualTo("no element improves [0, 1, 0], which costs 3 where the optimum is 1");
        assertThat(Graver.basis(row(1, -1), limit)).containsExactly(v(-1, -1), v(1, 1));
        assertThat(IntStream.rangeClosed(0, 2).map(x -> 3 * x - 2 * x * x)).containsExactly(0, 1, -2);
    }

    @Test
    void graverBestProgress() {
        TreeFoldProgram square = general(IntMatrix.ofRows(2, List.of()), v(), brick(v(1, 1), Interval.of(0, 1)));
        assertThat(((Verdict.Held) new GraverBestProgress().check(square, limit)).tightness())
                .containsExactly(new Tightness("gap / (2N-2) gains", big(2), big(2)));
        TreeFoldProgram diagonal = general(row(1, -1), v(0), brick(v(1, 0), Interval.of(0, 10)));
        assertThat(new GraverBestProgress().check(diagonal, limit)).isInstanceOf(Verdict.Held.class);
        var unit = new GraverBestProgress(Graver::basis, (x, variables, basis) -> x.isZero() ? x : v(-1, -1));
        assertThat(unit.check(diagonal, limit).text())
                .isEqualTo("the step [-1, -1] from [3, 3] closes 1 of a gap of 3, less than 1/2");
    }

    @Test
    void brickSparsity() {
        assertThat(Sparsity.plainLambda(THREE_LEVELS.subList(1, 3), limit)).isEqualTo(3);
        assertThat(Sparsity.plainLambda(THREE_LEVELS, limit)).isEqualTo(6);
        assertThat(Sparsity.h(THREE_LEVELS, limit)).hasSize(85);
        assertThat(Graver.basis(Assembly.matrix(sixBricks()), limit)).contains(Assembly.join(SIX_BRICKS));
        assertThat(new BrickSparsity().check(sixBricks(), limit).text())
                .endsWith("at most 6 nonzero bricks and 6 summands, with lambda = 6");
        for (int k = 1; k <= 5; k++) {
            assertThat(Sparsity.lambda(List.of(row(1, 0), row(1, -k), THREE_LEVELS.get(2)), limit))
                    .isEqualTo(2 * k + 2);
        }
        IntMatrix overlapping = IntMatrix.of(new long[][] {{1, 1, 0, 0}, {0, 1, 1, 0}, {0, 0, 1, 1}});
        assertThat(Graver.basis(overlapping, limit)).containsExactly(v(-1, 1, -1, 1), v(1, -1, 1, -1));
    }

    @Test
    void nFoldSparsity() {
        List<IntMatrix> blocks = List.of(IntMatrix.of(new long[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}), row(1, 1, 1));
        assertThat(Graver.basis(Assembly.matrix(nFold(blocks, 3)), limit)).contains(v(1, -1, 0, 0, 1, -1, -1, 0, 1));
        assertThat(new NFoldSparsity().check(nFold(blocks, 5), limit).text())
                .endsWith("at most 3 nonzero bricks and 3 summands, with lambda = 3");
        assertThat(new NFoldSparsity().check(nFold(blocks, 2), limit).text())
                .endsWith("at most 2 nonzero bricks and 2 summands, with lambda = 3");
    }

    @Test
    void stepLengths() {
        Position from = new Position(pairs(1, 5, 7, Interval.of(0, 7)), List.of(v(0, 7), v(5, 2)));
        assertThat(Sparsity.h(PAIR_BLOCKS, limit)).containsExactly(v(-2, 2), v(-1, 1), v(0, 0), v(1, -1), v(2, -2));
        assertThat(new StepLengths().check(from, limit).text())
                .startsWith("a best Graver step is 5·[1, -1, -1, 1] with gain 25")
                .endsWith("[1, 2, 3, 5, 7]");
        var powers = new StepLengths((program, point, h, work) -> Set.of(big(1), big(2), big(4)));
        assertThat(powers.check(from, limit).text()).contains("5·[1, -1, -1, 1], but the lengths are [1, 2, 4]");

        TreeFoldProgram free = pairs(1, 5, 7, Interval.FREE);
        assertThat(Augmentation.stepLengths(free, from.point(), Sparsity.h(PAIR_BLOCKS, limit), limit))
                .isEmpty();
        assertThat(new StepLengths().check(new Position(free, from.point()), limit))
                .isEqualTo(Verdict.vacuous(Hypotheses.UNBOUNDED));
    }

    @Test
    void prefixForm() {
        Brick free = brick(v(0), Interval.FREE);
        TreeFoldProgram program = TreeFoldProgram.withBlocks(List.of(row(1), row(2), IntMatrix.ofRows(1, List.of())))
                .node(0, v(0))
                .node(1, v(0))
                .leaf(v(), free)
                .leaf(v(), free)
                .node(1, v(0))
                .leaf(v(), free)
                .leaf(v(), free)
                .build();
        IntMatrix prefix = Assembly.prefixMatrix(program);
        assertThat(Assembly.matrix(program)).isEqualTo(IntMatrix.of(new long[][] {
            {1, 1, 1, 1}, {2, 2, 0, 0}, {0, 0, 2, 2}
        }));
        assertThat(prefix).isEqualTo(IntMatrix.of(new long[][] {{1, 1, 1, 1}, {2, 2, 0, 0}, {2, 2, 2, 2}}));
        assertThat(Kernel.basis(prefix)).containsExactly(v(1, -1, 0, 0), v(0, 0, 1, -1));
        assertThat(prefix.times(v(1, 0, 1, 0))).isEqualTo(v(2, 2, 4));
        assertThat(prefix.times(v(1, 0, -1, 0))).isEqualTo(v(0, 2, 0));
    }

    @Test
    void graverBestStep() {
        Position from = new Position(pairs(2, 10, 7, Interval.of(0, 7)), List.of(v(0, 7), v(5, 2), v(0, 7), v(5, 2)));
        assertThat(new GraverBestStep()
                        .check(new GraverBestStep.Case(from), limit)
                        .text())
                .startsWith("the step 5·[[1, -1], [-1, 1], [1, -1], [-1, 1]] gains 50")
                .endsWith("with gain 25");
        List<IntVector> zero = Collections.nCopies(6, v(0, 0));
        assertThat(Augmentation.graverBestStep(sixBricks(), zero, Sparsity.sums(THREE_LEVELS, big(2), limit), limit))
                .isEmpty();
        assertThat(Augmentation.graverBestStep(sixBricks(), zero, Sparsity.h(THREE_LEVELS, limit), limit))
                .contains(new Step(big(1), SIX_BRICKS, big(1)));
    }

    @Test
    void initialSolution() {
        assertThat(new InitialSolution()
                        .check(pairs(1, 3, 2, Interval.of(0, 2)), limit)
                        .text())
                .isEqualTo("the start costs 7, and the optimum is 0: the program is feasible");
        TreeFoldProgram tooMuch =
                AuxiliaryProgram.of(pairs(1, 5, 2, Interval.of(0, 2))).program();
        assertThat(ExhaustiveProgramSolver.solve(tooMuch, limit).objective()).contains(big(1));
        assertThat(AuxiliaryProgram.of(general(row(-1), v(-1), brick(v(0), Interval.of(0, 2))))
                        .start())
                .containsExactly(v(0, 0, 1));
        assertThat(new InitialSolution().check(pairs(1, 3, 2, Interval.of(1, 0)), limit))
                .isInstanceOf(Verdict.Vacuous.class);
    }

    @Test
    void treeFoldOptimal() {
        TreeFoldProgram program = pairs(1, 3, 2, Interval.of(0, 2));
        List<IntVector> start = List.of(v(1, 1), v(2, 0));
        List<BigInteger> costs = new ArrayList<>(List.of(program.objective(start)));
        ProgramAnswer answer = Augmentation.optimise(program, start, limit, (phase, step, cost) -> costs.add(cost));
        assertThat(costs).containsExactly(big(11), big(6));
        assertThat(answer.point()).contains(List.of(v(2, 0), v(1, 1)));
        TreeFoldProgram oneFree = TreeFoldProgram.withBlocks(PAIR_BLOCKS)
                .node(0, v(3))
                .leaf(v(2), brick(v(1, 4), Interval.FREE))
                .leaf(v(2), brick(v(3, 1), Interval.of(0, 2)))
                .build();
        assertThat(new TreeFoldOptimal().check(oneFree, limit).text())
                .isEqualTo("the program is optimal at [3, -1, 0, 2], which costs 1");
        assertThat(new TreeFoldOptimal()
                        .check(pairs(1, 3, 2, Interval.FREE), limit)
                        .text())
                .isEqualTo("the program is unbounded");
    }

    @Test
    void graverSize() {
        assertThat(Minors.of(ONE_TWO_ONE, limit)).isEqualTo(new Minors(1, big(2)));
        assertThat(new GraverSize().check(ONE_TWO_ONE, limit).text())
                .contains("the bounds are 4 on an entry and 8 on the 1-norm");
        IntMatrix doubling = IntMatrix.of(new long[][] {{2, -1, 0, 0}, {0, 2, -1, 0}, {0, 0, 2, -1}});
        assertThat(Graver.basis(doubling, limit)).containsExactly(v(-1, -2, -4, -8), v(1, 2, 4, 8));
        assertThat(Minors.of(doubling, limit)).isEqualTo(new Minors(3, big(8)));
        assertThat(Minors.of(IntMatrix.of(new long[][] {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}}), limit))
                .isEqualTo(new Minors(2, big(12)));
    }

    @Test
    void leastLambda() {
        ExtremalElement element = ExtremalElement.longest(THREE_LEVELS, limit).orElseThrow();
        assertThat(element.bricks()).containsExactlyInAnyOrderElementsOf(SIX_BRICKS);
        assertThat(element.isGraverElement(limit)).isTrue();
        TreeFoldProgram oneGroup = ProgramGenerator.bare(THREE_LEVELS, new Shape(Collections.nCopies(5, 0)));
        assertThat(new BrickSparsity().check(oneGroup, limit).text())
                .endsWith("at most 2 nonzero bricks and 2 summands, with lambda = 6");
    }

    @Test
    void rowRadius() {
        assertThat(new RowRadius().check(sixBricks(), limit).text())
                .contains(
                        "[1, 0] of level 1 has radius 2, and reaches 2",
                        "[1, -2] of level 2 has radius 4, and reaches 4");
        var fromOneLevel = new RowRadius((blocks, work) -> List.of(v(2), v(2), v()));
        assertThat(fromOneLevel.check(sixBricks(), limit)).isInstanceOf(Verdict.Violated.class);
    }

    @Test
    void stepCount() {
        Position near = new Position(pairs(1, 3, 2, Interval.of(0, 2)), List.of(v(1, 1), v(2, 0)));
        assertThat(new StepCount().check(near, limit).text())
                .contains("[5, 0], so the steps number 1, against a bound of 5");
        Position far = new Position(pairs(1, 1000, 1000, Interval.of(0, 1000)), List.of(v(0, 1000), v(1000, 0)));
        assertThat(new StepCount().check(far, limit).text()).contains("[5000, 0]");
        assertThat(DynamicProgram.bestStep(far.program(), far.point(), big(1), Sparsity.h(PAIR_BLOCKS, limit), limit)
                        .map(Step::gain))
                .contains(big(10));
    }
}
