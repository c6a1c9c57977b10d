package dev.treefold.search.nested;

import dev.treefold.certificate.LoadInequality.WeightSplit;
import dev.treefold.search.model.WorkMeter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The linear program of one vertex. Each weight has a row that balances the subtrees of that weight: they arrive from
 * the children or come from a merge of two, and they are merged again, counted as heavier, or leave at a cost. Each
 * group of children has a row that mixes its known profiles.
 *
 * <p>The primal simplex follows changes of cost and new profiles. A split adds a row to a copy, for the dual simplex.
 */
final class MergeLp {
    private static final double TOLERANCE = 1e-9;
    private static final double PIVOT = 1e-7;

    /** A trace of every weight arrives. Of all optimal prices this picks high ones, which prove the most. */
    private static final double TRACE = 1e-7;

    /** A split is loosened by this much, to leave room for the traces. */
    private static final double LOOSE = 2e-5;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record SparseColumn(int[] rows, double[] entries) {}

    private final BranchClass branch;
    private final WorkMeter work;
    private final int weights;

    /** First the subtrees that leave, then empty ones, by weight. A split's slack has no entry here, and is numbered by its row, negated. */
    private final List<SparseColumn> variables;

    private final double[] cost;
    private final double[] demand;
    private final int[] firstBasis;
    private final int[] splitWeight;
    private final int[] splitSign;
    private final double[][] inverse;
    private final int[] basis;
    private final double[] value;
    private final double[] dual;
    private int pivots;
    private boolean infeasible;

    /** Takes how many subtrees of each weight arrive for certain, and one profile for each group of children. */
    MergeLp(BranchClass branch, int[] arriving, List<int[]> profiles) {
        this.branch = branch;
        work = branch.work;
        weights = branch.heaviest - branch.lightest + 1;
        int rows = weights + profiles.size();
        variables = new ArrayList<>();
        cost = new double[weights];
        demand = new double[rows];
        firstBasis = new int[profiles.size()];
        splitWeight = splitSign = new int[0];
        inverse = new double[rows][rows];
        basis = new int[rows];
        value = new double[rows];
        dual = new double[rows];
        Arrays.setAll(demand, r -> r < weights ? arriving[branch.lightest + r] + TRACE * (1 + 1 / (r + 1.5)) : 1);
        for (int j = 0; j < 2 * weights; j++) {
            variables.add(new SparseColumn(new int[] {j % weights}, new double[] {j < weights ? 1 : -1}));
        }
        for (int r = 0, least = branch.lightest - branch.distance; r + 1 < weights; r++) {
            variables.add(new SparseColumn(new int[] {r, r + 1}, new double[] {1, -1}));
            for (int other = 0; other <= r && r + other + least < weights; other++) {
                variables.add(new SparseColumn(new int[] {r, other, r + other + least}, new double[] {1, 1, -1}));
            }
        }
        for (int group = 0; group < profiles.size(); group++) {
            firstBasis[group] = variables.size();
            add(group, profiles.get(group));
        }
        restart();
    }

    /** Copies a program, with room for this many more rows. The variables stay shared. */
    private MergeLp(MergeLp outer, int added) {
        branch = outer.branch;
        work = outer.work;
        weights = outer.weights;
        variables = outer.variables;
        cost = outer.cost;
        demand = outer.demand.clone();
        firstBasis = outer.firstBasis;
        int rows = outer.basis.length + added;
        splitWeight = Arrays.copyOf(outer.splitWeight, outer.splitWeight.length + added);
        splitSign = Arrays.copyOf(outer.splitSign, splitWeight.length);
        basis = Arrays.copyOf(outer.basis, rows);
        value = Arrays.copyOf(outer.value, rows);
        dual = Arrays.copyOf(outer.dual, rows);
        inverse = new double[rows][];
        Arrays.setAll(inverse, r -> r < outer.basis.length ? Arrays.copyOf(outer.inverse[r], rows) : new double[rows]);
        pivots = outer.pivots;
        work.spend(200 + 2L * rows * rows);
    }

    /** Adds a profile for a group, and returns false if it was there already. */
    boolean add(int group, int[] profile) {
        int[] rows = new int[weights + 1];
        double[] entries = new double[weights + 1];
        int count = 0;
        for (int w = branch.lightest; w < profile.length; w++) {
            rows[count] = w - branch.lightest;
            entries[count] = -profile[w];
            count += profile[w] > 0 ? 1 : 0;
        }
        rows[count] = weights + group;
        entries[count++] = 1;
        SparseColumn added = new SparseColumn(Arrays.copyOf(rows, count), Arrays.copyOf(entries, count));
        work.spend(100 + 5L * variables.size());
        for (SparseColumn old : variables) {
            if (Arrays.equals(old.rows, added.rows) && Arrays.equals(old.entries, added.entries)) {
                return false;
            }
        }
        return variables.add(added);
    }

