package dev.treefold.program;

import static dev.treefold.program.ProgramSolverTest.assertAgrees;
import static dev.treefold.program.ProgramSolverTest.limit;
import static dev.treefold.program.RandomPrograms.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.TreeFoldProgram.Sense;
import dev.treefold.program.search.Radius;
import dev.treefold.program.search.RowSumBox;
import dev.treefold.program.search.StackedBlocks;
import dev.treefold.program.search.StepSearch;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class PlainFormsTest {
    @Provide
    Arbitrary<Random> seeds() {
        return seeded();
    }

    private static List<IntMatrix> tinyBlocks(Random random) {
        return random.nextBoolean()
                ? blocks(random, 1 + random.nextInt(3), 2, 1)
                : List.of(KNAPSACKS, REGIONS, TRANSPORT, PARITY).get(random.nextInt(4));
    }

    @Test
    void lambdaHasItsKnownValues() {
        IntMatrix identity = IntMatrix.of(
                new long[] {1, 0, 0, 0}, new long[] {0, 1, 0, 0}, new long[] {0, 0, 1, 0}, new long[] {0, 0, 0, 1});
        List<IntMatrix> cubic = List.of(identity, IntMatrix.of(new long[] {1, 1, 1, 1}, new long[] {0, 1, 2, 3}));
        assertThat(Sparsity.lambda(TRANSPORT, limit())).isEqualTo(3);
        assertThat(Sparsity.lambda(cubic, limit())).isEqualTo(6);
        assertThat(Sparsity.plainLambda(cubic, limit())).isEqualTo(6);
        assertThat(Sparsity.lambda(List.of(row(1), row(1)), limit())).isZero();
        assertThat(Sparsity.h(PAIRS, limit())).containsExactly(v(-2, 2), v(-1, 1), v(0, 0), v(1, -1), v(2, -2));
        assertThat(Sparsity.sums(List.of(row(1)), BigInteger.TEN.pow(30), limit()))
                .containsExactly(v(0));
    }

    @Test
    void theRadiusOfEachRowCountsOnlyItsPositiveTerms() {
        Radius radius = Radius.proved(DISTRICTS, limit());
        assertThat(radius.summands()).isEqualTo(8);
        assertThat(List.of(0, 1, 2, 3).stream().map(radius.rows()::get))
                .containsExactly(big(1), big(2), big(4), big(0));
    }

    @Property(tries = 60)
    void theFastLambdaEqualsThePlainOne(@ForAll("seeds") Random random) {
        List<IntMatrix> blocks = random.nextBoolean() ? tinyBlocks(random) : blocks(random, 2, 2, 2);
        assertThat(Sparsity.lambda(blocks, limit())).isEqualTo(Sparsity.plainLambda(blocks, limit()));
    }

    @Property(tries = 40)
    void everyGraverElementStaysWithinTheRadius(@ForAll("seeds") Random random) {
        TreeFoldProgram program = planted(random, tinyBlocks(random), 4, 1, Sense.EQUAL, false);
        RowSumBox box = Radius.proved(program.blocks(), limit()).window();
        StackedBlocks columns = new StackedBlocks(program.blocks());
        Set<IntVector> h = Sparsity.h(program.blocks(), limit());
        for (IntVector g : Graver.basis(Assembly.matrix(program), limit())) {
            assertThat(Assembly.prefixMatrix(program).times(g).isZero()).isTrue();
            IntVector prefix = IntVector.zero(program.width());
            for (IntVector brick : Assembly.split(program, g)) {
                prefix = prefix.plus(brick);
                assertThat(h.contains(prefix) && box.admits(columns.times(prefix)))
                        .isTrue();
            }
        }
    }

    @Property(tries = 40)
    void bothDynamicProgramsMatchEveryGraverStep(@ForAll("seeds") Random random) {
        TreeFoldProgram program = planted(random, tinyBlocks(random), 3, 3, Sense.EQUAL, false);
        List<IntVector> x = new ProgramSolver()
                .withGoal(big(10_000))
                .solve(program, limit())
                .point()
                .orElseThrow();
        Set<IntVector> h = Sparsity.h(program.blocks(), limit());
        StepSearch fast = new StepSearch(
                program,
                Radius.leafBasis(program.blocks(), limit()),
                Radius.proved(program.blocks(), limit()),
                limit());
        StepSearch.Measure cost = (i, added) -> Optional.of(program.bricks().get(i))
                .filter(brick -> brick.contains(x.get(i).plus(added)))
                .map(brick -> brick.cost().dot(added));
        List<IntVector> basis = Graver.basis(Assembly.matrix(program), limit());
        Optional<Step> best = Augmentation.graverBestStep(program, x, h, limit());
        for (BigInteger length : List.of(big(1), big(2), big(4))) {
            BigInteger gain = basis.stream()
                    .map(g -> new Step(length, Assembly.split(program, g), big(0)).applyTo(x))
                    .filter(program::isFeasible)
                    .map(y -> program.objective(x).subtract(program.objective(y)))
                    .reduce(BigInteger.ZERO, BigInteger::max);
            for (Optional<Step> step :
                    List.of(best, DynamicProgram.bestStep(program, x, length, h, limit()), fast.best(length, cost))) {
                List<IntVector> y = step.map(s -> s.applyTo(x)).orElse(x);
                assertThat(program.violation(y)).isEmpty();
                assertThat(program.objective(x).subtract(program.objective(y)))
                        .isEqualTo(step.map(Step::gain).orElse(BigInteger.ZERO))
                        .isGreaterThanOrEqualTo(gain);
            }
        }
    }

    @Property(tries = 30)
    void thePlainAlgorithmAgreesWithExhaustiveSearch(@ForAll("seeds") Random random) {
        boolean atMost = random.nextBoolean();
        List<IntMatrix> blocks = atMost ? List.of(row(1, -2)) : List.of(row(1), IntMatrix.ofRows(1, List.of()));
        TreeFoldProgram program = planted(random, blocks, 3, 1, atMost ? Sense.AT_MOST : Sense.EQUAL, true);
        assertAgrees(program, Augmentation.solve(program, limit()), ExhaustiveProgramSolver.solve(program, limit()));
    }

    @Property(tries = 60)
    void theAuxiliaryOptimumIsZeroExactlyWhenThereIsAFeasiblePoint(@ForAll("seeds") Random random) {
        TreeFoldProgram program = planted(random, blocks(random, 1 + random.nextInt(3), 2, 1), 2, 1, Sense.EQUAL, true);
        AuxiliaryProgram auxiliary = AuxiliaryProgram.of(program);
        ProgramAnswer least = new ProgramSolver().improve(auxiliary.program(), auxiliary.start(), limit());
        assertThat(least.objective().orElseThrow().signum() == 0)
                .isEqualTo(
                        ExhaustiveProgramSolver.solve(program, limit()).point().isPresent())
                .isEqualTo(program.isFeasible(auxiliary.restrict(least.point().orElseThrow())));
    }

    @Test
    void theExampleTakesOneStep() {
        List<IntVector> start = List.of(v(1, 1), v(2, 0));
        List<BigInteger> values = new ArrayList<>();
        assertThat(Augmentation.stepLengths(example(), start, Sparsity.h(PAIRS, limit()), limit()))
                .containsExactly(big(1), big(2));
        Augmentation.optimise(example(), start, limit(), (phase, step, value) -> values.add(value));
        assertThat(values).containsExactly(big(6));
    }

    @Test
    void thePlainFormsRefuseWhatTheyCannotTake() {
        TreeFoldProgram atMost =
                new TreeFoldProgram(PAIRS, example().nodes(), example().bricks(), Sense.AT_MOST);
        assertThatIllegalArgumentException().isThrownBy(() -> AuxiliaryProgram.of(atMost));
        assertThatIllegalArgumentException().isThrownBy(() -> DynamicProgram.ray(atMost, Set.of(), limit()));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> AuxiliaryProgram.of(rebound(example(), (j, bounds) -> Interval.of(1, 0))));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Augmentation.optimise(example(), List.of(v(0, 2), v(0, 2)), limit(), Trace.NONE));
        assertThatIllegalArgumentException().isThrownBy(() -> ExhaustiveProgramSolver.solve(example(), limit()));
    }

    @Test
    void thePlainFormsStopAtTheirLimit() {
        List<IntVector> start = List.of(v(1, 1), v(2, 0));
        Set<IntVector> h = Sparsity.h(PAIRS, limit());
        TreeFoldProgram finite = rebound(example(), (j, bounds) -> Interval.of(0, 9));
        assertStopsWithin(9, limit -> Augmentation.stepLengths(example(), start, h, limit));
        assertStopsWithin(20, limit -> DynamicProgram.bestStep(example(), start, big(1), h, limit));
        assertStopsWithin(1000, limit -> Sparsity.sums(PAIRS, big(1000), limit));
        assertStopsWithin(100, limit -> ExhaustiveProgramSolver.solve(finite, limit));
    }

    private static void assertStopsWithin(long work, Consumer<Limit> computation) {
        assertThatThrownBy(() -> computation.accept(Limit.ofWork(work))).isInstanceOf(LimitReachedException.class);
    }
}
