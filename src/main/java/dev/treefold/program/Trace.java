package dev.treefold.program;

import java.math.BigInteger;

/** Hears of every augmentation step as it is taken. */
@FunctionalInterface
public interface Trace {
    /** Listens to nothing. */
    Trace NONE = (phase, step, value) -> {};

    /** What a step lowers. */
    enum Phase {
        /** The distance from feasibility. */
        FEASIBILITY,
        /** The objective. */
        OPTIMALITY
    }

    /** Reports a step, with the value that the phase's measure has after it. */
    void stepped(Phase phase, Step step, BigInteger value);
}
