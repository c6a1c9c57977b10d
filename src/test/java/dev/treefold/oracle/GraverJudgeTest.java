package dev.treefold.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.FixedSeed;
import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.Kernel;
import dev.treefold.lattice.Pottier;
import dev.treefold.limit.Limit;
import dev.treefold.vectors.FlawedCompletion;
import dev.treefold.vectors.FlawedCompletion.Order;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraverJudgeTest {
    private static final Problem<IntMatrix, List<IntVector>> GRAVER = Problem.graver();

    @Test
    void aRightSolverPassesWithEitherOrBothSigns() {
        Function<IntMatrix, List<IntVector>> both = matrix -> Pottier.graver(matrix, Limit.none());
        for (var solver : List.of(both, both.andThen(basis -> basis.subList(0, basis.size() / 2)))) {
            var verdict = Judge.of(GRAVER).seed(FixedSeed.SEED).tries(150).run(Candidate.of(solver), Limit.none());
            assertThat(verdict.counterexample()).isEmpty();
            assertThat(verdict.groups()).hasSize(1 + MatrixFamily.values().length);
            assertThat(verdict.extent()).isEqualTo(new Verdict.Extent(1, 5, 0, Optional.empty()));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theFamiliesAloneCatchACompletionThatIsNotMinimised(boolean smallestFirst) {
        Counterexample<IntMatrix, ?> found = failure(matrix ->
                FlawedCompletion.unminimised(FlawedCompletion.euclideanBasis(matrix, smallestFirst), Order.OLDEST));
        assertThat(found.reason()).contains("not minimal");
    }

    @Test
    void aLatticeBasisShrinksToThreeOnes() {
        Counterexample<IntMatrix, ?> found = failure(Kernel::basis);
        assertThat(GRAVER.complexity(found.instance()))
                .map(BigInteger::intValue)
                .containsExactly(3, 1, 3);
    }

    @Test
    void entriesOf32BitsAreCaught() {
        assertThat(failure(matrix -> Graver.basis(matrix, Limit.none()).stream()
                                .map(g -> IntVector.generate(
                                        g.size(),
                                        j -> BigInteger.valueOf(g.get(j).intValue())))
                                .toList())
                        .reason())
                .contains("not in the kernel");
    }

    @Test
    void namesEachKindOfWrongVector() {
        IntMatrix matrix = IntMatrix.of(new long[] {1, -1});
        List<IntVector> proved = GRAVER.prove(matrix, Limit.none()).orElseThrow();
        assertThat(GRAVER.fault(matrix, proved, List.of())).contains("the basis misses [1, 1]");
        assertThat(GRAVER.fault(matrix, proved, List.of(IntVector.of(0, 0))))
                .get()
                .asString()
                .endsWith("is zero");
        assertThat(GRAVER.fault(matrix, proved, List.of(IntVector.of(1))))
                .get()
                .asString()
                .endsWith("each column");
    }

    private static Counterexample<IntMatrix, ?> failure(Function<IntMatrix, List<IntVector>> solver) {
        return Judge.of(GRAVER)
                .seed(FixedSeed.SEED)
                .families(GRAVER.defaultFamilies())
                .run(Candidate.of(solver), Limit.none())
                .counterexample()
                .orElseThrow();
    }
}
