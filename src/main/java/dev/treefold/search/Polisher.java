package dev.treefold.search;

import java.util.SplittableRandom;
import java.util.function.Consumer;

/** Anneals a whole assignment toward the desk's target, on a schedule drawn afresh for each run. */
final class Polisher {
    /** With more salesmen than this, a random pair of them is rarely worth a move. */
    private static final int MAX_SALESMEN = 100;

    private final Desk desk;
    private final Problem problem;
    private final SplittableRandom random;

    Polisher(Desk desk, SplittableRandom random) {
        this.desk = desk;
        this.problem = desk.problem;
        this.random = random;
    }

    private int salesmen() {
        return problem.salesmen(desk.target());
    }

    /** Returns whether annealing all salesmen at once suits the problem. */
    boolean applies() {
        return salesmen() > 1
                && salesmen() <= MAX_SALESMEN
                && (long) salesmen() * problem.core.size <= Annealer.MAX_CELLS;
    }

    /** Anneals from these owners and returns where it ended. The heat is the first temperature, in budgets. */
    int[] polish(int[] owner, double heat, long tries) {
        return anneal(problem.core, owner, heat, tries, desk::offer);
    }

    /** As {@link #polish}, but first on a coarse copy of the tree, where a move goes further. */
    int[] polishCoarsely(int[] owner, double heat, long tries) {
        long grain = problem.budget(desk.target()) / (20L << random.nextInt(4));
        Bundles bundles = new Bundles(problem.core, grain, desk);
        int[] end = anneal(bundles.core, bundles.project(owner), heat, tries, plan -> {
            desk.offer(new Plan(problem.core, bundles.lift(plan.owner)));
            desk.spend(20L * problem.core.size);
        });
        return polish(bundles.lift(end), heat / 30, tries / 2);
    }

    private int[] anneal(Core core, int[] start, double heat, long tries, Consumer<Plan> reached) {
        int salesmen = salesmen();
        long budget = problem.budget(desk.target());
        if (salesmen < 2 || core.size < 2) {
            return start;
        }
        int[] owner = start.clone();
        for (int leaf : core.leaves) {
            owner[leaf] = Math.min(owner[leaf], salesmen - 1);
        }
        Assignment state = new Assignment(core, salesmen, owner);
        desk.spend(2L * salesmen * core.size);
        new Annealer(core, random, desk)
                .run(state, Annealer.Schedule.draw(random, heat, budget, tries), new Annealer.Goal() {
                    @Override
                    public long target() {
                        return salesmen() == salesmen ? problem.budget(desk.target()) : -1;
                    }

                    @Override
                    public void reached(Plan plan) {
                        reached.accept(plan);
                    }
                });
        return state.owner;
    }
}
