package dev.treefold.lattice;

import static dev.treefold.lattice.Matrices.HUGE;
import static dev.treefold.lattice.Matrices.limit;
import static dev.treefold.lattice.Matrices.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.generate.MatrixArbitraries;
import dev.treefold.limit.Limit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class GraverTest {
    @Provide
    Arbitrary<IntMatrix> small() {
        return Arbitraries.oneOf(
                MatrixArbitraries.upTo(3, 4, 2),
                MatrixArbitraries.exactly(1, 4, 5),
                MatrixArbitraries.exactly(2, 4, 3));
    }

    @Property(tries = 150)
    void isTheMinimalVectorsOfTheKernel(@ForAll("small") IntMatrix matrix) {
        List<IntVector> basis = Graver.basis(matrix, limit());
        assertThat(Matrices.inBox(basis, 5)).isEqualTo(Matrices.minimalInBox(matrix, -5, 5));
        assertThat(basis).allMatch(g -> matrix.times(g).isZero());
        assertThat(basis)
                .allMatch(g -> basis.stream().filter(h -> h.conforms(g)).count() == 1);
    }

    @Example
    void thePlainFormDropsSumsThatLaterOnesReduce() {
        IntMatrix matrix = row(-5, 2, 1, -7, 4);
        assertThat(Graver.plainBasis(matrix, limit())).isEqualTo(Graver.basis(matrix, limit()));
    }

    /** The counts are 4ti2's.  */
    @Example
    void largerBasesHaveTheKnownSize() {
        assertPairs(row(1, 2, 3, 4, 5, 6), 102);
        assertPairs(row(LongStream.rangeClosed(1, 10).toArray()), 2465);
        assertPairs(row(1031, 977, 413, 2999), 597);
        assertPairs(row(1_000_003, 999_983, 1_299_709), 79);
        assertPairs(IntMatrix.of(new long[] {31, -97, 41, 29, 7}, new long[] {12, 55, -80, 3, 19}), 1519);
        assertPairs(
                IntMatrix.of(new long[] {-2, 1, 1, -2, -1, 1, 0}, new long[] {2, 1, -3, 1, -3, 3, 0}, new long[] {
                    -1, 1, -2, -2, 2, 0, 1
                }),
                308);
        assertPairs(lineSumsOfACube(), 795);
    }

    private static void assertPairs(IntMatrix matrix, int pairs) {
        Limit limit = limit();
        assertThat(Graver.basis(matrix, limit)).hasSize(2 * pairs);
        assertThat(limit.spent())
                .as("each vector is charged to the limit, and most sums of two are never formed")
                .isBetween(2L * pairs, 4L * pairs * pairs);
    }

    private static IntMatrix lineSumsOfACube() {
        List<IntVector> lines = new ArrayList<>();
        for (int step : new int[] {1, 3, 9}) {
            for (int cell = 0; cell < 27; cell++) {
                if (cell / step % 3 == 0) {
                    long[] line = new long[27];
                    line[cell] = line[cell + step] = line[cell + 2 * step] = 1;
                    lines.add(IntVector.of(line));
                }
            }
        }
        return IntMatrix.ofRows(27, lines);
    }

    /** A further variable that is a multiple of the first changes nothing about which vectors are minimal. */
    @Example
    void numbersGrowWhereverTheyPassAWord() {
        for (int bits : new int[] {30, 31, 32, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 200}) {
            BigInteger factor = BigInteger.TWO.pow(bits);
            IntVector tie = IntVector.of(1, 0, 0, 0).times(factor).plus(IntVector.of(0, 0, 0, -1));
            IntMatrix matrix = IntMatrix.ofRows(4, List.of(IntVector.of(2, -3, 7, 0), tie));
            List<IntVector> expected = Matrices.minimalInBox(row(2, -3, 7), -7, 7).stream()
                    .map(g -> IntVector.generate(
                            4, i -> i < 3 ? g.get(i) : g.get(0).multiply(factor)))
                    .toList();
            assertThat(Graver.basis(matrix, limit())).isEqualTo(expected);
            assertThat(Hilbert.basis(matrix, limit())).isEqualTo(Matrices.nonNegative(expected));
        }
    }

    @Example
    void smallEntriesCanGiveABasisPastAWord() {
        IntMatrix matrix = IntMatrix.of(new long[] {1, 10_000_000_000L, 0}, new long[] {0, 1, 10_000_000_000L});
        IntVector g = IntVector.of(List.of(HUGE, BigInteger.valueOf(-10_000_000_000L), BigInteger.ONE));
        assertThat(Graver.basis(matrix, limit())).containsExactly(g.negate(), g);
        assertThat(Graver.plainBasis(matrix, limit())).containsExactly(g.negate(), g);
    }

    @Example
    void stopsAtTheLimit() {
        IntMatrix endless = row(1, 1, 1_000_000_000);
        IntMatrix endlessAndHuge =
                IntMatrix.ofRows(3, List.of(IntVector.of(0, 0, 1).times(HUGE).plus(IntVector.of(1, 1, 0))));
        for (IntMatrix matrix : List.of(endless, endlessAndHuge)) {
            assertThatThrownBy(() -> Graver.basis(matrix, Limit.ofWork(5_000))).hasMessageContaining("work limit");
            assertThatThrownBy(() -> Graver.plainBasis(matrix, Limit.ofWork(5_000)))
                    .hasMessageContaining("work limit");
        }
    }

    @Property(tries = 100)
    void equalsThePlainForm(@ForAll("small") IntMatrix matrix) {
        assertThat(Pottier.graver(matrix, Limit.ofWork(100_000_000))).isEqualTo(Graver.basis(matrix, limit()));
    }
}
