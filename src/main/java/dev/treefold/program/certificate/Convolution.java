package dev.treefold.program.certificate;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.Interval;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The dynamic program of a prices step: every way to satisfy a node's rows whose excesses add up to less than a width. */
final class Convolution {
    /** The most entries in the states of one layer, with one more for each state. */
    static final long MAX_ENTRIES = 6_000_000;

    private Convolution() {}

    /**
     * Returns the least total excess for each vector of sums in the ancestors' rows.
     *
     * @param above how many rows of the ancestors are listed
     */
    static Map<IntVector, BigInteger> of(
            List<Summand> summands, int above, IntVector rhs, BigInteger width, Limit limit) {
        List<List<Interval>> windows = windows(summands, above, rhs, width, limit);
        Map<IntVector, BigInteger> layer = Map.of(IntVector.zero(above + rhs.size()), BigInteger.ZERO);
        for (int i = 0; i < summands.size(); i++) {
            layer = extend(layer, summands.get(i), windows.get(i), above, width, limit);
        }
        Map<IntVector, BigInteger> result = new HashMap<>();
        layer.forEach((sums, excess) -> {
            if (IntStream.range(0, rhs.size())
                    .allMatch(row -> sums.get(above + row).equals(rhs.get(row)))) {
                result.put(IntVector.generate(above, sums::get), excess);
            }
        });
        return result;
    }

    /** Returns, for each summand and row, the sums after it from which the later summands could reach the right-hand side. */
    private static List<List<Interval>> windows(
            List<Summand> summands, int above, IntVector rhs, BigInteger width, Limit limit) {
        List<List<Interval>> windows = new ArrayList<>();
        List<Interval> window = IntStream.range(0, rhs.size())
                .mapToObj(row -> Ranges.only(rhs.get(row)))
                .toList();
        for (int i = summands.size() - 1; i >= 0; i--) {
            limit.spend(rhs.size());
            List<Interval> after = window;
            Summand summand = summands.get(i);
            windows.add(after);
            window = IntStream.range(0, rhs.size())
                    .mapToObj(row -> after.get(row).plus(BigInteger.ONE.negate(), summand.range(above + row, width)))
                    .toList();
        }
        Collections.reverse(windows);
        return windows;
    }

    private static Map<IntVector, BigInteger> extend(
            Map<IntVector, BigInteger> layer,
            Summand summand,
            List<Interval> window,
            int above,
            BigInteger width,
            Limit limit) {
        Map<IntVector, BigInteger> next = new HashMap<>();
        layer.forEach((sums, excess) -> {
            List<Interval> targets = new ArrayList<>();
            for (int row = 0; row < window.size(); row++) {
                BigInteger sum = sums.get(above + row);
                targets.add(new Interval(
                        window.get(row).lower().map(end -> end.subtract(sum)),
                        window.get(row).upper().map(end -> end.subtract(sum))));
            }
            limit.spend(1L + sums.size());
            summand.offer(width.subtract(excess), targets, (choice, more) -> {
                limit.spend(1L + sums.size());
                for (int row = 0; row < targets.size(); row++) {
                    if (!targets.get(row).contains(choice.get(above + row))) {
                        return;
                    }
                }
                next.merge(sums.plus(choice), excess.add(more), BigInteger::min);
                if (next.size() * (1L + sums.size()) > MAX_ENTRIES) {
                    throw new LimitReachedException(
                            "a layer of the dynamic program has more than " + MAX_ENTRIES + " entries");
                }
            });
        });
        return next;
    }
}
