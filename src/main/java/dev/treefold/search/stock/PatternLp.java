package dev.treefold.search.stock;

import dev.treefold.search.lp.NodeProblem;
import dev.treefold.search.lp.PricingKnapsack;
import dev.treefold.search.lp.Simplex;
import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.WorkerState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Gilmore and Gomory's linear program: a row for each size, and a column for each pattern, which says how many of each
 * size one bin holds. The counts are only its right-hand side.
 */
final class PatternLp {
    /** The integer that stands for a price of 1. The prices of all leaves together stay within the checker's range. */
    private static final long SCALE = 1L << 36;

    /** The quick search for patterns ends once they could save no more than this share of one bin. */
    private static final double SLACK = 0.01;

    /** After this much work in all, the programs are left as they stand, and the general methods soon take over. */
    private static final long MAX_WORK = 3_000_000_000L;

    private static final int NARROW_BEAM = 64;

    final List<int[]> patterns = new ArrayList<>();
    final long[] prices;
    private final int[] demand;
    private final Simplex lp;

    /** The knapsack's items are 1, 2, 4, … pieces of a size, and so can make up any number that fits. */
    private final List<int[]> lots = new ArrayList<>();

    private final NodeProblem star;
    private final PricingKnapsack pricing;
    private boolean exact;

    /**
     * Solves the program, starting from these patterns. Some demand must be positive, and every size must fit.
     *
     * @param enough a number of bins that needs no proof
     */
    PatternLp(long[] sizes, int[] demand, long capacity, List<int[]> start, long enough, WorkerState work) {
        this.demand = demand.clone();
        prices = new long[sizes.length];
        lp = new Simplex(Arrays.stream(demand).asDoubleStream().toArray(), work);
        lots.add(new int[] {0, 0});
        for (int s = 0; s < sizes.length; s++) {
            lp.setPenalty(s, 2);
            int[] alone = new int[sizes.length];
            alone[s] = (int) Math.min(demand[s], capacity / sizes[s]);
            add(alone);
            for (int left = alone[s], lot = 1; left > 0; left -= lot, lot *= 2) {
                lots.add(new int[] {s, Math.min(lot, left)});
            }
        }
        start.forEach(this::add);
        long[] weights = lots.stream().mapToLong(lot -> sizes[lot[0]] * lot[1]).toArray();
        star = NodeProblem.of(
                        ReducedTree.reduce(new int[weights.length], weights, 1),
                        weights.length,
                        capacity,
                        List.of(),
                        work)
                .orElseThrow();
        pricing = new PricingKnapsack(star, work);
        int rounds = 100 + 50 * sizes.length;
        do {
            lp.solve();
        } while (addPattern(enough) && rounds-- > 0 && work.spent() < MAX_WORK);
    }

    private void add(int[] pattern) {
        int[] capped = new int[pattern.length];
        Arrays.setAll(capped, s -> Math.min(pattern[s], demand[s]));
        int[] rows =
                IntStream.range(0, capped.length).filter(s -> capped[s] > 0).toArray();
        if (rows.length > 0) {
            patterns.add(capped);
            lp.add(rows, Arrays.stream(rows).mapToDouble(s -> capped[s]).toArray());
        }
    }

    private int[] lot(int item) {
        return lots.get(star.tree.origin[star.vertex[item]]);
    }

    private boolean addPattern(long enough) {
        Arrays.setAll(prices, s -> (long) (Math.min(1, lp.dual(s)) * SCALE));
        pricing.setPrices(IntStream.range(0, star.size)
                .mapToLong(item -> prices[lot(item)[0]] * lot(item)[1])
                .toArray());
        long bins = bins();
        Optional<PricingKnapsack.PricedSubtree> found =
                pricing.dearest(SCALE + (long) (SCALE * SLACK / Math.max(1, bins)), NARROW_BEAM);
        // By Farley's bound, one bin fewer cannot do unless some pattern is priced above its share.
        boolean wanted = bins > Math.max(1, enough);
        for (int beam : new int[] {NARROW_BEAM * NARROW_BEAM, PricingKnapsack.EXACT}) {
            found = found.isPresent() || !wanted ? found : pricing.dearest((due() - 1) / (bins - 1), beam);
        }
        exact = wanted && found.isEmpty() && !pricing.thinned();
        found.ifPresent(subtree -> {
            int[] pattern = new int[demand.length];
            Arrays.stream(subtree.items()).forEach(item -> pattern[lot(item)[0]] += lot(item)[1]);
            add(pattern);
        });
        return found.isPresent();
    }

    double value(int pattern) {
        return lp.value(pattern);
    }

    /** Returns the number of bins that the prices call for, which is proved if {@link #isExact}. */
    long bins() {
        return (due() + SCALE - 1 - (due() >> 27)) / SCALE;
    }

    private long due() {
        return IntStream.range(0, demand.length)
                .mapToLong(s -> prices[s] * demand[s])
                .sum();
    }

    boolean isExact() {
        return exact;
    }

    long rate() {
        return pricing.rate();
    }
}
