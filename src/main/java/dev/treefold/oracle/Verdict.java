package dev.treefold.oracle;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * The outcome of judging.
 *
 * @param groups the instances tried, by where they came from
 * @param skipped the instances drawn but never put to the solver, because their answers were not proved
 * @param counterexample the first failure, shrunk
 * @param repeatable false if the counterexample did not fail again when a restarted solver got nothing else
 * @param interrupted whether the limit ended the trying or the shrinking
 * @param <I> an instance
 * @param <A> an answer
 */
public record Verdict<I, A>(
        List<Group> groups,
        int skipped,
        Optional<Counterexample<I, A>> counterexample,
        boolean repeatable,
        boolean interrupted) {
    /** The edge cases, or the instances of one family, with the time that the solver took on them. */
    public record Group(String name, int tried, Duration time, boolean failed) {}

    public Verdict {
        groups = List.copyOf(groups);
    }

    /** Returns how many instances the solver was given, the failing one included but not those of shrinking. */
    public int tried() {
        return groups.stream().mapToInt(Group::tried).sum();
    }

    /** Returns whether the solver got every instance right. Judging that was cut short, or tried none, passes no one. */
    public boolean passed() {
        return counterexample.isEmpty() && !interrupted && tried() > 0;
    }
}
