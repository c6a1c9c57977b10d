package dev.treefold.lattice;

import dev.treefold.lattice.lift.ProjectAndLift;
import dev.treefold.limit.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The Hilbert basis of {q ≥ 0 : Aq = 0}: its nonzero integer members that are not the sum of two others. */
public final class Hilbert {
    private Hilbert() {}

    /** Returns the Hilbert basis, sorted. These are the non-negative members of G(A), found without the others. */
    public static List<IntVector> basis(IntMatrix matrix, Limit limit) {
        return ProjectAndLift.minimalVectors(
                matrix, usableColumns(matrix, limit), Box.nonNegative(matrix.columns()), limit);
    }

    /** A row whose entries have only one sign forces q to 0 wherever it is nonzero, which may expose another. */
    private static List<Integer> usableColumns(IntMatrix matrix, Limit limit) {
        List<Integer> columns =
                new ArrayList<>(IntStream.range(0, matrix.columns()).boxed().toList());
        boolean shrunk = true;
        while (shrunk) {
            shrunk = false;
            for (int i = 0; i < matrix.rows(); i++) {
                limit.spend(columns.size());
                IntVector row = matrix.row(i);
                if (!hasSign(row, columns, 1) || !hasSign(row, columns, -1)) {
                    shrunk |= columns.removeIf(c -> row.get(c).signum() != 0);
                }
            }
        }
        return columns;
    }

    private static boolean hasSign(IntVector row, List<Integer> columns, int sign) {
        return columns.stream().anyMatch(c -> row.get(c).signum() == sign);
    }
}
