package dev.treefold.search.dual;

import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.WorkMeter;
import java.util.Arrays;

/**
 * As the {@link IterativeScaling}, but on a {@link LoadGraph}, where a price can depend on a subtree's load below a vertex. That
 * admits the {@link RoundingCuts}, whose LP is much stronger, at the cost of a smaller budget.
 */
public final class LoadScaling {
    private static final double HOT = 0.15;
    private static final double COOLING = 0.85;
    private static final double OVERSHOOT = 1.2;

    /** Prices are nearly linear in the temperature, so each is moved on by this share of its last change. */
    private static final double MOMENTUM = 0.8;

    /** In one pass no state's value changes by more than about e to this power. */
    private static final double MAX_STEP = 2.5;

    /** Nor does a row raise it by more than this power at one temperature, so that no sum overflows. */
    private static final double MAX_RISE = 30;

    final RoundingCuts rows;
    private final LoadGraph graph;
    private final WorkMeter work;

    /** By arc, its odds against the best arc into the same state. */
    private final double[] odds;

    /** By state, the sums over the ways to reach it and to go on from it, and how its price has moved. */
    private final double[] inside;

    private final double[] outside;
    private final double[] factor;

    /** By vertex and row: how its price has moved, as exp(change / T), and the range that it may move in. */
    private final double[][] moved;

    private final double[][] least;
    private final double[][] most;
    private final double[] mass;
    private final long passWork;

    public LoadScaling(ReducedTree tree, int budget, WorkMeter work) {
        this.work = work;
        graph = new LoadGraph(tree, budget);
        rows = new RoundingCuts(graph, budget);
        odds = new double[graph.head.length];
        inside = new double[graph.states];
        outside = new double[graph.states];
        factor = new double[graph.states];
        moved = byRow();
        least = byRow();
        most = byRow();
        mass = new double[budget + 1];
        passWork = 3L * odds.length
                + Arrays.stream(rows.of)
                        .flatMap(Arrays::stream)
                        .mapToLong(row -> 30 + 2L * row.times.length)
                        .sum();
        work.spend(10 * passWork);
    }

    private double[][] byRow() {
        return Arrays.stream(rows.of).map(own -> new double[own.length]).toArray(double[][]::new);
    }

    /** Scales the prices at ever lower temperatures, down to this one, and keeps the best prices seen on the way. */
    public void cool(double coldest, int passes) {
        double[] former = {};
        double[] kept = rows.prices();
        double keptBound = 0;
        for (double temperature = HOT; temperature > coldest; temperature *= COOLING) {
            scale(temperature, passes);
            double[] prices = rows.prices();
            double bound = rows.bound();
            if (bound > keptBound) {
                keptBound = bound;
                kept = prices;
            }
            // Momentum now and then throws the prices far off. They start again from the best, at rest.
            boolean lost = bound < 0.9 * keptBound;
            double[] next = lost ? kept : prices.clone();
            for (int r = 0; r < former.length && !lost; r++) {
                next[r] = Math.max(0, prices[r] + MOMENTUM * (prices[r] - former[r]));
            }
            rows.setPrices(next);
            former = lost ? kept : prices;
        }
        rows.setPrices(kept);
    }

    /** As {@link IterativeScaling#costsAfter}. */
    public double[][] costsAfter() {
        ReducedTree tree = graph.tree;
        double[] prices = rows.byState();
        double[] best = graph.best(prices);
        double[] rest = graph.rest(prices, best);
        double top = graph.dearest(best);
        double[][] costs = new double[tree.size][mass.length];
        for (int v = 1; v < tree.size; v++) {
            for (int load = 1; load < graph.prefixLoads[v]; load++) {
                costs[v][(int) tree.distance[tree.parent[v]] + load] = top - Math.max(0, rest[graph.prefix[v] + load]);
            }
        }
        work.spend(3 * passWork);
        return costs;
    }

