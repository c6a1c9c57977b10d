package dev.treefold.program;

import static dev.treefold.program.RandomPrograms.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.ProgramAnswer.Status;
import dev.treefold.program.TreeFoldProgram.Sense;
import dev.treefold.program.search.BeamSearch;
import dev.treefold.program.search.IncumbentPoint;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;

class ProgramSolverTest {
    private static final ProgramSolver SOLVER = new ProgramSolver();

    @Provide
    Arbitrary<TreeFoldProgram> small() {
        return RandomPrograms.small();
    }

    @Provide
    Arbitrary<Random> seeds() {
        return seeded();
    }

    static Limit limit() {
        return Limit.ofWork(20_000_000);
    }

    static void assertAgrees(TreeFoldProgram program, ProgramAnswer answer, ProgramAnswer expected) {
        assertThat(answer.status()).as("%s: %s", program, answer).isEqualTo(expected.status());
        assertThat(answer.objective()).as("%s", program).isEqualTo(expected.objective());
        assertThat(answer.point().isPresent()).isEqualTo(expected.point().isPresent());
        answer.point().ifPresent(point -> assertThat(program.violation(point)).isEmpty());
        if (answer.status() == Status.UNBOUNDED) {
            Step far = new Step(BigInteger.TEN.pow(30), answer.ray().orElseThrow(), BigInteger.ZERO);
            assertThat(program.violation(far.applyTo(answer.point().orElseThrow())))
                    .isEmpty();
            assertThat(program.objective(far.direction())).isNegative();
        } else {
            assertThat(answer.point().map(program::objective)).isEqualTo(answer.objective());
        }
    }

    @Property(tries = 300)
    @StatisticsReport(onFailureOnly = true)
    void agreesWithExhaustiveSearch(@ForAll("small") TreeFoldProgram program) {
        ProgramAnswer expected = ExhaustiveProgramSolver.solve(program, limit());
        assertAgrees(program, SOLVER.solve(program, limit()), expected);
        Statistics.label("status")
                .collect(expected.status())
                .coverage(c -> c.check(Status.INFEASIBLE).count(n -> n >= 10));
        Statistics.label("levels")
                .collect(program.blocks().size())
                .coverage(c -> c.check(4).count(n -> n >= 30));
    }

    @Property(tries = 300)
    void theSearchWithoutLambdaAgreesOnItsOwn(@ForAll("small") TreeFoldProgram program) {
        SlackForm form = SlackForm.of(program);
        if (!form.program().hasEmptyInterval()) {
            IncumbentPoint incumbent = new IncumbentPoint(form.program(), Trace.NONE, Optional.empty());
            ProgramAnswer answer = new BeamSearch(form.program(), incumbent, limit()).run();
            assertAgrees(program, answer.restrict(form), ExhaustiveProgramSolver.solve(program, limit()));
        }
    }

    @Property(tries = 100)
    void theSearchWithinLambdaAgreesOnItsOwn(@ForAll("seeds") Random random) {
        List<IntMatrix> blocks = random.nextBoolean()
                ? blocks(random, 1 + random.nextInt(4), 2, 1)
                : List.of(KNAPSACKS, PARITY, REGIONS, TRANSPORT).get(random.nextInt(4));
        TreeFoldProgram program = planted(random, blocks, 3, 1, Sense.EQUAL, random.nextBoolean());
        assertAgrees(
                program,
                SOLVER.withRadius(1000).solve(program, limit()),
                ExhaustiveProgramSolver.solve(program, limit()));
    }

    @Property(tries = 20)
    void theTwoSearchesAgreeBeyondExhaustiveSearch(@ForAll("seeds") Random random) {
        List<IntMatrix> blocks =
                List.of(KNAPSACKS, PARITY, REGIONS, DISTRICTS, TRANSPORT).get(random.nextInt(5));
        TreeFoldProgram program = planted(random, blocks, 8, 2, Sense.EQUAL, false);
        IncumbentPoint incumbent = new IncumbentPoint(program, Trace.NONE, Optional.empty());
        assertAgrees(
                program,
                SOLVER.withRadius(1000).solve(program, limit()),
                new BeamSearch(program, incumbent, limit()).run());
    }

