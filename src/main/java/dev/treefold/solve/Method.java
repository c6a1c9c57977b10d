package dev.treefold.solve;

/** How to solve. */
public enum Method {
    /** Heuristics and certified bounds, for any tree. */
    AUTO,
    /** Every partition of the leaves, for small trees. */
    EXHAUSTIVE,
    /** The load-profile dynamic program, for few salesmen. */
    PROFILES,
    /** Chen and Marx's reduction to a tree-fold program, which a search of ours then solves, for a small makespan. */
    PAPER,
    /** Chen and Marx's whole algorithm as printed, for a makespan of 2 or 3 edges. */
    LITERAL
}
