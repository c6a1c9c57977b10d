package dev.treefold.program;

import static dev.treefold.program.ExamplePrograms.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.treefold.generate.AnchoredProgram;
import dev.treefold.generate.ProgramArbitraries;
import dev.treefold.generate.ProgramGenerator;
import dev.treefold.generate.ProgramShrinker;
import dev.treefold.generate.Shrinkables;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.oracle.ProgramFamily;
import dev.treefold.program.ProgramAnswer.Status;
import dev.treefold.program.TreeFoldProgram.Sense;
import dev.treefold.program.certificate.CertifiedAnswer;
import dev.treefold.program.certificate.ProgramCertificate;
import dev.treefold.program.certificate.ProgramCertificateChecker;
import dev.treefold.program.search.BeamSearch;
import dev.treefold.program.search.IncumbentPoint;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
        return ProgramArbitraries.small();
    }

    @Provide
    Arbitrary<TreeFoldProgram> smallLambda() {
        return ProgramArbitraries.programs(random -> {
            AnchoredProgram drawn = ProgramGenerator.around(
                    random, random.pick(List.of(PAIRS, KNAPSACKS, PARITY, REGIONS, TRANSPORT)), 3, 1);
            return (random.oneIn(2) ? ProgramGenerator.shifted(random, drawn) : drawn).program();
        });
    }

    @Provide
    Arbitrary<AnchoredProgram> medium() {
        return around(List.of(KNAPSACKS, PARITY, REGIONS, DISTRICTS, TRANSPORT), 10, 6);
    }

    @Provide
    Arbitrary<AnchoredProgram> open() {
        List<List<IntMatrix>> blocks =
                List.of(PAIRS, List.of(row(1, 1), row(1, -2)), List.of(row(1, 1, 0), row(0, 1, 1), row(1, 0, 1)));
        return Shrinkables.of(
                random ->
                        ProgramGenerator.opened(random, ProgramGenerator.around(random, random.pick(blocks), 3, 3), 50),
                point -> ProgramShrinker.smaller(point.program(), Optional.of(point.anchor())));
    }

    @Provide
    Arbitrary<AnchoredProgram> unimodular() {
        return around(List.of(REGIONS), 3, 1);
    }

    @Provide
    Arbitrary<AnchoredProgram> hugeEntries() {
        return around(List.of(List.of(row(Long.MAX_VALUE, Long.MAX_VALUE - 1, 3), row(1, 1, 1))), 3, 1);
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
        CertifiedAnswer answer = SOLVER.certify(program, limit());
        assertAgrees(program, answer.answer(), expected);
        assertThat(answer.restsOnCertificate()).isTrue();
        assertThat(answer.lowerBound()).isEqualTo(expected.objective());
        assertThat(ProgramCertificateChecker.check(program, answer.certificate().orElseThrow(), limit()))
                .isEmpty();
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
            ProgramAnswer answer = new BeamSearch(form.program(), incumbent, limit()).run(limit());
            assertAgrees(program, answer.restrict(form), ExhaustiveProgramSolver.solve(program, limit()));
        }
    }

    @Property(tries = 100)
    void theSearchWithinLambdaAgreesOnItsOwn(@ForAll("smallLambda") TreeFoldProgram program) {
        assertAgrees(
                program,
                SOLVER.withRadius(1000).solve(program, limit()),
                ExhaustiveProgramSolver.solve(program, limit()));
    }

    @Property(tries = 25)
    void theThreeSearchesAgreeBeyondExhaustiveSearch(@ForAll("medium") AnchoredProgram point) {
        TreeFoldProgram program = point.program();
        ProgramAnswer augmented = SOLVER.withRadius(1000).solve(program, limit());
        IncumbentPoint incumbent = new IncumbentPoint(program, Trace.NONE, Optional.empty());
        assertAgrees(program, new BeamSearch(program, incumbent, limit()).run(limit()), augmented);
        assertAgrees(program, SOLVER.solve(program, limit()), augmented);
    }

    @Property(tries = 80)
    @StatisticsReport(onFailureOnly = true)
    void agreesWithThePlainFormUnderInfiniteBounds(@ForAll("open") AnchoredProgram point) {
        TreeFoldProgram program = point.program();
        List<IntVector> start = point.anchor();
        ProgramAnswer expected = Augmentation.optimise(program, start, limit(), Trace.NONE);
        assertAgrees(program, SOLVER.solve(program, limit()), expected);
        assertAgrees(program, expected, expected);
        Statistics.collect(expected.status());
        Statistics.coverage(c -> c.check(Status.UNBOUNDED).count(n -> n >= 1));
    }

    /** With a totally unimodular matrix, scaling the data scales the optimum. */
    @Property(tries = 4)
    void numbersPast64BitsDoNotWrap(@ForAll("unimodular") AnchoredProgram point) {
        BigInteger factor = BigInteger.TEN.pow(20).add(big(7));
        TreeFoldProgram small = point.program();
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
        ProgramAnswer answer = SOLVER.solve(new TreeFoldProgram(small.blocks(), nodes, bricks, Sense.EQUAL), limit());
        assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
        assertThat(answer.objective())
                .isEqualTo(ExhaustiveProgramSolver.solve(small, limit())
                        .objective()
                        .map(factor.pow(2)::multiply));
    }

    @Property(tries = 5)
    void entriesPast64BitsDoNotWrap(@ForAll("hugeEntries") AnchoredProgram point) {
        TreeFoldProgram program = point.program();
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
    void augmentationProvesInfeasibilityThreeWays() {
        ProgramSolver augmenting = SOLVER.withRadius(1000);
        TreeFoldProgram crossed = rebound(example(), (j, bounds) -> Interval.of(1, 0));
        assertThat(augmenting.solve(crossed, limit()).reason()).contains("no value");
        assertThat(Augmentation.solve(crossed, limit()).status()).isEqualTo(Status.INFEASIBLE);
        TreeFoldProgram odd = TreeFoldProgram.withBlocks(List.of(row(2, 4)))
                .leaf(v(1), new Brick(v(1, 1), List.of(Interval.FREE, Interval.FREE)))
                .build();
        assertThat(augmenting.solve(odd, limit()).reason()).contains("no integer solution");
        ProgramAnswer far = augmenting.solve(needsALongStep(1000, 0), limit());
        assertThat(far.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(far.reason()).endsWith("comes nearer to the bounds");
        assertThat(List.of(crossed, odd, needsALongStep(1000, 0)))
                .allMatch(program -> SOLVER.certify(program, limit())
                                .certificate()
                                .orElseThrow()
                                .kind()
                        == ProgramCertificate.Kind.INFEASIBLE);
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
        for (ProgramSolver solver : List.of(SOLVER, SOLVER.withRadius(1000))) {
            ProgramAnswer answer = solver.solve(program, limit());
            assertThat(answer.status()).isEqualTo(Status.UNBOUNDED);
            assertAgrees(program, answer, answer);
        }
    }

    @Test
    void everyLimitLeavesATruePointAndATrueBound() {
        TreeFoldProgram program = ProgramFamily.NESTED_BUDGETS.generate(40, 1);
        Limit whole = limit();
        BigInteger optimum = SOLVER.solve(program, whole).objective().orElseThrow();
        Set<Status> seen = new HashSet<>();
        for (long work = 1; work < 2 * whole.spent(); work += 1 + work / 4) {
            CertifiedAnswer answer = SOLVER.certify(program, Limit.ofWork(work));
            seen.add(answer.answer().status());
            assertThat(answer.lowerBound().orElseThrow()).isLessThanOrEqualTo(optimum);
            assertThat(answer.answer().objective().orElse(optimum)).isGreaterThanOrEqualTo(optimum);
            assertThat(answer.answer().isProved() || answer.answer().reason().equals("the work limit was reached"))
                    .isTrue();
        }
        assertThat(seen).containsExactlyInAnyOrder(Status.UNKNOWN, Status.FEASIBLE, Status.OPTIMAL);
        Limit cancelled = limit();
        cancelled.cancel();
        assertThat(SOLVER.solve(program, cancelled).reason()).isEqualTo("the run was interrupted");
    }

    @Test
    void aGoalEndsTheSearchEarly() {
        TreeFoldProgram program = needsALongStep(0, 0);
        assertThat(SOLVER.withGoal(big(-5)).solve(program, limit()).objective().orElseThrow())
                .isLessThanOrEqualTo(big(-5));
        ProgramAnswer answer = SOLVER.withRadius(1000).withGoal(big(-5)).solve(program, limit());
        assertThat(answer.status()).isEqualTo(Status.FEASIBLE);
        assertThat(answer.objective()).contains(big(-5));
        assertThat(answer.reason()).isEqualTo("the goal was reached");
        assertThat(SOLVER.withGoal(big(-51)).solve(program, limit()).status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void theTraceAddsUpToTheAnswer() {
        TreeFoldProgram program = ProgramFamily.NESTED_BUDGETS.generate(40, 1);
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
            assertThat(step.direction()).hasSameSizeAs(program.bricks());
            phases.add(phase);
            values.add(value);
        };
        ProgramAnswer answer = SOLVER.withTrace(trace).solve(program, limit());
        assertThat(answer.objective()).contains(values.get(values.size() - 1));
        assertThat(phases).isSorted().contains(Trace.Phase.values());
        assertThat(values.get(phases.lastIndexOf(Trace.Phase.FEASIBILITY))).isZero();
    }

    @Test
    void improveNeedsAFeasiblePointOfAProgramOfEquations() {
        List<IntVector> start = List.of(v(1, 1), v(2, 0));
        List<Step> steps = new ArrayList<>();
        ProgramAnswer answer =
                SOLVER.withTrace((phase, step, value) -> steps.add(step)).improve(example(), start, limit());
        assertThat(answer.point()).contains(List.of(v(2, 0), v(1, 1)));
        assertThat(steps).containsExactly(new Step(big(1), List.of(v(1, -1), v(-1, 1)), big(5)));
        ProgramAnswer endless = SOLVER.improve(rebound(example(), (j, bounds) -> Interval.FREE), start, limit());
        assertThat(endless.status()).isEqualTo(Status.UNBOUNDED);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SOLVER.improve(example(), List.of(v(0, 2), v(0, 2)), limit()));
        TreeFoldProgram atMost =
                new TreeFoldProgram(PAIRS, example().nodes(), example().bricks(), Sense.AT_MOST);
        assertThatIllegalArgumentException().isThrownBy(() -> SOLVER.improve(atMost, start, limit()));
    }

    @Test
    void aProgramTooLargeForItsSlackCannotBeAugmented() {
        IntMatrix tall = IntMatrix.ofColumns(5000, List.of(IntVector.zero(5000)));
        TreeFoldProgram program = TreeFoldProgram.withBlocks(List.of(tall))
                .sense(Sense.AT_MOST)
                .leaf(IntVector.zero(5000), Brick.of(v(1), v(0), v(1)))
                .build();
        assertThat(SOLVER.withRadius(1).solve(program, limit()).reason()).contains("entries for the slack");
        assertThat(SOLVER.solve(program, limit()).objective()).contains(big(0));
    }
}
