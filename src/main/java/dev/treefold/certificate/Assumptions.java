package dev.treefold.certificate;

import org.jspecify.annotations.Nullable;

/**
 * What one case of a proof assumes: all that the outer case does, that from {@code need} to {@code most} subtrees pass
 * the vertex, and the link if there is one.
 */
record Assumptions(
        @Nullable Assumptions outer,
        int vertex,
        int need,
        int most,
        @Nullable LeafPair link) {
    static final Assumptions NONE = new Assumptions(null, 0, 1, Integer.MAX_VALUE, null);

    /** Two leaves that are known to be together, or known to be apart. */
    record LeafPair(int first, int second, boolean together) {}

    Assumptions and(int vertex, int need, int most) {
        return new Assumptions(this, vertex, need, most, null);
    }

    Assumptions and(LeafPair link) {
        return new Assumptions(this, 0, 1, Integer.MAX_VALUE, link);
    }
}
