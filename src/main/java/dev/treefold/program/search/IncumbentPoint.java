package dev.treefold.program.search;

import dev.treefold.lattice.IntVector;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.Step;
import dev.treefold.program.Trace;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The best feasible point so far. The searches share it, and it outlives any that a limit ends. */
public final class IncumbentPoint {
    private final TreeFoldProgram program;
    private final Trace trace;
    private final Optional<BigInteger> goal;
    private Optional<List<IntVector>> point = Optional.empty();

    public IncumbentPoint(TreeFoldProgram program, Trace trace, Optional<BigInteger> goal) {
        this.program = program;
        this.trace = trace;
        this.goal = goal;
    }

    Optional<List<IntVector>> point() {
        return point;
    }

    /** Takes the first feasible point. */
    public void start(List<IntVector> first) {
        point = Optional.of(first);
    }

    void take(Step step) {
        List<IntVector> next = step.applyTo(point.orElseThrow());
        point = Optional.of(next);
        trace.stepped(Trace.Phase.OPTIMALITY, step, program.objective(next));
    }

    public boolean meetsGoal() {
        return goal.isPresent()
                && point.isPresent()
                && program.objective(point.get()).compareTo(goal.get()) <= 0;
    }

    ProgramAnswer proved(String reason) {
        return ProgramAnswer.proved(program, point, reason);
    }

    public ProgramAnswer unproved(String reason) {
        return ProgramAnswer.unproved(program, point, reason);
    }

    ProgramAnswer atGoal() {
        return unproved("the goal was reached");
    }
}
