package dev.treefold.lattice;

import static dev.treefold.lattice.Matrices.limit;
import static dev.treefold.lattice.Matrices.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.generate.MatrixArbitraries;
import dev.treefold.limit.Limit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class HilbertTest {
    @Provide
    Arbitrary<IntMatrix> matrices() {
        return Arbitraries.oneOf(
                MatrixArbitraries.upTo(3, 5, 2),
                MatrixArbitraries.exactly(1, 5, 5),
                MatrixArbitraries.exactly(2, 5, 3));
    }

    @Property(tries = 150)
    void isTheMinimalVectorsOfTheCone(@ForAll("matrices") IntMatrix matrix) {
        List<IntVector> basis = Hilbert.basis(matrix, limit());
        assertThat(Matrices.inBox(basis, 5)).isEqualTo(Matrices.minimalInBox(matrix, 0, 5));
        assertThat(basis).isEqualTo(Matrices.nonNegative(Graver.basis(matrix, limit())));
    }

    /** The minimal circulations of a complete digraph on six vertices are its 15 + 40 + 90 + 144 + 120 cycles. */
    @Example
    void circulationsAreSumsOfCycles() {
        List<IntVector> arcs = new ArrayList<>();
        for (int from = 0; from < 6; from++) {
            for (int step = 1; step < 6; step++) {
                long[] arc = new long[6];
                arc[from] = 1;
                arc[(from + step) % 6] = -1;
                arcs.add(IntVector.of(arc));
            }
        }
        assertThat(Hilbert.basis(IntMatrix.ofColumns(6, arcs), limit())).hasSize(409);
    }

    /** The count is 4ti2's.  */
    @Example
    void magicSquaresOfOrderFive() {
        List<IntPredicate> lines =
                new ArrayList<>(List.of(cell -> cell / 5 == cell % 5, cell -> cell / 5 + cell % 5 == 4));
        IntStream.range(0, 5).forEach(k -> lines.addAll(List.of(cell -> cell / 5 == k, cell -> cell % 5 == k)));
        List<IntVector> sums = lines.stream()
                .map(line -> IntVector.generate(25, cell -> line.test(cell) ? BigInteger.ONE : BigInteger.ZERO))
                .toList();
        IntMatrix equalSums = IntMatrix.ofRows(
                25, sums.stream().map(sum -> sum.minus(sums.get(2))).toList());
        assertThat(Hilbert.basis(equalSums, limit())).hasSize(4828);
    }

    @Example
    void doesNotListTheGraverBasis() {
        // The Graver basis has a billion more vectors (-a, b, 1), with a + b = 10^9.
        assertThat(Hilbert.basis(row(1, -1, 1_000_000_000), Limit.ofWork(1_000)))
                .containsExactly(IntVector.of(0, 1_000_000_000, 1), IntVector.of(1, 1, 0));
    }

    @Example
    void dropsColumnsThatSignsForceToZero() {
        IntMatrix matrix = IntMatrix.of(
                new long[] {1_000_003, 1_000_033, 1_000_037, 1_000_039, 1_000_081, -1_000_099, 0, 0},
                new long[] {0, 0, 0, 0, 0, -1, 0, 0},
                new long[] {0, 0, 0, 0, 0, 0, 2, -3});
        assertThat(Hilbert.basis(matrix, Limit.ofWork(200))).containsExactly(IntVector.of(0, 0, 0, 0, 0, 0, 3, 2));
    }
}
