package dev.treefold.search.lp;

import dev.treefold.search.model.WorkMeter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The rows of a case's LP. A row says that subtrees pass some items at least as often as they must, or one item at most
 * as often as they may. Items that share a row share its dual, which can weaken a bound but never falsify it.
 *
 * <p>Twin atoms always share a row. So do the items in a <em>cluster</em> of light branches, each by its weight, as if
 * they were sand.
 */
final class MasterRows {
    /** The dense inverse makes larger LPs too slow to pay. */
    private static final int MAX_ROWS = 800;

    /** A stretch is long if it holds this many clusters, in a case with this many items. */
    private static final int LONG_STRETCH = 4;

    private static final int MANY_ITEMS = 1500;
    private static final int NONE = -1;

    final int size;
    final double[] demand;

    /** Duals under which no subtree collects much more than its share of the budget. */
    final double[] byVolume;

    /** Whether some row is a cluster. */
    final boolean coarse;

    final long grain;
    private final int clusters;
    private final NodeProblem node;
    private final int[] floorRow;
    private final double[] share;
    private final int[] capRow;

    /** Branches lighter than {@code grain} are clustered. */
    private MasterRows(NodeProblem node, long grain) {
        this.node = node;
        this.grain = grain;
        floorRow = new int[node.size];
        capRow = new int[node.size];
        share = new double[node.size];
        Arrays.fill(floorRow, NONE);
        Arrays.fill(capRow, NONE);
        Arrays.fill(share, 1);
        boolean[] singled = singledOut();
        int count = cluster(grain, singled);
        coarse = count > 0;
        clusters = count;
        Map<Integer, Integer> lastTwin = new HashMap<>();
        for (int i = 0; i < node.size; i++) {
            if (floorRow[i] == NONE && node.isAtom(i)) {
                Integer twin = singled[i] ? null : lastTwin.put(node.parent[i], i);
                floorRow[i] = twin != null && node.weight[twin] == node.weight[i] ? floorRow[twin] : count++;
            } else if (i > 0 && floorRow[i] == NONE) {
                floorRow[i] = singled[i] ? count++ : NONE;
                capRow[i] = node.most[i] < node.most[node.parent[i]] ? count++ : NONE;
            }
        }
        size = count;
        demand = new double[size];
        for (int i = 0; i < node.size; i++) {
            if (floorRow[i] != NONE) {
                demand[floorRow[i]] += share[i] * node.need[i];
            }
            if (capRow[i] != NONE) {
                demand[capRow[i]] = -node.most[i];
            }
        }
        double[] weights = new double[node.size];
        Arrays.setAll(weights, i -> node.weight[i] / (double) Math.max(1, node.budget));
        byVolume = toDuals(weights);
    }

    /** Returns rows with this grain or, if those are too many, a coarser one, unless even that fails. */
    static Optional<MasterRows> fitting(NodeProblem node, long grain, WorkMeter work) {
        for (long tried = grain; ; tried = Math.max(2 * tried, node.budget / 64 + 2)) {
            work.spend(100L * node.size);
            MasterRows rows = new MasterRows(node, tried);
            if (rows.size <= MAX_ROWS || tried >= node.budget / 2) {
                return Optional.of(rows).filter(fit -> fit.size <= MAX_ROWS);
            }
        }
    }

    /** Marks the linked atoms, and the vertices that need more subtrees than any child does. */
    private boolean[] singledOut() {
        boolean[] singled = new boolean[node.size];
        for (int i = 0; i < node.size; i++) {
            singled[i] = node.need[i] > 1;
            if (i > 0 && node.need[i] == node.need[node.parent[i]]) {
                singled[node.parent[i]] = false;
            }
        }
        for (NodeProblem.AtomPair link : node.links) {
            singled[link.first()] = singled[link.second()] = true;
        }
        return singled;
    }

    /** Gives each run of light branches along one stretch of the heavy part a row, and returns how many that makes. */
    private int cluster(long grain, boolean[] singled) {
        int count = 0;
        int[] stretch = new int[node.size];
        int[] openRow = new int[node.size];
        long[] filled = new long[node.size];
        int[] heavyChildren = new int[node.size];
        boolean[] light = new boolean[node.size];
        for (int i = node.size - 1; i > 0; i--) {
            light[i] = node.tree.branch[node.vertex[i]] < grain
                    && node.need[i] == 1
                    && !singled[i]
                    && heavyChildren[i] == 0;
            heavyChildren[node.parent[i]] += light[i] ? 0 : 1;
        }
        for (int i = 1; i < node.size; i++) {
            int parent = node.parent[i];
            if (!light[i]) {
                boolean goesOn = heavyChildren[parent] == 1
                        && node.need[i] == node.need[parent]
                        && node.most[i] == node.most[parent];
                stretch[i] = goesOn ? stretch[parent] : i;
                continue;
            }
            share[i] = node.weight[i] / (double) grain;
            if (light[parent]) {
                floorRow[i] = floorRow[parent];
                continue;
            }
            int top = stretch[parent];
            long along = node.tree.distance[node.vertex[parent]] - node.tree.distance[node.vertex[top]];
            // Near the top of a long stretch the clusters are small, so that its duals can charge for entering it.
            boolean graded = node.tree.branch[node.vertex[top]] - node.weight[top] > LONG_STRETCH * grain
                    && node.size > MANY_ITEMS;
            if (filled[top] == 0 || filled[top] >= (graded ? Math.min(grain, 2 * along) : grain)) {
                openRow[top] = count++;
                filled[top] = 0;
            }
            filled[top] += node.tree.branch[node.vertex[i]];
            floorRow[i] = openRow[top];
        }
        return count;
    }

