package dev.treefold.program.search;

import dev.treefold.lattice.Graver;
import dev.treefold.lattice.Hilbert;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.size.SizeLimits;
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
public record Radius(BigInteger summands, RowSums rows) {
    private static final Radius NOTHING = new Radius(BigInteger.ZERO, RowSums.ZERO);

    /**
     * Returns a radius that holds every Graver element, with λ summands. It follows {@link dev.treefold.program.Sparsity#plainLambda}, but
     * knows a generator only by its sums in the rows not yet cancelled. Beside the count it adds up each row's positive
     * terms. They bound every partial sum, in both directions, because in the end the terms add up to zero.
     */
    public static Radius proved(List<IntMatrix> blocks, Limit limit) {
        StackedBlocks columns = new StackedBlocks(blocks);
        Map<RowSums, Radius> generators = new LinkedHashMap<>();
        for (IntVector g : leafBasis(blocks, limit)) {
            RowSums sums = columns.times(g);
            generators.put(sums, new Radius(BigInteger.ONE, sums.combine(RowSums.ZERO, BigInteger::max)));
        }
        for (int depth = blocks.size() - 2; depth >= 0; depth--) {
            generators = cancel(
                    generators, columns.firstRow(depth), blocks.get(depth).rows(), limit);
        }
        return generators.getOrDefault(RowSums.ZERO, NOTHING);
    }

    /** Returns G(A_τ). */
    public static List<IntVector> leafBasis(List<IntMatrix> blocks, Limit limit) {
        return Graver.basis(blocks.get(blocks.size() - 1), limit);
    }

    /** Generators with equal columns share one column of M, and every choice among them is made afterwards. */
    private static Map<RowSums, Radius> cancel(Map<RowSums, Radius> generators, int firstRow, int rows, Limit limit) {
        Map<IntVector, Map<RowSums, Radius>> byColumn = new LinkedHashMap<>();
        generators.forEach((sums, radius) -> byColumn.computeIfAbsent(
                        IntVector.generate(rows, row -> sums.get(firstRow + row)), column -> new LinkedHashMap<>())
                .put(sums.slice(0, firstRow), radius));
        List<Map<RowSums, Radius>> choices = new ArrayList<>(byColumn.values());
        Map<RowSums, Radius> next = new LinkedHashMap<>();
        for (IntVector q : Hilbert.basis(IntMatrix.ofColumns(rows, new ArrayList<>(byColumn.keySet())), limit)) {
            Map<RowSums, Radius> made = Map.of(RowSums.ZERO, NOTHING);
            for (int j = 0; j < q.size(); j++) {
                for (BigInteger k = q.get(j); k.signum() > 0; k = k.subtract(BigInteger.ONE)) {
                    made = allSums(made, choices.get(j), limit);
                }
            }
            made.forEach((sums, radius) -> next.merge(sums, radius, Radius::max));
            SizeLimits.require(next.size(), SizeLimits.STATES, "generators");
        }
        return next;
    }

    private static Map<RowSums, Radius> allSums(Map<RowSums, Radius> left, Map<RowSums, Radius> right, Limit limit) {
        Map<RowSums, Radius> sums = new LinkedHashMap<>();
        left.forEach((a, first) -> {
            limit.spend(right.size());
            right.forEach((b, second) -> sums.merge(a.plus(b), first.plus(second), Radius::max));
            SizeLimits.require(sums.size(), SizeLimits.STATES, "generators");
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

    public RowSumBox window() {
        return new RowSumBox(RowSums.ZERO.minus(rows), rows);
    }
}
