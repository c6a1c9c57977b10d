package dev.treefold.search;

import dev.treefold.certificate.Step;
import java.util.List;

/**
 * One worker's knowledge: the best plan and the best bound. Others' results reach it only at meetings, which come after
 * a fixed amount of work and not of time, so the whole search is repeatable.
 */
final class Desk implements Work {
    private static final long WORK_BETWEEN_MEETINGS = 4_000_000;

    final Problem problem;
    private final Runnable meeting;
    private Plan plan;
    private Bound bound;
    private long spent;
    private long nextMeeting = WORK_BETWEEN_MEETINGS;

    /** No plan has a value below this one, as the steps prove. */
    record Bound(long value, List<Step> steps) {}

    /** The meeting ends the worker, by throwing, once the question is settled or the limit is reached. */
    Desk(Problem problem, Plan plan, Bound bound, Runnable meeting) {
        this.problem = problem;
        this.plan = plan;
        this.bound = bound;
        this.meeting = meeting;
    }

    Plan plan() {
        return plan;
    }

    Bound bound() {
        return bound;
    }

    /** Returns the highest value that would be an improvement. */
    long target() {
        return problem.value(plan) - 1;
    }

    long spent() {
        return spent;
    }

    boolean isSettled() {
        return bound.value() > Math.min(target(), problem.ceiling())
                || (problem.decision && target() < problem.ceiling());
    }

    @Override
    public void spend(long units) {
        spent += units;
        if (spent >= nextMeeting) {
            meet();
        }
    }

    void offer(Plan offered) {
        learn(offered, bound);
        meetIfSettled();
    }

    void offer(Bound offered) {
        learn(plan, offered);
        meetIfSettled();
    }

    /** Keeps whichever is better than what is known. */
    void learn(Plan otherPlan, Bound otherBound) {
        plan = problem.fits(otherPlan) && problem.value(otherPlan) <= target() ? otherPlan : plan;
        bound = otherBound.value() > bound.value() ? otherBound : bound;
    }

    private void meetIfSettled() {
        if (isSettled()) {
            meet();
        }
    }

    void meet() {
        nextMeeting = spent + WORK_BETWEEN_MEETINGS;
        meeting.run();
    }
}
