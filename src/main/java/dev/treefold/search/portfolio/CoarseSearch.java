package dev.treefold.search.portfolio;

import dev.treefold.certificate.Step;
import dev.treefold.search.construct.TourSplitting;
import dev.treefold.search.local.Coarsening;
import dev.treefold.search.lp.BranchAndPrice;
import dev.treefold.search.lp.SharedHistory;
import dev.treefold.search.model.LeafPartition;
import dev.treefold.search.model.ReducedProblem;
import dev.treefold.search.model.SkeletonRelaxation;
import dev.treefold.search.model.WorkerState;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.List;
import java.util.SplittableRandom;

/**
 * For a huge tree and few salesmen. Bounds come from branch and price on a small tree that is easier to cover, and
 * covers from local search on one that is harder. The small tree's work counts as this worker's.
 */
final class CoarseSearch {
    private static final int MIN_VERTICES = 20_000;
    private static final int MAX_SALESMEN = 200;

    /** A budget is this many lumps. The bound falls short by about two, so a smaller gap is not worth the work. */
    private static final int LUMPS = 640;

    /** With many salesmen, the whole tree is only this many. */
    private static final int ALL_LUMPS = 10_000;

    /** A budget is this many of the branches that keep their shape, and of the clusters that local search moves. */
    private static final int BRANCHES = 50;

    private static final int CLUSTERS = 300;
    private static final long WORK_PER_VALUE = 100_000_000;
    private static final long LONG_WORK = 1_000_000_000;
    private static final int MAX_DIVISOR = 16;
    private static final long WORK_FOR_COVERS = 3_000_000_000L;

    /** A cover is passed on at most once in this much work for each vertex, since that takes passes over the tree. */
    private static final int WORK_PER_VERTEX_BETWEEN_COVERS = 500;

    private final WorkerState worker;
    private final ReducedProblem problem;
    private final long budget;

    CoarseSearch(WorkerState worker) {
        this.worker = worker;
        problem = worker.problem;
        budget = problem.budget(
                problem.decision ? problem.maxValue() : worker.bound().value());
    }

    boolean applies() {
        return problem.tree.size > MIN_VERTICES
                && problem.salesmen(worker.bound().value()) <= MAX_SALESMEN
                && budget >= LUMPS
                && isWide();
    }

    private boolean isWide() {
        return worker.target() - worker.bound().value() >= 2 * worker.bound().value() / LUMPS;
    }

    /** Returns a worker on the same question for a small tree, whose subtrees may weigh this much more. */
    private WorkerState standIn(Tree tree, long extra) {
        int salesmen = problem.salesmen(0);
        ReducedProblem small = new ReducedProblem(
                tree,
                problem.countsSalesmen ? Question.fewestSalesmen(budget + extra) : Question.leastMakespan(salesmen));
        long bound = small.volumeBound();
        return worker.subordinate(
                small,
                TourSplitting.best(small, bound),
                new WorkerState.ProvedBound(bound, List.of(new Step.Volume())));
    }

    /** Bisects. A value whose program takes long is near the optimum, so it is tried again after lower ones. */
    void raiseBound(SplittableRandom random) {
        long lump = Math.max(budget / LUMPS, problem.tree.total() / ALL_LUMPS);
        SkeletonRelaxation coarse = new SkeletonRelaxation(problem.tree, budget / BRANCHES, lump, worker);
        WorkerState inner = standIn(coarse.tree, coarse.lump - 1);
        ReducedProblem small = inner.problem;
        SharedHistory history = new SharedHistory(small.tree);
        long high = inner.target();
        for (int divisor = 2; ; ) {
            long low = inner.bound().value();
            long bound = problem.countsSalesmen ? low : small.toOriginal(low) - coarse.lump + 1;
            if (bound > worker.bound().value()) {
                worker.offer(new WorkerState.ProvedBound(
                        bound,
                        List.of(coarse.toStep(
                                small.certificate(low, inner.bound().steps()).steps()))));
            }
            long top = Math.min(worker.target(), problem.maxValue());
            high = Math.min(
                    Math.min(high, inner.target()),
                    problem.countsSalesmen ? top : (top + coarse.lump - 1) / small.tree.unit);
            if (low > high || divisor > MAX_DIVISOR || !isWide()) {
                return;
            }
            long value = low + (high - low) / divisor;
            long before = inner.spent();
            new BranchAndPrice(inner, value, history, random).onCoarseTree().run(WORK_PER_VALUE);
            if (inner.bound().value() <= value && inner.spent() - before > LONG_WORK) {
                divisor *= 2;
            } else if (inner.bound().value() <= value) {
                high = value - 1;
            }
        }
    }

    void improveCover(SplittableRandom random) {
        Coarsening coarse = new Coarsening(problem.tree, budget / CLUSTERS, worker);
        WorkerState inner = standIn(Tree.ofParents(coarse.tree.parent, coarse.tree.weight), 0);
        ReducedProblem small = inner.problem;
        HeuristicWorker heuristics = new HeuristicWorker(inner, random);
        heuristics.pack();
        for (long next = 0; next < WORK_FOR_COVERS && !inner.isSettled() && isWide(); ) {
            next = inner.spent() + (long) WORK_PER_VERTEX_BETWEEN_COVERS * problem.tree.size;
            while (inner.spent() < next && !inner.isSettled()) {
                heuristics.turn();
            }
            LeafPartition cover = inner.incumbent();
            int[] owner = new int[coarse.tree.size];
            for (int leaf : small.tree.leaves) {
                owner[small.tree.origin[leaf]] = cover.owner[leaf];
            }
            worker.offer(new LeafPartition(problem.tree, coarse.lift(owner)));
        }
    }
}
