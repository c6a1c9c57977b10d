package dev.treefold.program.certificate;

import dev.treefold.program.Interval;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BinaryOperator;

/** Arithmetic on intervals of integers, beyond what {@link Interval} has. */
final class Ranges {
    private Ranges() {}

    static Interval only(BigInteger value) {
        return Interval.of(value, value);
    }

    static Interval meet(Interval a, Interval b) {
        return new Interval(
                either(a.lower(), b.lower(), BigInteger::max), either(a.upper(), b.upper(), BigInteger::min));
    }

    private static Optional<BigInteger> either(
            Optional<BigInteger> a, Optional<BigInteger> b, BinaryOperator<BigInteger> tighter) {
        return a.isEmpty() ? b : Optional.of(tighter.apply(a.get(), b.orElse(a.get())));
    }

    /** Returns the x with factor·x in the range, for a factor other than 0. */
    static Interval divide(Interval range, BigInteger factor) {
        return new Interval(
                range.end(factor.negate())
                        .map(end -> floor(end.negate(), factor).negate()),
                range.end(factor).map(end -> floor(end, factor)));
    }

    static BigInteger floor(BigInteger numerator, BigInteger denominator) {
        BigInteger[] division = numerator.divideAndRemainder(denominator);
        return division[1].signum() * denominator.signum() < 0 ? division[0].subtract(BigInteger.ONE) : division[0];
    }
}
