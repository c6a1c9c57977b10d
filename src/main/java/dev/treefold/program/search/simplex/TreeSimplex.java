package dev.treefold.program.search.simplex;

import dev.treefold.limit.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * The primal simplex method with bounds, for rows that form a tree. It always goes on from its last basis, whatever
 * columns, costs or bounds have changed: a basic variable outside its bounds pays a penalty for each unit, which is raised
 * until no variable is outside or the objective passes a cutoff. Either way the dual prices give a lower bound.
 */
public final class TreeSimplex {
    public enum Outcome {
        OPTIMAL,
        /** Infeasible, or at least no better than the cutoff. */
        CUT_OFF,
        UNBOUNDED
    }

    /** The highest level of the penalty. Each is 64 times the one before. */
    public static final int PENALTY_LEVELS = 6;

    private static final int OPERATIONS_PER_UNIT = 64;

    private final TreeBasis basis = new TreeBasis();
    private final int[] parents;
    private final double[][] rhs;
    private final List<LpColumn> columns = new ArrayList<>();
    private final List<List<Integer>> columnsAt = new ArrayList<>();
    private final double[][] prices;
    private final long[] pricedAt;
    private final int slacks;
    private final PricingOrder order;
    private final SplittableRandom random = new SplittableRandom(1);

    private long version = 1;
    private boolean costsStale = true;
    private boolean valuesStale = true;
    private long pivotsSinceRefresh;
    private double tolerance = 1e-7;
    private double refreshedTolerance = 1e-7;
    private double costUnit = 1;
    private double penalty;
    private int violated;
    private double enteringCost;

    private int[] moved = new int[16];
    private double[] rates = new double[16];
    private int movedCount;
    private Map<LpColumn, Double> ray = Map.of();

    /**
     * Starts with nothing but the slacks.
     *
     * @param parents each node's parent, which comes before it; -1 for the root
     * @param atMost which nodes have inequalities
     */
    public TreeSimplex(int[] parents, double[][] rhs, IntPredicate atMost) {
        this.parents = parents;
        this.rhs = rhs;
        prices = new double[parents.length][];
        pricedAt = new long[parents.length];
        order = new PricingOrder(parents.length);
        double[] one = {1};
        for (int v = 0; v < parents.length; v++) {
            NodeFactor node = basis.addNode(parents[v], rhs[v].length);
            prices[v] = new double[node.above + node.rows];
            columnsAt.add(new ArrayList<>(0));
            for (int row = 0; row < node.rows; row++) {
                LpColumn slack =
                        add(v, new int[] {node.above + row}, one, 0, 0, atMost.test(v) ? Double.POSITIVE_INFINITY : 0);
                slack.link = node.pivotOnSlack(row, columns.size() - 1);
            }
        }
        slacks = columns.size();
    }

    /** Adds a variable, at its value nearest 0. Its rows count along the path from the root. */
    public LpColumn add(int node, int[] rows, double[] entries, double cost, double lower, double upper) {
        LpColumn column = new LpColumn(node, rows, entries, cost, lower, upper);
        column.value = Math.max(lower, Math.min(upper, 0));
        valuesStale |= column.value != 0;
        columnsAt.get(node).add(columns.size());
        columns.add(column);
        raiseCostUnit(cost);
        return column;
    }

    public void setCost(LpColumn column, double cost) {
        column.cost = cost;
        costsStale = true;
        raiseCostUnit(cost);
    }

    /** The unit is a power of two, so that a penalty times a simple fraction is still one. */
    private void raiseCostUnit(double cost) {
        while (costUnit < Math.abs(cost) && Double.isFinite(costUnit)) {
            costUnit *= 2;
        }
    }

    /** Forgets how large the costs have been, before they are all set anew. */
    public void resetCostUnit() {
        costUnit = 1;
    }

    public void setBounds(LpColumn column, double lower, double upper) {
        column.lower = lower;
        column.upper = upper;
        double inside = Math.max(lower, Math.min(upper, column.value));
        if (column.isBasic()) {
            review(column);
        } else if (inside != column.value) {
            direction(column);
            move(column, inside - column.value);
            column.value = inside;
        }
    }

    /**
     * Solves, and may be called again if the limit interrupts it.
     *
     * @throws ArithmeticException if rounding errors get the upper hand; this object is then useless
     */
    public Outcome solve(double cutoff, Limit limit) {
        for (int level = 0; ; level++) {
            Outcome outcome = solveAtPenalty(level, limit);
            if (outcome != Outcome.CUT_OFF || level == PENALTY_LEVELS || objective() >= cutoff) {
                return outcome;
            }
        }
    }

