package dev.treefold.program;

import static dev.treefold.program.ExamplePrograms.*;
import static dev.treefold.program.ProgramSolverTest.limit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.generate.AnchoredProgram;
import dev.treefold.generate.MatrixGenerator;
import dev.treefold.generate.ProgramArbitraries;
import dev.treefold.generate.ProgramGenerator;
import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.TreeFoldProgram.Sense;
import dev.treefold.program.search.Radius;
import dev.treefold.program.search.StepSearch;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class PlainFormsTest {
    private static Arbitrary<List<IntMatrix>> tiny() {
        return Arbitraries.oneOf(
                ProgramArbitraries.blocks(3, 2, 1), Arbitraries.of(List.of(KNAPSACKS, REGIONS, TRANSPORT, PARITY)));
    }

    @Provide
    Arbitrary<List<IntMatrix>> blocks() {
        return Arbitraries.oneOf(tiny(), ProgramArbitraries.blocks(2, 2, 2));
    }

    @Provide
    Arbitrary<AnchoredProgram> points() {
        return ProgramArbitraries.points(tiny(), 3, 4);
    }

    @Provide
    Arbitrary<TreeFoldProgram> equations() {
        return ProgramArbitraries.programs(random -> ProgramGenerator.shifted(
                        random,
                        ProgramGenerator.around(random, MatrixGenerator.anyBlocks(random, random.between(1, 3)), 2, 1))
                .program());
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
    void theFastLambdaEqualsThePlainOne(@ForAll("blocks") List<IntMatrix> blocks) {
        assertThat(Sparsity.lambda(blocks, limit())).isEqualTo(Sparsity.plainLambda(blocks, limit()));
    }

    @Property(tries = 40)
    void bothDynamicProgramsMatchEveryGraverStep(@ForAll("points") AnchoredProgram point) {
        TreeFoldProgram program = point.program();
        List<IntVector> x = point.anchor();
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

    @Property(tries = 60)
    void theAuxiliaryOptimumIsZeroExactlyWhenThereIsAFeasiblePoint(@ForAll("equations") TreeFoldProgram program) {
        Assume.that(!program.hasEmptyInterval());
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
