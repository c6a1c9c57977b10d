package dev.treefold.search.portfolio;

import dev.treefold.search.local.AnnealingState;
import dev.treefold.search.local.SimulatedAnnealing;
import dev.treefold.search.lp.ColumnGeneration;
import dev.treefold.search.lp.DivingHeuristic;
import dev.treefold.search.lp.NodeProblem;
import dev.treefold.search.model.CountBounds;
import dev.treefold.search.model.LeafPartition;
import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.Subproblem;
import dev.treefold.search.model.WorkMeter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Local search for many salesmen. It takes a few neighbouring subtrees that together have a salesman's worth of room,
 * and tries to cover their leaves with one fewer.
 */
final class LargeNeighbourhoodSearch {
    private static final int MAX_WINDOW = 40;
    private static final int BACKTRACKS = 3;

    private final ReducedTree tree;
    private final long budget;
    private final SplittableRandom random;
    private final WorkMeter work;
    private final int[] owner;
    private final int[][] leaves;
    private final long[] loads;
    private int size;

    /** Starts from a cover within the budget. Its numbering puts subtrees with nearby leaves side by side. */
    LargeNeighbourhoodSearch(
            ReducedTree tree, LeafPartition cover, long budget, SplittableRandom random, WorkMeter work) {
        this.tree = tree;
        this.budget = budget;
        this.random = random;
        this.work = work;
        owner = cover.owner.clone();
        loads = cover.loads.clone();
        size = cover.size();
        leaves = new int[size][];
        distribute(tree.leaves, IntStream.range(0, size).toArray());
        work.spend(20L * tree.size);
    }

    int size() {
        return size;
    }

    LeafPartition cover() {
        work.spend(20L * tree.size);
        return new LeafPartition(tree, owner.clone());
    }

    /** Tries one window, with this many annealing moves a leaf, and returns whether a salesman was saved. */
    boolean step(int triesPerLeaf) {
        int[] window = window();
        if (window.length < 2) {
            return false;
        }
        int[] tops = Arrays.stream(window)
                .flatMap(s -> Arrays.stream(leaves[s]))
                .sorted()
                .toArray();
        Subproblem part = new Subproblem(tree, tops, work);
        Optional<LeafPartition> found = repair(part, window.length - 1, triesPerLeaf);
        found.ifPresent(cover -> {
            part.lift(cover.owner, window, owner);
            for (int i = 0; i < window.length; i++) {
                loads[window[i]] = i < cover.size() ? cover.loads[i] : 0;
            }
            distribute(tops, window);
            size -= window.length - cover.size();
        });
        return found.isPresent();
    }

    private Optional<LeafPartition> repair(Subproblem part, int fewer, int triesPerLeaf) {
        if ((long) fewer * part.tree.size > SimulatedAnnealing.MAX_CELLS
                || !new CountBounds(part.tree, fewer, budget).raiseNeeds()) {
            return Optional.empty();
        }
        if (fewer == 1) {
            return Optional.of(new LeafPartition(part.tree, new int[part.tree.size]));
        }
        return random.nextBoolean() ? dive(part.tree, fewer) : anneal(part, fewer, triesPerLeaf);
    }

    private Optional<LeafPartition> dive(ReducedTree small, int fewer) {
        return NodeProblem.of(small, fewer, budget, List.of(), work)
                .flatMap(node -> DivingHeuristic.relax(node, ColumnGeneration.WarmStart.NONE, work))
                .map(lp -> new LeafPartition(
                        small, new DivingHeuristic(small, budget, random, work).dive(lp, BACKTRACKS, () -> true)))
                .filter(cover -> cover.makespan <= budget && cover.size() <= fewer);
    }

    private Optional<LeafPartition> anneal(Subproblem part, int fewer, int triesPerLeaf) {
        int[] start = new LeafPartition(part.tree, part.project(owner)).withoutLightest(part.tree);
        LeafPartition[] found = new LeafPartition[1];
        double heat = 0.002 * StrictMath.pow(10, random.nextDouble());
        long tries = (long) triesPerLeaf * part.tree.leaves.length;
        new SimulatedAnnealing(part.tree, random, work)
                .run(
                        new AnnealingState(part.tree, fewer, start),
                        SimulatedAnnealing.Schedule.draw(random, heat, budget, tries),
                        new SimulatedAnnealing.Goal() {
                            @Override
                            public long target() {
                                return found[0] == null ? budget : -1;
                            }

                            @Override
                            public void reached(LeafPartition cover) {
                                found[0] = cover;
                            }
                        });
        return Optional.ofNullable(found[0]);
    }

    /** Returns a run of subtrees that favours those with room, and ends once it has enough of it. */
    private int[] window() {
        IntStream.Builder chosen = IntStream.builder();
        double wanted = budget * (1 + 2 * random.nextDouble());
        double roomy = budget * 0.3 * StrictMath.pow(0.03, random.nextDouble());
        double luck = StrictMath.pow(0.02, random.nextDouble());
        double room = 0;
        int count = 0;
        int first = random.nextInt(loads.length);
        int seen = 0;
        for (; seen < loads.length && count < MAX_WINDOW && room < wanted; seen++) {
            int s = (first + seen) % loads.length;
            if (loads[s] > 0 && (budget - loads[s] > roomy || random.nextDouble() < luck)) {
                chosen.add(s);
                room += (double) (budget - loads[s]);
                count++;
            }
        }
        work.spend(200 + 5L * seen);
        return chosen.build().sorted().toArray();
    }

    private void distribute(int[] someLeaves, int[] salesmen) {
        int[] left = new int[salesmen.length];
        for (int leaf : someLeaves) {
            left[Arrays.binarySearch(salesmen, owner[leaf])]++;
        }
        for (int i = 0; i < salesmen.length; i++) {
            leaves[salesmen[i]] = new int[left[i]];
        }
        for (int leaf : someLeaves) {
            leaves[owner[leaf]][--left[Arrays.binarySearch(salesmen, owner[leaf])]] = leaf;
        }
    }
}
