package dev.treefold.search.dual;

import dev.treefold.search.lp.NodeProblem;
import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.WorkMeter;
import java.util.Arrays;
import java.util.List;

/**
 * Nearly optimal duals for a case with a small budget and too many rows for a simplex. Every subtree S at once gets the
 * value exp((price(S) − 1) / T). One pass over the knapsack's states sums these values through each item and moves the
 * item's price until the sum meets its need. As the temperature T falls, the prices tend to the LP's.
 */
public final class IterativeScaling {
    private static final long MAX_BUDGET = 256;
    private static final long MAX_STATES = 2_500_000;
    private static final int MIN_SALESMEN = 30;
    private static final double HOT = 0.03;
    private static final double COOLING = 0.7;
    private static final double NEVER = Double.NEGATIVE_INFINITY;

    final double[] price;
    private final NodeProblem node;
    private final WorkMeter work;
    private final int width;
    private final int[] take;
    private final int[] skip;

    /** By state, a position and a weight: the best price still to be had, and the odds of each move against that. */
    private final double[] best;

    private final double[] takeOdds;
    private final double[] skipOdds;
    private final double[] ahead;
    private final double[] behind;

    /** How each item's price has moved since the odds were set, as exp(change / T). */
    private final double[] factor;

    public IterativeScaling(NodeProblem node, WorkMeter work) {
        this.node = node;
        this.work = work;
        width = (int) node.budget + 1;
        int positions = 2 * node.size;
        take = new int[positions];
        skip = new int[positions];
        for (int i = 0; i < node.size; i++) {
            take[2 * i] = take[2 * i + 1] = 2 * i + (node.mayEnd(i) ? 3 : 2);
            skip[2 * i] = i > 0 && node.end[i] < node.end[node.parent[i]] ? 2 * node.end[i] : positions;
            skip[2 * i + 1] = 2 * node.end[i] + 1;
        }
        best = new double[(positions + 2) * width];
        takeOdds = new double[best.length];
        skipOdds = new double[best.length];
        ahead = new double[best.length];
        behind = new double[best.length];
        factor = new double[node.size];
        price = new double[node.size];
        Arrays.setAll(price, i -> node.weight[i] / (double) node.budget);
    }

    /** Returns whether a problem has many salesmen, and few enough states. */
    public static boolean suits(ReducedTree tree, int salesmen, long budget) {
        return salesmen >= MIN_SALESMEN && budget <= MAX_BUDGET && 2L * tree.size * (budget + 1) <= MAX_STATES;
    }

    /** Returns the case with no limit on the salesmen, in which every vertex is an item. */
    public static NodeProblem openNode(ReducedTree tree, long budget, WorkMeter work) {
        return NodeProblem.of(tree, tree.leaves.length + 1, budget, List.of(), work)
                .orElseThrow();
    }

    /** Scales the prices at ever lower temperatures, down to this one. */
    public void cool(double coldest, int passes) {
        for (double temperature = HOT; temperature > coldest; temperature *= COOLING) {
            scale(temperature, passes);
        }
        scale(coldest, passes);
    }

    private int lightest(int item) {
        return item == 0 ? 0 : (int) node.tree.distance[node.vertex[node.parent[item]]];
    }

    /** Returns the dearest subtree's price. */
    private double dearest() {
        Arrays.fill(best, NEVER);
        Arrays.fill(best, best.length - width, best.length, 0);
        for (int at = take.length - 1; at >= 0; at--) {
            int weight = (int) node.weight[at >> 1];
            for (int w = lightest(at >> 1); w < width; w++) {
                double taken = w + weight < width ? price[at >> 1] + best[take[at] * width + w + weight] : NEVER;
                best[at * width + w] = Math.max(taken, best[skip[at] * width + w]);
            }
        }
        work.spend(2L * best.length);
        return best[0];
    }

    /** Returns the salesmen that the prices call for, in floating point. */
    double bound() {
        double due = 0;
        for (int i = 0; i < node.size; i++) {
            due += price[i] * node.need[i];
        }
        return due / dearest();
    }