    @Property(tries = 80)
    @StatisticsReport(onFailureOnly = true)
    void agreesWithThePlainFormUnderInfiniteBounds(@ForAll("seeds") Random random) {
        List<IntMatrix> blocks = List.of(
                        PAIRS, List.of(row(1, 1), row(1, -2)), List.of(row(1, 1, 0), row(0, 1, 1), row(1, 0, 1)))
                .get(random.nextInt(3));
        TreeFoldProgram finite = planted(random, blocks, 3, 3, Sense.EQUAL, false);
        TreeFoldProgram program = opened(finite, random);
        List<IntVector> start = SOLVER.solve(finite, limit()).point().orElseThrow();
        ProgramAnswer expected = Augmentation.optimise(program, start, limit(), Trace.NONE);
        assertAgrees(program, SOLVER.solve(program, limit()), expected);
        assertAgrees(program, expected, expected);
        Statistics.collect(expected.status());
        Statistics.coverage(c -> c.check(Status.UNBOUNDED).count(n -> n >= 1));
    }

    /** With a totally unimodular matrix, scaling the data scales the optimum. */
    @Property(tries = 4)
    void numbersPast64BitsDoNotWrap(@ForAll("seeds") Random random) {
        BigInteger factor = BigInteger.TEN.pow(20).add(big(7));
        TreeFoldProgram small = planted(random, REGIONS, 3, 1, Sense.EQUAL, false);
        List<Node> nodes = small.nodes().stream()
                .map(node -> new Node(
                        node.depth(), node.from(), node.to(), node.rhs().times(factor)))
                .toList();
        List<Brick> bricks = rebound(
                        small,
                        (j, b) -> new Interval(
                                b.lower().map(factor::multiply), b.upper().map(factor::multiply)))
                .bricks()
                .stream()
                .map(brick -> new Brick(brick.cost().times(factor), brick.bounds()))
                .toList();
        ProgramAnswer answer = SOLVER.solve(new TreeFoldProgram(REGIONS, nodes, bricks, Sense.EQUAL), limit());
        assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
        assertThat(answer.objective())
                .isEqualTo(ExhaustiveProgramSolver.solve(small, limit())
                        .objective()
                        .map(factor.pow(2)::multiply));
    }

    @Property(tries = 5)
    void entriesPast64BitsDoNotWrap(@ForAll("seeds") Random random) {
        List<IntMatrix> blocks = List.of(row(Long.MAX_VALUE, Long.MAX_VALUE - 1, 3), row(1, 1, 1));
        TreeFoldProgram program = planted(random, blocks, 3, 1, Sense.EQUAL, false);
        assertAgrees(program, SOLVER.solve(program, limit()), ExhaustiveProgramSolver.solve(program, limit()));
    }

    @Test
    void theRadiusBoundsRowSumsAndNotThePathThatWasKept() {
        TreeFoldProgram program = TreeFoldProgram.withBlocks(List.of(row(1, 0, 0), row(1, 1, 1)))
                .node(0, v(0))
                .leaf(v(0), Brick.of(v(0, 0, 0), v(0, -2, 0), v(0, 0, 2)))
                .leaf(v(0), Brick.of(v(0, 1, 0), v(0, -2, 0), v(0, 0, 2)))
                .build();
        assertThat(SOLVER.withRadius(2).solve(program, limit()).objective()).contains(big(-2));
    }

