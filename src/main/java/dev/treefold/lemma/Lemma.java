package dev.treefold.lemma;

import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;

/**
 * A statement that can be checked on one case at a time. Checkers keep no state, so threads may share one.
 *
 * @param <C> a case: all that the statement's "for every" ranges over
 */
@FunctionalInterface
public interface Lemma<C> {
    /**
     * Checks the statement on one case.
     *
     * @throws LimitReachedException if the case is too large for the limit or for the checker
     */
    Verdict check(C input, Limit limit);

    /** Checks within this much {@link Limit#ofWork work}, and calls a case that needs more skipped. */
    default Verdict checkWithin(C input, long work) {
        try {
            return check(input, Limit.ofWork(work));
        } catch (LimitReachedException e) {
            return new Verdict.Skipped(String.valueOf(e.getMessage()));
        }
    }
}
