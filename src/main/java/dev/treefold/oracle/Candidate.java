package dev.treefold.oracle;

import java.time.Duration;
import java.util.function.Function;

/**
 * The solver being judged.
 *
 * @param <I> an instance
 * @param <A> an answer
 */
@FunctionalInterface
public interface Candidate<I, A> {
    /** Wraps a solver in this process. What it throws is a crash; a timeout cannot stop it. */
    static <I, A> Candidate<I, A> of(Function<I, A> solver) {
        return (instance, timeout) -> {
            try {
                A answer = solver.apply(instance);
                return new Reply.Answered<>(answer, "", "");
            } catch (RuntimeException | StackOverflowError | AssertionError e) {
                return new Reply.Failed<>(Fault.CRASH, "the solver threw " + e, "", "");
            }
        };
    }

    /**
     * Puts one instance to the solver.
     *
     * @throws dev.treefold.limit.LimitReachedException if the judging was interrupted meanwhile
     */
    Reply<A> ask(I instance, Duration timeout);

    /** Makes the solver forget the instances so far, if it can remember any. */
    default void restart() {}
}
