package dev.treefold.lemma.bruteforce;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/**
 * What the determinants of a matrix's square submatrices say of it.
 *
 * @param rank the order of the largest one that is not 0
 * @param largest the greatest magnitude among them, where that of order 0 is 1
 */
public record Minors(int rank, BigInteger largest) {
    private record Submatrix(long rows, long columns) {}

    /** Expands each determinant along its last row, into those of the order below. */
    public static Minors of(IntMatrix matrix, Limit limit) {
        if (Math.max(matrix.rows(), matrix.columns()) >= Long.SIZE) {
            throw new LimitReachedException("the matrix has too many rows or columns to list its minors");
        }
        Map<Submatrix, BigInteger> minors = Map.of(new Submatrix(0, 0), BigInteger.ONE);
        BigInteger largest = BigInteger.ONE;
        for (int order = 0; ; order++) {
            Map<Submatrix, BigInteger> next = new HashMap<>();
            minors.forEach((at, minor) -> {
                for (int r = Long.SIZE - Long.numberOfLeadingZeros(at.rows()); r < matrix.rows(); r++) {
                    limit.spend(8L * matrix.columns());
                    for (int c = 0; c < matrix.columns(); c++) {
                        BigInteger term = minor.multiply(matrix.get(r, c));
                        if ((at.columns() >> c & 1) == 0 && term.signum() != 0) {
                            boolean even = Long.bitCount(at.columns() >> c) % 2 == 0;
                            next.merge(
                                    new Submatrix(at.rows() | 1L << r, at.columns() | 1L << c),
                                    even ? term : term.negate(),
                                    BigInteger::add);
                        }
                    }
                }
            });
            next.values().removeIf(minor -> minor.signum() == 0);
            if (next.isEmpty()) {
                return new Minors(order, largest);
            }
            largest = next.values().stream().map(BigInteger::abs).reduce(largest, BigInteger::max);
            minors = next;
        }
    }
}
