package dev.treefold.program.search.mip;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Recovers the fractions that floating-point numbers stand for. */
final class Rationals {
    private static final double RELATIVE_ERROR = 2e-13;

    private Rationals() {}

    static BigInteger nearest(double value) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException("a number is too large for floating point");
        }
        return Math.abs(value) < 0x1p62 ? BigInteger.valueOf(Math.round(value)) : new BigDecimal(value).toBigInteger();
    }

    /** Returns whether a number is whole but for rounding errors. */
    static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) <= RELATIVE_ERROR * Math.abs(value) + 1e-12;
    }

    /** Returns the least denominator of a number, by its continued fraction, or 0 if that is above the most. */
    static long denominator(double value, long most) {
        double rest = Math.abs(value) - Math.floor(Math.abs(value));
        double before = 0;
        double denominator = 1;
        while (denominator <= most && !isWhole(value * denominator)) {
            rest = 1 / rest;
            double next = Math.floor(rest) * denominator + before;
            rest -= Math.floor(rest);
            before = denominator;
            denominator = next;
        }
        return denominator <= most ? (long) denominator : 0;
    }
}
