package dev.treefold.program;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Theorem 2's algorithm in its plain form: Graver-best augmentation. It lists H, so it suits only very small blocks;
 * {@link ProgramSolver} is the fast twin. A limit ends it with a {@link dev.treefold.limit.LimitReachedException}.
 */
public final class Augmentation {
    private Augmentation() {}

    /** Lemma 2 (the recipe is ours): for each brick and each member of H, the longest step that the bounds allow. */
    public static NavigableSet<BigInteger> stepLengths(
            TreeFoldProgram program, List<IntVector> point, Set<IntVector> h, Limit limit) {
        NavigableSet<BigInteger> lengths = new TreeSet<>();
        for (int i = 0; i < point.size(); i++) {
            limit.spend(h.size());
            for (IntVector move : h) {
                program.bricks().get(i).longestStep(point.get(i), move).ifPresent(lengths::add);
            }
        }
        lengths.remove(BigInteger.ZERO);
        return Collections.unmodifiableNavigableSet(lengths);
    }

    /** Returns a step at least as good as every γg, or nothing at an optimal point. The optimum must be finite. */
    public static Optional<Step> graverBestStep(
            TreeFoldProgram program, List<IntVector> point, Set<IntVector> h, Limit limit) {
        return stepLengths(program, point, h, limit).stream()
                .flatMap(length -> DynamicProgram.bestStep(program, point, length, h, limit).stream())
                .max(Comparator.comparing(Step::gain));
    }

    /** Augments a feasible point of a program of equations until it is optimal, or finds the program unbounded. */
    public static ProgramAnswer optimise(TreeFoldProgram program, List<IntVector> start, Limit limit, Trace trace) {
        program.requireFeasible(start);
        Set<IntVector> h = Sparsity.h(program.blocks(), limit);
        Optional<List<IntVector>> ray = DynamicProgram.ray(program, h, limit);
        if (ray.isPresent()) {
            return ProgramAnswer.unbounded(start, ray.get());
        }
        List<IntVector> point = start;
        while (true) {
            Optional<Step> step = graverBestStep(program, point, h, limit);
            if (step.isEmpty()) {
                return ProgramAnswer.proved(program, Optional.of(point), "no step through H improves the point");
            }
            point = step.get().applyTo(point);
            trace.stepped(Trace.Phase.OPTIMALITY, step.get(), program.objective(point));
        }
    }

    /** Solves any program: slack for inequalities, A.5 for a first point, then {@link #optimise}. */
    public static ProgramAnswer solve(TreeFoldProgram program, Limit limit) {
        SlackForm form = SlackForm.of(program);
        if (form.program().hasEmptyInterval()) {
            return ProgramAnswer.crossedBounds(program);
        }
        AuxiliaryProgram auxiliary = AuxiliaryProgram.of(form.program());
        ProgramAnswer least = optimise(auxiliary.program(), auxiliary.start(), limit, Trace.NONE);
        if (least.objective().orElseThrow().signum() != 0) {
            return ProgramAnswer.proved(program, Optional.empty(), "the auxiliary program's optimum is positive");
        }
        return optimise(form.program(), auxiliary.restrict(least.point().orElseThrow()), limit, Trace.NONE)
                .restrict(form);
    }
}
