package dev.treefold.program;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.Pottier;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.search.Radius;
import dev.treefold.program.size.SizeLimits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Lemma 1's λ and H, from the blocks alone (the recipe is ours). Whatever the shape, each element of the Graver basis
 * splits without cancelling into λ or fewer atoms: elements of G(A_τ), each in a single brick.
 */
public final class Sparsity {
    private Sparsity() {}

    /** Returns {@link #plainLambda} by a fast form that needs far smaller Hilbert bases. No plain form calls this. */
    public static BigInteger lambda(List<IntMatrix> blocks, Limit limit) {
        return Radius.proved(blocks, limit).summands();
    }

    /** Returns λ: level by level, each minimal way to cancel the block's rows with generators is a new generator. */
    public static BigInteger plainLambda(List<IntMatrix> blocks, Limit limit) {
        Map<IntVector, BigInteger> counts = new TreeMap<>();
        for (IntVector g : leafBasis(blocks, limit)) {
            counts.put(g, BigInteger.ONE);
        }
        for (int depth = blocks.size() - 2; depth >= 0; depth--) {
            IntMatrix block = blocks.get(depth);
            List<IntVector> generators = new ArrayList<>(counts.keySet());
            IntVector oldCounts = IntVector.of(new ArrayList<>(counts.values()));
            IntMatrix sum = IntMatrix.ofColumns(block.columns(), generators);
            IntMatrix m = IntMatrix.ofColumns(
                    block.rows(), generators.stream().map(block::times).toList());
            counts = new TreeMap<>();
            for (IntVector q : cancellations(m, depth, limit)) {
                limit.spend(q.size());
                counts.merge(sum.times(q), oldCounts.dot(q), BigInteger::max);
            }
        }
        return counts.values().stream().reduce(BigInteger.ZERO, BigInteger::max);
    }

    /** Returns H, sorted. */
    public static NavigableSet<IntVector> h(List<IntMatrix> blocks, Limit limit) {
        return sums(blocks, plainLambda(blocks, limit), limit);
    }

    /** Returns the sums of at most so many elements of G(A_τ), sorted. For λ summands this is H. */
    public static NavigableSet<IntVector> sums(List<IntMatrix> blocks, BigInteger summands, Limit limit) {
        List<IntVector> basis = leafBasis(blocks, limit);
        List<IntVector> latest = List.of(IntVector.zero(blocks.get(0).columns()));
        NavigableSet<IntVector> sums = new TreeSet<>(latest);
        for (BigInteger k = summands; k.signum() > 0 && !basis.isEmpty(); k = k.subtract(BigInteger.ONE)) {
            List<IntVector> next = new ArrayList<>();
            for (IntVector sum : latest) {
                limit.spend(basis.size());
                basis.stream().map(sum::plus).filter(sums::add).forEach(next::add);
                SizeLimits.require((long) sums.size() * sum.size(), SizeLimits.ENTRIES, "entries in H");
            }
            latest = next;
        }
        return Collections.unmodifiableNavigableSet(sums);
    }

    /** Returns the minimal ways to cancel a block's rows: the Hilbert basis of the generators' columns. */
    private static List<IntVector> cancellations(IntMatrix columns, int depth, Limit limit) {
        try {
            return Pottier.hilbert(columns, limit);
        } catch (LimitReachedException e) {
            throw new LimitReachedException(e.getMessage() + " in the Hilbert basis of " + columns.columns()
                    + " generators under the " + columns.rows() + " rows of A_" + (depth + 1));
        }
    }

    private static List<IntVector> leafBasis(List<IntMatrix> blocks, Limit limit) {
        return Pottier.graver(blocks.get(blocks.size() - 1), limit);
    }
}
