package dev.treefold.search.portfolio;

import dev.treefold.search.dual.DualBounds;
import dev.treefold.search.lp.BranchAndPrice;
import dev.treefold.search.lp.SharedHistory;
import dev.treefold.search.model.WorkerState;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The worker that proves bounds. After the methods for special kinds of tree, it takes turns between two runs of branch
 * and price: a probe above the bound, which raises it or finds a much better cover, and one just under the incumbent,
 * which would settle the question.
 */
public final class ExactWorker {
    private static final long MAX_EFFORT = 1L << 40;

    /** On a tree with fewer vertices every program is small, and the probes simply bisect. */
    private static final int SMALL_TREE = 300;

    private final WorkerState worker;
    private final SplittableRandom random = new SplittableRandom(2);
    private final SharedHistory history;
    private @Nullable BranchAndPrice last;
    private @Nullable BranchAndPrice probe;

    /** The lowest value at which a probe has run out of effort. */
    private long tooHard = Long.MAX_VALUE;

    /** How far above the bound the next probe may go. Tight values make small programs, so it starts short. */
    private long stride;

    private long effort;

    public ExactWorker(WorkerState worker) {
        this.worker = worker;
        stride = (worker.target() - worker.bound().value()) / (worker.problem.tree.size < SMALL_TREE ? 1 : 8);
        history = new SharedHistory(worker.problem.tree);
        effort = 50_000L * Math.min(worker.problem.tree.size, 1000);
    }

    /** Works until the portfolio stops it. While the problem is too large for an LP, it joins the local search. */
    public static void run(WorkerState worker) {
        ExactWorker exact = new ExactWorker(worker);
        CoarseSearch coarse = new CoarseSearch(worker);
        if (coarse.applies()) {
            coarse.raiseBound(exact.random);
        }
        DualBounds.raise(worker);
        HeuristicWorker heuristics = new HeuristicWorker(worker, exact.random);
        while (true) {
            exact.turn();
            while (exact.isStuck()) {
                heuristics.turn();
            }
        }
    }

    /** Probes once, and works just under the incumbent if the probes have come near it or have got hard. */
    public void turn() {
        long low = worker.bound().value();
        long top = top();
        if (!worker.problem.decision && low < top) {
            long high = Math.min(tooHard, top);
            if (high - low <= (top - low) / 8) {
                tooHard = high = top;
                effort = Math.min(2 * effort, MAX_EFFORT);
            }
            long value = low + Math.min(stride, (high - low - 1) / 2);
            probe = advance(probe, value, effort);
            tooHard = value >= worker.bound().value() && value <= worker.target() ? value : tooHard;
            stride = value < worker.bound().value() ? Math.min(2 * stride + 1, top) : stride;
            if (tooHard == Long.MAX_VALUE && top() - worker.bound().value() > stride && probe.isDecided()) {
                return;
            }
        }
        last = advance(last, top(), 2 * effort);
    }

    /** Returns whether the run just under the incumbent has given up, as it does when the LP is too large. */
    private boolean isStuck() {
        return last != null && !last.isOpen() && last.value == top();
    }

    private long top() {
        return Math.min(worker.target(), worker.problem.maxValue());
    }

    private BranchAndPrice advance(@Nullable BranchAndPrice known, long value, long work) {
        boolean resume = known != null && known.value == value && known.isOpen();
        BranchAndPrice search = known != null && resume ? known : new BranchAndPrice(worker, value, history, random);
        search.run(work);
        return search;
    }
}
