package dev.treefold.program.search.mip;

import dev.treefold.limit.Limit;
import dev.treefold.program.search.simplex.TreeSimplex.Outcome;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Depth-first branch and bound on a relaxation, with pseudocosts. It serves a whole program, and a single brick. */
final class BranchAndBound {
    /**
     * The end of a run.
     *
     * @param best the best point under the cutoff
     * @param cost its cost
     * @param bound what the proof gives. It falls short of the cost, or the cutoff, if the run gave up on a branch
     */
    record Result(Optional<double[]> best, double cost, double bound, FloatProof proof) {}

    private static final long MOST_STEPS = 600_000;

    private final LinearRelaxation relaxation;
    private final double granularity;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Map<Integer, double[]> pseudocosts = new HashMap<>();
    private final double[] average = {0, 0, 0, 0};

    private Predicate<double[]> accept = point -> true;
    private Optional<double[]> best = Optional.empty();
    private double cutoff;
    private double bound;
    private long nodesLeft;
    private long steps;
    private int mostDepth;
    private boolean roundingUp;

    /** The granularity is the least difference between two points' costs, or 0 if that is not known. */
    BranchAndBound(LinearRelaxation relaxation, double granularity) {
        this.relaxation = relaxation;
        this.granularity = granularity;
    }

    /** Chooses between pseudocosts, which keep a proof small, and rounding up the largest fraction, which finds points. */
    void setRoundingUp(boolean roundingUp) {
        this.roundingUp = roundingUp;
    }

    /** Returns how much of a cost of this size is put down to rounding. */
    static double slack(double cost) {
        return Double.isFinite(cost) ? 1e-9 + 1e-12 * Math.abs(cost) : 0;
    }

    /**
     * Looks for the best point that costs less than a cutoff.
     *
     * @param accept has the last word on whether a point is feasible
     */
    Result run(double under, long mostNodes, int depth, Predicate<double[]> accept, Limit limit) {
        this.accept = accept;
        cutoff = under;
        nodesLeft = mostNodes;
        mostDepth = depth;
        best = Optional.empty();
        bound = Double.POSITIVE_INFINITY;
        steps = 0;
        FloatProof proof = explore(relaxation.solve(enough(), limit), 0, limit);
        return new Result(best, cutoff, bound, proof);
    }

    /** Returns the bound that closes a branch. */
    private double enough() {
        return granularity == 0 ? cutoff - slack(cutoff) : cutoff - granularity + 1e-4 + slack(cutoff);
    }

    private FloatProof explore(Outcome outcome, int depth, Limit limit) {
        double here = relaxation.bound();
        if (outcome != Outcome.OPTIMAL || here >= enough()) {
            return close(here, relaxation::proof, limit);
        }
        double[] values = relaxation.values();
        limit.spend(2 + values.length / 8);
        int chosen = choose(values);
        if (chosen < 0) {
            offer(Arrays.stream(values).map(value -> Math.rint(value) + 0.0).toArray());
        }
        if (chosen < 0 || --nodesLeft < 0 || depth == mostDepth) {
            return close(here, relaxation::proof, limit);
        }
        double floor = Math.floor(values[chosen]);
        boolean upFirst = roundingUp || values[chosen] - floor > 0.3 + 0.4 * random.nextDouble();
        FloatProof first = branch(chosen, values[chosen], upFirst, here, depth, limit);
        FloatProof second = branch(chosen, values[chosen], !upFirst, here, depth, limit);
        return steps > MOST_STEPS
                ? first
                : FloatProof.Branched.of(chosen, floor, upFirst ? second : first, upFirst ? first : second);
    }

    private FloatProof branch(int k, double value, boolean up, double parentBound, int depth, Limit limit) {
        int x = relaxation.first() + k;
        double lower = relaxation.bounds.lower[x];
        double upper = relaxation.bounds.upper[x];
        try {
            relaxation.setBounds(x, up ? Math.ceil(value) + 0.0 : lower, up ? upper : Math.floor(value));
            Outcome outcome = relaxation.solve(enough(), limit);
            double gain = Math.min(relaxation.bound(), enough()) - parentBound;
            if (Double.isFinite(gain) && (outcome == Outcome.OPTIMAL || Double.isFinite(cutoff))) {
                learn(k, up, Math.max(0, gain) / (up ? Math.ceil(value) - value : value - Math.floor(value)));
            }
            return explore(outcome, depth + 1, limit);
        } finally {
            relaxation.setBounds(x, lower, upper);
        }
    }

    /** Ends a branch. A proof that has grown too long to write down is dropped, and the search goes on for points. */
    private FloatProof close(double proved, Supplier<FloatProof> proof, Limit limit) {
        if (steps > MOST_STEPS) {
            bound = Double.NEGATIVE_INFINITY;
            return FloatProof.Priced.of(new double[0], List.of());
        }
        FloatProof written = proof.get();
        steps += written.steps();
        limit.spend(written.steps());
        bound = steps > MOST_STEPS ? Double.NEGATIVE_INFINITY : Math.min(bound, proved);
        return written;
    }

    private void offer(double[] point) {
        double cost = relaxation.cost(point);
        if (cost < cutoff && accept.test(point)) {
            best = Optional.of(point);
            cutoff = cost;
        }
    }

    /** Returns the fractional variable to branch on, or -1. Pseudocosts go by the product of the expected gains. */
    private int choose(double[] values) {
        double tolerance = Math.min(0.01, 10 * relaxation.tolerance());
        int chosen = -1;
        double bestScore = 0;
        for (int k = 0; k < values.length; k++) {
            double fraction = values[k] - Math.floor(values[k]);
            if (fraction > tolerance && fraction < 1 - tolerance) {
                double[] known = pseudocosts.getOrDefault(k, average);
                double promise = roundingUp
                        ? fraction
                        : (expected(known, 0) * fraction + 1e-6) * (expected(known, 2) * (1 - fraction) + 1e-6);
                double score = promise * (1 + 0.2 * random.nextDouble());
                if (score > bestScore) {
                    chosen = k;
                    bestScore = score;
                }
            }
        }
        return chosen;
    }

    /** Each side has a sum and a count. A side never tried is expected to be a little better than the average. */
    private double expected(double[] known, int side) {
        return known != average && known[side + 1] > 0
                ? known[side] / known[side + 1]
                : 1.5 * (average[side] + 1e-3) / (average[side + 1] + 1e-3);
    }

    private void learn(int k, boolean up, double gain) {
        for (double[] sums : List.of(average, pseudocosts.computeIfAbsent(k, any -> new double[4]))) {
            sums[up ? 2 : 0] += gain;
            sums[up ? 3 : 1]++;
        }
    }
}
