package dev.treefold.lattice;

import static dev.treefold.lattice.Matrices.limit;
import static dev.treefold.lattice.Matrices.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.generate.MatrixArbitraries;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;

class KernelTest {
    @Provide
    Arbitrary<IntMatrix> matrices() {
        return Arbitraries.oneOf(MatrixArbitraries.upTo(3, 4, 4), MatrixArbitraries.exactly(2, 4, 3));
    }

    @Property(tries = 100)
    void theBasisIsInNormalFormAndGeneratesTheKernel(@ForAll("matrices") IntMatrix matrix) {
        List<IntVector> basis = Kernel.basis(matrix, limit());
        assertNormalForm(basis);
        assertThat(basis).allMatch(b -> matrix.times(b).isZero());
        assertThat(Matrices.kernelInBox(matrix, -2, 2)).allMatch(x -> generates(basis, IntVector.of(x)));
    }

    @Property(tries = 100)
    void theNormalFormKeepsEveryRow(@ForAll("matrices") IntMatrix matrix) {
        IntMatrix form = Hermite.form(matrix, limit());
        List<IntVector> rows =
                IntStream.range(0, form.rows()).mapToObj(form::row).toList();
        assertNormalForm(rows);
        assertThat(IntStream.range(0, matrix.rows())).allMatch(i -> generates(rows, matrix.row(i)));
    }

    @Example
    void normalFormsWorkedByHand() {
        assertThat(Hermite.form(IntMatrix.of(new long[] {-4, 1}, new long[] {6, 2}, new long[] {2, 3}), limit()))
                .isEqualTo(IntMatrix.of(new long[] {2, 3}, new long[] {0, 7}));
        assertThat(Kernel.basis(row(2, 3, 5))).containsExactly(IntVector.of(1, 1, -1), IntVector.of(0, 5, -3));
    }

    @Property(tries = 100)
    void solvesWhatHasASolution(@ForAll("matrices") IntMatrix matrix, @ForAll @Size(12) long[] entries) {
        IntVector planted = IntVector.of(Arrays.copyOf(entries, matrix.columns()));
        IntVector rhs = matrix.times(planted);
        assertThat(Kernel.solve(matrix, rhs, limit()).map(matrix::times)).contains(rhs);
    }

    @Example
    void findsNoSolutionWhereThereIsOnlyAFractionalOneOrNone() {
        for (int b = -7; b <= 7; b++) {
            assertThat(Kernel.solve(row(6, -9, 15), IntVector.of(b)).isPresent())
                    .isEqualTo(b % 3 == 0);
        }
        IntMatrix sumAndDifference = IntMatrix.of(new long[] {1, 1}, new long[] {1, -1});
        assertThat(Kernel.solve(sumAndDifference, IntVector.of(3, 1))).contains(IntVector.of(2, 1));
        assertThat(Kernel.solve(sumAndDifference, IntVector.of(3, 2))).isEmpty();
        assertThat(Kernel.solve(row(0, 0), IntVector.of(1))).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> Kernel.solve(row(1), IntVector.of(1, 2)));
    }

    @Example
    void aDenseMatrixStaysWithinLittleWork() {
        Random random = new Random(1);
        IntMatrix dense = IntMatrix.ofRows(
                21,
                IntStream.range(0, 20)
                        .mapToObj(i -> IntVector.of(random.longs(21, -9, 10).toArray()))
                        .toList());
        assertThat(Kernel.basis(dense, limit()))
                .singleElement()
                .matches(b -> dense.times(b).isZero());
        assertThatThrownBy(() -> Kernel.basis(dense, Limit.ofWork(100_000))).isInstanceOf(LimitReachedException.class);
    }

    private static void assertNormalForm(List<IntVector> rows) {
        assertThat(rows.stream().map(KernelTest::pivot)).isSorted().doesNotHaveDuplicates();
        for (int i = 0; i < rows.size(); i++) {
            int column = pivot(rows.get(i));
            BigInteger pivot = rows.get(i).get(column);
            assertThat(pivot).isPositive();
            assertThat(rows.subList(0, i))
                    .allMatch(above -> above.get(column).mod(pivot).equals(above.get(column)));
        }
    }

    private static boolean generates(List<IntVector> echelon, IntVector x) {
        IntVector rest = x;
        for (IntVector row : echelon) {
            rest = rest.minus(row.times(rest.get(pivot(row)).divide(row.get(pivot(row)))));
        }
        return rest.isZero();
    }

    private static int pivot(IntVector row) {
        return IntStream.range(0, row.size())
                .filter(i -> row.get(i).signum() != 0)
                .findFirst()
                .orElseThrow();
    }
}
