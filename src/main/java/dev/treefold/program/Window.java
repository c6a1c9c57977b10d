package dev.treefold.program;

import java.math.BigInteger;

/** A box of row sums. */
record Window(Sums low, Sums high) {
    static final Window ZERO = new Window(Sums.ZERO, Sums.ZERO);

    /** Looks only at the nonzero sums. So it may admit sums outside the box, and never refuses any inside. */
    boolean admits(Sums sums) {
        for (int i = 0; i < sums.size(); i++) {
            BigInteger value = sums.value(i);
            if (value.compareTo(low.get(sums.row(i))) < 0 || value.compareTo(high.get(sums.row(i))) > 0) {
                return false;
            }
        }
        return true;
    }

    Window plus(Window other) {
        return new Window(low.plus(other.low), high.plus(other.high));
    }

    /** Returns the sums from which adding these leads into the box. */
    Window before(Sums sums) {
        return new Window(low.minus(sums), high.minus(sums));
    }

    Window hull(Window other) {
        return new Window(low.combine(other.low, BigInteger::min), high.combine(other.high, BigInteger::max));
    }

    Window meet(Window other) {
        return new Window(low.combine(other.low, BigInteger::max), high.combine(other.high, BigInteger::min));
    }

    /** Demands zero of every row from this one on. */
    Window closeFrom(int row) {
        return new Window(low.slice(0, row), high.slice(0, row));
    }
}
