package dev.treefold.program;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.Trace.Phase;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Theorem 2: Graver-best augmentation, as the paper prints it. It lists H, so it suits only very small blocks. A limit
 * ends it with a {@link dev.treefold.limit.LimitReachedException}.
 */
public final class Augmentation {
    private final Limit limit;
    private final AugmentationListener listener;
    private final Phase phase;

    private Augmentation(Limit limit, AugmentationListener listener, Phase phase) {
        this.limit = limit;
        this.listener = listener;
        this.phase = phase;
    }

    /** Solves any program. */
    public static ProgramAnswer solve(TreeFoldProgram program, Limit limit) {
        return solve(program, limit, AugmentationListener.of(Trace.NONE));
    }

    /** Solves any program. The listener hears of its {@link SlackForm}. */
    public static ProgramAnswer solve(TreeFoldProgram program, Limit limit, AugmentationListener listener) {
        SlackForm form = SlackForm.of(program);
        TreeFoldProgram equations = form.program();
        if (equations.hasEmptyInterval()) {
            return ProgramAnswer.crossedBounds(program);
        }
        Augmentation optimality = new Augmentation(limit, listener, Phase.OPTIMALITY);
        Set<IntVector> h = optimality.h(equations);
        return new Augmentation(limit, listener, Phase.FEASIBILITY)
                .firstPoint(equations)
                .map(start -> optimality.augment(equations, start, h).restrict(form))
                .orElseGet(() ->
                        ProgramAnswer.proved(program, Optional.empty(), "the auxiliary program's optimum is positive"));
    }

    /** Augments a feasible point of a program of equations until it is optimal, or finds the program unbounded. */
    public static ProgramAnswer optimise(TreeFoldProgram program, List<IntVector> start, Limit limit, Trace trace) {
        return optimise(program, start, AugmentationListener.of(trace), limit);
    }

    /** Does the same as {@link #optimise(TreeFoldProgram, List, Limit, Trace)}, and reports every stage. */
    public static ProgramAnswer optimise(
            TreeFoldProgram program, List<IntVector> start, AugmentationListener listener, Limit limit) {
        program.requireSharedBlocks();
        program.requireFeasible(start);
        Augmentation optimality = new Augmentation(limit, listener, Phase.OPTIMALITY);
        return optimality.augment(program, start, optimality.h(program));
    }

    /** Lemma 1: H holds every brick of every Graver element, and every sum of such an element's bricks. */
    private Set<IntVector> h(TreeFoldProgram program) {
        listener.blocks(phase, program.blocks());
        BigInteger lambda = Sparsity.plainLambda(program.blocks(), limit);
        listener.lambda(phase, lambda);
        Set<IntVector> h = Sparsity.sums(program.blocks(), lambda, limit);
        listener.listed(phase, h);
        return h;
    }

    /** A.5: a feasible point is a point of the auxiliary program that needs no slack. */
    private Optional<List<IntVector>> firstPoint(TreeFoldProgram program) {
        AuxiliaryProgram auxiliary = AuxiliaryProgram.of(program);
        TreeFoldProgram slack = auxiliary.program();
        List<IntVector> point = auxiliary.start();
        if (slack.objective(point).signum() > 0) {
            point = augment(slack, point, h(slack)).point().orElseThrow();
        }
        return slack.objective(point).signum() > 0 ? Optional.empty() : Optional.of(auxiliary.restrict(point));
    }

    /** Section 2.1: takes Graver-best steps until there is none. Lemma 2 needs a finite optimum, so a ray comes first. */
    private ProgramAnswer augment(TreeFoldProgram program, List<IntVector> start, Set<IntVector> h) {
        listener.started(phase, start, program.objective(start));
        Optional<List<IntVector>> ray = DynamicProgram.ray(program, h, limit);
        if (ray.isPresent()) {
            return ProgramAnswer.unbounded(start, ray.get());
        }
        List<IntVector> point = start;
        while (true) {
            Set<BigInteger> lengths = stepLengths(program, point, h, limit);
            listener.stepLengths(phase, lengths);
            Optional<Step> step = bestStep(program, point, lengths, h, limit);
            if (step.isEmpty()) {
                return ProgramAnswer.proved(program, Optional.of(point), "no step through H improves the point");
            }
            point = step.get().applyTo(point);
            listener.stepped(phase, step.get(), program.objective(point));
        }
    }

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

    /**
     * One round of the loop above: returns a step at least as good as every γg, or nothing at an optimal point. The optimum
     * must be finite.
     */
    public static Optional<Step> graverBestStep(
            TreeFoldProgram program, List<IntVector> point, Set<IntVector> h, Limit limit) {
        return bestStep(program, point, stepLengths(program, point, h, limit), h, limit);
    }

    /** Section 2.2: runs the dynamic program for each length, and keeps the best of its steps. */
    private static Optional<Step> bestStep(
            TreeFoldProgram program, List<IntVector> point, Set<BigInteger> lengths, Set<IntVector> h, Limit limit) {
        return lengths.stream()
                .flatMap(length -> DynamicProgram.bestStep(program, point, length, h, limit).stream())
                .max(Comparator.comparing(Step::gain));
    }
}
