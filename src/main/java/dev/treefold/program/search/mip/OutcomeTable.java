package dev.treefold.program.search.mip;

import dev.treefold.limit.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cheap outcomes of a subtree under fixed prices: for each vector of sums in the ancestors' rows, the least priced
 * cost, as far as that is less than a width above the Lagrangian bound. It is the search's own form of the checker's
 * dynamic program, and remembers the way to each outcome.
 */
final class OutcomeTable {
    /** A variable or a slack, at its priced cost. */
    @SuppressWarnings("ArrayRecordComponent")
    record Variable(double[] column, double cost, double lower, double upper) {
        double cheapest() {
            return cost > 0 ? lower : cost < 0 ? upper : 0;
        }

        double low(double width) {
            return cost < 0 ? Math.max(lower, upper - Math.ceil(width / -cost) + 1) : lower;
        }

        double high(double width) {
            return cost > 0 ? Math.min(upper, lower + Math.ceil(width / cost) - 1) : upper;
        }
    }

    final double width;
    final int above;

    /** The children or the variables, counted from 0, in the order in which they are taken. */
    final int[] order;

    /** The outcomes from the cheapest up: their sums, and their costs above the Lagrangian bound. */
    private double[] sums = {};

    private double[] excess = {};
    private long[] hash = {};
    private int[] lastState = {};

    private final List<OutcomeTable> children;
    private final List<StateLayer> layers = new ArrayList<>();
    private final double[] rhs;
    private final int rows;
    private long states;

    OutcomeTable(int above, double[] rhs, double width, int[] order, List<OutcomeTable> children) {
        this.order = order;
        this.above = above;
        this.rhs = rhs;
        this.width = width;
        this.children = children;
        rows = above + rhs.length;
    }

    int size() {
        return excess.length;
    }

    double excess(int outcome) {
        return excess[outcome];
    }

    /** Returns how many outcomes cost less than this much above the cheapest. */
    int within(double more) {
        int found = Arrays.binarySearch(excess, excess[0] + more);
        return found < 0 ? -found - 1 : found;
    }

    /** Takes the children and then the variables in their order. Returns false if one layer, or all together, have too many states. */
    boolean fill(List<Variable> variables, int mostStates, long mostInAll, Limit limit) {
        int count = children.size() + variables.size();
        double[][] low = new double[count + 1][];
        double[][] high = new double[count + 1][];
        low[count] = rhs;
        high[count] = rhs;
        for (int i = count - 1; i >= 0; i--) {
            low[i] = low[i + 1].clone();
            high[i] = high[i + 1].clone();
            if (i < children.size()) {
                children.get(i).widen(low[i], high[i], width);
            } else {
                widen(variables.get(i - children.size()), low[i], high[i]);
            }
        }
        StateLayer layer = new StateLayer(rows);
        layer.reach(0, 0, -1, 0);
        for (int i = 0; i < count; i++) {
            StateLayer next = new StateLayer(rows);
            for (int state = 0; state < layer.size; state++) {
                long tried = i < children.size()
                        ? extend(layer, state, children.get(i), low[i + 1], high[i + 1], next)
                        : extend(
                                layer,
                                state,
                                variables.get(i - children.size()),
                                low[i + 1],
                                high[i + 1],
                                next,
                                mostStates);
                if (tried < 0 || next.size > mostStates || states + next.size > mostInAll) {
                    return false;
                }
                limit.spend(1 + tried * (4 + rows) / 16);
            }
            layer.forget();
            layers.add(next);
            states += next.size;
            layer = next;
        }
        close(layer);
        return true;
    }

