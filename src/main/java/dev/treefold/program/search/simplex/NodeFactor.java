package dev.treefold.program.search.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One node's part of the factored basis. The basic columns of its subtree that no deeper node has pivoted on arrive
 * here. It pivots on one for each of its rows, eliminates those rows from the others, and passes them up. A basis is
 * regular, so no more pass than there are rows above, however many children the node has.
 *
 * <p>Vectors list the ancestors' rows first, from the root down, and then the node's own.
 */
final class NodeFactor {
    private static final int UPDATES_BEFORE_REFACTORING = 60;
    private static final double NEGLIGIBLE = 1e-13;

    /** A basic column, as it arrives at one node. */
    static final class Link {
        final int column;
        final NodeFactor node;
        final @Nullable Link below;
        final double[] arriving;

        /** While it passes: what is left in the ancestors' rows, then its coordinates in this node's pivots. */
        double[] eliminated;

        /** Its cost, less that of the pivots eliminated from it on the way up. */
        double cost;

        @Nullable
        Link above;

        private int position = -1;
        private boolean changed;

        Link(int column, NodeFactor node, @Nullable Link below, double[] arriving) {
            this.column = column;
            this.node = node;
            this.below = below;
            this.arriving = arriving;
            eliminated = arriving;
        }
    }

    final @Nullable NodeFactor parent;
    final int depth;
    final int above;
    final int rows;
    final Link[] pivots;
    final List<Link> passing = new ArrayList<>(0);

    /** Row k holds what the k-th unit vector of the node's own rows becomes by elimination. */
    private final double[][] inverse;

    /** Its part of a system that is being solved. */
    double @Nullable [] unsolved;

    private int updates;

    NodeFactor(@Nullable NodeFactor parent, int rows) {
        this.parent = parent;
        this.rows = rows;
        depth = parent == null ? 0 : parent.depth + 1;
        above = parent == null ? 0 : parent.above + parent.rows;
        pivots = new Link[rows];
        inverse = new double[rows][above + rows];
    }

    /** Starts a row with its slack as the pivot. */
    Link pivotOnSlack(int row, int column) {
        inverse[row][above + row] = 1;
        pivots[row] = new Link(column, this, null, inverse[row].clone());
        pivots[row].position = row;
        return pivots[row];
    }

    /** Returns what is left of a vector in the ancestors' rows, then its coordinates in the pivots. */
    double[] eliminate(double[] vector) {
        double[] result = new double[above + rows];
        System.arraycopy(vector, 0, result, 0, above);
        for (int k = 0; k < rows; k++) {
            if (vector[above + k] != 0) {
                subtract(result, -vector[above + k], inverse[k]);
            }
        }
        return result;
    }

    /** Extends the ancestors' dual prices by those of this node's rows. */
    void price(double[] prices) {
        for (int k = 0; k < rows; k++) {
            double[] row = inverse[k];
            double price = 0;
            for (int i = 0; i < above; i++) {
                price += prices[i] * row[i];
            }
            for (int i = 0; i < rows; i++) {
                price += pivots[i].cost * row[above + i];
            }
            prices[above + k] = price;
        }
    }

    /** Lets a column arrive, and returns it. It passes until {@link #exchange} needs it as a pivot. */
    Link add(int column, @Nullable Link below, double[] arriving) {
        Link link = new Link(column, this, below, arriving);
        link.eliminated = eliminate(arriving);
        link.changed = true;
        passing.add(link);
        return link;
    }

    /**
     * Takes columns away, and hands on to the parent whatever now passes differently.
     *
     * @return the parent's columns that are to be taken away in their turn
     * @throws ArithmeticException if rounding errors have made the basis singular
     */
    List<Link> exchange(List<Link> leaving) {
        List<Link> stale = new ArrayList<>();
        for (Link link : leaving) {
            if (link.position < 0) {
                passing.remove(link);
                withdraw(link, stale);
            }
        }
        for (Link link : leaving) {
            if (link.position >= 0) {
                pivot(link.position, stale);
                updates++;
            }
        }
        if (updates > UPDATES_BEFORE_REFACTORING + rows) {
            refactor(stale);
        }
        for (Link link : passing) {
            if (link.changed && parent != null) {
                withdraw(link, stale);
                link.above = parent.add(link.column, link, Arrays.copyOf(link.eliminated, above));
            }
            link.changed = false;
        }
        return stale;
    }

    /** Makes the next {@link #exchange} start afresh from the arriving columns, which sheds rounding errors. */
    void ageOut() {
        updates = updates == 0 ? 0 : Integer.MAX_VALUE / 2;
    }

    private void refactor(List<Link> stale) {
        updates = 0;
        passing.addAll(Arrays.asList(pivots));
        for (Link link : passing) {
            link.position = -1;
            link.changed = true;
            link.eliminated = link.arriving.clone();
        }
        for (int k = 0; k < rows; k++) {
            Arrays.fill(inverse[k], 0);
            inverse[k][above + k] = 1;
        }
        for (int k = 0; k < rows; k++) {
            pivot(k, stale);
        }
    }

    /** Fills a position with the passing column that has the largest coordinate there. */
    private void pivot(int position, List<Link> stale) {
        int at = above + position;
        Link best = null;
        for (Link link : passing) {
            best = best == null || Math.abs(link.eliminated[at]) > Math.abs(best.eliminated[at]) ? link : best;
        }
        if (best == null || Math.abs(best.eliminated[at]) < NEGLIGIBLE) {
            throw new ArithmeticException("the basis is singular");
        }
        passing.remove(best);
        withdraw(best, stale);
        best.position = position;
        pivots[position] = best;
        for (double[] row : inverse) {
            express(row, best.eliminated, at);
        }
        for (Link link : passing) {
            link.changed |= express(link.eliminated, best.eliminated, at);
        }
    }

    private static boolean express(double[] vector, double[] pivot, int at) {
        if (vector[at] == 0) {
            return false;
        }
        double factor = vector[at] / pivot[at];
        subtract(vector, factor, pivot);
        vector[at] = factor;
        return true;
    }

    private static void withdraw(Link link, List<Link> stale) {
        if (link.above != null) {
            stale.add(link.above);
            link.above = null;
        }
    }

    /** A difference that is all cancellation becomes an exact 0, which keeps the vectors sparse. */
    private static void subtract(double[] vector, double factor, double[] other) {
        for (int i = 0; i < vector.length; i++) {
            double before = vector[i];
            double after = before - factor * other[i];
            vector[i] = Math.abs(after) <= 1e-12 * Math.abs(before) ? 0 : after;
        }
    }

    /** Brings the costs of the passing columns up to date at the parent. */
    void passCosts() {
        for (Link link : passing) {
            double cost = link.cost;
            for (int i = 0; i < rows; i++) {
                cost -= link.eliminated[above + i] * pivots[i].cost;
            }
            if (link.above != null) {
                link.above.cost = cost;
            }
        }
    }
}
