package dev.treefold.io;

import java.util.Locale;

/** Makes users' text safe to show: nothing in it can break a line, steer a terminal or spoil XML. */
public final class Printable {
    private static final int LONGEST_LINE = 1000;
    private static final int LONGEST_QUOTE = 60;

    private Printable() {}

    /** Returns a message as one line of bounded length. */
    public static String line(String message) {
        return escape(shorten(message, LONGEST_LINE));
    }

    /** Returns a piece of input in quotes, short enough for a message. */
    static String quote(String text) {
        return "'" + escape(shorten(text, LONGEST_QUOTE)) + "'";
    }

    /** Returns a count with its noun, such as "1 leaf" or "2,500 leaves". */
    static String count(long count, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
    }

    /** Drops the middle of a long text, because names and messages both tend to differ at their ends. */
    static String shorten(String text, int most) {
        if (text.codePointCount(0, text.length()) <= most) {
            return text;
        }
        int half = (most - 3) / 2;
        return text.substring(0, text.offsetByCodePoints(0, half)) + "..."
                + text.substring(text.offsetByCodePoints(text.length(), -half));
    }

    static String escape(String text) {
        if (text.codePoints().noneMatch(Printable::isUnsafe)) {
            return text;
        }
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (isUnsafe(c)) {
                safe.append(String.format(Locale.ROOT, "\\u%04X", c));
            } else {
                safe.appendCodePoint(c);
            }
        });
        return safe.toString();
    }

    private static boolean isUnsafe(int c) {
        boolean breaksOrReorders = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
        return Character.isISOControl(c)
                || breaksOrReorders
                || Character.getType(c) == Character.SURROGATE
                || c == 0xFFFE
                || c == 0xFFFF;
    }
}
