package dev.treefold.program;

import dev.treefold.lattice.IntVector;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * What is known about a program.
 *
 * @param point a feasible point, unless the status is infeasible or unknown
 * @param objective the point's cost, if the status is optimal or feasible
 * @param ray if the status is unbounded, a direction of negative cost that the point can follow for ever
 * @param reason what the proof rests on, or what ended the search short of one
 */
public record ProgramAnswer(
        Status status,
        Optional<List<IntVector>> point,
        Optional<BigInteger> objective,
        Optional<List<IntVector>> ray,
        String reason) {
    /** Optimal, infeasible and unbounded are proved. */
    public enum Status {
        OPTIMAL,
        FEASIBLE,
        INFEASIBLE,
        UNBOUNDED,
        UNKNOWN
    }

    public ProgramAnswer {
        point = point.map(List::copyOf);
        ray = ray.map(List::copyOf);
    }

    /** Returns whether the status is optimal, infeasible or unbounded. */
    public boolean isProved() {
        return status != Status.FEASIBLE && status != Status.UNKNOWN;
    }

    /** The search was complete, so its best point is optimal, and if it has none there is none. */
    public static ProgramAnswer proved(TreeFoldProgram program, Optional<List<IntVector>> best, String reason) {
        Status status = best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE;
        return new ProgramAnswer(status, best, best.map(program::objective), Optional.empty(), reason);
    }

    /** The search stopped short, so its best point, if it has one, is merely feasible. */
    public static ProgramAnswer unproved(TreeFoldProgram program, Optional<List<IntVector>> best, String reason) {
        Status status = best.isPresent() ? Status.FEASIBLE : Status.UNKNOWN;
        return new ProgramAnswer(status, best, best.map(program::objective), Optional.empty(), reason);
    }

    static ProgramAnswer crossedBounds(TreeFoldProgram program) {
        return proved(program, Optional.empty(), "the bounds leave a variable or a row no value");
    }

    /** A feasible point can follow a direction of negative cost for ever. */
    public static ProgramAnswer unbounded(List<IntVector> point, List<IntVector> ray) {
        return new ProgramAnswer(
                Status.UNBOUNDED,
                Optional.of(point),
                Optional.empty(),
                Optional.of(ray),
                "no bound limits a direction of negative cost");
    }

    ProgramAnswer restrict(SlackForm form) {
        return new ProgramAnswer(status, point.map(form::restrict), objective, ray.map(form::restrict), reason);
    }
}
