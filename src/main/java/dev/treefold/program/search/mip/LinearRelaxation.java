package dev.treefold.program.search.mip;

import dev.treefold.limit.Limit;
import dev.treefold.program.search.mip.SparseProgram.Entries;
import dev.treefold.program.search.simplex.LpColumn;
import dev.treefold.program.search.simplex.TreeSimplex;
import dev.treefold.program.search.simplex.TreeSimplex.Outcome;
import dev.treefold.program.size.SizeLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The LP of the subtree at one node, under prices on the rows above it. A leaf may be <em>convexified</em>: its rows
 * give way to the convex hull of its integer points, which are generated as columns (Dantzig and Wolfe). The optimum is
 * then the best bound that prices on the other rows and each such brick's integer minimum can give.
 */
final class LinearRelaxation {
    private static final int MOST_ENTRIES = 40_000_000;
    private static final double[] ONE = {1};

    final SparseProgram model;
    final BranchBounds bounds;
    final int top;

    private final TreeSimplex simplex;
    private final @Nullable LpColumn[] columns;
    private final @Nullable BrickHull[] hulls;
    private final List<BrickHull> convexified = new ArrayList<>();
    private final double[] costs;
    private Optional<BoxStep> box = Optional.empty();
    private double bound;

    LinearRelaxation(SparseProgram model, BranchBounds bounds, int top, IntPredicate convexify) {
        this.model = model;
        this.bounds = bounds;
        this.top = top;
        int size = model.end[top] - top;
        int[] parents = new int[size];
        double[][] rhs = new double[size][];
        for (int v = 0; v < size; v++) {
            parents[v] = v == 0 ? -1 : model.parent[top + v] - top;
            rhs[v] = convexify.test(top + v) ? ONE : model.rhs[top + v];
        }
        long factors = IntStream.range(top, top + size)
                .mapToLong(v -> (model.rows(v) + 1L) * (model.above[v] + model.rows(v)))
                .sum();
        SizeLimits.require(factors, MOST_ENTRIES, "entries for the simplex's factors");
        simplex = new TreeSimplex(parents, rhs, v -> model.atMost && !convexify.test(top + v));
        columns = new LpColumn[model.firstVariable[model.end[top]] - first()];
        costs = Arrays.copyOfRange(model.cost, first(), first() + columns.length);
        hulls = new BrickHull[size];
        Map<BrickHull.Twins, BrickPricing> shared = new HashMap<>();
        for (int v = top; v < top + size; v++) {
            if (convexify.test(v)) {
                BrickHull hull = new BrickHull(model, bounds, v, simplex, shared);
                hulls[v - top] = hull;
                convexified.add(hull);
                continue;
            }
            for (int x = model.firstVariable[v]; x < model.firstVariable[v + 1]; x++) {
                Entries entries = from(model.column[x], model.above[top]);
                columns[x - first()] = simplex.add(
                        v - top, entries.rows(), entries.values(), model.cost[x], bounds.lower[x], bounds.upper[x]);
            }
        }
    }

    private static Entries from(Entries column, int row) {
        if (row == 0) {
            return column;
        }
        int skipped = (int) Arrays.stream(column.rows()).filter(k -> k < row).count();
        return new Entries(
                Arrays.stream(column.rows()).skip(skipped).map(k -> k - row).toArray(),
                Arrays.copyOfRange(column.values(), skipped, column.values().length));
    }

    int first() {
        return model.firstVariable[top];
    }

    int variables() {
        return columns.length;
    }

    /** Charges the variables for the rows above the top. It is for a relaxation without convexified leaves. */
    void setOuterPrices(double[] prices) {
        simplex.resetCostUnit();
        for (int k = 0; k < columns.length; k++) {
            costs[k] = model.reducedCost(first() + k, prices, model.above[top]);
            simplex.setCost(Objects.requireNonNull(columns[k]), costs[k]);
        }
    }

