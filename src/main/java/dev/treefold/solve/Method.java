package dev.treefold.solve;

/** How to solve. */
public enum Method {
    /** Heuristics and certified bounds, for any tree. */
    AUTO,
    /** Every partition of the leaves, for small trees. */
    EXHAUSTIVE,
    /** The load-profile dynamic program, for few salesmen. */
    PROFILES,
    /** Chen and Marx's configuration ILP, solved as a tree-fold program, for a small makespan. */
    PAPER
}