    /** Goes back to the basis in which every group has its first profile and nothing is merged. */
    private void restart() {
        for (int r = 0; r < basis.length; r++) {
            Arrays.fill(inverse[r], 0);
            inverse[r][r] = 1;
            basis[r] = r;
            value[r] = demand[r];
        }
        for (int group = 0; group < firstBasis.length; group++) {
            pivot(firstBasis[group], weights + group, direction(firstBasis[group]));
        }
        for (int r = 0; r < weights; r++) {
            if (value[r] < 0) {
                pivot(weights + r, r, direction(weights + r));
            }
        }
        pivots = 0;
    }

    /** Solves for these costs, which are taken in units of the largest. Rounding errors may stop it early. */
    void solve(int[] costs) {
        Arrays.setAll(cost, r -> costs[branch.lightest + r] / (double) costs[branch.heaviest]);
        if (pivots > 300 + 20 * basis.length) {
            restart();
        }
        for (int left = 100 + 30 * basis.length; left > 0; left--) {
            computeDuals();
            int entering = -1;
            double steepest = -TOLERANCE;
            for (int j = 0; j < variables.size(); j++) {
                double reduced = cost(j) - dot(dual, j);
                if (reduced < steepest) {
                    steepest = reduced;
                    entering = j;
                }
            }
            work.spend(8L * variables.size());
            if (entering < 0) {
                return;
            }
            double[] direction = direction(entering);
            int leaving = -1;
            double shortest = Double.POSITIVE_INFINITY;
            for (int r = 0; r < basis.length; r++) {
                if (direction[r] > PIVOT && (Math.max(0, value[r]) + 1e-12) / direction[r] < shortest) {
                    shortest = (Math.max(0, value[r]) + 1e-12) / direction[r];
                    leaving = r;
                }
            }
            if (leaving < 0) {
                restart();
            } else {
                pivot(entering, leaving, direction);
            }
        }
        computeDuals();
    }

    /** Returns the solved program of one side of a split. */
    MergeLp side(WeightSplit split, boolean atMost) {
        MergeLp side = new MergeLp(this, 1);
        int row = basis.length;
        int sign = atMost ? 1 : -1;
        int from = split.weight() - branch.lightest;
        side.splitWeight[splitWeight.length] = from;
        side.splitSign[splitSign.length] = sign;
        side.inverse[row][row] = 1;
        side.basis[row] = -row;
        side.value[row] = sign * (split.atMost() + (atMost ? 0 : 1)) + LOOSE;
        for (int r = 0; r < row; r++) {
            if (basis[r] >= from && basis[r] < weights) {
                subtract(side.inverse[row], side.inverse[r], sign);
                side.value[row] -= sign * value[r];
            }
        }
        side.regainFeasibility();
        return side;
    }

    /** Returns a feasible copy in which these subtrees arrive too, in place of a share of one group's. */
    MergeLp with(int[] arriving, int group, double share) {
        MergeLp next = new MergeLp(this, 0);
        for (int w = branch.lightest; w < arriving.length; w++) {
            next.raiseDemand(w - branch.lightest, arriving[w]);
        }
        next.raiseDemand(weights + group, -share);
        if (!next.regainFeasibility()) {
            next.restart();
        }
        return next;
    }

    private void raiseDemand(int row, double amount) {
        if (amount != 0) {
            demand[row] += amount;
            for (int r = 0; r < basis.length; r++) {
                value[r] += amount * inverse[r][row];
            }
        }
    }

    private boolean regainFeasibility() {
        int left = 20 + 3 * basis.length;
        while (left > 0 && dualPivot()) {
            computeDuals();
            left--;
        }
        boolean regained = left > 0 && !infeasible;
        infeasible &= splitWeight.length > 0;
        return regained;
    }

