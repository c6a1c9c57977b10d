package dev.treefold.lemma;

import static dev.treefold.lemma.WorkedExamples.ONE_TWO_ONE;
import static dev.treefold.lemma.WorkedExamples.WORK;
import static dev.treefold.lemma.WorkedExamples.big;
import static dev.treefold.lemma.WorkedExamples.brick;
import static dev.treefold.lemma.WorkedExamples.general;
import static dev.treefold.lemma.WorkedExamples.pairs;
import static dev.treefold.lemma.WorkedExamples.row;
import static dev.treefold.lemma.WorkedExamples.sixBricks;
import static dev.treefold.lemma.WorkedExamples.v;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.PositiveSum;
import dev.treefold.lattice.PositiveSum.Term;
import dev.treefold.lemma.bruteforce.Hypotheses;
import dev.treefold.program.AuxiliaryProgram;
import dev.treefold.program.Interval;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramAnswer.Status;
import dev.treefold.program.Step;
import dev.treefold.program.TreeFoldProgram;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The checkers on what users bring: their own decompositions, steps and answers, and cases outside a hypothesis. */
class ProgramCheckersTest {
    private static final TreeFoldProgram PAIR = pairs(1, 5, 7, Interval.of(0, 7));
    private static final List<IntVector> START = List.of(v(0, 7), v(5, 2));
    private static final List<IntVector> BEST = List.of(v(5, 2), v(0, 7));
    private static final List<IntVector> SWAP = List.of(v(1, -1), v(-1, 1));

    private static void assertViolated(Verdict verdict, String reason) {
        assertThat(verdict).isInstanceOf(Verdict.Violated.class);
        assertThat(verdict.text()).contains(reason);
    }

    private static Verdict sum(IntVector z, Term... terms) {
        return new PositiveSumProperty()
                .checkWithin(new PositiveSumProperty.Case(ONE_TWO_ONE, z, Optional.of(List.of(terms))), WORK);
    }

    private static Term term(long multiple, long... entries) {
        return new Term(big(multiple), v(entries));
    }

    @Test
    void judgesAGivenDecomposition() {
        assertThat(sum(v(5, -3, 1), term(2, 2, -1, 0), term(1, 1, -1, 1)))
                .isEqualTo(Verdict.held("[5, -3, 1] = 2·[2, -1, 0] + 1·[1, -1, 1]")
                        .noting("a term that is not a circuit", true));
        assertViolated(sum(v(5, -3, 1)), "add up to [0, 0, 0]");
        assertViolated(sum(v(2, -1, 0), term(1, 2, -1, 0), term(0, 2, -1, 0)), "not positive");
        assertViolated(sum(v(2, -1, 0), term(-1, -2, 1, 0)), "not positive");
        assertViolated(sum(v(2, -1, 0), term(2, 1, 0, 0), term(1, 0, -1, 0)), "not a nonzero kernel vector");
        assertViolated(sum(v(2, -1, 0), term(1, 2, -1, 0), term(1, 0, 0, 0)), "not a nonzero kernel vector");
        assertViolated(sum(v(2, -1, 0), term(1, 2, -1)), "not a nonzero kernel vector");
        assertViolated(sum(v(4, -2, 0), term(1, 4, -2, 0)), "[2, -1, 0] lies below it");
        assertViolated(sum(v(3, -2, 1), term(1, 3, -2, 1)), "[1, -1, 1] lies below it");
        assertThat(sum(v(0, 0, 0))).isEqualTo(Verdict.vacuous("the vector is zero"));
        assertThat(sum(v(1, 0, 0))).isEqualTo(Verdict.vacuous("the vector is not in the kernel"));
    }

    @Test
    void aBasisMustServeTheSmallVectorsBelowTheGivenOne() {
        var faulty =
                new PositiveSumProperty((matrix, limit) -> List.of(v(2, -1, 0), v(0, -1, 2)), PositiveSum::decompose);
        assertViolated(
                faulty.checkWithin(new PositiveSumProperty.Case(ONE_TWO_ONE, v(2, -2, 2)), WORK),
                "kernel vector [1, -1, 1]");
        assertViolated(
                faulty.checkWithin(new PositiveSumProperty.Case(row(1, 7, 0), v(7, -1, 0)), WORK),
                "was not decomposed");
    }

    private static Verdict step(List<IntVector> from, long length, List<IntVector> direction, long gain) {
        Step step = new Step(big(length), direction, big(gain));
        return new GraverBestStep()
                .checkWithin(new GraverBestStep.Case(new Position(PAIR, from), Optional.of(step)), WORK);
    }

    @Test
    void judgesAGivenStep() {
        assertThat(step(START, 5, SWAP, 25)).isInstanceOf(Verdict.Held.class);
        assertThat(step(START, 1, List.of(v(5, -5), v(-5, 5)), 25)).isInstanceOf(Verdict.Held.class);
        assertViolated(step(START, 4, SWAP, 20), "with gain 25");
        assertViolated(step(START, 6, SWAP, 30), "does not lead to a feasible point");
        assertViolated(step(START, 1, List.of(v(7, -7), v(0, 0)), 21), "does not lead to a feasible point");
        assertViolated(step(START, 1, List.of(v(1, -1)), 3), "does not lead to a feasible point");
        assertViolated(step(START, 5, SWAP, 26), "gains 25, not the 26");
        assertViolated(step(BEST, -1, SWAP, -5), "gains -5");
        assertThat(step(List.of(v(0, 7), v(0, 7)), 1, SWAP, 5)).isEqualTo(Verdict.vacuous(Hypotheses.NOT_FEASIBLE));
        assertThat(new GraverBestStep().checkWithin(new GraverBestStep.Case(new Position(PAIR, BEST)), WORK))
                .isInstanceOf(Verdict.Held.class);
        assertThat(new StepLengths().checkWithin(new Position(PAIR, BEST), WORK))
                .isInstanceOf(Verdict.Vacuous.class);
        assertThatThrownBy(() -> new Position(PAIR, List.of(v(0, 7))))
                .hasMessage("the point needs 2 bricks of 2 entries");
    }

