package dev.treefold.search;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The worker that closes the gap by branch and price. It takes turns between two attempts: one just under the best
 * plan, which would settle the question, and a probe lower down, which raises the bound or finds a much better plan.
 */
final class Prover {
    private static final long MAX_EFFORT = 1L << 40;

    private final Desk desk;
    private final SplittableRandom random = new SplittableRandom(2);
    private Relaxation.Seed seed = Relaxation.Seed.NONE;
    private @Nullable Attempt last;
    private @Nullable Attempt probe;

    /** The lowest value at which a probe has run out of effort. */
    private long tooHard = Long.MAX_VALUE;

    private long effort;

    Prover(Desk desk) {
        this.desk = desk;
        effort = 50_000L * Math.min(desk.problem.core.size, 1000);
    }

    /** Works until the desk ends it. While the problem is too large for an LP, it joins the local search. */
    static void run(Desk desk) {
        BalancedBound.raise(desk);
        Prover prover = new Prover(desk);
        Improver improver = new Improver(desk, prover.random);
        while (true) {
            prover.turn();
            while (prover.last != null && !prover.last.isOpen() && prover.last.value == prover.top()) {
                improver.turn();
            }
        }
    }

    /** Gives each attempt one turn. */
    void turn() {
        last = advance(last, top());
        long low = desk.bound().value();
        long top = top();
        if (desk.problem.decision || low >= top) {
            return;
        }
        long high = Math.min(tooHard, top);
        if (high - low <= (top - low) / 8) {
            tooHard = high = top;
            effort = Math.min(2 * effort, MAX_EFFORT);
        }
        long value = low + (high - low - 1) / 2;
        probe = advance(probe, value);
        if (value >= desk.bound().value() && value <= desk.target()) {
            tooHard = value;
        }
    }

    private long top() {
        return Math.min(desk.target(), desk.problem.ceiling());
    }

    private Attempt advance(@Nullable Attempt known, long value) {
        boolean resume = known != null && known.value == value && known.isOpen();
        Attempt attempt = known != null && resume ? known : new Attempt(desk, value, seed, random);
        attempt.run(effort);
        seed = attempt.seed();
        return attempt;
    }
}
