package dev.treefold.program.search.mip;

import dev.treefold.limit.Limit;
import dev.treefold.program.search.mip.OutcomeTable.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Closes the gap that a relaxation leaves, by dynamic programming under its prices. Each subtree's integer minimum is
 * found on its own, so that independent gaps add up. A node then lists its outcomes only as far above that minimum as
 * its parent needs, and a subtree that has too many keeps the bound that it has reached.
 */
final class NestedTables {
    private static final double FIRST_WIDTH = 0.1237;
    private static final double GROWTH = 1.4;
    private static final int MOST_WIDENINGS = 80;
    private static final double MARGIN = 1e-5;
    private static final int MOST_STATES_IN_A_LEAF = 30_000;
    private static final int MOST_STATES_KEPT = 8_000_000;

    private final SparseProgram model;
    private final LinearRelaxation relaxation;
    private final double[] values;
    private final int mostStates;
    private final Limit limit;
    private final Part root;
    private long kept;

    /** Takes the prices of a relaxation that has just been solved to its optimum. */
    NestedTables(LinearRelaxation relaxation, int mostStates, Limit limit) {
        this.relaxation = relaxation;
        this.mostStates = mostStates;
        this.limit = limit;
        model = relaxation.model;
        values = relaxation.values();
        root = new Part(0);
    }

    /** Returns the optimum if it is under the cutoff and within reach, and in any case the bound that was reached. */
    BranchAndBound.Result solve(double cutoff) {
        root.widenUntil(0, cutoff - 1 + 10 * MARGIN - root.base);
        OutcomeTable table = root.table;
        if (table == null || table.size() == 0) {
            double width = table == null ? 0 : table.width;
            // Costs are whole, so a narrower table that rounds up to the same bound is as good and quicker to check.
            double enough = Math.ceil(root.base + width - 5 * MARGIN) - 1 + 10 * MARGIN - root.base;
            return new BranchAndBound.Result(
                    Optional.empty(),
                    cutoff,
                    Math.max(root.least(), root.base + width),
                    root.proof(Math.min(width, enough)));
        }
        double[] point = new double[model.variables()];
        trace(root, table, 0, point);
        double cost = relaxation.cost(point);
        return new BranchAndBound.Result(
                Optional.of(point),
                cost,
                cost - 1 + 10 * MARGIN + BranchAndBound.slack(cost) * 2,
                root.proof(cost - 1 + 10 * MARGIN - root.base));
    }

    private void trace(Part part, OutcomeTable table, int outcome, double[] point) {
        double[] choices = table.choices(outcome);
        for (int i = 0; i < table.order.length; i++) {
            if (model.isLeaf(part.v)) {
                point[model.firstVariable[part.v] + table.order[i]] = choices[i];
            } else {
                trace(part.children.get(table.order[i]), table.child(i), (int) choices[i], point);
            }
        }
    }

    /** The subtree at one node. */
    private final class Part {
        final int v;
        final List<Part> children = new ArrayList<>();
        final Optional<BrickHull> hull;
        final double[] prices;

        /** The Lagrangian bound from the children's minima. */
        final double base;

        /** The integer minimum less the base, or as much of that as is proved. */
        double gap;

        /** Whether the LP's values are whole here, so that they are the integer minimum. */
        final boolean whole;

        boolean gapKnown;
        boolean stuck;

        @Nullable
        OutcomeTable table;

        Part(int v) {
            this.v = v;
            hull = relaxation.hull(v);
            prices = hull.isPresent()
                    ? pricesInside(hull.get())
                    : relaxation.prices(v).clone();
            limit.spend(4L + prices.length);
            double sum = 0;
            for (int k = 0; k < model.rows(v); k++) {
                int row = model.above[v] + k;
                prices[row] = Math.abs(prices[row]) < 1e-11 || (model.atMost && prices[row] > 0) ? 0 : prices[row];
                sum += prices[row] * model.rhs[v][k];
            }
            gapKnown = v > 0;
            for (int child : model.children(v)) {
                Part below = new Part(child);
                gapKnown &= below.gapKnown && below.whole;
                below.widenUntil(0, Double.POSITIVE_INFINITY);
                children.add(below);
                sum += below.least();
            }
            for (int x = model.firstVariable[v]; x < model.firstVariable[v + 1]; x++) {
                Variable variable = variable(x);
                sum += variable.cost() * variable.cheapest();
                gapKnown &= Math.abs(values[x] - Math.rint(values[x])) < 1e-6;
            }
            base = sum;
            whole = gapKnown;
            stuck = !Double.isFinite(base);
            if (hull.isPresent()) {
                gap = Math.max(0, hull.get().bound() - base);
                gapKnown = true;
            }
        }

        private double[] pricesInside(BrickHull convexified) {
            double[] outer = relaxation.prices(v);
            LinearRelaxation inside = convexified.pricing().relaxation;
            inside.setOuterPrices(outer);
            inside.solve(Double.POSITIVE_INFINITY, limit);
            double[] all = Arrays.copyOf(outer, model.above[v] + model.rows(v));
            System.arraycopy(inside.prices(inside.top), 0, all, model.above[v], model.rows(v));
            return all;
        }

