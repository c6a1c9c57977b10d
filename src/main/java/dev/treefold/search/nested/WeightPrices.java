package dev.treefold.search.nested;

import dev.treefold.certificate.LoadInequality.WeightSplit;

/**
 * The dual prices of one case, as whole numbers, and what they prove there. Floating point only proposes them. The rest
 * is the arithmetic of the nested rule, and is exact.
 */
final class WeightPrices {
    /** Prices keep their exact ratios while they stay below this, and are rounded at about this size otherwise. */
    private static final int LARGEST = 1 << 20;

    private static final int LARGEST_DENOMINATOR = 360;

    /** They never fall with the weight. */
    final int[] prices;

    final int scale;

    /** What the case's subtrees cost at least, times the scale, beyond the prices of their parts. */
    private final long excess;

    WeightPrices(BranchClass branch, int[] costs, ProfileCase within) {
        double[] duals = within.lp.prices();
        double top = Math.max(1e-9, duals[branch.heaviest]);
        double unit = within.lp.isInfeasible() ? 1 / top : costs[branch.heaviest];
        int multiple = commonDenominator(duals, unit, (int) Math.max(1, LARGEST / (unit * Math.max(1, top))));
        scale = within.lp.isInfeasible() ? 0 : multiple;
        prices = new int[duals.length];
        for (int w = branch.lightest; w < prices.length; w++) {
            prices[w] = Math.max(prices[w - 1], (int) (duals[w] * unit * multiple + 1e-3));
        }
        excess = leastExcess(branch, excesses(branch, costs), within);
    }

    /** Returns the least multiplier that makes all the duals whole, or the largest allowed. */
    private static int commonDenominator(double[] duals, double unit, int most) {
        long common = 1;
        for (double dual : duals) {
            double scaled = dual * unit * common;
            int denominator = 1;
            while (Math.abs(scaled * denominator - Math.rint(scaled * denominator)) > 1e-4) {
                if (++denominator > LARGEST_DENOMINATOR) {
                    return most;
                }
            }
            common *= denominator;
            if (common > most) {
                return most;
            }
        }
        return (int) common;
    }

    private long[] excesses(BranchClass branch, int[] costs) {
        long[] carried = new long[prices.length];
        long[] excesses = new long[prices.length];
        for (int w = branch.lightest; w < prices.length; w++) {
            carried[w] = prices[w];
            for (int part = branch.lightest; 2 * part <= w + branch.distance; part++) {
                carried[w] = Math.max(carried[w], carried[part] + carried[w + branch.distance - part]);
            }
            excesses[w] = (long) scale * costs[w] - carried[w];
        }
        return excesses;
    }

    /** Goes through the subtrees from the heaviest down, in runs on which the case's splits say the same. */
    private static long leastExcess(BranchClass branch, long[] excesses, ProfileCase within) {
        long sum = 0;
        int rank = 0;
        while (rank < branch.leaves) {
            int lightest = -1;
            int heaviest = branch.heaviest;
            int end = branch.leaves;
            for (ProfileCase at = within; at.outer != null && at.outer.split != null; at = at.outer) {
                WeightSplit split = at.outer.split;
                int count = split.atMost() + (at.first ? 0 : 1);
                end = count > rank ? Math.min(end, count) : end;
                heaviest = at.first && rank >= count ? Math.min(heaviest, split.weight() - 1) : heaviest;
                lightest = !at.first && rank < count ? Math.max(lightest, split.weight()) : lightest;
            }
            if (lightest > heaviest) {
                return Long.MAX_VALUE / 2;
            }
            long least = lightest < 0 ? 0 : Long.MAX_VALUE;
            for (int w = Math.max(lightest, branch.lightest); w <= heaviest; w++) {
                least = Math.min(least, excesses[w]);
            }
            sum += least * (end - rank);
            rank = end;
        }
        return sum;
    }

    /** Returns the least cost within the case, if what arrives from the children is priced at this much or more. */
    long bound(long due) {
        long total = due + excess;
        return total <= 0 ? 0 : scale == 0 ? Long.MAX_VALUE : (total - 1) / scale + 1;
    }

    /** Returns the prices that concern a child, in lowest terms, as the costs to ask it about. */
    int[] costsFor(BranchClass child) {
        int divisor = 0;
        for (int w = child.lightest; w <= child.heaviest; w++) {
            for (int other = prices[w]; other > 0; ) {
                int rest = divisor % other;
                divisor = other;
                other = rest;
            }
        }
        divisor = Math.max(
                divisor,
                prices[child.heaviest] / LARGEST
                        + (divisor > 0 && prices[child.heaviest] / divisor <= LARGEST ? 0 : 1));
        int[] costs = new int[child.heaviest + 1];
        for (int w = child.lightest; w <= child.heaviest; w++) {
            costs[w] = prices[w] / divisor;
        }
        return costs;
    }

    /** Returns the largest multiple of a child's costs that the prices reach at every weight. */
    long factor(int[] costs) {
        long factor = Integer.MAX_VALUE;
        for (int w = 0; w < costs.length; w++) {
            factor = costs[w] == 0 ? factor : Math.min(factor, prices[w] / costs[w]);
        }
        return factor;
    }
}
