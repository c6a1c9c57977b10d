package dev.treefold.configuration;

import dev.treefold.limit.LimitReachedException;

/** The sizes at which the method gives up. Each is checked before the memory is taken. */
final class ReductionLimits {
    static final int HEIGHT = 1_000;
    static final int VERTICES = 500_000;

    /** Leaf locations of all configurations together: the width of a brick. */
    static final int COLUMNS = 3_000;

    /** Locations of all configurations together. */
    static final int LOCATIONS = 50_000;

    /** Variables of ILP(T), or of its tree-fold form. */
    static final int VARIABLES = 5_000_000;

    private ReductionLimits() {}

    static void require(long size, int most, String what) {
        if (size > most) {
            throw exceeded("it needs more than " + most + " " + what);
        }
    }

    static LimitReachedException exceeded(String reason) {
        return new LimitReachedException("the makespan or the tree is too large for the paper's method: " + reason
                + "; --method auto takes any size");
    }
}
