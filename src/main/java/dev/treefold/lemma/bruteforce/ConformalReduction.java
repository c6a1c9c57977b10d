package dev.treefold.lemma.bruteforce;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;

/**
 * Reduces a kernel vector z to Graver elements, with no Graver basis at hand. Among the nonzero kernel vectors y ⊑ z,
 * one of least 1-norm is minimal, and so a Graver element by definition. A table finds it: it sets one entry of y after
 * another, and keeps the shortest nonzero start for each value of the row sums.
 */
public final class ConformalReduction {
    /** Entries of this many bits, in this many places, add up to less than 2^60. */
    private static final int MAX_BITS = 24;

    private static final int MAX_SUPPORT = 1 << 12;

    /** The first entries of y, as the last one and those before it. */
    private record Prefix(
            int column, long value, long norm, @Nullable Prefix before) {}

    private final IntMatrix matrix;
    private final Limit limit;

    public ConformalReduction(IntMatrix matrix, Limit limit) {
        this.matrix = matrix;
        this.limit = limit;
    }

    /** Returns whether a vector is in the Graver basis. */
    public boolean isGraverElement(IntVector z) {
        return !z.isZero() && matrix.times(z).isZero() && shortestBelow(z).equals(z);
    }

    /** Returns Graver elements that add up to a kernel vector conformally, the shortest first. */
    public List<IntVector> decompose(IntVector z) {
        List<IntVector> parts = new ArrayList<>();
        for (IntVector rest = z; !rest.isZero(); ) {
            IntVector part = shortestBelow(rest);
            parts.add(part);
            rest = rest.minus(part);
        }
        return parts;
    }

    private IntVector shortestBelow(IntVector z) {
        int[] support =
                IntStream.range(0, z.size()).filter(j -> z.get(j).signum() != 0).toArray();
        if (support.length > MAX_SUPPORT) {
            throw new LimitReachedException("the vector has too many nonzero entries to reduce");
        }
        int[] rows = IntStream.range(0, matrix.rows())
                .filter(r ->
                        Arrays.stream(support).anyMatch(j -> matrix.get(r, j).signum() != 0))
                .toArray();
        limit.spend(z.size() + (long) matrix.rows() * support.length / 8);
        // What the entries that are not yet set can add to each row, at least and at most.
        long[] least = new long[rows.length];
        long[] most = new long[rows.length];
        for (int j : support) {
            allow(column(rows, j), small(z.get(j)), 1, least, most);
        }
        LongBuffer zero = LongBuffer.allocate(rows.length);
        Map<LongBuffer, Prefix> layer = new LinkedHashMap<>();
        for (int j : support) {
            long[] column = column(rows, j);
            long entry = small(z.get(j));
            allow(column, entry, -1, least, most);
            long shortest = layer.containsKey(zero) ? layer.get(zero).norm() : Long.MAX_VALUE;
            Map<LongBuffer, Prefix> next = new LinkedHashMap<>();
            BiConsumer<LongBuffer, @Nullable Prefix> extend = (sums, prefix) -> {
                long norm = prefix == null ? 0 : prefix.norm();
                for (long size = prefix == null ? 1 : 0; size <= Math.abs(entry) && norm + size <= shortest; size++) {
                    limit.spend(1 + rows.length / 8);
                    long value = size * Long.signum(entry);
                    long[] after = new long[rows.length];
                    boolean closable = true;
                    for (int r = 0; r < rows.length && closable; r++) {
                        after[r] = sums.get(r) + column[r] * value;
                        closable = after[r] + least[r] <= 0 && after[r] + most[r] >= 0;
                    }
                    if (closable) {
                        next.merge(
                                LongBuffer.wrap(after),
                                new Prefix(j, value, norm + size, prefix),
                                (a, b) -> b.norm() < a.norm() ? b : a);
                    }
                }
            };
            layer.forEach(extend);
            extend.accept(zero, null);
            layer = next;
        }
        Validate.isTrue(layer.containsKey(zero), "%s is not a nonzero kernel vector", z);
        long[] y = new long[z.size()];
        for (Prefix prefix = layer.get(zero); prefix != null; prefix = prefix.before()) {
            y[prefix.column()] = prefix.value();
        }
        return IntVector.of(y);
    }

    private long[] column(int[] rows, int j) {
        return Arrays.stream(rows).mapToLong(r -> small(matrix.get(r, j))).toArray();
    }

    private static void allow(long[] column, long entry, int sign, long[] least, long[] most) {
        for (int r = 0; r < column.length; r++) {
            least[r] += sign * Math.min(0, column[r] * entry);
            most[r] += sign * Math.max(0, column[r] * entry);
        }
    }

    private static long small(BigInteger value) {
        if (value.bitLength() > MAX_BITS) {
            throw new LimitReachedException("reducing a kernel vector needs entries within " + MAX_BITS + " bits");
        }
        return value.longValue();
    }
}