    /** Solves with the penalty at one level, from 0, and says {@code CUT_OFF} if some variable stays outside its bounds. */
    public Outcome solveAtPenalty(int level, Limit limit) {
        setPenalty(Math.scalb(costUnit, 6 * (level + 1)));
        while (true) {
            limit.spend(1 + basis.operations / OPERATIONS_PER_UNIT);
            basis.operations = 0;
            if (valuesStale || pivotsSinceRefresh > 1000 + 2L * columns.size()) {
                refresh();
            }
            int entering = choose();
            // A violation that outlasts two penalties may be nothing but drift.
            long trusted = violated > 0 && level >= 2 ? 0 : 50 + columns.size() / 8;
            if (entering < 0 && (pivotsSinceRefresh > trusted || tolerance > 16 * refreshedTolerance)) {
                refresh();
            } else if (entering < 0) {
                return violated == 0 ? Outcome.OPTIMAL : Outcome.CUT_OFF;
            } else if (!step(entering)) {
                if (ray.keySet().stream().allMatch(column -> column.violation == 0)) {
                    return Outcome.UNBOUNDED;
                }
                // The direction is endless only because leaving the bounds is too cheap.
                setPenalty(64 * penalty);
            }
        }
    }

    private void setPenalty(double value) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException("a cost is too large for floating point");
        }
        costsStale |= value != penalty && violated > 0;
        penalty = value;
    }

    /** Returns the cost with the penalties. After a solve it is the bound that the dual prices give. */
    public double objective() {
        double sum = 0;
        basis.operations += 4L * columns.size();
        for (LpColumn column : columns) {
            sum += column.cost * column.value;
            if (column.violation != 0) {
                sum += penalty * (column.violation > 0 ? column.value - column.upper : column.lower - column.value);
            }
        }
        return sum;
    }

    /** Returns how far a value may be off by rounding. */
    public double tolerance() {
        return tolerance;
    }

    /** Returns, after an unbounded solve, each variable's rate along a direction of negative cost. */
    public Map<LpColumn, Double> ray() {
        return ray;
    }

    /** Returns the dual prices of a node's rows, after those of its ancestors'. The next call may overwrite them. */
    public double[] prices(int v) {
        if (costsStale) {
            costsStale = false;
            columns.forEach(this::charge);
            for (int u = parents.length - 1; u >= 0; u--) {
                basis.nodes.get(u).passCosts();
            }
            basis.operations += 8L * columns.size();
            version++;
        }
        if (pricedAt[v] != version) {
            NodeFactor node = basis.nodes.get(v);
            if (v > 0) {
                System.arraycopy(prices(parents[v]), 0, prices[v], 0, node.above);
            }
            node.price(prices[v]);
            basis.operations += 20 + (long) (node.rows + 1) * prices[v].length;
            pricedAt[v] = version;
        }
        return prices[v];
    }

    /** Returns a column whose move lowers the objective, or -1 after a whole round without one. */
    private int choose() {
        int best = -1;
        double bestScore = 0;
        order.restart();
        for (int seen = 0; !order.isExhausted() && (best < 0 || seen < order.window()); seen++) {
            int cursor = order.current();
            double margin = Double.POSITIVE_INFINITY;
            double[] y = prices(cursor);
            for (int id : columnsAt.get(cursor)) {
                LpColumn column = columns.get(id);
                if (column.link != null || column.lower == column.upper) {
                    continue;
                }
                double reduced = column.cost;
                double size = Math.abs(reduced);
                for (int k = 0; k < column.rows.length; k++) {
                    double term = y[column.rows[k]] * column.entries[k];
                    reduced -= term;
                    size += Math.abs(term);
                }
                seen++;
                basis.operations += 8 + 2L * column.rows.length;
                double score = Math.abs(reduced) / column.norm;
                boolean free = reduced < 0 ? column.value < column.upper : column.value > column.lower;
                boolean attractive =
                        free && Math.abs(reduced) > 1e-11 * size + 1e-12 * (violated > 0 ? penalty : costUnit);
                margin = Math.min(margin, attractive ? -score : score);
                if (attractive && score > bestScore) {
                    best = id;
                    bestScore = score;
                    enteringCost = reduced;
                }
            }
            order.advance(margin);
        }
        return best;
    }

    /** Moves a column as far as it can go, by Harris's ratio test. Returns false if nothing stops it. */
    private boolean step(int id) {
        LpColumn entering = columns.get(id);
        double sign = enteringCost < 0 ? 1 : -1;
        double own = sign > 0 ? entering.upper - entering.value : entering.value - entering.lower;
        direction(entering);
        double most = own;
        for (int k = 0; k < movedCount; k++) {
            most = Math.min(most, (room(k, sign) + tolerance / 2) / Math.abs(rates[k]));
        }
        if (most == Double.POSITIVE_INFINITY) {
            ray = new HashMap<>(Map.of(entering, sign));
            for (int k = 0; k < movedCount; k++) {
                ray.put(columns.get(moved[k]), -sign * rates[k]);
            }
            return false;
        }
        int chosen = -1;
        double bestPivot = 0;
        for (int k = 0; k < movedCount && own > most; k++) {
            // A random factor among the safe pivots keeps a degenerate vertex from cycling.
            double pivot =
                    room(k, sign) / Math.abs(rates[k]) <= most ? Math.abs(rates[k]) * (1 + random.nextDouble()) : 0;
            if (pivot > bestPivot) {
                chosen = k;
                bestPivot = pivot;
            }
        }
        if (chosen < 0) {
            move(entering, sign * own);
            entering.value = sign > 0 ? entering.upper : entering.lower;
            return true;
        }
        LpColumn leaving = columns.get(moved[chosen]);
        double reached = blockingBound(leaving, -sign * rates[chosen]);
        move(entering, sign * Math.max(0, room(chosen, sign)) / Math.abs(rates[chosen]));
        leaving.value = reached;
        review(leaving);
        basis.exchange(id, entering, leaving);
        charge(entering);
        passCosts(entering);
        passCosts(leaving);
        pivotsSinceRefresh++;
        return true;
    }

    private double room(int k, double sign) {
        LpColumn column = columns.get(moved[k]);
        double rate = -sign * rates[k];
        return (blockingBound(column, rate) - column.value) * Math.signum(rate);
    }

    /** A variable outside its bounds stops when it comes back to them, and never on its way out. */
    private static double blockingBound(LpColumn column, double rate) {
        if (column.violation * rate > 0) {
            return rate * Double.POSITIVE_INFINITY;
        }
        return (rate > 0) == (column.violation == 0) ? column.upper : column.lower;
    }

    private void direction(LpColumn column) {
        movedCount = 0;
        basis.solve(column, (id, rate) -> {
            if (Math.abs(rate) > 1e-10) {
                if (movedCount == moved.length) {
                    moved = Arrays.copyOf(moved, 2 * movedCount);
                    rates = Arrays.copyOf(rates, 2 * movedCount);
                }
                moved[movedCount] = id;
                rates[movedCount++] = rate;
            }
        });
        basis.operations += 40L * movedCount;
    }

    private void move(LpColumn column, double by) {
        column.value += by;
        tolerance = Math.max(tolerance, 1e-14 * Math.abs(by) * column.norm);
        for (int k = 0; k < movedCount && by != 0; k++) {
            LpColumn other = columns.get(moved[k]);
            other.value -= by * rates[k];
            review(other);
        }
    }

    /** Starts or ends a basic variable's penalty. */
    private void review(LpColumn column) {
        int violation = column.value < column.lower - tolerance ? -1 : column.value > column.upper + tolerance ? 1 : 0;
        if (violation != column.violation) {
            violated += Math.abs(violation) - Math.abs(column.violation);
            column.violation = violation;
            charge(column);
            passCosts(column);
        }
    }

    private void charge(LpColumn column) {
        if (column.link != null) {
            column.link.cost = column.cost + column.violation * penalty;
        }
    }

    private void passCosts(LpColumn column) {
        for (NodeFactor node = basis.nodes.get(column.node); node != null && !costsStale; node = node.parent) {
            node.passCosts();
        }
        version++;
    }

    /** Factors anew, and computes the basic variables from the others. */
    private void refresh() {
        basis.refactor();
        costsStale = true;
        valuesStale = false;
        pivotsSinceRefresh = 0;
        double[][] rest = new double[parents.length][];
        for (int v = 0; v < parents.length; v++) {
            rest[v] = new double[prices[v].length];
            System.arraycopy(rhs[v], 0, rest[v], rest[v].length - rhs[v].length, rhs[v].length);
        }
        for (LpColumn column : columns) {
            column.value = column.isBasic() ? 0 : column.value;
            for (int k = 0; k < column.rows.length; k++) {
                rest[column.node][column.rows[k]] -= column.value * column.entries[k];
            }
        }
        basis.solve(rest, parents, (id, value) -> columns.get(id).value = value);
        // A slack may be huge without making any other value less accurate.
        double largest = 0;
        for (LpColumn column : columns.subList(slacks, columns.size())) {
            largest = Math.max(largest, Math.abs(column.value) * column.norm);
        }
        if (!Double.isFinite(largest)) {
            throw new ArithmeticException("a value is too large for floating point");
        }
        tolerance = Math.max(1e-7, 1e-13 * largest);
        refreshedTolerance = tolerance;
        columns.forEach(this::review);
        basis.operations += 30L * columns.size();
    }
}