    private boolean dualPivot() {
        int leaving = 0;
        for (int r = 1; r < basis.length; r++) {
            leaving = value[r] < value[leaving] ? r : leaving;
        }
        if (value[leaving] > -1e-6) {
            return false;
        }
        int entering = Integer.MIN_VALUE;
        double shortest = Double.POSITIVE_INFINITY;
        for (int j = splitWeight.length == 0 ? 0 : 1 - basis.length;
                j < variables.size();
                j = j == -demand.length ? 0 : j + 1) {
            double along = -dot(inverse[leaving], j);
            if (along > PIVOT) {
                double ratio = (Math.max(0, cost(j) - dot(dual, j)) + 1e-10) / along;
                entering = ratio < shortest ? j : entering;
                shortest = Math.min(shortest, ratio);
            }
        }
        work.spend(12L * variables.size());
        infeasible = entering == Integer.MIN_VALUE;
        if (infeasible) {
            int row = leaving;
            Arrays.setAll(dual, r -> -inverse[row][r]);
        } else {
            pivot(entering, leaving, direction(entering));
        }
        return !infeasible;
    }

    private double cost(int variable) {
        return variable >= 0 && variable < weights ? cost[variable] : 0;
    }

    private double dot(double[] vector, int variable) {
        if (variable < 0) {
            return vector[-variable];
        }
        SparseColumn column = variables.get(variable);
        double sum = 0;
        for (int k = 0; k < column.rows.length; k++) {
            sum += vector[column.rows[k]] * column.entries[k];
        }
        for (int s = 0; variable < weights && s < splitWeight.length; s++) {
            sum += variable >= splitWeight[s] ? splitSign[s] * vector[demand.length + s] : 0;
        }
        return sum;
    }

    private double[] direction(int variable) {
        double[] direction = new double[basis.length];
        for (int r = 0; r < direction.length; r++) {
            direction[r] = dot(inverse[r], variable);
        }
        return direction;
    }

    private void pivot(int entering, int leaving, double[] direction) {
        double[] row = inverse[leaving];
        for (int c = 0; c < row.length; c++) {
            row[c] /= direction[leaving];
        }
        value[leaving] /= direction[leaving];
        long touched = 30;
        for (int r = 0; r < basis.length; r++) {
            if (r != leaving && Math.abs(direction[r]) > 1e-12) {
                subtract(inverse[r], row, direction[r]);
                value[r] -= direction[r] * value[leaving];
                touched++;
            }
        }
        basis[leaving] = entering;
        pivots++;
        work.spend(touched * (basis.length + 10) / 2);
    }

    private void computeDuals() {
        Arrays.fill(dual, 0);
        for (int r = 0; r < basis.length; r++) {
            if (cost(basis[r]) != 0) {
                subtract(dual, inverse[r], -cost(basis[r]));
            }
        }
    }

    private static void subtract(double[] target, double[] source, double factor) {
        for (int i = 0; i < target.length; i++) {
            target[i] -= factor * source[i];
        }
    }

    boolean isInfeasible() {
        return infeasible;
    }

    /** Returns how many subtrees of each weight or more leave. */
    double[] leavingFrom() {
        double[] leaving = new double[branch.heaviest + 2];
        for (int r = 0; r < basis.length; r++) {
            if (basis[r] >= 0 && basis[r] < weights) {
                leaving[branch.lightest + basis[r]] = value[r];
            }
        }
        for (int w = branch.heaviest; w >= 0; w--) {
            leaving[w] += leaving[w + 1];
        }
        return leaving;
    }

    /** Returns the cost of the subtrees that leave. */
    double objective() {
        double sum = 0;
        for (int r = 0; r < basis.length; r++) {
            sum += cost(basis[r]) * value[r];
        }
        return sum;
    }

    /** A variable of the solution, as what it adds to the subtrees of each weight, and its value. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record BasicVariable(int[] change, double value) {}

    /** Returns the profiles that the solution mixes for a group, or for group -1 its merges, the largest part first. */
    List<BasicVariable> parts(int group) {
        List<BasicVariable> parts = new ArrayList<>();
        for (int r = 0; r < basis.length; r++) {
            SparseColumn variable = variables.get(basis[r]);
            int last = variable.rows[variable.rows.length - 1];
            if (value[r] > 1e-5
                    && (group < 0 ? last < weights && variable.rows.length == 3 : last == weights + group)) {
                int[] change = new int[branch.heaviest + 1];
                for (int k = 0; k < variable.rows.length && variable.rows[k] < weights; k++) {
                    change[branch.lightest + variable.rows[k]] -= (int) variable.entries[k];
                }
                parts.add(new BasicVariable(change, value[r]));
            }
        }
        parts.sort(Comparator.comparingDouble(part -> -part.value));
        return parts;
    }

    /** Returns the dual price of each weight, or for an infeasible program the prices that show it so. */
    double[] prices() {
        double[] prices = new double[branch.heaviest + 1];
        System.arraycopy(dual, 0, prices, branch.lightest, weights);
        return prices;
    }
}
