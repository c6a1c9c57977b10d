package dev.treefold.search.dual;

import dev.treefold.certificate.Step;
import dev.treefold.search.model.CountBounds;
import dev.treefold.search.model.ReducedTree;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The rows of the load rule's LP, with their prices. Each vertex has a row for its need, and a bonus for each modulus
 * that leaves a remainder of its volume. The remainder is the cap, which makes the row a rounding cut.
 */
final class RoundingCuts {
    /** The integer that stands for a price of 1. Sums of such integers are exact in a double. */
    private static final double SCALE = 0x1p30;

    private static final double MAX_PRICE = 2;

    /** Each vertex's rows. */
    final CutRow[][] of;

    private final List<CutRow> all;
    private final LoadGraph graph;

    static final class CutRow {
        /** 0 in the row of a need. */
        final int modulus;

        final int cap;
        final long demand;

        /** What a subtree contributes, by its load. It rises in steps of 0 or 1. */
        final int[] times;

        double price;

        CutRow(int modulus, int cap, long demand, int[] times) {
            this.modulus = modulus;
            this.cap = cap;
            this.demand = demand;
            this.times = times;
        }
    }

    /** Starts from prices in proportion to weight. */
    RoundingCuts(LoadGraph graph, int budget) {
        this.graph = graph;
        ReducedTree tree = graph.tree;
        CountBounds counts = new CountBounds(tree, tree.leaves.length, budget);
        counts.raiseNeeds();
        of = new CutRow[tree.size][];
        of[0] = new CutRow[0];
        for (int v = 1; v < tree.size; v++) {
            int[] once = new int[graph.wholeLoads[v]];
            Arrays.fill(once, 1);
            List<CutRow> rows = new ArrayList<>(List.of(new CutRow(0, 0, counts.need[v], once)));
            rows.get(0).price = (double) tree.weight[v] / budget;
            for (int modulus = 2; modulus < once.length; modulus++) {
                if (counts.volume[v] % modulus > 0) {
                    rows.add(bonus(modulus, counts.volume[v], once.length));
                }
            }
            of[v] = rows.toArray(CutRow[]::new);
        }
        all = Arrays.stream(of).flatMap(Arrays::stream).toList();
    }

    private static CutRow bonus(int modulus, long volume, int loads) {
        int cap = (int) (volume % modulus);
        int[] times = new int[loads];
        Arrays.setAll(times, load -> load / modulus * cap + Math.min(load % modulus, cap));
        return new CutRow(modulus, cap, (volume / modulus + 1) * cap, times);
    }

    double[] prices() {
        return all.stream().mapToDouble(row -> row.price).toArray();
    }

    void setPrices(double[] prices) {
        for (int r = 0; r < prices.length; r++) {
            all.get(r).price = prices[r];
        }
    }

    /** Returns the price of each whole state, exactly as {@link #refutation} rounds it. */
    double[] byState() {
        double[] prices = new double[graph.states];
        for (int v = 0; v < of.length; v++) {
            for (CutRow row : of[v]) {
                for (int load = 0; load < row.times.length; load++) {
                    prices[graph.whole[v] + load] += rounded(row) * row.times[load] / SCALE;
                }
            }
        }
        return prices;
    }

    private static long rounded(CutRow row) {
        return (long) (Math.min(row.price, MAX_PRICE) * SCALE);
    }

    /** Returns the salesmen that the prices call for, in floating point. */
    double bound() {
        return all.stream()
                        .mapToDouble(row -> rounded(row) * (double) row.demand)
                        .sum()
                / Math.max(1, dearest());
    }

    private long dearest() {
        return (long) (graph.dearest(graph.best(byState())) * SCALE);
    }

    /** Returns the step that proves this many salesmen too few, if the prices reach that far. */
    Optional<Step> refutation(int salesmen) {
        BigInteger due = all.stream()
                .map(row -> BigInteger.valueOf(rounded(row)).multiply(BigInteger.valueOf(row.demand)))
                .reduce(BigInteger.ZERO, BigInteger::add);
        if (BigInteger.valueOf(dearest()).multiply(BigInteger.valueOf(salesmen)).compareTo(due) >= 0) {
            return Optional.empty();
        }
        Map<Integer, Long> prices = new HashMap<>();
        List<Step.Bonus> bonuses = new ArrayList<>();
        for (int v = 0; v < of.length; v++) {
            for (CutRow row : of[v]) {
                if (rounded(row) > 0 && row.modulus == 0) {
                    prices.put(v, rounded(row));
                } else if (rounded(row) > 0) {
                    bonuses.add(new Step.Bonus(v, row.modulus, row.cap, rounded(row)));
                }
            }
        }
        return Optional.of(new Step.Loads(prices, bonuses));
    }
}
