package dev.treefold.program;

import java.math.BigInteger;
import java.util.Optional;

/** The values that one variable may take. An absent end is no bound. */
public record Interval(Optional<BigInteger> lower, Optional<BigInteger> upper) {
    /** Every integer. */
    public static final Interval FREE = new Interval(Optional.empty(), Optional.empty());

    static final Interval ZERO = of(0, 0);

    public static Interval of(long lower, long upper) {
        return of(BigInteger.valueOf(lower), BigInteger.valueOf(upper));
    }

    public static Interval of(BigInteger lower, BigInteger upper) {
        return new Interval(Optional.of(lower), Optional.of(upper));
    }

    public static Interval atLeast(long lower) {
        return new Interval(Optional.of(BigInteger.valueOf(lower)), Optional.empty());
    }

    public boolean contains(BigInteger value) {
        return lower.orElse(value).compareTo(value) <= 0 && value.compareTo(upper.orElse(value)) <= 0;
    }

    /** Returns whether the lower bound is above the upper. */
    public boolean isEmpty() {
        return isFinite() && lower.orElseThrow().compareTo(upper.orElseThrow()) > 0;
    }

    public boolean isFinite() {
        return lower.isPresent() && upper.isPresent();
    }

    /** Returns the member nearest to a value, given that there are members. */
    public BigInteger nearest(BigInteger value) {
        BigInteger raised = value.max(lower.orElse(value));
        return raised.min(upper.orElse(raised));
    }

    /** Returns the bound that a nonzero change runs towards. */
    public Optional<BigInteger> end(BigInteger change) {
        return change.signum() == 1 ? upper : lower;
    }

    /** Returns the range of a + factor·b, for a in this interval and b in the other. */
    public Interval plus(BigInteger factor, Interval other) {
        if (factor.signum() == 0) {
            return this;
        }
        return new Interval(
                lower.flatMap(a -> other.end(factor.negate()).map(b -> a.add(b.multiply(factor)))),
                upper.flatMap(a -> other.end(factor).map(b -> a.add(b.multiply(factor)))));
    }

    @Override
    public String toString() {
        return lower.map(String::valueOf).orElse("") + ".."
                + upper.map(String::valueOf).orElse("");
    }
}
