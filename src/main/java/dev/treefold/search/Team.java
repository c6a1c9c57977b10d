package dev.treefold.search;

import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs workers in step, pools their results at each meeting in a fixed order, and hands them in. */
final class Team {
    /** A unit of {@link Limit}'s work, one pass of an inner loop, takes about this many of ours. */
    private static final int WORK_PER_LIMIT_UNIT = 8;

    /** Translating a plan takes time in proportion to the tree, so better ones are handed in only this often. */
    private static final int WORK_PER_VERTEX_BETWEEN_COVERS = 5_000;

    private final Problem problem;
    private final Limit limit;
    private final Findings findings;
    private final Desk pooled;
    private Plan handedPlan;
    private Desk.Bound handedBound;
    private long workSinceCover;
    private long charged;
    private volatile @Nullable Throwable ending;

    /** Unwinds a worker whose job is over. */
    private static final class Dismissed extends RuntimeException {
        private static final long serialVersionUID = 1;

        Dismissed() {
            super(null, null, false, false);
        }
    }

    /** Starts from a plan and a bound that have been handed in already. */
    Team(Problem problem, Plan plan, Desk.Bound bound, Limit limit, Findings findings) {
        this.problem = problem;
        this.limit = limit;
        this.findings = findings;
        pooled = new Desk(problem, plan, bound, () -> {});
        handedPlan = plan;
        handedBound = bound;
    }

    /** Runs each job on a thread of its own, the first on this one, until all return or the question is settled. */
    void run(List<Consumer<Desk>> jobs) {
        if (pooled.isSettled()) {
            return;
        }
        List<Desk> desks = new ArrayList<>();
        charged = 0;
        Phaser room = new Phaser(jobs.size()) {
            @Override
            protected boolean onAdvance(int phase, int parties) {
                guarded(() -> pool(desks));
                return ending != null || pooled.isSettled() || parties == 0;
            }
        };
        for (int i = 0; i < jobs.size(); i++) {
            desks.add(new Desk(problem, pooled.plan(), pooled.bound(), () -> {
                room.arriveAndAwaitAdvance();
                if (room.isTerminated()) {
                    throw new Dismissed();
                }
            }));
        }
        for (int i = jobs.size() - 1; i >= 0; i--) {
            Consumer<Desk> job = jobs.get(i);
            Desk desk = desks.get(i);
            Runnable shift = () -> {
                guarded(() -> job.accept(desk));
                room.arriveAndDeregister();
            };
            if (i == 0) {
                shift.run();
            } else {
                Thread thread = new Thread(shift, "treefold-search");
                thread.setDaemon(true);
                thread.start();
            }
        }
        while (!room.isTerminated()) {
            room.awaitAdvance(room.getPhase());
        }
        finish();
    }

    private void guarded(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | Error e) {
            if (!(e instanceof Dismissed) && ending == null) {
                ending = e;
            }
        }
    }

    private void pool(List<Desk> desks) {
        long spent = 0;
        for (Desk desk : desks) {
            pooled.learn(desk.plan(), desk.bound());
            spent += desk.spent();
        }
        desks.forEach(desk -> desk.learn(pooled.plan(), pooled.bound()));
        workSinceCover += spent - charged;
        if (workSinceCover > (long) WORK_PER_VERTEX_BETWEEN_COVERS * problem.core.size) {
            handInPlan();
        }
        if (!pooled.bound().equals(handedBound)) {
            handedBound = pooled.bound();
            findings.certificate(problem.certificate(handedBound.value(), handedBound.steps()));
            findings.searched(problem.toOriginal(handedBound.value()));
        }
        long units = (spent - charged) / WORK_PER_LIMIT_UNIT;
        charged = spent;
        if (!pooled.isSettled()) {
            limit.spend(units);
        }
    }

    private void handInPlan() {
        if (!pooled.plan().equals(handedPlan)) {
            handedPlan = pooled.plan();
            workSinceCover = 0;
            findings.cover(problem.toCover(handedPlan));
        }
    }

    private void finish() {
        handInPlan();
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
