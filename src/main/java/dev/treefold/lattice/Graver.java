package dev.treefold.lattice;

import dev.treefold.lattice.lift.ProjectAndLift;
import dev.treefold.limit.Limit;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;

/** The Graver basis G(A): the ⊑-minimal nonzero integer vectors x with Ax = 0. */
public final class Graver {
    private Graver() {}

    /** Returns G(A), both signs of each vector, sorted, by project-and-lift. */
    public static List<IntVector> basis(IntMatrix matrix, Limit limit) {
        return basis(matrix, Box.everything(matrix.columns()), limit);
    }

    /** Returns the members of G(A) that lie in a box, sorted, without finding the others. */
    public static List<IntVector> basis(IntMatrix matrix, Box box, Limit limit) {
        Validate.isTrue(box.size() == matrix.columns(), "the box must have %d entries", matrix.columns());
        List<Integer> columns = IntStream.range(0, matrix.columns()).boxed().toList();
        return ProjectAndLift.minimalVectors(matrix, columns, box, limit);
    }

    /** Returns the ⊑-minimal nonzero vectors in a box of the lattice that a matrix's rows generate, sorted. */
    public static List<IntVector> ofLattice(IntMatrix generators, Box box, Limit limit) {
        Validate.isTrue(box.size() == generators.columns(), "the box must have %d entries", generators.columns());
        return ProjectAndLift.minimalVectors(Hermite.form(generators, limit), box, limit);
    }

    /** Returns the same list as {@link #basis(IntMatrix, Limit)}, by {@link Pottier#graver}. */
    public static List<IntVector> plainBasis(IntMatrix matrix, Limit limit) {
        return Pottier.graver(matrix, limit);
    }
}
