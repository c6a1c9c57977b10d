package dev.treefold.oracle;

import java.math.BigDecimal;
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
 * @param extent how far the trial went
 * @param <I> an instance
 * @param <A> an answer
 */
public record Verdict<I, A>(
        List<Group> groups,
        int skipped,
        Optional<Counterexample<I, A>> counterexample,
        boolean repeatable,
        boolean interrupted,
        Extent extent) {
    /**
     * What the solver was tried on, and how near it came to failing.
     *
     * @param smallest the fewest leaves, bricks or columns of an instance that it answered or failed on, or 0
     * @param largest the most, or 0
     * @param timeouts the instances whose timeouts were counted and passed over
     * @param worstRatio under a ratio above 1, the largest that a valid answer needed
     */
    public record Extent(int smallest, int largest, int timeouts, Optional<BigDecimal> worstRatio) {}

    /** The edge cases, or the instances of one family, with the time that the solver took on them. */
    public record Group(String name, int tried, Duration time, boolean failed) {}

    public Verdict {
        groups = List.copyOf(groups);
    }

    /** Makes a verdict that says nothing of its extent. */
    public Verdict(
            List<Group> groups,
            int skipped,
            Optional<Counterexample<I, A>> counterexample,
            boolean repeatable,
            boolean interrupted) {
        this(groups, skipped, counterexample, repeatable, interrupted, new Extent(0, 0, 0, Optional.empty()));
    }

    /** Returns how many instances the solver was given, the failing one included but not those of shrinking. */
    public int tried() {
        return groups.stream().mapToInt(Group::tried).sum();
    }

    /** Returns whether every answer was right. Judging that was cut short, or got no answer, passes no one. */
    public boolean passed() {
        return counterexample.isEmpty() && !interrupted && tried() > extent.timeouts();
    }
}