    /** The only Graver elements are ±(3, −2) across the two bricks, which take five summands. */
    private static TreeFoldProgram needsALongStep(long rhs, long least) {
        return TreeFoldProgram.withBlocks(List.of(row(2, 3), IntMatrix.ofRows(2, List.of())))
                .node(0, v(rhs))
                .leaf(v(), Brick.of(v(-1, 0), v(least, 0), v(30, 0)))
                .leaf(v(), Brick.of(v(0, 1), v(0, -30), v(0, 30)))
                .build();
    }

    @Test
    void aRadiusBelowLambdaProvesNothing() {
        TreeFoldProgram program = needsALongStep(0, 0);
        ProgramAnswer capped = SOLVER.withRadius(2).solve(program, limit());
        assertThat(capped.status()).isEqualTo(Status.FEASIBLE);
        assertThat(capped.objective()).contains(big(0));
        assertThat(capped.isProved()).isFalse();
        assertThat(capped.reason()).isEqualTo("the radius 2 is below lambda = 5");
        assertThat(SOLVER.withRadius(4).solve(program, limit()).status()).isEqualTo(Status.FEASIBLE);
        ProgramAnswer full = SOLVER.withRadius(5).solve(program, limit());
        assertThat(full.objective()).contains(big(-50));
        assertThat(full.reason()).isEqualTo("no step within lambda = 5 lowers the cost");
        assertThat(SOLVER.withRadius(1).solve(needsALongStep(0, 1), limit()).status())
                .isEqualTo(Status.UNKNOWN);
        assertThatIllegalArgumentException().isThrownBy(() -> SOLVER.withRadius(0));
    }

