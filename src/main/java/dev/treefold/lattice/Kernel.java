package dev.treefold.lattice;

import dev.treefold.limit.Limit;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.Validate;

/** The integer solutions of Ax = 0 and Ax = b, read off the Hermite form of the lattice of all pairs (Ax, x). */
public final class Kernel {
    private Kernel() {}

    /** Returns the basis of {x integer : Ax = 0} that is in Hermite normal form. */
    public static List<IntVector> basis(IntMatrix matrix) {
        return basis(matrix, Limit.none());
    }

    /** Does the same as {@link #basis(IntMatrix)}, within a limit. */
    public static List<IntVector> basis(IntMatrix matrix, Limit limit) {
        return pairs(matrix, limit).rowsFrom(matrix.rows()).stream()
                .map(pair -> pair.slice(matrix.rows(), pair.size()))
                .toList();
    }

    /** Returns an integer x with Ax = rhs, or nothing if there is none. */
    public static Optional<IntVector> solve(IntMatrix matrix, IntVector rhs) {
        return solve(matrix, rhs, Limit.none());
    }

    /** Does the same as {@link #solve(IntMatrix, IntVector)}, within a limit. */
    public static Optional<IntVector> solve(IntMatrix matrix, IntVector rhs, Limit limit) {
        int rows = matrix.rows();
        Validate.isTrue(rhs.size() == rows, "the right-hand side must have %d entries", rows);
        IntVector start = IntVector.generate(
                rows + matrix.columns(), i -> i < rows ? rhs.get(i).negate() : BigInteger.ZERO);
        // Adding pairs to (-b, 0) gives (Ax - b, x).
        IntVector end = pairs(matrix, limit).remainder(start, 0);
        return end.slice(0, rows).isZero() ? Optional.of(end.slice(rows, end.size())) : Optional.empty();
    }

    private static Hermite pairs(IntMatrix matrix, Limit limit) {
        Hermite pairs = new Hermite(limit);
        // From the last column back, a new kernel vector's pivot precedes all the others and disturbs none.
        for (int column = matrix.columns() - 1; column >= 0; column--) {
            pairs.add(pair(matrix, column));
        }
        return pairs;
    }

    private static IntVector pair(IntMatrix matrix, int column) {
        int rows = matrix.rows();
        return IntVector.generate(
                rows + matrix.columns(),
                i -> i < rows ? matrix.get(i, column) : BigInteger.valueOf(i - rows == column ? 1 : 0));
    }
}
