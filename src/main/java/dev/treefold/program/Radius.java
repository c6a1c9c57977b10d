package dev.treefold.program;

import dev.treefold.lattice.Hilbert;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How far a search looks.
 *
 * @param summands the most elements of G(A_τ) that make up one brick's move
 * @param rows the largest magnitude of each row's sum over a set of bricks
 */
record Radius(BigInteger summands, Sums rows) {
    private static final Radius NOTHING = new Radius(BigInteger.ZERO, Sums.ZERO);

    /**
     * Returns a radius that holds every Graver element, with λ summands. It follows {@link Sparsity#plainLambda}, but
     * knows a generator only by its sums in the rows not yet cancelled. Beside the count it adds up each row's positive
     * terms. They bound every partial sum, in both directions, because in the end the terms add up to zero.
     */
    static Radius proved(List<IntMatrix> blocks, Limit limit) {
        Columns columns = new Columns(blocks);
        Map<Sums, Radius> generators = new LinkedHashMap<>();
        for (IntVector g : Sparsity.leafBasis(blocks, limit)) {
            Sums sums = columns.times(g);
            generators.put(sums, new Radius(BigInteger.ONE, sums.combine(Sums.ZERO, BigInteger::max)));
        }
        for (int depth = blocks.size() - 2; depth >= 0; depth--) {
            generators = cancel(
                    generators, columns.firstRow(depth), blocks.get(depth).rows(), limit);
        }
        return generators.getOrDefault(Sums.ZERO, NOTHING);
    }

    /** Generators with equal columns share one column of M, and every choice among them is made afterwards. */
    private static Map<Sums, Radius> cancel(Map<Sums, Radius> generators, int firstRow, int rows, Limit limit) {
        Map<IntVector, Map<Sums, Radius>> byColumn = new LinkedHashMap<>();
        generators.forEach((sums, radius) -> byColumn.computeIfAbsent(
                        IntVector.generate(rows, row -> sums.get(firstRow + row)), column -> new LinkedHashMap<>())
                .put(sums.slice(0, firstRow), radius));
        List<Map<Sums, Radius>> choices = new ArrayList<>(byColumn.values());
        Map<Sums, Radius> next = new LinkedHashMap<>();
        for (IntVector q : Hilbert.basis(IntMatrix.ofColumns(rows, new ArrayList<>(byColumn.keySet())), limit)) {
            Map<Sums, Radius> made = Map.of(Sums.ZERO, NOTHING);
            for (int j = 0; j < q.size(); j++) {
                for (BigInteger k = q.get(j); k.signum() > 0; k = k.subtract(BigInteger.ONE)) {
                    made = allSums(made, choices.get(j), limit);
                }
            }
            made.forEach((sums, radius) -> next.merge(sums, radius, Radius::max));
            Room.require(next.size(), Room.STATES, "generators");
        }
        return next;
    }

    private static Map<Sums, Radius> allSums(Map<Sums, Radius> left, Map<Sums, Radius> right, Limit limit) {
        Map<Sums, Radius> sums = new LinkedHashMap<>();
        left.forEach((a, first) -> {
            limit.spend(right.size());
            right.forEach((b, second) -> sums.merge(a.plus(b), first.plus(second), Radius::max));
            Room.require(sums.size(), Room.STATES, "generators");
        });
        return sums;
    }

    private Radius plus(Radius other) {
        return new Radius(summands.add(other.summands), rows.plus(other.rows));
    }

    private Radius max(Radius other) {
        return new Radius(summands.max(other.summands), rows.combine(other.rows, BigInteger::max));
    }

    Radius min(Radius other) {
        return new Radius(summands.min(other.summands), rows.combine(other.rows, BigInteger::min));
    }

    Window window() {
        return new Window(Sums.ZERO.minus(rows), rows);
    }
}