        private Variable variable(int x) {
            double[] column = new double[prices.length];
            for (int k = 0; k < model.column[x].rows().length; k++) {
                column[model.column[x].rows()[k]] = model.column[x].values()[k];
            }
            return new Variable(
                    column,
                    model.reducedCost(x, prices, prices.length),
                    relaxation.bounds.lower[x],
                    relaxation.bounds.upper[x]);
        }

        double least() {
            return base + gap;
        }

        /** Returns how far above its minimum the subtree's outcomes are all listed. */
        double listed() {
            return table == null || table.size() == 0 ? 0 : table.width - gap;
        }

        /** Finds the minimum and lists the outcomes so far above it, unless that takes more than the most width. */
        void widenUntil(double needed, double most) {
            for (int round = 0; round < MOST_WIDENINGS && !stuck && !(gapKnown && listed() >= needed); round++) {
                double reached = table == null ? 0 : table.width;
                if (reached >= most) {
                    return;
                }
                double wanted = gapKnown && gap + needed >= reached
                        ? gap + needed + MARGIN
                        : Math.max(GROWTH * reached, FIRST_WIDTH);
                widen(Math.min(most, wanted));
            }
            stuck |= !gapKnown;
        }

        private void widen(double wanted) {
            double width = wanted;
            for (int i = 0; i < children.size() && width > 0; i++) {
                children.get(i).widenUntil(width, Double.POSITIVE_INFINITY);
                width = Math.min(width, children.get(i).listed());
            }
            stuck = width < wanted;
            if (width <= (table == null ? 0 : table.width)) {
                return;
            }
            List<Variable> variables = new ArrayList<>();
            IntStream.range(model.firstVariable[v], model.firstVariable[v + 1])
                    .forEach(x -> variables.add(variable(x)));
            int[] order = model.isLeaf(v)
                    ? VariableOrder.of(variables, model.above[v], model.atMost ? prices : null, width)
                    : childOrder(width);
            List<Variable> ordered = new ArrayList<>();
            List<OutcomeTable> tables = new ArrayList<>();
            for (int i : order) {
                if (model.isLeaf(v)) {
                    ordered.add(variables.get(i));
                } else {
                    tables.add(Objects.requireNonNull(children.get(i).table));
                }
            }
            for (int row = model.above[v]; model.atMost && row < prices.length; row++) {
                double[] unit = new double[prices.length];
                unit[row] = 1;
                ordered.add(new Variable(unit, -prices[row], 0, Double.POSITIVE_INFINITY));
            }
            OutcomeTable wider = new OutcomeTable(model.above[v], model.rhs[v], width, order, tables);
            int most = Math.min(mostStates, 2_000_000 / (1 + prices.length));
            limit.spend(20L + 4L * order.length);
            if (wider.fill(
                    ordered,
                    model.isLeaf(v) && v > 0 ? Math.min(most, MOST_STATES_IN_A_LEAF) : most,
                    MOST_STATES_KEPT - kept,
                    limit)) {
                kept += wider.states() - (table == null ? 0 : table.states());
                table = wider;
                // A parent has counted on the gap that this subtree had when it was first asked.
                gap = gapKnown && v > 0 ? gap : wider.size() > 0 ? wider.excess(0) : width;
                gapKnown |= wider.size() > 0;
                stuck |= wider.size() > 0 && wider.excess(0) > gap + MARGIN;
            } else {
                stuck = true;
            }
        }

        /** States multiply late if the children with few outcomes, and those with dear ones, come first. */
        private int[] childOrder(double width) {
            int[] counts = children.stream()
                    .mapToInt(child -> Objects.requireNonNull(child.table).within(width))
                    .toArray();
            double[] second = IntStream.range(0, counts.length)
                    .mapToDouble(i -> counts[i] < 2
                            ? 0
                            : Objects.requireNonNull(children.get(i).table).excess(1) - children.get(i).gap)
                    .toArray();
            return IntStream.range(0, counts.length)
                    .boxed()
                    .sorted(Comparator.<Integer>comparingInt(i -> counts[i]).thenComparingDouble(i -> -second[i]))
                    .mapToInt(i -> i)
                    .toArray();
        }

        /** Returns the proof that lists the outcomes up to a width above the base. */
        FloatProof proof(double width) {
            OutcomeTable filled = table;
            boolean lists = filled != null && width > 1e-9;
            List<FloatProof> below = new ArrayList<>();
            for (Part child : children) {
                below.add(
                        !lists && child.hull.isPresent()
                                ? child.hull.get().proof()
                                : child.proof(child.gap + (lists ? width + MARGIN : 0)));
            }
            double[] own = Arrays.copyOfRange(prices, model.above[v], prices.length);
            return filled != null && lists
                    ? FloatProof.Priced.of(own, width, filled.order, below)
                    : FloatProof.Priced.of(own, below);
        }
    }
}
