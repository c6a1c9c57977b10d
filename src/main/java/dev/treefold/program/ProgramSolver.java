package dev.treefold.program;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.certificate.CertifiedAnswer;
import dev.treefold.program.search.AugmentationSearch;
import dev.treefold.program.search.SearchPortfolio;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.Validate;

/**
 * Solves tree-fold programs by searches of our own, where {@link Augmentation} is the paper's algorithm. Every point and
 * certificate that it returns has been checked in exact integers. It is immutable. Reaching a limit is no error: the
 * answer is then feasible or unknown, and says why.
 *
 * <pre>{@code
 * ProgramAnswer answer = new ProgramSolver().solve(program, Limit.ofTime(Duration.ofSeconds(60)));
 * }</pre>
 */
public final class ProgramSolver {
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

    /** Reports each better point as a step. The first is a step from 0, in the feasibility phase. */
    public ProgramSolver withTrace(Trace trace) {
        return new ProgramSolver(trace, radius, goal, progress);
    }

    /** Reports each better point or bound. */
    public ProgramSolver withProgress(GapListener progress) {
        return new ProgramSolver(trace, radius, goal, progress);
    }

    /** Only augments, by sums of at most this many elements of G(A_τ) in each brick. Below λ, that proves no optimum. */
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
        return certify(program, limit).answer();
    }

    /** Returns what {@link #solve} does, with a lower bound and, where the search can write one, a checked certificate. */
    public CertifiedAnswer certify(TreeFoldProgram program, Limit limit) {
        if (radius.isEmpty()) {
            return new SearchPortfolio(program, trace, goal, progress, limit).solve();
        }
        ProgramAnswer answer = AugmentationSearch.withinRadius(program, radius.get(), trace, goal, limit);
        Optional<String> fault = answer.point().flatMap(program::violation);
        Validate.validState(fault.isEmpty(), "the search made an infeasible point: %s", fault);
        return CertifiedAnswer.of(answer);
    }

    /** Improves a feasible point of a program of equations. A radius does not apply. */
    public ProgramAnswer improve(TreeFoldProgram program, List<IntVector> start, Limit limit) {
        program.requireEquations();
        program.requireFeasible(start);
        return new SearchPortfolio(program, trace, goal, progress, limit).improve(start);
    }
}
