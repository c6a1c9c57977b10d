package dev.treefold.tree;

import java.util.OptionalInt;

/** The edges given do not make a tree within the limits. */
public final class InvalidTreeException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int edge;

    InvalidTreeException(int edge, String message) {
        super(message);
        this.edge = edge;
    }

    /** Returns the edge at fault, counted from 0 in the order given, unless the fault is the root's. */
    public OptionalInt edge() {
        return edge < 0 ? OptionalInt.empty() : OptionalInt.of(edge);
    }
}
