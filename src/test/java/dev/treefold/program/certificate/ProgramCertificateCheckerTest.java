package dev.treefold.program.certificate;

import static dev.treefold.program.ExamplePrograms.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.ProgramBuilder;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.TreeFoldProgram.Sense;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProgramCertificateCheckerTest {
    /** The example of spec/program-certificates.md: minimise -3x - 4y with 2x + 2y ≤ 3. The LP gives -6, and the optimum is -4. */
    private static final TreeFoldProgram KNAPSACK = TreeFoldProgram.withBlocks(
                    List.of(row(2), IntMatrix.ofRows(1, List.of())))
            .sense(Sense.AT_MOST)
            .node(0, v(3))
            .leaf(v(), Brick.of(v(-3), v(0), v(2)))
            .leaf(v(), Brick.of(v(-4), v(0), v(2)))
            .build();

    private static ProofStep prices(long width, long... prices) {
        return new ProofStep.Prices(v(prices), big(width), List.of());
    }

    private static Optional<BigInteger> bound(TreeFoldProgram program, ProofStep... steps) {
        return ProgramCertificateChecker.provedBound(
                program, ProgramCertificate.ofBound(big(0), big(1), List.of(steps)), Limit.none());
    }

    private static String refusal(TreeFoldProgram program, ProofStep... steps) {
        return ProgramCertificateChecker.check(
                        program, ProgramCertificate.ofBound(big(-4), big(1), List.of(steps)), Limit.none())
                .orElseThrow();
    }

    private static TreeFoldProgram oneRow(IntMatrix row, long rhs, IntVector cost, Interval... bounds) {
        return TreeFoldProgram.withBlocks(List.of(row))
                .leaf(v(rhs), new Brick(cost, List.of(bounds)))
                .build();
    }

    @Test
    void theWidthRaisesTheBoundAsFarAsTheOptimumAndTheChildrenAllow() {
        assertThat(bound(KNAPSACK, prices(0, -2), prices(0), prices(0))).contains(big(-6));
        assertThat(bound(KNAPSACK, prices(2, -2), prices(2), prices(2))).contains(big(-4));
        assertThat(bound(KNAPSACK, prices(9, -2), prices(9), prices(9))).contains(big(-4));
        assertThat(bound(KNAPSACK, prices(2, -2), prices(1), prices(2))).contains(big(-5));
    }

    @Test
    void aSplitProvesTheLesserOfItsSides() {
        // Past the bounds there is no point, so only the first side counts.
        ProofStep split = new ProofStep.Split(1, 0, big(2));
        assertThat(bound(KNAPSACK, split, prices(0, -2), prices(0), prices(0), prices(0, 0), prices(0), prices(0)))
                .contains(big(-6));
        assertThat(bound(
                        KNAPSACK,
                        new ProofStep.Split(1, 0, big(1)),
                        prices(0, 0),
                        prices(0),
                        prices(0),
                        prices(0, -9),
                        prices(0),
                        prices(0)))
                .contains(big(-10));
    }

    @Test
    void theBoundIsRoundedUpToAMultipleOfTheCostsDivisor() {
        TreeFoldProgram program = oneRow(row(2, 2), 3, v(10, 20), Interval.of(0, 9), Interval.of(0, 9));
        assertThat(bound(program, prices(0, 5))).contains(big(20));
    }

    @Test
    void aRowSuppliesAMissingBound() {
        TreeFoldProgram program = oneRow(row(2, 3), 7, v(-1, 0), Interval.atLeast(0), Interval.atLeast(1));
        assertThat(bound(program, prices(0, 0))).contains(big(-2));
        assertThat(refusal(oneRow(row(2, -3), 7, v(-1, 0), Interval.atLeast(0), Interval.atLeast(1)), prices(0, 0)))
                .contains("step 0", "without end");
    }

    @Test
    void theLatticeRuleCountsFixedVariablesAsConstants() {
        ProofStep parity = new ProofStep.Lattice(big(2), List.of(v(1)));
        assertThat(bound(oneRow(row(2, 3), 4, v(0, 0), Interval.FREE, Interval.of(1, 1)), parity))
                .isEmpty();
        assertThat(refusal(oneRow(row(2, 3), 5, v(0, 0), Interval.FREE, Interval.of(1, 1)), parity))
                .contains("right-hand side");
        assertThat(refusal(oneRow(row(2, 3), 5, v(0, 0), Interval.FREE, Interval.of(0, 1)), parity))
                .contains("coefficient");
        assertThat(refusal(KNAPSACK, new ProofStep.Lattice(big(2), List.of(v(1), v(), v()))))
                .contains("for equations");
    }

    @Test
    void aBrokenStepIsNamed() {
        assertThat(refusal(KNAPSACK, prices(0, -2), prices(0))).isEqualTo("step 2: is missing");
        assertThat(refusal(KNAPSACK, prices(0, -2), prices(0), prices(0), prices(0)))
                .startsWith("step 3: ");
        assertThat(refusal(KNAPSACK, prices(0, -2), prices(0, 1), prices(0))).startsWith("step 1: ");
        assertThat(refusal(KNAPSACK, prices(0, 1), prices(0), prices(0))).contains("step 0", "without end");
        assertThat(refusal(KNAPSACK, prices(0, -2), new ProofStep.Split(1, 0, big(0))))
                .contains("step 1", "not below");
        assertThat(refusal(KNAPSACK, new ProofStep.Split(1, 1, big(0)))).contains("no such variable");
        assertThat(refusal(KNAPSACK, new ProofStep.Prices(v(-2), big(2), List.of(0, 0)), prices(2), prices(2)))
                .contains("order");
        assertThat(refusal(KNAPSACK, prices(0, -2), prices(0), prices(0)))
                .isEqualTo("the steps prove a bound of -6, not -4");
    }

    /** Two bricks under a path of nodes that each allow 2x + 2y ≤ 3. */
    private static TreeFoldProgram chain(int levels) {
        ProgramBuilder builder =
                TreeFoldProgram.withBlocks(Collections.nCopies(levels, row(2))).sense(Sense.AT_MOST);
        IntStream.range(0, levels - 1).forEach(depth -> builder.node(depth, v(3)));
        KNAPSACK.bricks().forEach(brick -> builder.leaf(v(9), brick));
        return builder.build();
    }

    @Test
    void neitherManySplitsNorManyLevelsOverflowTheStack() {
        List<ProofStep> steps = new ArrayList<>(Collections.nCopies(50_000, new ProofStep.Split(0, 0, big(9))));
        IntStream.rangeClosed(0, 50_000).forEach(side -> steps.addAll(List.of(prices(0, -2), prices(0), prices(0))));
        assertThat(bound(KNAPSACK, steps.toArray(ProofStep[]::new))).contains(big(-6));
        CertifiedAnswer deep = new ProgramSolver().certify(chain(ProgramCertificateChecker.MAX_LEVELS), Limit.none());
        assertThat(deep.lowerBound()).contains(big(-4));
        assertThat(deep.restsOnCertificate()).isTrue();
    }

    @Test
    void aCostlyProofIsNeitherAcceptedNorRefused() {
        assertThatThrownBy(() -> bound(chain(ProgramCertificateChecker.MAX_LEVELS + 1), prices(0, 0)))
                .isInstanceOf(LimitReachedException.class);
        assertThatThrownBy(() -> bound(oneRow(row(1, -1), 0, v(0, 0), Interval.FREE, Interval.FREE), prices(1, 0)))
                .isInstanceOf(LimitReachedException.class);
    }

    @Test
    void aRayMustKeepToTheRowsAndTheBoundsAndLowerTheCost() {
        TreeFoldProgram program = oneRow(row(1, -1), 5, v(-1, 0), Interval.atLeast(7), Interval.FREE);
        assertThat(ProgramCertificateChecker.checkRay(program, List.of(v(1, 1))))
                .isEmpty();
        assertThat(Stream.of(v(1, 0), v(-1, -1), v(0, 0), v(1)))
                .allMatch(ray -> ProgramCertificateChecker.checkRay(program, List.of(ray))
                        .isPresent());
    }
}
