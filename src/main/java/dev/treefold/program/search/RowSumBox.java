package dev.treefold.program.search;

import java.math.BigInteger;

/** A box of row sums. */
public record RowSumBox(RowSums low, RowSums high) {
    static final RowSumBox ZERO = new RowSumBox(RowSums.ZERO, RowSums.ZERO);

    /** Looks only at the nonzero sums. So it may admit sums outside the box, and never refuses any inside. */
    public boolean admits(RowSums sums) {
        for (int i = 0; i < sums.size(); i++) {
            BigInteger value = sums.value(i);
            if (value.compareTo(low.get(sums.row(i))) < 0 || value.compareTo(high.get(sums.row(i))) > 0) {
                return false;
            }
        }
        return true;
    }

    RowSumBox plus(RowSumBox other) {
        return new RowSumBox(low.plus(other.low), high.plus(other.high));
    }

    /** Returns the sums from which adding these leads into the box. */
    RowSumBox before(RowSums sums) {
        return new RowSumBox(low.minus(sums), high.minus(sums));
    }

    RowSumBox hull(RowSumBox other) {
        return new RowSumBox(low.combine(other.low, BigInteger::min), high.combine(other.high, BigInteger::max));
    }

    RowSumBox meet(RowSumBox other) {
        return new RowSumBox(low.combine(other.low, BigInteger::max), high.combine(other.high, BigInteger::min));
    }

    /** Demands zero of every row from this one on. */
    RowSumBox closeFrom(int row) {
        return new RowSumBox(low.slice(0, row), high.slice(0, row));
    }
}
