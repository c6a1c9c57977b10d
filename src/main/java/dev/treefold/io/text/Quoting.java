package dev.treefold.io.text;

import java.util.Locale;

/** Shortens, escapes and quotes users' text for messages and pictures. */
public final class Quoting {
    private static final int LONGEST_QUOTE = 60;

    private Quoting() {}

    /** Returns a piece of input in quotes, short enough for a message. */
    public static String quote(String text) {
        return "'" + escape(shorten(text, LONGEST_QUOTE)) + "'";
    }

    /** Drops the middle of a long text, because names and messages both tend to differ at their ends. */
    public static String shorten(String text, int most) {
        if (text.codePointCount(0, text.length()) <= most) {
            return text;
        }
        int half = (most - 3) / 2;
        return text.substring(0, text.offsetByCodePoints(0, half)) + "..."
                + text.substring(text.offsetByCodePoints(text.length(), -half));
    }

    public static String escape(String text) {
        if (text.codePoints().noneMatch(Quoting::isUnsafe)) {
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
