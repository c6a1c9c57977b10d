package dev.treefold.program.certificate;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.Interval;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * One of the things that a node's rows add up: a child, or a variable of a leaf, or the slack of an inequality. Its sums
 * are those in the listed ancestors' rows, followed by the node's own. Its excess is its priced cost less its least.
 */
sealed interface Summand {
    BigInteger least();

    /** Returns a range that holds its sum in one row whenever its excess is less than the width. */
    Interval range(int row, BigInteger width);

    /**
     * Offers each choice of an excess less than the width, as its sums and that excess. It may leave out a choice whose
     * sum in one of the last rows misses that row's target.
     */
    void offer(BigInteger width, List<Interval> targets, BiConsumer<IntVector, BigInteger> choices);

    /** A child, by its table's entries from the cheapest up. */
    record Child(BigInteger least, List<Map.Entry<IntVector, BigInteger>> entries) implements Summand {
        @Override
        public Interval range(int row, BigInteger width) {
            List<BigInteger> sums = new ArrayList<>();
            offer(width, List.of(), (choice, excess) -> sums.add(choice.get(row)));
            return Interval.of(Collections.min(sums), Collections.max(sums));
        }

        @Override
        public void offer(BigInteger width, List<Interval> targets, BiConsumer<IntVector, BigInteger> choices) {
            for (Map.Entry<IntVector, BigInteger> entry : entries) {
                BigInteger excess = entry.getValue().subtract(least);
                if (excess.compareTo(width) >= 0) {
                    return;
                }
                choices.accept(entry.getKey(), excess);
            }
        }
    }

    /** A variable with a priced cost for each unit, whose bounds give that cost a least value. */
    record Variable(BigInteger cost, Interval bounds, Supplier<IntVector> sums) implements Summand {
        @Override
        public BigInteger least() {
            return cost.signum() == 0
                    ? cost
                    : bounds.end(cost.negate()).orElseThrow().multiply(cost);
        }

        private Interval values(BigInteger width) {
            Interval cheap = new Interval(
                    Optional.empty(), Optional.of(least().add(width).subtract(BigInteger.ONE)));
            return cost.signum() == 0 ? bounds : Ranges.meet(bounds, Ranges.divide(cheap, cost));
        }

        @Override
        public Interval range(int row, BigInteger width) {
            return Ranges.only(BigInteger.ZERO).plus(sums.get().get(row), values(width));
        }

        @Override
        public void offer(BigInteger width, List<Interval> targets, BiConsumer<IntVector, BigInteger> choices) {
            IntVector column = sums.get();
            Interval values = values(width);
            for (int k = 0; k < targets.size(); k++) {
                BigInteger factor = column.get(column.size() - targets.size() + k);
                values = factor.signum() == 0 ? values : Ranges.meet(values, Ranges.divide(targets.get(k), factor));
            }
            if (!values.isFinite()) {
                throw new LimitReachedException("a variable has infinitely many values within the width");
            }
            for (BigInteger x = values.lower().orElseThrow(); values.contains(x); x = x.add(BigInteger.ONE)) {
                choices.accept(column.times(x), cost.multiply(x).subtract(least()));
            }
        }
    }
}
