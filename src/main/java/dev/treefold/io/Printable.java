package dev.treefold.io;

import dev.treefold.io.text.Quoting;

/** Makes users' text safe to show: nothing in it can break a line, steer a terminal or spoil XML. */
public final class Printable {
    private static final int LONGEST_LINE = 1000;

    private Printable() {}

    /** Returns a message as one line of bounded length. */
    public static String line(String message) {
        return Quoting.escape(Quoting.shorten(message, LONGEST_LINE));
    }
}
