package dev.treefold.search.local;

import dev.treefold.search.model.LeafPartition;
import dev.treefold.search.model.ReducedProblem;
import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.WorkerState;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** Anneals a whole assignment toward the worker's target, on a schedule drawn afresh for each run. */
public final class MultilevelAnnealing {
    /** With more salesmen than this, a random pair of them is rarely worth a move. */
    private static final int MAX_SALESMEN = 100;

    private final WorkerState worker;
    private final ReducedProblem problem;
    private final SplittableRandom random;

    public MultilevelAnnealing(WorkerState worker, SplittableRandom random) {
        this.worker = worker;
        this.problem = worker.problem;
        this.random = random;
    }

    private int salesmen() {
        return problem.salesmen(worker.target());
    }

    /** Returns whether annealing all salesmen at once suits the problem. */
    public boolean applies() {
        return salesmen() > 1
                && salesmen() <= MAX_SALESMEN
                && (long) salesmen() * problem.tree.size <= SimulatedAnnealing.MAX_CELLS;
    }

    /** Anneals from these owners and returns where it ended. The heat is the first temperature, in budgets. */
    public int[] anneal(int[] owner, double heat, long tries) {
        return run(problem.tree, owner, heat, tries, worker::offer);
    }

    /** As {@link #anneal}, but first on a coarse copy of the tree, where a move goes further. */
    public int[] annealCoarsely(int[] owner, double heat, long tries) {
        long grain = problem.budget(worker.target()) / (20L << random.nextInt(4));
        Coarsening coarsening = new Coarsening(problem.tree, grain, worker);
        int[] end = run(coarsening.tree, coarsening.project(owner), heat, tries, cover -> {
            worker.offer(new LeafPartition(problem.tree, coarsening.lift(cover.owner)));
            worker.spend(20L * problem.tree.size);
        });
        return anneal(coarsening.lift(end), heat / 30, tries / 2);
    }

    private int[] run(ReducedTree tree, int[] start, double heat, long tries, Consumer<LeafPartition> reached) {
        int salesmen = salesmen();
        long budget = problem.budget(worker.target());
        if (salesmen < 2 || tree.size < 2) {
            return start;
        }
        int[] owner = start.clone();
        for (int leaf : tree.leaves) {
            owner[leaf] = Math.min(owner[leaf], salesmen - 1);
        }
        AnnealingState state = new AnnealingState(tree, salesmen, owner);
        worker.spend(2L * salesmen * tree.size);
        new SimulatedAnnealing(tree, random, worker)
                .run(
                        state,
                        SimulatedAnnealing.Schedule.draw(random, heat, budget, tries),
                        new SimulatedAnnealing.Goal() {
                            @Override
                            public long target() {
                                return salesmen() == salesmen ? problem.budget(worker.target()) : -1;
                            }

                            @Override
                            public void reached(LeafPartition cover) {
                                reached.accept(cover);
                            }
                        });
        return state.owner;
    }
}
