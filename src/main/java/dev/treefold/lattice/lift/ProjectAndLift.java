package dev.treefold.lattice.lift;

import dev.treefold.lattice.Box;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.Kernel;
import dev.treefold.limit.Limit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Hemmecke's project-and-lift for a matrix: sets up the kernel, lifts it in machine words, and starts again in exact
 * numbers if those overflow. {@link ExactLift} states the method.
 */
public final class ProjectAndLift {
    private ProjectAndLift() {}

    /** Returns the ⊑-minimal nonzero kernel vectors that lie in the box and are 0 outside the given columns, sorted. */
    public static List<IntVector> minimalVectors(IntMatrix matrix, List<Integer> columns, Box box, Limit limit) {
        return lift(generators(matrix, columns, limit), box, limit);
    }

    /** Does the same for the lattice that has this Hermite normal form. */
    public static List<IntVector> minimalVectors(IntMatrix hermite, Box box, Limit limit) {
        List<Integer> order = IntStream.range(0, hermite.columns()).boxed().toList();
        return lift(
                IntStream.range(0, hermite.rows())
                        .mapToObj(row -> generator(hermite.row(row), order))
                        .toList(),
                box,
                limit);
    }

    private static List<IntVector> lift(List<Generator> generators, Box box, Limit limit) {
        try {
            return new WordLift(box, MemoryBudget.allowance(), limit).minimalVectors(generators);
        } catch (ArithmeticException overflow) {
            return new ExactLift(box, MemoryBudget.allowance(), limit).minimalVectors(generators);
        }
    }

    private static Generator generator(IntVector vector, List<Integer> order) {
        return new Generator(
                vector,
                order.stream()
                        .filter(c -> vector.get(c).signum() != 0)
                        .findFirst()
                        .orElseThrow());
    }

    /** A member of a triangular lattice basis: positive in its pivot column, and 0 in those of the ones before it. */
    record Generator(IntVector vector, int pivot) {}

    /**
     * The kernel's pivots fall on the columns that come first, and their product divides a minor of the others. Taking
     * the long columns first therefore tends to make the pivots 1, and a pivot of 1 needs no completion.
     */
    static List<Generator> generators(IntMatrix matrix, List<Integer> columns, Limit limit) {
        IntVector[] all = new IntVector[matrix.columns()];
        Arrays.setAll(all, matrix::column);
        BigInteger[] lengths = new BigInteger[all.length];
        Arrays.setAll(lengths, c -> all[c].dot(all[c]));
        List<Integer> order = new ArrayList<>(columns);
        order.sort(Comparator.comparing(c -> lengths[c].negate()));

        int[] place = new int[all.length];
        Arrays.setAll(place, order::indexOf);
        IntMatrix ordered = IntMatrix.ofColumns(
                matrix.rows(), order.stream().map(c -> all[c]).toList());
        List<Generator> generators = new ArrayList<>();
        for (IntVector row : Kernel.basis(ordered, limit)) {
            IntVector vector = IntVector.generate(all.length, c -> place[c] < 0 ? BigInteger.ZERO : row.get(place[c]));
            generators.add(generator(vector, order));
        }
        return generators;
    }
}
