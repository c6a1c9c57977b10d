package dev.treefold.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Local search for many salesmen. It takes a few neighbouring subtrees that together have a salesman's worth of room,
 * and tries to cover their leaves with one fewer.
 */
final class Regrouper {
    private static final int MAX_WINDOW = 40;
    private static final int SETBACKS = 3;

    private final Core core;
    private final long budget;
    private final SplittableRandom random;
    private final Work work;
    private final int[] owner;
    private final int[][] leaves;
    private final long[] loads;
    private int size;

    /** Starts from a plan within the budget. Its numbering puts subtrees with nearby leaves side by side. */
    Regrouper(Core core, Plan plan, long budget, SplittableRandom random, Work work) {
        this.core = core;
        this.budget = budget;
        this.random = random;
        this.work = work;
        owner = plan.owner.clone();
        loads = plan.loads.clone();
        size = plan.size();
        leaves = new int[size][];
        distribute(core.leaves, IntStream.range(0, size).toArray());
        work.spend(20L * core.size);
    }

    int size() {
        return size;
    }

    Plan plan() {
        work.spend(20L * core.size);
        return new Plan(core, owner.clone());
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
        Part part = new Part(core, tops, work);
        Optional<Plan> found = cover(part, window.length - 1, triesPerLeaf);
        found.ifPresent(plan -> {
            part.lift(plan.owner, window, owner);
            for (int i = 0; i < window.length; i++) {
                loads[window[i]] = i < plan.size() ? plan.loads[i] : 0;
            }
            distribute(tops, window);
            size -= window.length - plan.size();
        });
        return found.isPresent();
    }

    private Optional<Plan> cover(Part part, int fewer, int triesPerLeaf) {
        if ((long) fewer * part.core.size > Annealer.MAX_CELLS || !new Counts(part.core, fewer, budget).raiseNeeds()) {
            return Optional.empty();
        }
        if (fewer == 1) {
            return Optional.of(new Plan(part.core, new int[part.core.size]));
        }
        return random.nextBoolean() ? dive(part.core, fewer) : anneal(part, fewer, triesPerLeaf);
    }

    private Optional<Plan> dive(Core small, int fewer) {
        return Scope.of(small, fewer, budget, List.of(), work)
                .flatMap(scope -> Diver.relax(scope, Relaxation.Seed.NONE, work))
                .map(lp -> new Plan(small, new Diver(small, budget, random, work).dive(lp, SETBACKS)))
                .filter(plan -> plan.makespan <= budget && plan.size() <= fewer);
    }

    private Optional<Plan> anneal(Part part, int fewer, int triesPerLeaf) {
        int[] start = new Plan(part.core, part.project(owner)).withoutLightest(part.core);
        Plan[] found = new Plan[1];
        double heat = 0.002 * StrictMath.pow(10, random.nextDouble());
        long tries = (long) triesPerLeaf * part.core.leaves.length;
        new Annealer(part.core, random, work)
                .run(
                        new Assignment(part.core, fewer, start),
                        Annealer.Schedule.draw(random, heat, budget, tries),
                        new Annealer.Goal() {
                            @Override
                            public long target() {
                                return found[0] == null ? budget : -1;
                            }

                            @Override
                            public void reached(Plan plan) {
                                found[0] = plan;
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
