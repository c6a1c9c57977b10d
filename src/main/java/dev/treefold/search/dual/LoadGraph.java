package dev.treefold.search.dual;

import dev.treefold.search.model.ReducedTree;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Every subtree within a small budget, as a bottom-up dynamic program over loads. A vertex has a <em>whole</em> state
 * for each load that a subtree can have below it. It also has a <em>prefix</em> state for each load that a subtree can
 * have in its branch and its earlier siblings' together. An arc makes a prefix from the one before and a whole state.
 */
public final class LoadGraph {
    static final double NEVER = Double.NEGATIVE_INFINITY;

    /** The state of taking nothing, which stands in for either part of an arc. */
    static final int NOTHING = 0;

    private static final long MAX_BUDGET = 64;
    private static final long MAX_ARCS = 4_000_000;

    final ReducedTree tree;
    final int states;

    /** Each vertex v as it is entered and ~v as it is left, depth first. */
    final int[] tour;

    /** A vertex's last child and its sibling before, or 0 if there is none. */
    final int[] last;

    final int[] previous;

    /** The first of each vertex's states of each kind, for a load of 0, and how many there are. */
    final int[] whole;

    final int[] prefix;
    final int[] wholeLoads;
    final int[] prefixLoads;

    /** Each vertex's arcs, from and to. */
    final int[] firstArc;

    final int[] endArc;
    final int[] head;
    final int[] before;
    final int[] below;

    LoadGraph(ReducedTree tree, int budget) {
        this.tree = tree;
        tour = new int[2 * tree.size];
        last = new int[tree.size];
        previous = new int[tree.size];
        whole = new int[tree.size];
        prefix = new int[tree.size];
        wholeLoads = new int[tree.size];
        prefixLoads = new int[tree.size];
        int count = 1;
        int event = 0;
        for (int v = 0; v < tree.size; v++) {
            tour[event++] = v;
            for (int done = v; done >= 0 && tree.end[done] == v + 1; done = tree.parent[done]) {
                tour[event++] = ~done;
            }
            if (v > 0) {
                previous[v] = last[tree.parent[v]];
                last[tree.parent[v]] = v;
                prefixLoads[v] = wholeLoads[tree.parent[v]];
            }
            wholeLoads[v] = loads(tree, v, budget);
            whole[v] = count;
            prefix[v] = count + wholeLoads[v];
            count = prefix[v] + prefixLoads[v];
        }
        states = count;
        firstArc = new int[tree.size];
        endArc = new int[tree.size];
        int[] arcs = connect();
        head = IntStream.range(0, arcs.length / 3).map(a -> arcs[3 * a]).toArray();
        before = IntStream.range(0, head.length).map(a -> arcs[3 * a + 1]).toArray();
        below = IntStream.range(0, head.length).map(a -> arcs[3 * a + 2]).toArray();
    }

    /**
     * Returns whether the graph is small enough. It must also hold every load of the unreduced tree, where a subtree
     * that ends in a dropped branch could have others.
     */
    public static boolean suits(ReducedTree tree, long budget) {
        long arcs = 0;
        for (int v = 0; v < tree.size; v++) {
            if (tree.loose[v] || budget > MAX_BUDGET) {
                return false;
            }
            arcs += v == 0 ? 0 : (loads(tree, v, budget) + 1L) * loads(tree, tree.parent[v], budget);
        }
        return arcs <= MAX_ARCS;
    }

    private static int loads(ReducedTree tree, int vertex, long budget) {
        return (int) Math.min(budget - tree.distance[vertex], tree.branch[vertex] - tree.weight[vertex]) + 1;
    }

    /** Lists the arcs between states that can be reached, three numbers each. */
    private int[] connect() {
        IntStream.Builder arcs = IntStream.builder();
        boolean[] reached = new boolean[states];
        reached[NOTHING] = true;
        int count = 0;
        for (int event : tour) {
            int v = ~event;
            if (v <= 0) {
                continue;
            }
            for (int load = 0; load < wholeLoads[v]; load++) {
                reached[whole[v] + load] = reached[under(v, load)];
            }
            firstArc[v] = count;
            for (int earlier = 0; earlier < (previous[v] == 0 ? 1 : prefixLoads[v]); earlier++) {
                // Every leaf of a reduced tree has weight, so a load of 0 is no choice at all.
                int from = earlier == 0 ? NOTHING : prefix[previous[v]] + earlier;
                for (int load = earlier == 0 ? 0 : -1; load < wholeLoads[v] && reached[from]; load++) {
                    int taken = load < 0 ? NOTHING : whole[v] + load;
                    int sum = load < 0 ? earlier : earlier + load + (int) tree.weight[v];
                    if (reached[taken] && sum < prefixLoads[v]) {
                        reached[prefix[v] + sum] = true;
                        arcs.add(prefix[v] + sum).add(from).add(taken);
                        count++;
                    }
                }
            }
            endArc[v] = count;
        }
        return arcs.build().toArray();
    }

    /** Returns the state that a whole state is made from. */
    int under(int vertex, int load) {
        return last[vertex] == 0 ? NOTHING : prefix[last[vertex]] + load;
    }

    /** Returns the most that a subtree can collect up to each state, given the prices of the whole states. */
    double[] best(double[] price) {
        double[] best = new double[states];
        Arrays.fill(best, 1, states, NEVER);
        for (int event : tour) {
            int v = ~event;
            if (v < 0) {
                continue;
            }
            for (int load = 0; load < wholeLoads[v]; load++) {
                best[whole[v] + load] = best[under(v, load)] + price[whole[v] + load];
            }
            for (int a = firstArc[v]; a < endArc[v]; a++) {
                best[head[a]] = Math.max(best[head[a]], best[before[a]] + best[below[a]]);
            }
        }
        return best;
    }

    /** Returns the dearest subtree's price, from {@link #best}. */
    double dearest(double[] best) {
        return Arrays.stream(best, whole[0], whole[0] + wholeLoads[0]).max().orElseThrow();
    }

    /** Returns the most that a subtree in each state can still collect. */
    double[] rest(double[] price, double[] best) {
        double[] rest = new double[states];
        Arrays.fill(rest, NEVER);
        Arrays.fill(rest, whole[0], whole[0] + wholeLoads[0], 0);
        for (int i = tour.length - 1; i >= 0; i--) {
            int v = ~tour[i];
            if (v < 0) {
                continue;
            }
            for (int a = firstArc[v]; a < endArc[v]; a++) {
                rest[before[a]] = Math.max(rest[before[a]], rest[head[a]] + best[below[a]]);
                rest[below[a]] = Math.max(rest[below[a]], rest[head[a]] + best[before[a]]);
            }
            for (int load = 0; load < wholeLoads[v]; load++) {
                rest[under(v, load)] = rest[whole[v] + load] + price[whole[v] + load];
            }
        }
        return rest;
    }
}