    private static Verdict answer(
            TreeFoldProgram program, Status status, List<IntVector> point, long objective, List<IntVector> ray) {
        ProgramAnswer answer =
                new ProgramAnswer(status, Optional.of(point), Optional.of(big(objective)), Optional.of(ray), "tired");
        return new TreeFoldOptimal((any, limit) -> answer).checkWithin(program, WORK);
    }

    @Test
    void judgesAGivenAnswer() {
        assertThat(answer(PAIR, Status.OPTIMAL, BEST, 20, SWAP)).isInstanceOf(Verdict.Held.class);
        assertThat(answer(PAIR, Status.FEASIBLE, START, 45, SWAP))
                .isEqualTo(new Verdict.Skipped("the solver proved nothing: tired"));
        assertViolated(answer(PAIR, Status.OPTIMAL, START, 45, SWAP), "which costs 20");
        assertViolated(answer(PAIR, Status.OPTIMAL, START, 20, SWAP), "its point costs 45");
        assertViolated(answer(PAIR, Status.FEASIBLE, SWAP, -5, SWAP), "without a feasible point");
        assertViolated(answer(PAIR, Status.INFEASIBLE, BEST, 20, SWAP), "but the program is optimal");
        TreeFoldProgram free = pairs(1, 5, 7, Interval.FREE);
        assertThat(answer(free, Status.UNBOUNDED, START, 0, SWAP)).isInstanceOf(Verdict.Held.class);
        assertViolated(answer(free, Status.UNBOUNDED, START, 0, List.of(v(-1, 1), v(1, -1))), "is not a ray");
        assertViolated(answer(free, Status.UNBOUNDED, START, 0, List.of(v(1, -1), v(0, 0))), "is not a ray");
    }

    @Test
    void judgesAGivenAuxiliaryProgram() {
        var otherShape = new InitialSolution(program -> AuxiliaryProgram.of(sixBricks()));
        assertViolated(otherShape.checkWithin(PAIR, WORK), "another shape");
        var noSlack = new InitialSolution(program -> new AuxiliaryProgram(program, SWAP, 2));
        assertViolated(noSlack.checkWithin(PAIR, WORK), "is not feasible for the auxiliary program");
        var endless = new InitialSolution(program -> new AuxiliaryProgram(program, START, 2));
        assertViolated(endless.checkWithin(pairs(1, 5, 7, Interval.FREE), WORK), "negative");
        assertViolated(new PrefixForm(program -> ONE_TWO_ONE).checkWithin(PAIR, WORK), "3 columns, not 4");
    }

    @Test
    void saysNothingOutsideTheHypotheses() {
        TreeFoldProgram atMost = TreeFoldProgram.withBlocks(List.of(ONE_TWO_ONE))
                .sense(TreeFoldProgram.Sense.AT_MOST)
                .leaf(v(2), brick(v(1, 1, 1), Interval.of(0, 2)))
                .build();
        TreeFoldProgram single = general(row(1), v(1), brick(v(1), Interval.of(0, 2)));
        assertThat(List.of(
                        new GraverOptimality().checkWithin(new GraverOptimality.Case(atMost), WORK),
                        new GraverOptimality().checkWithin(new GraverOptimality.Case(single), WORK),
                        new GraverOptimality().checkWithin(new GraverOptimality.Case(PAIR, v(0, -1, 0, 0)), WORK),
                        new GraverBestProgress().checkWithin(atMost, WORK),
                        new GraverBestProgress().checkWithin(single, WORK),
                        new GraverBestProgress().checkWithin(pairs(1, 0, 7, Interval.of(0, 7)), WORK),
                        new BrickSparsity().checkWithin(single, WORK),
                        new NFoldSparsity().checkWithin(sixBricks(), WORK),
                        new StepLengths().checkWithin(new Position(atMost, List.of(v(1, 0, 0))), WORK),
                        new InitialSolution().checkWithin(atMost, WORK)))
                .hasOnlyElementsOfType(Verdict.Vacuous.class);
    }

    @Test
    void skipsWhatItCannotList() {
        assertThat(List.of(
                        new GraverBestProgress().checkWithin(pairs(1, 5, 7, Interval.FREE), WORK),
                        new GraverBestProgress().checkWithin(pairs(1, 5, 7, Interval.of(0, Long.MAX_VALUE)), WORK),
                        new GraverBestProgress()
                                .checkWithin(pairs(1, 1_000_000, 1_000_000, Interval.of(0, 1_000_000)), WORK),
                        new BrickSparsity().checkWithin(sixBricks(), 10)))
                .hasOnlyElementsOfType(Verdict.Skipped.class);
    }
}