    @Test
    void infeasibilityIsProvedThreeWays() {
        TreeFoldProgram crossed = rebound(example(), (j, bounds) -> Interval.of(1, 0));
        assertThat(SOLVER.solve(crossed, limit()).reason()).contains("no value");
        assertThat(Augmentation.solve(crossed, limit()).status()).isEqualTo(Status.INFEASIBLE);
        TreeFoldProgram odd = TreeFoldProgram.withBlocks(List.of(row(2, 4)))
                .leaf(v(1), new Brick(v(1, 1), List.of(Interval.FREE, Interval.FREE)))
                .build();
        assertThat(SOLVER.solve(odd, limit()).reason()).contains("no integer solution");
        ProgramAnswer far = SOLVER.solve(needsALongStep(1000, 0), limit());
        assertThat(far.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(far.reason()).endsWith("comes nearer to the bounds");
    }

    @Test
    void aRayThatShortStepsOnlyZigzagAlongIsFound() {
        // 0 <= 2x - 3y <= 4 has the ray (3, 2), which a radius of 1 follows for ever without seeing it.
        Interval any = Interval.atLeast(0);
        TreeFoldProgram program = TreeFoldProgram.withBlocks(List.of(row(2, -3, -1), row(0, 0, 0), row(0, 0, 0)))
                .node(0, v(0))
                .node(1, v(0))
                .leaf(v(0), new Brick(v(-1, -1, 0), List.of(any, Interval.ZERO, Interval.of(0, 4))))
                .leaf(v(0), new Brick(v(-1, -1, 0), List.of(Interval.ZERO, any, Interval.ZERO)))
                .build();
        ProgramAnswer answer = SOLVER.solve(program, limit());
        assertThat(answer.status()).isEqualTo(Status.UNBOUNDED);
        assertAgrees(program, answer, answer);
    }

    @Test
    void aLimitLeavesTheBestPointSoFar() {
        TreeFoldProgram program = planted(new Random(1), KNAPSACKS, 5, 1000, Sense.EQUAL, false);
        Limit whole = limit();
        BigInteger optimum = SOLVER.solve(program, whole).objective().orElseThrow();
        ProgramAnswer nothing = SOLVER.solve(program, Limit.ofWork(10));
        assertThat(nothing.status()).isEqualTo(Status.UNKNOWN);
        assertThat(nothing.reason()).isEqualTo("the work limit was reached");
        ProgramAnswer some = SOLVER.solve(program, Limit.ofWork(whole.spent() - 100));
        assertThat(some.status()).isEqualTo(Status.FEASIBLE);
        assertThat(some.objective().orElseThrow()).isGreaterThanOrEqualTo(optimum);
        Limit cancelled = limit();
        ProgramAnswer interrupted =
                SOLVER.withTrace((phase, step, value) -> cancelled.cancel()).solve(program, cancelled);
        assertThat(interrupted.reason()).isEqualTo("the run was interrupted");
    }

    @Test
    void aGoalEndsTheSearchEarly() {
        TreeFoldProgram program = needsALongStep(0, 0);
        ProgramAnswer answer = SOLVER.withGoal(big(-5)).solve(program, limit());
        assertThat(answer.status()).isEqualTo(Status.FEASIBLE);
        assertThat(answer.objective()).contains(big(-5));
        assertThat(answer.reason()).isEqualTo("the goal was reached");
        assertThat(SOLVER.withGoal(big(-51)).solve(program, limit()).status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void theTraceAddsUpToTheAnswer() {
        TreeFoldProgram program = planted(new Random(2), KNAPSACKS, 3, 100, Sense.AT_MOST, false);
        List<Trace.Phase> phases = new ArrayList<>();
        List<BigInteger> values = new ArrayList<>();
        Trace trace = (phase, step, value) -> {
            if (!phases.isEmpty() && phases.get(phases.size() - 1) == phase) {
                assertThat(values.get(values.size() - 1).subtract(value)).isEqualTo(step.gain());
            }
            if (phase == Trace.Phase.OPTIMALITY) {
                assertThat(program.objective(step.direction()).multiply(step.length()))
                        .isEqualTo(step.gain().negate());
            }
            assertThat(step.direction()).hasSize(3);
            phases.add(phase);
            values.add(value);
        };
        ProgramAnswer answer = SOLVER.withTrace(trace).solve(program, limit());
        assertThat(answer.objective()).contains(values.get(values.size() - 1));
        assertThat(phases).isSorted().contains(Trace.Phase.values());
        assertThat(values.get(phases.lastIndexOf(Trace.Phase.FEASIBILITY))).isZero();
    }

    @Test
    void improveNeedsAFeasiblePointOfFewValues() {
        List<IntVector> start = List.of(v(1, 1), v(2, 0));
        List<Step> steps = new ArrayList<>();
        ProgramAnswer answer =
                SOLVER.withTrace((phase, step, value) -> steps.add(step)).improve(example(), start, limit());
        assertThat(answer.point()).contains(List.of(v(2, 0), v(1, 1)));
        assertThat(steps).containsExactly(new Step(big(1), List.of(v(1, -1), v(-1, 1)), big(5)));
        ProgramAnswer endless = SOLVER.improve(rebound(example(), (j, bounds) -> Interval.FREE), start, limit());
        assertThat(endless.status()).isEqualTo(Status.FEASIBLE);
        assertThat(endless.reason()).contains("no finite bounds");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SOLVER.improve(example(), List.of(v(0, 2), v(0, 2)), limit()));
        TreeFoldProgram atMost =
                new TreeFoldProgram(PAIRS, example().nodes(), example().bricks(), Sense.AT_MOST);
        assertThatIllegalArgumentException().isThrownBy(() -> SOLVER.improve(atMost, start, limit()));
    }

    @Test
    void aProgramTooLargeForItsSlackIsUnknown() {
        IntMatrix tall = IntMatrix.ofColumns(5000, List.of(IntVector.zero(5000)));
        TreeFoldProgram program = TreeFoldProgram.withBlocks(List.of(tall))
                .sense(Sense.AT_MOST)
                .leaf(IntVector.zero(5000), Brick.of(v(1), v(0), v(1)))
                .build();
        assertThat(SOLVER.solve(program, limit()).reason()).contains("entries for the slack");
    }
}
