package dev.treefold.program;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.certificate.CertifiedAnswer;
import dev.treefold.program.search.BeamSearch;
import dev.treefold.program.search.IncumbentPoint;
import dev.treefold.program.search.Radius;
import dev.treefold.program.search.RadiusSearch;
import dev.treefold.program.search.RestartedTask;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.Validate;

/**
 * Solves tree-fold programs by augmentation: the fast twin of {@link Augmentation}. It is immutable. Reaching a limit
 * is no error: the answer is then feasible or unknown, and says why.
 *
 * <pre>{@code
 * ProgramAnswer answer = new ProgramSolver().solve(program, Limit.ofTime(Duration.ofSeconds(60)));
 * }</pre>
 */
public final class ProgramSolver {
    private static final long FIRST_TURN = 20_000;

    private final Trace trace;
    private final Optional<BigInteger> radius;
    private final Optional<BigInteger> goal;
    private final GapListener progress;

    /** Hears of each better point or bound. */
    @FunctionalInterface
    public interface GapListener {
        /** Reports the cost of the best point and the best lower bound, as far as they are known. */
        void improved(Optional<BigInteger> objective, Optional<BigInteger> lowerBound);
    }

    public ProgramSolver() {
        this(Trace.NONE, Optional.empty(), Optional.empty(), (objective, bound) -> {});
    }

    private ProgramSolver(Trace trace, Optional<BigInteger> radius, Optional<BigInteger> goal, GapListener progress) {
        this.progress = progress;
        this.trace = trace;
        this.radius = radius;
        this.goal = goal;
    }

    /** Reports every step, without its slack variables. */
    public ProgramSolver withTrace(Trace trace) {
        return new ProgramSolver(trace, radius, goal, progress);
    }

    /** Reports each better point or bound. */
    public ProgramSolver withProgress(GapListener progress) {
        return new ProgramSolver(trace, radius, goal, progress);
    }

    /** Looks no farther than sums of this many elements of G(A_τ). Below λ, that proves no optimum. */
    public ProgramSolver withRadius(int summands) {
        Validate.isTrue(summands >= 1, "the radius must be at least 1");
        return new ProgramSolver(trace, Optional.of(BigInteger.valueOf(summands)), goal, progress);
    }

    /** Is content with any point that costs no more than this. */
    public ProgramSolver withGoal(BigInteger objective) {
        return new ProgramSolver(trace, radius, Optional.of(objective), progress);
    }

    /** Returns what can be established within the limit. */
    public ProgramAnswer solve(TreeFoldProgram program, Limit limit) {
        SlackForm form;
        try {
            form = SlackForm.of(program);
        } catch (LimitReachedException e) {
            return ProgramAnswer.unproved(program, Optional.empty(), String.valueOf(e.getMessage()));
        }
        if (form.program().hasEmptyInterval()) {
            return ProgramAnswer.crossedBounds(program);
        }
        Trace restricted = (phase, step, value) ->
                trace.stepped(phase, new Step(step.length(), form.restrict(step.direction()), step.gain()), value);
        IncumbentPoint incumbent = new IncumbentPoint(form.program(), restricted, goal);
        try {
            return checked(
                    program,
                    takeTurns(form.program(), incumbent, restricted, limit).restrict(form));
        } catch (LimitReachedException e) {
            return checked(
                    program, incumbent.unproved(String.valueOf(e.getMessage())).restrict(form));
        }
    }

    /** Returns what {@link #solve} does, with a lower bound and, where the search can write one, a checked certificate. */
    public CertifiedAnswer certify(TreeFoldProgram program, Limit limit) {
        return CertifiedAnswer.of(solve(program, limit));
    }

    /** Either proof can be far cheaper than the other, so the searches take turns, each round four times as long. */
    private ProgramAnswer takeTurns(TreeFoldProgram program, IncumbentPoint incumbent, Trace steps, Limit limit) {
        RadiusSearch search = new RadiusSearch(program, incumbent, steps, radius);
        RestartedTask<Radius> lambda = new RestartedTask<>(turn -> Radius.proved(program.blocks(), turn));
        RestartedTask<ProgramAnswer> blind = new RestartedTask<>(turn -> search.run(Optional.empty(), turn));
        RestartedTask<ProgramAnswer> guided = new RestartedTask<>(turn -> search.run(lambda.result(), turn));
        RestartedTask<ProgramAnswer> complete =
                new RestartedTask<>(turn -> new BeamSearch(program, incumbent, turn).run());
        for (long work = FIRST_TURN; ; work *= 4) {
            lambda.attempt(work, limit);
            RestartedTask<ProgramAnswer> widening = lambda.result().isPresent() ? guided : blind;
            widening.attempt(work, limit);
            Optional<ProgramAnswer> answer = widening.result();
            // A capped search that proved nothing gets another run if λ turns out to be within the cap.
            boolean exhausted = widening.isOver() && lambda.isOver();
            if (answer.isPresent() && (exhausted || answer.get().isProved() || incumbent.meetsGoal())) {
                return answer.get();
            }
            if (radius.isEmpty()) {
                complete.attempt(lambda.result().isPresent() ? work / 8 : work, limit);
            }
            if (complete.result().isPresent()) {
                return complete.result().orElseThrow();
            }
            if (exhausted && (radius.isPresent() || complete.isOver())) {
                return incumbent.unproved(widening.failure());
            }
        }
    }

    /**
     * Improves a feasible point of a program of equations whose λ is out of reach, and whose bricks have few values.
     * The only proof is then a search that cuts off no state, so a radius does not apply.
     */
    public ProgramAnswer improve(TreeFoldProgram program, List<IntVector> start, Limit limit) {
        program.requireEquations();
        program.requireFeasible(start);
        IncumbentPoint incumbent = new IncumbentPoint(program, trace, goal);
        incumbent.start(start);
        try {
            return checked(program, new BeamSearch(program, incumbent, limit).run());
        } catch (LimitReachedException e) {
            return checked(program, incumbent.unproved(String.valueOf(e.getMessage())));
        }
    }

    private static ProgramAnswer checked(TreeFoldProgram program, ProgramAnswer answer) {
        Optional<String> fault = answer.point().flatMap(program::violation);
        Validate.validState(fault.isEmpty(), "the search made an infeasible point: %s", fault);
        return answer;
    }
}
