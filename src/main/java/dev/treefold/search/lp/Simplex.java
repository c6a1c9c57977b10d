package dev.treefold.search.lp;

import dev.treefold.search.model.WorkMeter;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The master LP: minimise the sum of the columns' values subject to rows "at least the demand", where a shortfall is
 * allowed at a penalty. The penalty caps the row's dual. This is a primal simplex with a dense inverse and devex
 * pricing, which keeps its basis when columns are added or penalties change.
 */
public final class Simplex {
    private static final double OPTIMALITY = 1e-9;
    private static final double FEASIBILITY = 1e-10;
    private static final double PIVOT = 1e-7;
    private static final double PERTURBATION = 1e-7;

    private final int rows;
    private final WorkMeter work;
    private final double[] demand;

    /** The inverse of the basis, column by column. */
    private final double[][] inverse;

    private final int[] basis;
    private final double[] value;
    private final double[] dual;
    private final double[] direction;
    private final double[] pivotRow;

    /** The columns: each row's excess, then each row's shortfall, then the exchanges, then those that were added. */
    private int[][] index = new int[0][];

    private double[][] entry = new double[0][];
    private double[] cost = new double[0];
    private double[] reduced = new double[0];
    private double[] reference = new double[0];
    private int[] position = new int[0];
    private int columns;
    private int firstAdded;
    private long nonzeros;
    private int pivotsSinceCheck;
    private boolean stale;

    public Simplex(double[] demand, WorkMeter work) {
        this.rows = demand.length;
        this.work = work;
        firstAdded = 2 * rows;
        // Slightly lower demands, all different, keep the many ties of a covering LP from stalling it.
        SplittableRandom noise = new SplittableRandom(rows);
        this.demand = new double[rows];
        Arrays.setAll(this.demand, i -> demand[i] - PERTURBATION * (0.1 + noise.nextDouble()));
        inverse = new double[rows][rows];
        basis = new int[rows];
        value = new double[rows];
        dual = new double[rows];
        direction = new double[rows];
        pivotRow = new double[rows];
        for (double sign : new double[] {-1, 1}) {
            for (int i = 0; i < rows; i++) {
                append(new int[] {i}, new double[] {sign}, 0);
            }
        }
        restart();
    }

    /** Adds a column of cost 1. Columns are numbered from 0 in the order added. */
    public void add(int[] rowsUsed, double[] entries) {
        append(rowsUsed, entries, 1);
    }

    /** Lets one row's surplus count for another, at next to no cost. This comes before any {@link #add}. */
    void addExchange(int from, int to) {
        append(new int[] {to, from}, new double[] {1, -1}, 1e-7);
        firstAdded++;
    }

    private void append(int[] rowsUsed, double[] entries, double price) {
        if (columns == cost.length) {
            int capacity = 2 * columns + 4 * rows + 4;
            index = Arrays.copyOf(index, capacity);
            entry = Arrays.copyOf(entry, capacity);
            cost = Arrays.copyOf(cost, capacity);
            reduced = Arrays.copyOf(reduced, capacity);
            reference = Arrays.copyOf(reference, capacity);
            position = Arrays.copyOf(position, capacity);
        }
        index[columns] = rowsUsed;
        entry[columns] = entries;
        cost[columns] = price;
        reduced[columns] = price - dot(dual, columns);
        reference[columns] = 1;
        position[columns++] = -1;
        nonzeros += rowsUsed.length + 2L;
    }

    public void setPenalty(int row, double penalty) {
        cost[rows + row] = penalty;
        stale = true;
    }

    public double dual(int row) {
        return Math.max(0, dual[row]);
    }

    double shortfall(int row) {
        return valueOf(rows + row);
    }

    public double value(int column) {
        return valueOf(firstAdded + column);
    }

    double reducedCost(int column) {
        return reduced[firstAdded + column];
    }

    private double valueOf(int column) {
        return position[column] < 0 ? 0 : value[position[column]];
    }

    /** Pivots to the optimum. If rounding errors prevent that, it stops anyway: nothing here is trusted. */
    public void solve() {
        if (stale) {
            recomputeDuals();
        }
        for (int left = 50 * rows + 200; left > 0; left--) {
            int entering = entering();
            if (entering < 0) {
                return;
            }
            multiply(entering);
            int leaving = leaving();
            if (leaving >= 0) {
                pivot(entering, leaving);
            }
            if (leaving < 0 || (++pivotsSinceCheck > 100 + rows && !isAccurate())) {
                restart();
                recomputeDuals();
            }
        }
    }

