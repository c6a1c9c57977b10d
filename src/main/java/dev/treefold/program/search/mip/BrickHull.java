package dev.treefold.program.search.mip;

import dev.treefold.limit.Limit;
import dev.treefold.program.search.simplex.LpColumn;
import dev.treefold.program.search.simplex.TreeSimplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A convexified leaf: the integer points of its brick that have been generated as columns. */
final class BrickHull {
    /** Leaves with the same parent and the same data have the same minimum, as long as neither is branched on. */
    record Twins(int parent, List<Object> data) {}

    private static final double[] NONE = {};

    final int leaf;

    private final SparseProgram model;
    private final BranchBounds bounds;
    private final TreeSimplex simplex;
    private final BrickPricing shared;
    private final List<double[]> points = new ArrayList<>();
    private final List<LpColumn> columns = new ArrayList<>();
    private @Nullable BrickPricing own;
    private boolean branched;
    private BranchAndBound.@Nullable Result last;

    BrickHull(SparseProgram model, BranchBounds bounds, int leaf, TreeSimplex simplex, Map<Twins, BrickPricing> twins) {
        this.model = model;
        this.bounds = bounds;
        this.leaf = leaf;
        this.simplex = simplex;
        int brick = model.node(leaf).from();
        Twins key = new Twins(
                model.parent[leaf],
                List.of(
                        model.node(leaf).rhs(),
                        model.program.bricks().get(brick),
                        model.origin.get(brick),
                        model.program.blocksOf(brick)));
        shared = twins.computeIfAbsent(key, any -> new BrickPricing(model, bounds.unbranched(), leaf));
    }

    BrickPricing pricing() {
        if (!branched) {
            return shared;
        }
        if (own == null) {
            own = new BrickPricing(model, bounds, leaf);
        }
        return own;
    }

    void boundsChanged(int x) {
        int first = model.firstVariable[leaf];
        int end = model.firstVariable[leaf + 1];
        branched = !Arrays.equals(bounds.lower, first, end, model.lower, first, end)
                || !Arrays.equals(bounds.upper, first, end, model.upper, first, end);
        if (own != null) {
            own.boundsChanged(x);
        }
        for (int c = 0; c < columns.size(); c++) {
            double[] point = points.get(c);
            boolean inside = true;
            for (int k = 0; k < point.length; k++) {
                inside &= bounds.lower[first + k] <= point[k] && point[k] <= bounds.upper[first + k];
            }
            simplex.setBounds(columns.get(c), 0, inside ? Double.POSITIVE_INFINITY : 0);
        }
    }

    /** Adds the brick's best point under the prices, if it costs less than the LP pays and is new. */
    boolean improve(double[] prices, double paid, Limit limit) {
        limit.spend(1L + points.size() / 4);
        BranchAndBound.Result result = pricing().minimise(prices, paid, limit);
        last = result;
        double[] point = result.best().orElse(NONE);
        if (point.length == 0
                || result.cost() >= paid - BranchAndBound.slack(paid)
                || points.stream().anyMatch(known -> Arrays.equals(known, point))) {
            return false;
        }
        double[] sums = new double[model.above[leaf] + 1];
        double cost = 0;
        for (int k = 0; k < point.length; k++) {
            int x = model.firstVariable[leaf] + k;
            int[] rows = model.column[x].rows();
            cost += model.cost[x] * point[k];
            for (int e = 0; e < rows.length && rows[e] < model.above[leaf]; e++) {
                sums[rows[e]] += model.column[x].values()[e] * point[k];
            }
        }
        sums[model.above[leaf]] = 1;
        int[] rows =
                IntStream.range(0, sums.length).filter(row -> sums[row] != 0).toArray();
        points.add(point);
        columns.add(simplex.add(
                leaf,
                rows,
                Arrays.stream(rows).mapToDouble(row -> sums[row]).toArray(),
                cost,
                0,
                Double.POSITIVE_INFINITY));
        return true;
    }

    /** Returns the lower bound on the brick's priced cost that the last {@link #improve} proved. */
    double bound() {
        return Objects.requireNonNull(last).bound();
    }

    FloatProof proof() {
        return Objects.requireNonNull(last).proof();
    }

    /** Adds the LP's mixture of the points to a vector, from an index on. */
    void addMixture(double[] values, int from) {
        for (int c = 0; c < columns.size(); c++) {
            double weight = columns.get(c).value();
            for (int k = 0; weight != 0 && k < points.get(c).length; k++) {
                values[from + k] += weight * points.get(c)[k];
            }
        }
    }

    /** Returns the least reduced cost of a generated point that the LP does not use. */
    double cheapestMove(double[] prices) {
        return columns.stream()
                .filter(column -> !column.isBasic())
                .mapToDouble(column -> Math.abs(column.reducedCost(prices)))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Returns whether the LP mixes several points. */
    boolean isMixed() {
        return columns.stream().filter(LpColumn::isBasic).count() > 1;
    }
}
