package dev.treefold.oracle;

/**
 * An instance that a solver fails on.
 *
 * @param expected a proved answer; any other valid one of the same value would do
 * @param <I> an instance
 * @param <A> an answer
 */
public record Counterexample<I, A>(I instance, A expected, Reply<A> actual, Fault fault, String reason) {}
