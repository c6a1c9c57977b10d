package dev.treefold.audit;

import dev.treefold.lemma.Verdict;
import java.util.Optional;

/**
 * A case on which a statement fails.
 *
 * @param number the place in its run, from 0, of the case that this one was shrunk from
 * @param shrinks the steps that led from that case to this one
 */
public record Violation<C>(Statement<C> statement, C input, String counterexample, long number, int shrinks) {
    static final String CRASH = "the check ended in ";

    /** Returns whether an exception ended the check. */
    public boolean isCrash() {
        return counterexample.startsWith(CRASH);
    }

    Optional<Violation<C>> movedTo(C simpler, Verdict verdict) {
        return Optional.of(new Violation<>(statement, simpler, verdict.text(), number, shrinks + 1))
                .filter(moved -> verdict instanceof Verdict.Violated && moved.isCrash() == isCrash());
    }
}