    private void restart() {
        Arrays.fill(position, -1);
        for (int i = 0; i < rows; i++) {
            Arrays.fill(inverse[i], 0);
            inverse[i][i] = demand[i] > 0 ? 1 : -1;
            basis[i] = demand[i] > 0 ? rows + i : i;
            position[basis[i]] = i;
            value[i] = Math.abs(demand[i]);
        }
        pivotsSinceCheck = 0;
        stale = true;
    }

    private void recomputeDuals() {
        for (int i = 0; i < rows; i++) {
            direction[i] = cost[basis[i]];
        }
        for (int j = 0; j < rows; j++) {
            double[] column = inverse[j];
            double sum = 0;
            for (int i = 0; i < rows; i++) {
                sum += direction[i] * column[i];
            }
            dual[j] = sum;
        }
        for (int j = 0; j < columns; j++) {
            reduced[j] = cost[j] - dot(dual, j);
            reference[j] = 1;
        }
        stale = false;
        work.spend((long) rows * rows + nonzeros);
    }

    private boolean isAccurate() {
        pivotsSinceCheck = 0;
        recomputeDuals();
        return Arrays.stream(basis).allMatch(j -> Math.abs(reduced[j]) < 1e-7);
    }

    private int entering() {
        int best = -1;
        double bestScore = 0;
        for (int j = 0; j < columns; j++) {
            double gain = reduced[j];
            if (gain < -OPTIMALITY && gain * gain > bestScore * reference[j] && position[j] < 0) {
                bestScore = gain * gain / reference[j];
                best = j;
            }
        }
        return best;
    }

    private void multiply(int column) {
        Arrays.fill(direction, 0);
        for (int k = 0; k < index[column].length; k++) {
            addMultiple(direction, inverse[index[column][k]], entry[column][k]);
        }
    }

    /** Harris's ratio test: of the rows that nearly tie, the one with the largest pivot. */
    private int leaving() {
        double longest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < rows; i++) {
            if (direction[i] > PIVOT && value[i] + FEASIBILITY < longest * direction[i]) {
                longest = (value[i] + FEASIBILITY) / direction[i];
            }
        }
        int best = -1;
        double largest = PIVOT;
        for (int i = 0; i < rows; i++) {
            if (direction[i] > largest && value[i] <= longest * direction[i]) {
                largest = direction[i];
                best = i;
            }
        }
        return best;
    }

    private void pivot(int entering, int leaving) {
        double pivot = direction[leaving];
        double step = value[leaving] / pivot;
        for (int i = 0; i < rows; i++) {
            value[i] = Math.max(0, value[i] - step * direction[i]);
        }
        value[leaving] = step;
        long touched = index[entering].length + 20L;
        for (int j = 0; j < rows; j++) {
            double factor = Math.abs(inverse[j][leaving]) < 1e-13 ? 0 : inverse[j][leaving] / pivot;
            if (factor != 0) {
                addMultiple(inverse[j], direction, -factor);
                touched++;
            }
            inverse[j][leaving] = factor;
            pivotRow[j] = factor;
        }
        double gain = reduced[entering];
        double weight = Math.min(reference[entering], 1e6);
        addMultiple(dual, pivotRow, gain);
        reference[basis[leaving]] = 1;
        position[basis[leaving]] = -1;
        position[entering] = leaving;
        basis[leaving] = entering;
        reduced[entering] = 0;
        for (int j = 0; j < columns; j++) {
            if (position[j] < 0) {
                double along = dot(pivotRow, j);
                reduced[j] -= gain * along;
                reference[j] = Math.max(reference[j], along * along * weight);
            }
        }
        work.spend(touched * (rows + 40) / 4 + nonzeros + 4L * columns);
    }

    private static void addMultiple(double[] target, double[] source, double factor) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    private double dot(double[] vector, int column) {
        int[] at = index[column];
        double[] by = entry[column];
        double sum = 0;
        for (int k = 0; k < at.length; k++) {
            sum += vector[at[k]] * by[k];
        }
        return sum;
    }
}
