package dev.treefold.search.portfolio;

import dev.treefold.search.dual.DualBounds;
import dev.treefold.search.lp.BranchAndPrice;
import dev.treefold.search.lp.ColumnGeneration;
import dev.treefold.search.model.WorkerState;
import dev.treefold.search.nested.NestedSearch;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The worker that closes the gap by branch and price. It takes turns between two runs of branch and price: one just under the best
 * cover, which would settle the question, and a probe lower down, which raises the bound or finds a much better cover.
 */
public final class ExactWorker {
    private static final long MAX_EFFORT = 1L << 40;

    private final WorkerState worker;
    private final SplittableRandom random = new SplittableRandom(2);
    private ColumnGeneration.WarmStart warmStart = ColumnGeneration.WarmStart.NONE;
    private @Nullable BranchAndPrice last;
    private @Nullable BranchAndPrice probe;

    /** The lowest value at which a probe has run out of effort. */
    private long tooHard = Long.MAX_VALUE;

    private long effort;

    public ExactWorker(WorkerState worker) {
        this.worker = worker;
        effort = 50_000L * Math.min(worker.problem.tree.size, 1000);
    }

    /** Works until the portfolio stops it. While the problem is too large for an LP, it joins the local search. */
    public static void run(WorkerState worker) {
        NestedSearch.run(worker);
        DualBounds.raise(worker);
        ExactWorker exact = new ExactWorker(worker);
        HeuristicWorker heuristics = new HeuristicWorker(worker, exact.random);
        while (true) {
            exact.turn();
            while (exact.last != null && !exact.last.isOpen() && exact.last.value == exact.top()) {
                heuristics.turn();
            }
        }
    }

    /** Gives each run one turn. */
    public void turn() {
        last = advance(last, top());
        long low = worker.bound().value();
        long top = top();
        if (worker.problem.decision || low >= top) {
            return;
        }
        long high = Math.min(tooHard, top);
        if (high - low <= (top - low) / 8) {
            tooHard = high = top;
            effort = Math.min(2 * effort, MAX_EFFORT);
        }
        long value = low + (high - low - 1) / 2;
        probe = advance(probe, value);
        if (value >= worker.bound().value() && value <= worker.target()) {
            tooHard = value;
        }
    }

    private long top() {
        return Math.min(worker.target(), worker.problem.maxValue());
    }

    private BranchAndPrice advance(@Nullable BranchAndPrice known, long value) {
        boolean resume = known != null && known.value == value && known.isOpen();
        BranchAndPrice search = known != null && resume ? known : new BranchAndPrice(worker, value, warmStart, random);
        search.run(effort);
        warmStart = search.warmStart();
        return search;
    }
}
