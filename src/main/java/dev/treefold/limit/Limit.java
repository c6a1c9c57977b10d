package dev.treefold.limit;

import java.time.Duration;
import org.apache.commons.lang3.Validate;

/**
 * How long a computation may run. A solver reports its work through {@link #spend}, one unit for roughly one pass of
 * an inner loop, and is stopped there. A limit on work, unlike one on time, stops at the same point on every machine.
 *
 * <p>One thread spends from a limit; any thread may {@link #cancel} it.
 */
public final class Limit {
    private static final long WORK_BETWEEN_CLOCK_READS = 1 << 12;
    private static final Duration LONGEST = Duration.ofDays(36_500);

    private final Clock clock;
    private final long maxWork;
    private final long earlyNanos;
    private long spent;
    private long nextCheck;

    private Limit(Clock clock, long maxWork, long earlyNanos) {
        this.earlyNanos = earlyNanos;
        this.clock = clock;
        this.maxWork = maxWork;
    }

    /** Returns a limit that only {@link #cancel} ends. */
    public static Limit none() {
        return ofWork(Long.MAX_VALUE);
    }

    /** Returns a limit that ends when this much time has passed from now. */
    public static Limit ofTime(Duration time) {
        Validate.isTrue(!time.isNegative(), "a time limit cannot be negative");
        return new Limit(new Clock(time.compareTo(LONGEST) < 0 ? time : LONGEST), Long.MAX_VALUE, 0);
    }

    /** Returns a limit that ends once more than this many units are spent. */
    public static Limit ofWork(long units) {
        return new Limit(new Clock(LONGEST), units, 0);
    }

    /**
     * Returns a limit for a subtask or another thread. It shares this one's deadline and cancellation and counts its
     * own work, up to {@code units} or what is left here. Its work is not charged to this limit.
     */
    public Limit fork(long units) {
        return new Limit(clock, Math.min(units, maxWork - spent), earlyNanos);
    }

    /** Returns a {@link #fork} that ends this much sooner, which leaves time to wrap up. */
    public Limit forkEndingSooner(Duration by) {
        return new Limit(clock, maxWork - spent, earlyNanos + by.toNanos());
    }

    /**
     * Records work.
     *
     * @throws LimitReachedException if the time or the work is used up, or the limit was cancelled
     */
    public void spend(long units) {
        spent += units;
        if (spent >= nextCheck) {
            check();
        }
    }

    private void check() {
        if (clock.cancelled) {
            throw new LimitReachedException("the run was interrupted");
        }
        if (clock.isOver(earlyNanos)) {
            throw new LimitReachedException("the time limit was reached");
        }
        if (spent > maxWork) {
            throw new LimitReachedException("the work limit was reached");
        }
        nextCheck = Math.min(spent + WORK_BETWEEN_CLOCK_READS, maxWork);
    }

    /** Returns the units spent so far. */
    public long spent() {
        return spent;
    }

    /** Returns whether {@link #spend} would now refuse more work. */
    public boolean isReached() {
        return clock.cancelled || clock.isOver(earlyNanos) || spent > maxWork;
    }

    /** Ends this limit now, together with every limit that shares its deadline. */
    public void cancel() {
        clock.cancelled = true;
    }

    private static final class Clock {
        private final long deadline;
        private volatile boolean cancelled;

        Clock(Duration time) {
            deadline = System.nanoTime() + time.toNanos();
        }

        boolean isOver(long earlyNanos) {
            return System.nanoTime() + earlyNanos - deadline >= 0;
        }
    }
}
