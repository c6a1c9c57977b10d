package dev.treefold.oracle;

/**
 * What came back from a {@link Candidate}.
 *
 * @param <A> an answer
 */
public sealed interface Reply<A> {
    /** Returns what a program printed as its answer, or the start of it if it was too much. */
    String output();

    /** Returns the end of what a program printed on standard error. */
    String log();

    /** An answer that has yet to be checked. */
    record Answered<A>(A answer, String output, String log) implements Reply<A> {}

    /** No answer came. */
    record Failed<A>(Fault fault, String reason, String output, String log) implements Reply<A> {}
}
