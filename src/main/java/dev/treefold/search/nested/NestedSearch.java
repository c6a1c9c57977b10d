package dev.treefold.search.nested;

import dev.treefold.search.model.ReducedProblem;
import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.WorkerState;
import java.util.Arrays;
import java.util.List;

/** Works on one small budget after another: bounds by the decomposition, and covers by diving on its profiles. */
public final class NestedSearch {
    /** The work grows with a high power of the number of weights that a subtree can have. */
    private static final int MAX_WEIGHTS = 24;

    /** The checker's limit. */
    private static final int MAX_BUDGET = 255;

    /** The decomposition recurses once for each level, and only weightless edges allow more levels than this. */
    private static final int MAX_HEIGHT = 40;

    /** With fewer, branch and price is as quick, and it always ends. */
    private static final int MIN_SALESMEN = 12;

    /** A further dive is cheap, since it redoes only the branches that missed. */
    private static final int DIVES = 40;

    private final WorkerState worker;
    private final ReducedProblem problem;
    private final int budget;
    private final BranchClass[] classes;
    private final BranchClass root;
    private final NestedDecomposition decomposition = new NestedDecomposition();
    private final NestedDive dive = new NestedDive();

    private NestedSearch(WorkerState worker, int budget) {
        this.worker = worker;
        this.budget = budget;
        problem = worker.problem;
        classes = BranchClass.of(problem.tree, budget, worker);
        root = classes[0];
    }

    /** Returns whether the budget that goes with this value is small, and the salesmen are many. */
    public static boolean suits(ReducedProblem problem, long value) {
        ReducedTree tree = problem.tree;
        long budget = problem.budget(problem.decision ? problem.maxValue() : value);
        return budget <= MAX_BUDGET
                && problem.salesmen(value) >= MIN_SALESMEN
                && Arrays.stream(tree.leaves).allMatch(leaf -> budget - tree.distance[leaf] < MAX_WEIGHTS);
    }

    /** Tries the budgets in ascending order, as far as they suit. */
    public static void run(WorkerState worker) {
        ReducedProblem problem = worker.problem;
        long value = problem.decision ? problem.maxValue() : worker.bound().value();
        do {
            NestedSearch search = new NestedSearch(worker, (int) problem.budget(value));
            if (search.root.height <= MAX_HEIGHT) {
                search.solve();
            }
        } while (!problem.countsSalesmen
                && ++value <= Math.min(worker.target(), problem.maxValue())
                && suits(problem, value));
    }

    private void solve() {
        int effort = 0;
        long offered = worker.spent();
        CostBound bound = decomposition.count(root, effort);
        for (int dives = 0; dives < DIVES && isOpen(); dives++) {
            while (bound.bound < wanted() && effort < effortBefore(dives)) {
                // The checker's passes over the tree can take longer than the next effort.
                if (worker.spent() - offered > 1000L * problem.tree.size) {
                    offer(bound);
                    offered = worker.spent();
                }
                bound = decomposition.count(root, ++effort);
            }
            offer(bound);
            dive();
        }
    }

    /** The first dive comes early, since the time may run out before the dearer efforts end. */
    private static int effortBefore(int dive) {
        int full = NestedDecomposition.FULL_EFFORT;
        return dive == 0 ? full / 2 : 2 * dive < DIVES ? full + 1 : full + 2;
    }

    private void dive() {
        int aim = problem.countsSalesmen ? (int) fewestKnown() : problem.salesmen(budget);
        if (isOpen() && fewestKnown() <= aim) {
            worker.offer(dive.cover(root, aim).toPartition(problem.tree, classes));
        }
    }

    private boolean isOpen() {
        return problem.countsSalesmen || (worker.bound().value() <= budget && budget <= worker.target());
    }

    /** Returns the bound beyond which more effort is of no use. */
    private long wanted() {
        return problem.countsSalesmen
                ? fewestKnown()
                : fewestKnown() > problem.salesmen(budget) ? problem.salesmen(budget) + 1L : 0;
    }

    private long fewestKnown() {
        return root.cost(root.cheapest(root.byCount()), root.byCount());
    }

    private void offer(CostBound bound) {
        long value = problem.countsSalesmen ? bound.bound : bound.bound > problem.salesmen(budget) ? budget + 1 : 0;
        if (value > worker.bound().value()) {
            worker.offer(new WorkerState.ProvedBound(value, List.of(bound.toStep())));
        }
    }
}
