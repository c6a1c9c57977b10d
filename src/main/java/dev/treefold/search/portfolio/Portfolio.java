package dev.treefold.search.portfolio;

import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.search.Findings;
import dev.treefold.search.model.LeafPartition;
import dev.treefold.search.model.ReducedProblem;
import dev.treefold.search.model.WorkerState;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs workers in step, pools their results at each barrier in a fixed order, and reports them. */
public final class Portfolio {
    /** A unit of {@link Limit}'s work, one pass of an inner loop, takes about this many of ours. */
    private static final int WORK_PER_LIMIT_UNIT = 8;

    /** Translating a cover takes time in proportion to the tree, so better ones are reported only this often. */
    private static final int WORK_PER_VERTEX_BETWEEN_COVERS = 5_000;

    private final ReducedProblem problem;
    private final Limit limit;
    private final Findings findings;
    private final WorkerState pooled;
    private LeafPartition reportedCover;
    private WorkerState.ProvedBound reportedBound;
    private long workSinceCover;
    private long charged;
    private volatile @Nullable Throwable ending;

    /** Unwinds a worker whose job is over. */
    private static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stopped() {
            super(null, null, false, false);
        }
    }

    /** Starts from a cover and a bound that have been reported already. */
    public Portfolio(
            ReducedProblem problem,
            LeafPartition cover,
            WorkerState.ProvedBound bound,
            Limit limit,
            Findings findings) {
        this.problem = problem;
        this.limit = limit;
        this.findings = findings;
        pooled = new WorkerState(problem, cover, bound, () -> {});
        reportedCover = cover;
        reportedBound = bound;
    }

    /** Runs each job on a thread of its own, the first on this one, until all return or the question is settled. */
    public void run(List<Consumer<WorkerState>> jobs) {
        if (pooled.isSettled()) {
            return;
        }
        List<WorkerState> workers = new ArrayList<>();
        charged = 0;
        Phaser phaser = new Phaser(jobs.size()) {
            @Override
            protected boolean onAdvance(int phase, int parties) {
                guarded(() -> pool(workers));
                return ending != null || pooled.isSettled() || parties == 0;
            }
        };
        for (int i = 0; i < jobs.size(); i++) {
            workers.add(new WorkerState(problem, pooled.incumbent(), pooled.bound(), () -> {
                phaser.arriveAndAwaitAdvance();
                if (phaser.isTerminated()) {
                    throw new Stopped();
                }
            }));
        }
        for (int i = jobs.size() - 1; i >= 0; i--) {
            Consumer<WorkerState> job = jobs.get(i);
            WorkerState worker = workers.get(i);
            Runnable task = () -> {
                guarded(() -> job.accept(worker));
                phaser.arriveAndDeregister();
            };
            if (i == 0) {
                task.run();
            } else {
                Thread thread = new Thread(task, "treefold-search");
                thread.setDaemon(true);
                thread.start();
            }
        }
        while (!phaser.isTerminated()) {
            phaser.awaitAdvance(phaser.getPhase());
        }
        finish();
    }

    private void guarded(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | Error e) {
            if (!(e instanceof Stopped) && ending == null) {
                ending = e;
            }
        }
    }

    private void pool(List<WorkerState> workers) {
        long spent = 0;
        for (WorkerState worker : workers) {
            pooled.learn(worker.incumbent(), worker.bound());
            spent += worker.spent();
        }
        workers.forEach(worker -> worker.learn(pooled.incumbent(), pooled.bound()));
        workSinceCover += spent - charged;
        if (workSinceCover > (long) WORK_PER_VERTEX_BETWEEN_COVERS * problem.tree.size) {
            reportCover();
        }
        if (!pooled.bound().equals(reportedBound)) {
            reportedBound = pooled.bound();
            findings.certificate(problem.certificate(reportedBound.value(), reportedBound.steps()));
            findings.searched(problem.toOriginal(reportedBound.value()));
        }
        long units = (spent - charged) / WORK_PER_LIMIT_UNIT;
        charged = spent;
        if (!pooled.isSettled()) {
            limit.spend(units);
        }
    }

    private void reportCover() {
        if (!pooled.incumbent().equals(reportedCover)) {
            reportedCover = pooled.incumbent();
            workSinceCover = 0;
            findings.cover(problem.toCover(reportedCover));
        }
    }

    private void finish() {
        reportCover();
        if (ending instanceof RuntimeException exception) {
            throw exception;
        }
        if (ending instanceof OutOfMemoryError) {
            throw new LimitReachedException("the search ran out of memory; give Java more with -Xmx");
        }
        if (ending instanceof Error error) {
            throw error;
        }
    }
}
