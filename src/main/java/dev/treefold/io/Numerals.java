package dev.treefold.io;

import dev.treefold.io.text.Quoting;
import java.math.BigDecimal;

/** Exact decimal numbers, kept to a range in which no arithmetic on them can take long. */
public final class Numerals {
    private static final int LONGEST = 900;

    /** Wide enough for whatever a double prints as. */
    private static final int LARGEST_EXPONENT = 400;

    private Numerals() {}

    /**
     * Parses a number with a decimal point and an optional exponent.
     *
     * @throws NumberFormatException with a message that quotes the text and says what is wrong with it
     */
    public static BigDecimal parse(String text) {
        if (text.length() > LONGEST) {
            throw new NumberFormatException(
                    Quoting.quote(text) + " is too long for a number; the limit is " + LONGEST + " characters");
        }
        BigDecimal value;
        try {
            value = new BigDecimal(text);
        } catch (NumberFormatException e) {
            throw text.matches("[-+]?[0-9.]+[eE][-+]?[0-9]{10,}")
                    ? outOfRange(text)
                    : new NumberFormatException(Quoting.quote(text) + " is not a number");
        }
        if (value.signum() == 0) {
            return BigDecimal.ZERO;
        }
        if (Math.abs((long) value.precision() - value.scale() - 1) > LARGEST_EXPONENT) {
            throw outOfRange(text);
        }
        return value;
    }

    /**
     * Parses a whole number from {@code least} up, in any spelling, such as 2.0 or 1e3.
     *
     * @throws NumberFormatException as {@link #parse} does
     */
    public static int parseCount(String text, int least) {
        BigDecimal value = parse(text);
        if (value.stripTrailingZeros().scale() > 0
                || value.compareTo(BigDecimal.valueOf(least)) < 0
                || value.compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
            throw new NumberFormatException(Quoting.quote(value.toString()) + " is not a whole number from " + least
                    + " to " + Integer.MAX_VALUE);
        }
        return value.intValueExact();
    }

    private static NumberFormatException outOfRange(String text) {
        return new NumberFormatException(Quoting.quote(text) + " is too large or too small: the limit on exponents is "
                + LARGEST_EXPONENT + " either way; use another unit");
    }
}