    private void scale(double temperature, int passes) {
        double top = dearest();
        for (int at = 0; at < take.length; at++) {
            int weight = (int) node.weight[at >> 1];
            for (int w = lightest(at >> 1); w < width; w++) {
                double here = best[at * width + w];
                double taken = w + weight < width ? price[at >> 1] + best[take[at] * width + w + weight] : NEVER;
                takeOdds[at * width + w] = odds(taken, here, temperature);
                skipOdds[at * width + w] = odds(best[skip[at] * width + w], here, temperature);
            }
        }
        work.spend(10L * best.length);
        Arrays.fill(factor, 1);
        double mass = StrictMath.exp(Math.max(-100, Math.min(100, (top - 1) / temperature)));
        double[] least = Arrays.stream(price)
                .map(p -> StrictMath.exp(-Math.min(60, p / temperature)))
                .toArray();
        for (int pass = 0; pass < passes; pass++) {
            sumAhead();
            adjust(least, mass);
            work.spend(2L * best.length + 30L * node.size);
        }
        for (int i = 0; i < node.size; i++) {
            price[i] = Math.max(0, price[i] + temperature * StrictMath.log(factor[i]));
        }
    }

    /**
     * Returns, for each item and each weight of a subtree that has passed its parent and is done with it, what such a
     * subtree costs: the dearest subtree's price less the most that this one can still collect elsewhere.
     */
    public double[][] costsAfter() {
        double top = dearest();
        double[] before = new double[best.length];
        Arrays.fill(before, NEVER);
        before[0] = 0;
        double[][] costs = new double[node.size][width];
        for (int at = 0; at < take.length; at++) {
            int weight = (int) node.weight[at >> 1];
            for (int w = lightest(at >> 1); w < width; w++) {
                int skipped = skip[at] * width + w;
                before[skipped] = Math.max(before[skipped], before[at * width + w]);
                if (w + weight < width) {
                    int taken = take[at] * width + w + weight;
                    before[taken] = Math.max(before[taken], before[at * width + w] + price[at >> 1]);
                }
            }
        }
        for (int i = 1; i < node.size; i++) {
            int entered = take[2 * node.parent[i]] * width + lightest(i);
            for (int w = lightest(i); w < width; w++) {
                double elsewhere = NEVER;
                for (int extra = 0; w + extra < width; extra++) {
                    elsewhere =
                            Math.max(elsewhere, before[entered + extra] + best[skip[2 * i + 1] * width + w + extra]);
                }
                costs[i][w] = top - elsewhere;
            }
        }
        work.spend((4L + width / 4) * best.length);
        return costs;
    }

    private static double odds(double move, double best, double temperature) {
        return move == NEVER || move - best < -60 * temperature ? 0 : StrictMath.exp((move - best) / temperature);
    }

    private void sumAhead() {
        Arrays.fill(ahead, ahead.length - width, ahead.length, 1);
        for (int at = take.length - 1; at >= 0; at--) {
            int weight = (int) node.weight[at >> 1];
            for (int w = lightest(at >> 1); w < width; w++) {
                int state = at * width + w;
                double taken = w + weight < width ? takeOdds[state] * ahead[take[at] * width + w + weight] : 0;
                ahead[state] = factor[at >> 1] * taken + skipOdds[state] * ahead[skip[at] * width + w];
            }
        }
    }

    private void adjust(double[] least, double mass) {
        Arrays.fill(behind, 0);
        behind[0] = mass;
        for (int i = 0; i < node.size; i++) {
            int weight = (int) node.weight[i];
            int from = lightest(i);
            double passing = 0;
            for (int at = 2 * i; at < 2 * i + 2; at++) {
                for (int w = from; w + weight < width; w++) {
                    passing += behind[at * width + w] * takeOdds[at * width + w] * ahead[take[at] * width + w + weight];
                }
            }
            if (i > 0) {
                double ratio = Math.max(1e-6, Math.min(1e6, node.need[i] / (passing * factor[i] + 1e-30)));
                // Overshooting by half speeds up the small corrections.
                double pushed = ratio > 0.5 && ratio < 2 ? ratio * Math.sqrt(ratio) : ratio;
                factor[i] = Math.max(least[i], Math.min(1e26, factor[i] * pushed));
            }
            for (int at = 2 * i; at < 2 * i + 2; at++) {
                for (int w = from; w < width; w++) {
                    double arriving = behind[at * width + w];
                    behind[skip[at] * width + w] += arriving * skipOdds[at * width + w];
                    if (w + weight < width) {
                        behind[take[at] * width + w + weight] += arriving * takeOdds[at * width + w] * factor[i];
                    }
                }
            }
        }
    }
}