    double cost(double[] point) {
        double sum = 0;
        for (int k = 0; k < costs.length; k++) {
            sum += costs[k] * point[k];
        }
        return sum;
    }

    void setBounds(int x, double lower, double upper) {
        bounds.lower[x] = lower;
        bounds.upper[x] = upper;
        LpColumn column = columns[x - first()];
        if (column != null) {
            simplex.setBounds(column, lower, upper);
        } else {
            Objects.requireNonNull(hulls[model.leafOf[x] - top]).boundsChanged(x);
        }
    }

    /** Gives each convexified leaf its best point under another relaxation's prices, and starts near those. */
    void seed(LinearRelaxation other, Limit limit) {
        for (BrickHull hull : convexified) {
            hull.improve(other.prices(hull.leaf), Double.POSITIVE_INFINITY, limit);
        }
        box = Optional.of(new BoxStep(simplex, other));
    }

    /** Solves until the optimum, or until the bound reaches the cutoff. */
    Outcome solve(double cutoff, Limit limit) {
        int penaltyLevel = 0;
        while (true) {
            Outcome outcome =
                    convexified.isEmpty() ? simplex.solve(cutoff, limit) : simplex.solveAtPenalty(penaltyLevel, limit);
            bound = outcome == Outcome.UNBOUNDED ? Double.NEGATIVE_INFINITY : simplex.objective();
            if (outcome == Outcome.UNBOUNDED || convexified.isEmpty()) {
                return outcome;
            }
            boolean grew = false;
            for (BrickHull hull : convexified) {
                double[] prices = simplex.prices(hull.leaf - top);
                double paid = prices[prices.length - 1];
                grew |= hull.improve(prices, paid, limit);
                bound += hull.bound() - paid;
            }
            if (!grew && bound < cutoff && box.isPresent() && box.get().advance()) {
                continue;
            }
            if (bound >= cutoff
                    || (!grew && (outcome == Outcome.OPTIMAL || penaltyLevel == TreeSimplex.PENALTY_LEVELS))) {
                return bound >= cutoff ? Outcome.CUT_OFF : outcome;
            }
            penaltyLevel += grew ? 0 : 1;
        }
    }

    /** Returns the bound that {@link #proof} gives. */
    double bound() {
        return bound;
    }

    double tolerance() {
        return simplex.tolerance();
    }

    double[] values() {
        double[] values = new double[columns.length];
        for (int k = 0; k < values.length; k++) {
            LpColumn column = columns[k];
            values[k] = column == null ? 0 : column.value();
        }
        convexified.forEach(hull -> hull.addMixture(values, model.firstVariable[hull.leaf] - first()));
        return values;
    }

    boolean isBasic(int x) {
        return Objects.requireNonNull(columns[x - first()]).isBasic();
    }

    double[] ray() {
        return Arrays.stream(columns)
                .mapToDouble(column -> column == null ? 0 : simplex.ray().getOrDefault(column, 0.0))
                .toArray();
    }

    /** Returns the prices of the rows from the top down to a node's. Those of a convexified leaf mean nothing. */
    double[] prices(int v) {
        return simplex.prices(v - top);
    }

    Optional<BrickHull> hull(int v) {
        return Optional.ofNullable(hulls[v - top]);
    }

    /** Returns the proof of the last solve's bound. */
    FloatProof proof() {
        return proof(top);
    }

    private FloatProof proof(int v) {
        BrickHull hull = hulls[v - top];
        if (hull != null) {
            return hull.proof();
        }
        List<FloatProof> children = model.isLeaf(v) ? List.of() : new ArrayList<>();
        for (int child = v + 1; child < model.end[v]; child = model.end[child]) {
            children.add(proof(child));
        }
        double[] prices = prices(v);
        return FloatProof.Priced.of(Arrays.copyOfRange(prices, prices.length - model.rows(v), prices.length), children);
    }
}
