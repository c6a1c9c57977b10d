package dev.treefold.lattice.system;

import dev.treefold.lattice.Box;
import dev.treefold.lattice.Graver;
import dev.treefold.lattice.Hermite;
import dev.treefold.lattice.Hilbert;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.Kernel;
import dev.treefold.limit.Limit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The vectors of a lattice within bounds. As in 4ti2, a free variable has no bounds and no part in deciding what is
 * minimal.
 *
 * @param generates whether the lattice is what the matrix's rows generate, and not its kernel
 * @param free the free columns
 * @param shown how many of the first columns are the user's, the rest being slacks
 */
public record HomogeneousSystem(IntMatrix matrix, boolean generates, Box box, Set<Integer> free, int shown) {
    /**
     * The minimal vectors, and a basis of the vectors that are 0 outside the free columns. Adding one of those to a
     * minimal vector gives another choice of it.
     */
    public record Bases(List<IntVector> minimal, List<IntVector> free) {}

    /** Returns the system in which row i of Ax is 0 or has the sign given for it, by a slack for each inequality. */
    public HomogeneousSystem withRelations(List<Integer> signs) {
        List<IntVector> columns = new ArrayList<>(
                IntStream.range(0, shown).mapToObj(matrix::column).toList());
        List<Optional<BigInteger>> lower = new ArrayList<>(box.lower());
        List<Optional<BigInteger>> upper = new ArrayList<>(box.upper());
        IntStream.range(0, signs.size()).filter(row -> signs.get(row) != 0).forEach(row -> {
            columns.add(IntVector.generate(signs.size(), i -> BigInteger.valueOf(i == row ? -signs.get(row) : 0)));
            lower.add(Optional.of(BigInteger.ZERO));
            upper.add(Optional.empty());
        });
        return new HomogeneousSystem(
                IntMatrix.ofColumns(matrix.rows(), columns), false, new Box(lower, upper), free, shown);
    }

    public Bases solve(Limit limit) {
        if (generates || !free.isEmpty()) {
            return projected(limit);
        }
        List<IntVector> minimal = box.equals(Box.nonNegative(box.size()))
                ? Hilbert.basis(matrix, limit)
                : Graver.basis(matrix, box, limit);
        return new Bases(
                shown == box.size()
                        ? minimal
                        : minimal.stream()
                                .map(vector -> select(
                                        vector,
                                        IntStream.range(0, shown).boxed().toList()))
                                .sorted()
                                .toList(),
                List.of());
    }

    /**
     * With the free columns last, the first rows of the lattice's Hermite form are a basis of its projection to the
     * other columns, and the last rows are 0 there. The minimal vectors are found in the projection and lifted back.
     */
    private Bases projected(Limit limit) {
        List<Integer> order = IntStream.range(0, box.size())
                .boxed()
                .sorted(Comparator.comparing(free::contains))
                .toList();
        List<Integer> kept = order.subList(0, order.size() - free.size());
        List<Integer> first = IntStream.range(0, kept.size()).boxed().toList();
        List<Integer> back = IntStream.range(0, shown).mapToObj(order::indexOf).toList();
        List<IntVector> generators = generates ? rows(matrix) : Kernel.basis(matrix, limit);
        List<IntVector> form = rows(Hermite.form(
                IntMatrix.ofRows(
                        order.size(),
                        generators.stream().map(row -> select(row, order)).toList()),
                limit));
        List<IntVector> upper =
                form.stream().filter(row -> !select(row, first).isZero()).toList();
        List<IntVector> minimal = Graver.ofLattice(
                IntMatrix.ofRows(
                        kept.size(),
                        upper.stream().map(row -> select(row, first)).toList()),
                new Box(
                        kept.stream().map(box.lower()::get).toList(),
                        kept.stream().map(box.upper()::get).toList()),
                limit);
        return new Bases(
                minimal.stream()
                        .map(vector -> select(free.isEmpty() ? vector : lifted(vector, upper, limit), back))
                        .sorted()
                        .toList(),
                form.subList(upper.size(), form.size()).stream()
                        .map(row -> select(row, back))
                        .toList());
    }

    /** Returns the combination of rows in echelon form that begins with the given entries. */
    private IntVector lifted(IntVector start, List<IntVector> rows, Limit limit) {
        IntVector sum = IntVector.zero(box.size());
        int pivot = 0;
        for (IntVector row : rows) {
            limit.spend(row.size());
            while (row.get(pivot).signum() == 0) {
                pivot++;
            }
            sum = sum.plus(row.times(start.get(pivot).subtract(sum.get(pivot)).divide(row.get(pivot))));
        }
        return sum;
    }

    private static List<IntVector> rows(IntMatrix matrix) {
        return IntStream.range(0, matrix.rows()).mapToObj(matrix::row).toList();
    }

    private static IntVector select(IntVector vector, List<Integer> columns) {
        return IntVector.generate(columns.size(), j -> vector.get(columns.get(j)));
    }
}
