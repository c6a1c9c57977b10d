package dev.treefold.lemma.bruteforce;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.Interval;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Lists the feasible points of a system with finite bounds. It sets one variable after another, and passes over only
 * the values with which some row could not be completed within the bounds of the later variables.
 */
public final class BoxSearch {
    private static final int MAX_POINTS = 200_000;

    /** No row's terms add up past this many bits, so no sum below wraps. */
    private static final int MAX_BITS = 60;

    private final boolean atMost;
    private final long[][] columns;
    private final long[] lower;
    private final long[] upper;

    /** The least and the most that the variables from j on can add to row r, at [j][r]. */
    private final long[][] least;

    private final long[][] most;

    /** What row r lacks once the variables before j are set, at [j][r]. */
    private final long[][] lacking;

    private final long[] x;
    private final long[] last;

    private BoxSearch(LinearSystem system) {
        int size = system.size();
        int rows = system.matrix().rows();
        atMost = system.atMost();
        lower = system.bounds().stream().mapToLong(bound -> end(bound.lower())).toArray();
        upper = system.bounds().stream().mapToLong(bound -> end(bound.upper())).toArray();
        columns = new long[size][rows];
        least = new long[size + 1][rows];
        most = new long[size + 1][rows];
        lacking = new long[size + 1][rows];
        x = new long[size];
        last = new long[size];
        for (int r = 0; r < rows; r++) {
            lacking[0][r] = small(system.rhs().get(r));
            BigInteger magnitude = BigInteger.ZERO;
            for (int j = size - 1; j >= 0; j--) {
                BigInteger entry = system.matrix().get(r, j);
                long farthest = Math.max(Math.abs(lower[j]), Math.abs(upper[j]));
                magnitude = magnitude.add(entry.abs().multiply(BigInteger.valueOf(farthest)));
                small(magnitude);
                long a = small(entry);
                columns[j][r] = a;
                least[j][r] = least[j + 1][r] + Math.min(a * lower[j], a * upper[j]);
                most[j][r] = most[j + 1][r] + Math.max(a * lower[j], a * upper[j]);
            }
        }
    }

    /** Returns the feasible points in lexicographic order. */
    public static List<IntVector> points(LinearSystem system, Limit limit) {
        if (system.bounds().stream().anyMatch(Interval::isEmpty)) {
            return List.of();
        }
        limit.spend((long) system.size() * system.matrix().rows());
        if (system.size() == 0) {
            return Stream.of(IntVector.zero(0)).filter(system::isFeasible).toList();
        }
        return new BoxSearch(system).run(limit);
    }

    private static long end(Optional<BigInteger> bound) {
        return small(bound.orElseThrow(() -> new LimitReachedException("listing every point needs finite bounds")));
    }

    private static long small(BigInteger value) {
        if (value.bitLength() > MAX_BITS) {
            throw new LimitReachedException("listing every point needs sums within " + MAX_BITS + " bits");
        }
        return value.longValue();
    }

    private List<IntVector> run(Limit limit) {
        List<IntVector> points = new ArrayList<>();
        open(0);
        for (int j = 0; j >= 0; ) {
            limit.spend(1 + columns[j].length / 4);
            if (++x[j] > last[j]) {
                j--;
            } else if (j < x.length - 1) {
                for (int r = 0; r < columns[j].length; r++) {
                    lacking[j + 1][r] = lacking[j][r] - columns[j][r] * x[j];
                }
                open(++j);
            } else if (points.size() < MAX_POINTS) {
                limit.spend(x.length);
                points.add(IntVector.of(x));
            } else {
                throw new LimitReachedException("there are more than " + MAX_POINTS + " points to list");
            }
        }
        return points;
    }

    /** Puts variable j just before its first possible value. */
    private void open(int j) {
        x[j] = lower[j];
        last[j] = upper[j];
        for (int r = 0; r < columns[j].length; r++) {
            requireAtMost(j, columns[j][r], lacking[j][r] - least[j + 1][r]);
            if (!atMost) {
                requireAtMost(j, -columns[j][r], most[j + 1][r] - lacking[j][r]);
            }
        }
        x[j]--;
    }

    /** Narrows variable j to the values v with a·v ≤ b. */
    private void requireAtMost(int j, long a, long b) {
        if (a > 0) {
            last[j] = Math.min(last[j], Math.floorDiv(b, a));
        } else if (a < 0) {
            x[j] = Math.max(x[j], -Math.floorDiv(b, -a));
        } else if (b < 0) {
            last[j] = Long.MIN_VALUE;
        }
    }
}
