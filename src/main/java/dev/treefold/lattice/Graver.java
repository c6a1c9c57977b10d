package dev.treefold.lattice;

import dev.treefold.lattice.lift.ProjectAndLift;
import dev.treefold.limit.Limit;
import java.util.List;
import java.util.stream.IntStream;

/** The Graver basis G(A): the ⊑-minimal nonzero integer vectors x with Ax = 0. */
public final class Graver {
    private Graver() {}

    /** Returns G(A), both signs of each vector, sorted, by project-and-lift. */
    public static List<IntVector> basis(IntMatrix matrix, Limit limit) {
        List<Integer> columns = IntStream.range(0, matrix.columns()).boxed().toList();
        return ProjectAndLift.minimalVectors(matrix, columns, true, limit);
    }

    /** Returns the same list as {@link #basis}, by {@link Pottier#graver}. */
    public static List<IntVector> plainBasis(IntMatrix matrix, Limit limit) {
        return Pottier.graver(matrix, limit);
    }
}
