package dev.treefold.lattice;

import dev.treefold.limit.Limit;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The Hermite normal form: the one basis of a lattice in which each row's first nonzero entry, its pivot, is positive
 * and lies to the right of the pivot before, and every entry above a pivot p is in [0, p).
 */
public final class Hermite {
    private final NavigableMap<Integer, IntVector> rowsByPivot = new TreeMap<>();
    private final Limit limit;

    Hermite(Limit limit) {
        this.limit = limit;
    }

    /** Returns the Hermite normal form of the lattice that a matrix's rows generate. It has no zero rows. */
    public static IntMatrix form(IntMatrix matrix, Limit limit) {
        Hermite form = new Hermite(limit);
        for (int i = 0; i < matrix.rows(); i++) {
            form.add(matrix.row(i));
        }
        return IntMatrix.ofRows(matrix.columns(), form.rowsFrom(0));
    }

    /** Adds a generator. Each row is reduced as it is stored, since entries would otherwise grow out of hand. */
    void add(IntVector generator) {
        IntVector rest = generator;
        while (!rest.isZero()) {
            int pivot = rest.lead();
            IntVector row = rowsByPivot.get(pivot);
            if (row == null) {
                store(rest);
                return;
            }
            rest = reduce(rest, row, pivot);
            if (rest.get(pivot).signum() != 0) {
                // One step of Euclid's algorithm: the remainder is the smaller pivot.
                store(rest);
                rest = row;
            }
        }
    }

    /** Returns the rows of the normal form whose pivots lie in or after a column. */
    List<IntVector> rowsFrom(int column) {
        NavigableMap<Integer, IntVector> rows = rowsByPivot.tailMap(column, true);
        List.copyOf(rows.descendingMap().values()).forEach(this::store);
        return List.copyOf(rows.values());
    }

    /** Subtracts rows from a vector until its entry under each pivot p in or after a column is in [0, p). */
    IntVector remainder(IntVector vector, int column) {
        IntVector rest = vector;
        for (Map.Entry<Integer, IntVector> row :
                rowsByPivot.tailMap(column, true).entrySet()) {
            rest = reduce(rest, row.getValue(), row.getKey());
        }
        return rest;
    }

    private void store(IntVector row) {
        int pivot = row.lead();
        rowsByPivot.put(pivot, remainder(row.times(row.get(pivot).signum()), pivot + 1));
    }

    private IntVector reduce(IntVector vector, IntVector row, int pivot) {
        BigInteger entry = vector.get(pivot);
        BigInteger quotient = entry.subtract(entry.mod(row.get(pivot))).divide(row.get(pivot));
        limit.spend(1L + (long) vector.size() * quotient.bitLength());
        return quotient.signum() == 0 ? vector : vector.minus(row.times(quotient));
    }
}