    /** Returns what each item collects under these duals. */
    double[] toPrices(double[] duals) {
        double[] prices = new double[node.size];
        for (int i = 0; i < node.size; i++) {
            prices[i] = (floorRow[i] == NONE ? 0 : share[i] * duals[floorRow[i]])
                    - (capRow[i] == NONE ? 0 : duals[capRow[i]]);
        }
        return prices;
    }

    /** Returns duals that come close to these prices. The price of an item without a row is spread over those below. */
    double[] toDuals(double[] prices) {
        double[] duals = new double[size];
        double[] passed = new double[node.size];
        for (int i = 1; i < node.size; i++) {
            int parent = node.parent[i];
            double price = prices[i];
            if (node.need[i] == node.need[parent]) {
                long siblings = node.tree.branch[node.vertex[parent]] - node.weight[parent];
                double part = node.need[i] > 1 ? 1 : node.tree.branch[node.vertex[i]] / (double) siblings;
                price += passed[parent] * part;
                passed[parent] = node.need[i] > 1 ? 0 : passed[parent];
            }
            if (price < 0 && capRow[i] != NONE) {
                duals[capRow[i]] = -price;
            } else if (price > 0 && floorRow[i] != NONE) {
                duals[floorRow[i]] += price * node.need[i] / demand[floorRow[i]];
            } else {
                passed[i] = Math.max(0, price);
            }
        }
        return duals;
    }

    /**
     * Adds dual inequalities: a subtree that takes weight from a cluster could as well take it from one higher up its
     * path, so that one's dual need not be larger. They save most of the columns, and like shared rows can only weaken
     * a bound.
     */
    void addExchanges(Simplex lp) {
        int[] top = new int[clusters];
        int[] bottom = new int[clusters];
        Arrays.fill(top, node.size);
        for (int i = 1; i < node.size; i++) {
            int row = floorRow[i];
            if (row != NONE && row < clusters && floorRow[node.parent[i]] != row) {
                top[row] = Math.min(top[row], node.parent[i]);
                bottom[row] = Math.max(bottom[row], node.parent[i]);
            }
        }
        int[] order = IntStream.range(0, clusters)
                .boxed()
                .sorted(Comparator.comparingInt(row -> bottom[row]))
                .mapToInt(row -> row)
                .toArray();
        // By item, the lowest cluster that hangs wholly from its root path.
        int[] above = new int[node.size];
        for (int i = 0, next = 0; i < node.size; i++) {
            above[i] = i == 0 ? NONE : above[node.parent[i]];
            for (; next < clusters && bottom[order[next]] == i; next++) {
                int row = order[next];
                int upper = above[top[row]];
                if (upper != NONE) {
                    lp.addExchange(row, upper);
                    if (top[upper] == i) {
                        lp.addExchange(upper, row);
                    }
                }
                above[i] = row;
            }
        }
    }

    /** Adds a subtree to the LP. */
    void addTo(Simplex lp, int[] items) {
        double[] dense = new double[size];
        int[] used = new int[Math.min(size, 2 * items.length)];
        int count = 0;
        for (int item : items) {
            if (floorRow[item] != NONE && share[item] > 0) {
                if (dense[floorRow[item]] == 0) {
                    used[count++] = floorRow[item];
                }
                dense[floorRow[item]] += share[item];
            }
            if (capRow[item] != NONE) {
                used[count++] = capRow[item];
                dense[capRow[item]] = -1;
            }
        }
        double[] entries = new double[count];
        Arrays.setAll(entries, k -> dense[used[k]]);
        lp.add(Arrays.copyOf(used, count), entries);
    }

    /** Returns the last of the atom's twins, itself included, that is not taken, or -1. */
    int lastFreeTwin(int atom, boolean[] taken) {
        int last = atom;
        while (last + 1 < node.size && areTwins(atom, last + 1)) {
            last++;
        }
        while (taken[last] && areTwins(atom, last - 1)) {
            last--;
        }
        return taken[last] ? NONE : last;
    }

    private boolean areTwins(int atom, int other) {
        return other >= 0
                && node.isAtom(other)
                && node.parent[atom] == node.parent[other]
                && node.weight[atom] == node.weight[other];
    }
}