    /** Widens the parent's window by what this child can add to the parent's rows, which are the last of its sums. */
    private void widen(double[] low, double[] high, double more) {
        int count = within(more);
        for (int k = 0; k < low.length; k++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int outcome = 0; outcome < count; outcome++) {
                double sum = sums[(outcome + 1) * above - low.length + k];
                least = Math.min(least, sum);
                most = Math.max(most, sum);
            }
            low[k] -= most;
            high[k] -= least;
        }
    }

    private void widen(Variable x, double[] low, double[] high) {
        for (int k = 0; k < low.length; k++) {
            double entry = x.column()[above + k];
            if (entry != 0) {
                low[k] -= entry * (entry > 0 ? x.high(width) : x.low(width));
                high[k] -= entry * (entry > 0 ? x.low(width) : x.high(width));
            }
        }
    }

    private long extend(StateLayer layer, int state, OutcomeTable child, double[] low, double[] high, StateLayer next) {
        int from = state * rows;
        double base = layer.cost[state] - child.excess[0];
        int outcome = 0;
        for (; outcome < child.size() && base + child.excess[outcome] < width; outcome++) {
            boolean inside = true;
            for (int k = 0; k < low.length && inside; k++) {
                double sum = layer.sums[from + above + k] + child.sums[outcome * rows + above + k];
                inside = low[k] <= sum && sum <= high[k];
            }
            int to = inside
                    ? next.reach(layer.hash[state] + child.hash[outcome], base + child.excess[outcome], state, outcome)
                    : -1;
            for (int row = 0; to >= 0 && row < rows; row++) {
                next.sums[to + row] = layer.sums[from + row] + child.sums[outcome * rows + row];
            }
        }
        return outcome;
    }

    private long extend(
            StateLayer layer, int state, Variable x, double[] low, double[] high, StateLayer next, int mostValues) {
        int from = state * rows;
        double first = x.low(width - layer.cost[state]);
        double last = x.high(width - layer.cost[state]);
        for (int k = 0; k < low.length; k++) {
            double entry = x.column()[above + k];
            double sum = layer.sums[from + above + k];
            if (entry != 0) {
                first = Math.max(first, Math.ceil(((entry > 0 ? low[k] : high[k]) - sum) / entry));
                last = Math.min(last, Math.floor(((entry > 0 ? high[k] : low[k]) - sum) / entry));
            } else if (sum < low[k] || sum > high[k]) {
                return 0;
            }
        }
        if (!(last - first < mostValues) || Math.abs(first) > 1e14) {
            return first > last ? 0 : -1;
        }
        long step = StateLayer.hash(x.column(), 0, rows);
        for (long value = (long) first; value <= last; value++) {
            int to = next.reach(
                    layer.hash[state] + value * step,
                    layer.cost[state] + x.cost() * (value - x.cheapest()),
                    state,
                    (double) value);
            for (int row = 0; to >= 0 && row < rows; row++) {
                next.sums[to + row] = layer.sums[from + row] + value * x.column()[row];
            }
        }
        return (long) Math.max(0, last - first + 1);
    }

    private void close(StateLayer last) {
        lastState = IntStream.range(0, last.size)
                .filter(state ->
                        IntStream.range(0, rhs.length).allMatch(k -> last.sums[state * rows + above + k] == rhs[k]))
                .boxed()
                .sorted(Comparator.comparingDouble(state -> last.cost[state]))
                .mapToInt(state -> state)
                .toArray();
        sums = new double[lastState.length * above];
        excess = new double[lastState.length];
        hash = new long[lastState.length];
        for (int outcome = 0; outcome < lastState.length; outcome++) {
            System.arraycopy(last.sums, lastState[outcome] * rows, sums, outcome * above, above);
            excess[outcome] = last.cost[lastState[outcome]];
            hash[outcome] = StateLayer.hash(sums, outcome * above, above);
        }
        last.forget();
    }

    /** Returns the way to an outcome: each child's outcome, then each variable's value. */
    double[] choices(int outcome) {
        double[] choices = new double[layers.size()];
        for (int i = choices.length - 1, state = lastState[outcome]; i >= 0; state = layers.get(i--).previous[state]) {
            choices[i] = layers.get(i).choice[state];
        }
        return choices;
    }

    OutcomeTable child(int index) {
        return children.get(index);
    }

    /** Returns the number of states that it keeps, to trace its outcomes back. */
    long states() {
        return states;
    }
}
