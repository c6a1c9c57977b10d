package dev.treefold.search.portfolio;

import dev.treefold.search.construct.BestFitPacking;
import dev.treefold.search.construct.ProfileBeamSearch;
import dev.treefold.search.construct.SubtreeCarving;
import dev.treefold.search.dual.IterativeScaling;
import dev.treefold.search.dual.LoadGraph;
import dev.treefold.search.dual.LoadScaling;
import dev.treefold.search.local.MeetInTheMiddle;
import dev.treefold.search.local.MultilevelAnnealing;
import dev.treefold.search.model.LeafPartition;
import dev.treefold.search.model.ReducedProblem;
import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.WorkerState;
import java.util.SplittableRandom;
import java.util.function.LongFunction;

/** The worker that looks for better covers by local search. */
public final class HeuristicWorker {
    /** Bounded load profiles start this many first rounds, and then every so-many-th. */
    private static final int BEAM_ROUNDS = 3;

    private static final int MIN_SALESMEN_TO_CARVE = 50;

    /** The knapsacks of one carving visit about this many nodes together. */
    private static final long CARVING_NODES = 40_000_000;

    private final WorkerState worker;
    private final ReducedProblem problem;
    private final ReducedTree tree;
    private final SplittableRandom random;
    private final MultilevelAnnealing annealing;
    private final MeetInTheMiddle pairwise;
    private long round;
    private long pricedBudget = -1;
    private double[][] costs = {};

    HeuristicWorker(WorkerState worker, SplittableRandom random) {
        this.worker = worker;
        this.random = random;
        problem = worker.problem;
        tree = problem.tree;
        annealing = new MultilevelAnnealing(worker, random);
        pairwise = new MeetInTheMiddle(worker, random);
    }

    /** Works until the portfolio stops it. */
    public static void run(WorkerState worker) {
        HeuristicWorker heuristics = new HeuristicWorker(worker, new SplittableRandom(1));
        heuristics.carve();
        CoarseSearch coarse = new CoarseSearch(worker);
        if (coarse.applies()) {
            coarse.improveCover(heuristics.random);
        }
        heuristics.pack();
        while (true) {
            heuristics.turn();
        }
    }

    /** Only packs, and returns. */
    public static void runPacking(WorkerState worker) {
        new HeuristicWorker(worker, new SplittableRandom(1)).pack();
    }

    /** Makes one more run, a little longer than the last. */
    void turn() {
        if (!problem.countsSalesmen) {
            pairwise.improve(worker.incumbent(), 10_000_000 * Math.min(round + 1, 10));
        }
        if (annealing.applies()) {
            anneal();
        }
        if (!annealing.applies() || worker.incumbent().size() > 30) {
            searchNeighbourhoods();
        }
        round++;
    }

    void pack() {
        bisect(budget -> BestFitPacking.pack(tree, budget, worker), 0);
    }

    /** Carving needs many leaves to a salesman to choose from. With few salesmen, splitting a tour loses as little. */
    private void carve() {
        int salesmen = problem.salesmen(worker.bound().value());
        if (salesmen > MIN_SALESMEN_TO_CARVE && tree.leaves.length > 4L * salesmen) {
            int nodes = (int) Math.min(20_000, CARVING_NODES / salesmen);
            bisect(
                    budget -> SubtreeCarving.carve(tree, budget, Math.max(500, nodes), worker),
                    worker.bound().value() / 2000);
        }
    }

    /** Builds covers at the least budget that bisection finds for a method, to within the tolerance. */
    private void bisect(LongFunction<LeafPartition> method, long tolerance) {
        long low = problem.budget(worker.bound().value());
        long high = problem.budget(worker.target());
        while (low + (problem.countsSalesmen ? 0 : tolerance) <= high) {
            long middle = (low + high) >>> 1;
            LeafPartition cover = method.apply(middle);
            worker.offer(cover);
            low = problem.fits(cover) ? low : middle + 1 + (high - middle) / 8;
            high = Math.min(problem.fits(cover) ? middle - 1 : high, problem.budget(worker.target()));
        }
    }

    private void anneal() {
        long tries = Math.min(20_000 + 300L * tree.size, 1_000_000) * (2 + Math.min(round, 60)) / 4;
        double heat = 0.001 * StrictMath.pow(20, random.nextDouble());
        int[] start = problem.countsSalesmen ? worker.incumbent().withoutLightest(tree) : worker.incumbent().owner;
        // A run has too few tries to get anywhere on a huge tree as it is.
        boolean coarsely = tree.leaves.length > 50_000 || (tree.leaves.length > 200 && random.nextBoolean());
        int[] end = coarsely ? annealing.annealCoarsely(start, heat, tries) : annealing.anneal(start, heat, tries);
        pairwise.improve(new LeafPartition(tree, end.clone()), 10 * tries);
    }

    /** Packs for a makespan between the bound and the best, then saves salesmen until there are few enough. */
    private void searchNeighbourhoods() {
        long gap = worker.target() - worker.bound().value();
        long budget = problem.budget(worker.target() - (gap >> (1 + random.nextInt(4))));
        LeafPartition start = start(budget);
        LargeNeighbourhoodSearch neighbourhoods = new LargeNeighbourhoodSearch(tree, start, budget, random, worker);
        int effort = 20 << Math.min(round / 2, 5);
        long offered = worker.spent();
        long patience = 20L + start.size() / 10;
        for (long misses = 0; misses < patience; misses++) {
            if (!problem.countsSalesmen && neighbourhoods.size() <= problem.salesmen(budget)) {
                break;
            }
            misses = neighbourhoods.step(effort) ? 0 : misses;
            if (misses == 0 && worker.spent() - offered > 200L * tree.size) {
                worker.offer(neighbourhoods.cover());
                offered = worker.spent();
            }
        }
        worker.offer(neighbourhoods.cover());
    }

    private LeafPartition start(long budget) {
        boolean due = round < BEAM_ROUNDS || round % BEAM_ROUNDS == 0;
        if (!due || !IterativeScaling.suits(tree, worker.incumbent().size(), budget)) {
            return problem.countsSalesmen ? worker.incumbent() : BestFitPacking.pack(tree, budget, worker);
        }
        if (budget != pricedBudget) {
            costs = costs(budget);
            pricedBudget = budget;
        }
        LeafPartition cover =
                ProfileBeamSearch.cover(tree, (int) budget, costs, 16 << Math.min(round, 4), random, worker);
        worker.offer(cover);
        return cover;
    }

    private double[][] costs(long budget) {
        if (LoadGraph.suits(tree, budget)) {
            LoadScaling scaling = new LoadScaling(tree, (int) budget, worker);
            scaling.cool(0.001, 5);
            return scaling.costsAfter();
        }
        IterativeScaling scaling = new IterativeScaling(IterativeScaling.openNode(tree, budget, worker), worker);
        scaling.cool(0.0005, 15);
        return scaling.costsAfter();
    }
}
