package dev.treefold.program.size;

import dev.treefold.limit.LimitReachedException;

/** The size limits that keep a search within a few hundred megabytes. They are the same on every machine. */
public final class SizeLimits {
    /** States in one layer. */
    public static final int STATES = 200_000;

    /** Edges, or links of paths, in all layers together. */
    public static final int LINKS = 6_000_000;

    /** Entries of listed vectors. */
    public static final int ENTRIES = 2_000_000;

    private SizeLimits() {}

    public static void require(long size, int most, String what) {
        if (size > most) {
            throw new LimitReachedException("the search needs more than " + most + " " + what);
        }
    }
}
