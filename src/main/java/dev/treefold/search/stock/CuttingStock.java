package dev.treefold.search.stock;

import dev.treefold.certificate.Step;
import dev.treefold.search.model.LeafPartition;
import dev.treefold.search.model.ReducedProblem;
import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.WorkerState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Solves a star with few distinct weights by its patterns. The linear program gives the bound, and rounding it down
 * and solving again for what is left gives the cover. Only writing the two out takes time for each leaf.
 */
public final class CuttingStock {
    private static final int MAX_SIZES = 100;
    private static final int MIN_LEAVES = 300;

    /** With more leaves to a salesman than this, the volume rule and any packing nearly agree. */
    private static final int MAX_PER_BIN = 2000;

    private static final int DIVES = 30;
    private static final double WHOLE = 1e-5;

    private final WorkerState worker;
    private final ReducedProblem problem;
    private final ReducedTree tree;
    private final SplittableRandom random = new SplittableRandom(4);

    /** Equal leaves stand side by side. These are the first of each run, and then the end. */
    private final int[] first;

    private final long[] sizes;
    private final int[] demand;

    private record Cut(List<Integer> pattern, int times) {}

    private CuttingStock(WorkerState worker, int[] first) {
        this.worker = worker;
        this.first = first;
        problem = worker.problem;
        tree = problem.tree;
        sizes = Arrays.stream(first, 0, first.length - 1)
                .mapToLong(leaf -> tree.weight[leaf])
                .toArray();
        demand = IntStream.range(0, sizes.length)
                .map(s -> first[s + 1] - first[s])
                .toArray();
    }

    /** Returns whether the reduced tree is such a star, perhaps at the end of one edge. */
    public static boolean suits(ReducedProblem problem, long bound) {
        ReducedTree tree = problem.tree;
        return tree.leaves.length >= MIN_LEAVES
                && Arrays.stream(tree.leaves).allMatch(leaf -> tree.parent[leaf] == tree.leaves[0] - 1)
                && runs(tree).length <= Math.min(MAX_SIZES, tree.leaves.length / 8) + 1
                && tree.leaves.length <= (long) MAX_PER_BIN * problem.salesmen(bound);
    }

    private static int[] runs(ReducedTree tree) {
        return IntStream.rangeClosed(tree.leaves[0], tree.size)
                .filter(v -> v == tree.leaves[0] || v == tree.size || tree.weight[v] != tree.weight[v - 1])
                .toArray();
    }

    public static void run(WorkerState worker) {
        CuttingStock stock = new CuttingStock(worker, runs(worker.problem.tree));
        if (worker.problem.countsSalesmen) {
            stock.fewestBins();
        } else {
            stock.leastCapacity();
        }
    }

    private void fewestBins() {
        long budget = problem.budget(0);
        PatternLp lp = solve(demand, budget, List.of(), worker.bound().value());
        prove(lp, lp.bins());
        round(lp, budget, lp.bins());
    }

    /** Bisects on the linear program alone, and then rounds at ever larger budgets until the bins suffice. */
    private void leastCapacity() {
        int bins = problem.salesmen(0);
        long low = worker.bound().value();
        long high = Math.min(worker.target(), problem.maxValue());
        PatternLp refuted = null;
        while (low <= high) {
            long middle = problem.decision ? high : (low + high) >>> 1;
            PatternLp lp = solve(demand, middle, refuted == null ? List.of() : refuted.patterns, bins);
            if (lp.bins() > bins) {
                refuted = lp;
                low = middle + 1;
            } else {
                high = problem.decision ? low - 1 : middle - 1;
            }
        }
        if (refuted != null) {
            prove(refuted, low);
        }
        for (long budget = problem.decision ? problem.maxValue() : low, step = 1;
                budget <= Math.min(worker.target(), problem.maxValue());
                budget += step, step *= 2) {
            round(solve(demand, budget, List.of(), Long.MAX_VALUE), budget, bins);
        }
    }

    private PatternLp solve(int[] wanted, long budget, List<int[]> start, long enough) {
        return new PatternLp(sizes, wanted, budget - tree.distance[first[0] - 1], start, enough, worker);
    }

    private void prove(PatternLp lp, long bound) {
        if (lp.isExact() && bound > worker.bound().value()) {
            Map<Integer, Long> prices = new HashMap<>();
            for (int s = 0; s < sizes.length; s++) {
                for (int leaf = first[s]; leaf < first[s + 1] && lp.prices[s] > 0; leaf++) {
                    prices.put(leaf, lp.prices[s]);
                }
            }
            worker.offer(new WorkerState.ProvedBound(bound, List.of(new Step.Prices(prices, lp.rate()))));
        }
    }

    /** Offers the first dive's cover, and then that of a later one if it reaches the aim. */
    private void round(PatternLp lp, long budget, long aim) {
        for (int dive = 0; dive < DIVES; dive++) {
            Optional<List<Cut>> cuts = dive(lp, budget, dive == 0 ? Long.MAX_VALUE : aim, dive);
            if (cuts.isPresent()) {
                worker.offer(toPartition(cuts.get()));
                if (cuts.get().stream().mapToLong(Cut::times).sum() <= aim) {
                    return;
                }
            }
        }
    }

    /** Later dives hold some whole bins back at first, and choose among the fractional ones at random. */
    private Optional<List<Cut>> dive(PatternLp start, long budget, long most, int number) {
        List<Cut> cuts = new ArrayList<>();
        int[] left = demand.clone();
        long used = 0;
        for (PatternLp lp = start; used + lp.bins() <= most; lp = solve(left, budget, lp.patterns, Long.MAX_VALUE)) {
            int before = cuts.size();
            int likeliest = 0;
            double bestScore = -1;
            for (int p = 0; p < lp.patterns.size(); p++) {
                int times = (int) (lp.value(p) + WHOLE) - (before == 0 ? random.nextInt(1 + Math.min(number, 3)) : 0);
                used += cut(lp.patterns.get(p), times, left, cuts);
                double score = lp.value(p) * (number == 0 ? 1 : random.nextDouble());
                likeliest = score > bestScore ? p : likeliest;
                bestScore = Math.max(bestScore, score);
            }
            used += cuts.size() == before ? cut(lp.patterns.get(likeliest), 1, left, cuts) : 0;
            if (Arrays.stream(left).allMatch(count -> count == 0)) {
                return used <= most ? Optional.of(cuts) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private static int cut(int[] pattern, int times, int[] left, List<Cut> cuts) {
        if (times <= 0) {
            return 0;
        }
        Arrays.setAll(left, s -> (int) Math.max(0, left[s] - (long) times * pattern[s]));
        cuts.add(new Cut(Arrays.stream(pattern).boxed().toList(), times));
        return times;
    }

    private LeafPartition toPartition(List<Cut> cuts) {
        int[] owner = new int[tree.size];
        int[] next = first.clone();
        int bins = 0;
        for (Cut cut : cuts) {
            for (int s = 0; s < sizes.length; s++) {
                int each = cut.pattern.get(s);
                for (long piece = 0; piece < (long) each * cut.times && next[s] < first[s + 1]; piece++) {
                    owner[next[s]++] = bins + (int) (piece / each);
                }
            }
            bins += cut.times;
        }
        worker.spend(20L * tree.size);
        return new LeafPartition(tree, owner);
    }
}
