package dev.treefold.program.search.simplex;

import org.jspecify.annotations.Nullable;

/** A variable of a {@link TreeSimplex}. It belongs to one node, and has entries in that node's rows and its ancestors'. */
public final class LpColumn {
    final int node;
    final int[] rows;
    final double[] entries;
    final double norm;
    double cost;
    double lower;
    double upper;
    double value;

    /** For a basic variable outside its bounds, -1 if it is below them and 1 if it is above. */
    int violation;

    /** Its first link if it is basic. */
    NodeFactor.@Nullable Link link;

    LpColumn(int node, int[] rows, double[] entries, double cost, double lower, double upper) {
        this.node = node;
        this.rows = rows;
        this.entries = entries;
        this.cost = cost;
        this.lower = lower;
        this.upper = upper;
        double squares = 1;
        for (double entry : entries) {
            squares += entry * entry;
        }
        norm = Math.sqrt(squares);
    }

    public double value() {
        return value;
    }

    public boolean isBasic() {
        return link != null;
    }

    public double reducedCost(double[] prices) {
        double reduced = cost;
        for (int k = 0; k < rows.length; k++) {
            reduced -= prices[rows[k]] * entries[k];
        }
        return reduced;
    }

    double[] dense(int size) {
        double[] vector = new double[size];
        for (int k = 0; k < rows.length; k++) {
            vector[rows[k]] = entries[k];
        }
        return vector;
    }
}
