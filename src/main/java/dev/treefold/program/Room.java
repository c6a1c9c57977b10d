package dev.treefold.program;

import dev.treefold.limit.LimitReachedException;

/** The size limits that keep a search within a few hundred megabytes. They are the same on every machine. */
final class Room {
    /** States in one layer. */
    static final int STATES = 200_000;

    /** Edges, or links of paths, in all layers together. */
    static final int LINKS = 6_000_000;

    /** Entries of listed vectors. */
    static final int ENTRIES = 2_000_000;

    private Room() {}

    static void require(long size, int most, String what) {
        if (size > most) {
            throw new LimitReachedException("the search needs more than " + most + " " + what);
        }
    }
}