    private void scale(double temperature, int passes) {
        double[] best = graph.best(rows.byState());
        for (int a = 0; a < odds.length; a++) {
            double loss = (best[graph.head[a]] - best[graph.before[a]] - best[graph.below[a]]) / temperature;
            odds[a] = loss == 0 ? 1 : loss > 60 ? 0 : StrictMath.exp(-loss);
        }
        for (int root = graph.whole[0]; root < graph.whole[0] + graph.wholeLoads[0]; root++) {
            outside[root] = StrictMath.exp(Math.max(-100, Math.min(100, (best[root] - 1) / temperature)));
        }
        for (int v = 0; v < moved.length; v++) {
            for (int r = 0; r < moved[v].length; r++) {
                RoundingCuts.CutRow row = rows.of[v][r];
                double range = MAX_RISE / row.times[row.times.length - 1];
                moved[v][r] = 1;
                least[v][r] = StrictMath.exp(-Math.min(range, row.price / temperature));
                most[v][r] = StrictMath.exp(range);
            }
        }
        Arrays.fill(factor, 1);
        inside[LoadGraph.NOTHING] = 1;
        Arrays.stream(graph.tour).filter(event -> event < 0).forEach(event -> leave(~event));
        work.spend(10 * passWork);
        for (int pass = 0; pass < passes; pass++) {
            for (int event : graph.tour) {
                if (event >= 0) {
                    enter(event);
                } else {
                    adjust(~event);
                    leave(~event);
                }
            }
            work.spend(passWork);
        }
        for (int v = 0; v < moved.length; v++) {
            for (int r = 0; r < moved[v].length; r++) {
                RoundingCuts.CutRow row = rows.of[v][r];
                row.price = Math.max(0, row.price + temperature * StrictMath.log(moved[v][r]));
            }
        }
    }

    /** Brings up to date the ways on from the vertex's whole states, and from its children's prefixes. */
    private void enter(int v) {
        if (v > 0) {
            Arrays.fill(outside, graph.whole[v], graph.whole[v] + graph.wholeLoads[v], 0);
            for (int a = graph.firstArc[v]; a < graph.endArc[v]; a++) {
                outside[graph.below[a]] += outside[graph.head[a]] * odds[a] * inside[graph.before[a]];
            }
        }
        for (int load = 0; load < graph.wholeLoads[v]; load++) {
            outside[graph.under(v, load)] = outside[graph.whole[v] + load] * factor[graph.whole[v] + load];
        }
        for (int child = graph.last[v]; graph.previous[child] > 0; child = graph.previous[child]) {
            int first = graph.prefix[graph.previous[child]];
            Arrays.fill(outside, first, first + graph.wholeLoads[v], 0);
            for (int a = graph.firstArc[child]; a < graph.endArc[child]; a++) {
                outside[graph.before[a]] += outside[graph.head[a]] * odds[a] * inside[graph.below[a]];
            }
        }
    }

    /** Brings up to date the ways to reach the vertex's whole states and prefixes. */
    private void leave(int v) {
        for (int load = 0; load < graph.wholeLoads[v]; load++) {
            inside[graph.whole[v] + load] = inside[graph.under(v, load)] * factor[graph.whole[v] + load];
        }
        Arrays.fill(inside, graph.prefix[v], graph.prefix[v] + graph.prefixLoads[v], 0);
        for (int a = graph.firstArc[v]; a < graph.endArc[v]; a++) {
            inside[graph.head[a]] += odds[a] * inside[graph.before[a]] * inside[graph.below[a]];
        }
    }

    /** Moves each of the vertex's prices by one damped Newton step toward meeting its row's demand. */
    private void adjust(int v) {
        int first = graph.whole[v];
        int loads = graph.wholeLoads[v];
        for (int load = 0; load < loads; load++) {
            mass[load] = inside[graph.under(v, load)] * outside[first + load];
        }
        for (int r = 0; r < moved[v].length; r++) {
            int[] times = rows.of[v][r].times;
            double supply = 1e-30;
            double slope = 1e-30;
            for (int load = 0; load < loads; load++) {
                double share = mass[load] * factor[first + load] * times[load];
                supply += share;
                slope += share * times[load];
            }
            double demand = (double) rows.of[v][r].demand;
            if (supply >= demand && moved[v][r] <= least[v][r]) {
                continue;
            }
            // Ratios stand in for the logarithm and the exponential, which would take most of the time.
            double step = OVERSHOOT * 2 * (demand - supply) / (demand + supply) * supply / slope;
            double size = Math.min(Math.abs(step), MAX_STEP / times[loads - 1]);
            double growth = 1 + size * (1 + size * (0.5 + size / 6));
            double next =
                    step > 0 ? Math.min(most[v][r], moved[v][r] * growth) : Math.max(least[v][r], moved[v][r] / growth);
            double change = next / moved[v][r];
            moved[v][r] = next;
            double power = 1;
            for (int load = 0; load < loads; load++) {
                power *= times[load] > (load == 0 ? 0 : times[load - 1]) ? change : 1;
                factor[first + load] *= power;
            }
        }
    }
}
