package dev.treefold.oracle;

/** The ways to fail. */
public enum Fault {
    /** The answer is invalid, or not good enough. */
    WRONG_ANSWER,
    /** The solver ended in an error, or without an answer. */
    CRASH,
    /** The solver passed its timeout. */
    HANG,
    /** What the solver printed is not an answer. */
    GARBAGE,
    /** The solver printed far more than any answer or log needs. */
    FLOOD
}
