package dev.treefold.search.model;

import dev.treefold.certificate.Step;
import java.util.List;

/**
 * One worker's knowledge: the best cover and the best bound. Others' results reach it only at barriers, which come after
 * a fixed amount of work and not of time, so the whole search is repeatable.
 */
public final class WorkerState implements WorkMeter {
    private static final long WORK_BETWEEN_BARRIERS = 4_000_000;

    public final ReducedProblem problem;
    private final Runnable barrier;
    private LeafPartition incumbent;
    private ProvedBound bound;
    private long spent;
    private long nextBarrier = WORK_BETWEEN_BARRIERS;

    /** No cover has a value below this one, as the steps prove. */
    public record ProvedBound(long value, List<Step> steps) {}

    /** The barrier ends the worker, by throwing, once the question is settled or the limit is reached. */
    public WorkerState(ReducedProblem problem, LeafPartition incumbent, ProvedBound bound, Runnable barrier) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.bound = bound;
        this.barrier = barrier;
    }

    /** Returns a worker on another problem, whose work counts as this one's. Settling its problem does not end it. */
    public WorkerState subordinate(ReducedProblem other, LeafPartition cover, ProvedBound start) {
        return new WorkerState(other, cover, start, () -> spend(WORK_BETWEEN_BARRIERS));
    }

    public LeafPartition incumbent() {
        return incumbent;
    }

    public ProvedBound bound() {
        return bound;
    }

    /** Returns the highest value that would be an improvement. */
    public long target() {
        return problem.value(incumbent) - 1;
    }

    public long spent() {
        return spent;
    }

    public boolean isSettled() {
        return bound.value() > Math.min(target(), problem.maxValue())
                || (problem.decision && target() < problem.maxValue());
    }

    @Override
    public void spend(long units) {
        spent += units;
        if (spent >= nextBarrier) {
            synchronise();
        }
    }

    public void offer(LeafPartition offered) {
        learn(offered, bound);
        synchroniseIfSettled();
    }

    public void offer(ProvedBound offered) {
        learn(incumbent, offered);
        synchroniseIfSettled();
    }

    /** Keeps whichever is better than what is known. */
    public void learn(LeafPartition otherCover, ProvedBound otherBound) {
        incumbent = problem.fits(otherCover) && problem.value(otherCover) <= target() ? otherCover : incumbent;
        bound = otherBound.value() > bound.value() ? otherBound : bound;
    }

    private void synchroniseIfSettled() {
        if (isSettled()) {
            synchronise();
        }
    }

    void synchronise() {
        nextBarrier = spent + WORK_BETWEEN_BARRIERS;
        barrier.run();
    }
}
