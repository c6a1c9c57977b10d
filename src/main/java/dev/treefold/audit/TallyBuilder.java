package dev.treefold.audit;

import dev.treefold.audit.cases.CaseProfile;
import dev.treefold.lemma.Verdict;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Checks one statement's cases on any thread, and adds up the verdicts. Their order does not matter. */
final class TallyBuilder<C> {
    private final Statement<C> statement;
    private Tally tally;
    private Optional<Violation<C>> first = Optional.empty();

    TallyBuilder(Statement<C> statement, boolean onParts) {
        this.statement = statement;
        tally = Tally.empty(statement.id(), onParts);
    }

    /** A case that is cut short because the whole run ends is not counted. */
    void check(long number, Supplier<C> maker, Limit own, Limit whole) {
        try {
            C input = maker.get();
            Verdict verdict = statement.check(input, own);
            if (verdict instanceof Verdict.Violated) {
                add(new Violation<>(statement, input, verdict.text(), number, 0));
            } else if (!(verdict instanceof Verdict.Skipped && whole.isReached())) {
                add(Tally.of(
                        statement.id(),
                        number,
                        verdict,
                        verdict instanceof Verdict.Held ? statement.cases().profile(input) : CaseProfile.NONE));
            }
        } catch (LimitReachedException e) {
            if (!whole.isReached()) {
                skip(number, e);
            }
        } catch (RuntimeException e) {
            // The generators aim their cases with the reference code, so a fault in it can show here first.
            add(Tally.of(statement.id(), number, Verdict.violated("making the case ended in " + e), CaseProfile.NONE));
        }
    }

    /** Counts a case that was too large even to be made. */
    void skip(long number, LimitReachedException cause) {
        add(Tally.of(
                statement.id(), number, new Verdict.Skipped(String.valueOf(cause.getMessage())), CaseProfile.NONE));
    }

    private synchronized void add(Tally one) {
        tally = tally.plus(one);
    }

    private synchronized void add(Violation<C> violation) {
        add(Tally.of(violation));
        first = first.filter(earlier -> earlier.number() < violation.number()).or(() -> Optional.of(violation));
    }

    synchronized Tally tally(UnaryOperator<Violation<C>> shrinker) {
        return first.map(shrinker).map(tally::with).orElse(tally);
    }
}
