package dev.treefold.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The rows of a case's LP. A row says that subtrees pass some items at least as often as they must, or one item at most
 * as often as they may. Items that share a row share its dual, which can weaken a bound but never falsify it.
 *
 * <p>Twin atoms always share a row. So do the items in a <em>cluster</em> of light branches, each by its weight, as if
 * they were sand.
 */
final class Rows {
    /** The dense inverse makes larger LPs too slow to pay. */
    private static final int MAX_ROWS = 800;

    private static final int NONE = -1;

    final int size;
    final double[] demand;

    /** Duals under which no subtree collects much more than its share of the budget. */
    final double[] byVolume;

    /** Whether some row is a cluster. */
    final boolean coarse;

    final long grain;
    private final Scope scope;
    private final int[] floorRow;
    private final double[] share;
    private final int[] capRow;

    /** Branches lighter than {@code grain} are clustered. */
    private Rows(Scope scope, long grain) {
        this.scope = scope;
        this.grain = grain;
        floorRow = new int[scope.size];
        capRow = new int[scope.size];
        share = new double[scope.size];
        Arrays.fill(floorRow, NONE);
        Arrays.fill(capRow, NONE);
        Arrays.fill(share, 1);
        boolean[] singled = singledOut();
        int count = cluster(grain, singled);
        coarse = count > 0;
        Map<Integer, Integer> lastTwin = new HashMap<>();
        for (int i = 0; i < scope.size; i++) {
            if (floorRow[i] == NONE && scope.isAtom(i)) {
                Integer twin = singled[i] ? null : lastTwin.put(scope.parent[i], i);
                floorRow[i] = twin != null && scope.weight[twin] == scope.weight[i] ? floorRow[twin] : count++;
            } else if (i > 0 && floorRow[i] == NONE) {
                floorRow[i] = singled[i] ? count++ : NONE;
                capRow[i] = scope.most[i] < scope.most[scope.parent[i]] ? count++ : NONE;
            }
        }
        size = count;
        demand = new double[size];
        for (int i = 0; i < scope.size; i++) {
            if (floorRow[i] != NONE) {
                demand[floorRow[i]] += share[i] * scope.need[i];
            }
            if (capRow[i] != NONE) {
                demand[capRow[i]] = -scope.most[i];
            }
        }
        double[] weights = new double[scope.size];
        Arrays.setAll(weights, i -> scope.weight[i] / (double) Math.max(1, scope.budget));
        byVolume = toDuals(weights);
    }

    /** Returns rows with this grain or, if those are too many, a coarser one, unless even that fails. */
    static Optional<Rows> fitting(Scope scope, long grain, Work work) {
        for (long tried = grain; ; tried = Math.max(2 * tried, scope.budget / 64 + 2)) {
            work.spend(100L * scope.size);
            Rows rows = new Rows(scope, tried);
            if (rows.size <= MAX_ROWS || tried >= scope.budget / 2) {
                return Optional.of(rows).filter(fit -> fit.size <= MAX_ROWS);
            }
        }
    }

    /** Marks the linked atoms, and the vertices that need more subtrees than any child does. */
    private boolean[] singledOut() {
        boolean[] singled = new boolean[scope.size];
        for (int i = 0; i < scope.size; i++) {
            singled[i] = scope.need[i] > 1;
            if (i > 0 && scope.need[i] == scope.need[scope.parent[i]]) {
                singled[scope.parent[i]] = false;
            }
        }
        for (Scope.Link link : scope.links) {
            singled[link.first()] = singled[link.second()] = true;
        }
        return singled;
    }

    /** Gives each run of light branches along one stretch of the heavy part a row, and returns how many that makes. */
    private int cluster(long grain, boolean[] singled) {
        int count = 0;
        int[] stretch = new int[scope.size];
        int[] openRow = new int[scope.size];
        long[] filled = new long[scope.size];
        int[] heavyChildren = new int[scope.size];
        boolean[] light = new boolean[scope.size];
        for (int i = scope.size - 1; i > 0; i--) {
            light[i] = scope.core.branch[scope.vertex[i]] < grain
                    && scope.need[i] == 1
                    && !singled[i]
                    && heavyChildren[i] == 0;
            heavyChildren[scope.parent[i]] += light[i] ? 0 : 1;
        }
        for (int i = 1; i < scope.size; i++) {
            int parent = scope.parent[i];
            if (!light[i]) {
                boolean goesOn = heavyChildren[parent] == 1
                        && scope.need[i] == scope.need[parent]
                        && scope.most[i] == scope.most[parent];
                stretch[i] = goesOn ? stretch[parent] : i;
                continue;
            }
            share[i] = scope.weight[i] / (double) grain;
            if (light[parent]) {
                floorRow[i] = floorRow[parent];
                continue;
            }
            int top = stretch[parent];
            if (filled[top] == 0 || filled[top] >= grain) {
                openRow[top] = count++;
                filled[top] = 0;
            }
            filled[top] += scope.core.branch[scope.vertex[i]];
            floorRow[i] = openRow[top];
        }
        return count;
    }

    /** Returns what each item collects under these duals. */
    double[] toPrices(double[] duals) {
        double[] prices = new double[scope.size];
        for (int i = 0; i < scope.size; i++) {
            prices[i] = (floorRow[i] == NONE ? 0 : share[i] * duals[floorRow[i]])
                    - (capRow[i] == NONE ? 0 : duals[capRow[i]]);
        }
        return prices;
    }

    /** Returns duals that come close to these prices. The price of an item without a row is spread over those below. */
    double[] toDuals(double[] prices) {
        double[] duals = new double[size];
        double[] passed = new double[scope.size];
        for (int i = 1; i < scope.size; i++) {
            int parent = scope.parent[i];
            double price = prices[i];
            if (scope.need[i] == scope.need[parent]) {
                long siblings = scope.core.branch[scope.vertex[parent]] - scope.weight[parent];
                double part = scope.need[i] > 1 ? 1 : scope.core.branch[scope.vertex[i]] / (double) siblings;
                price += passed[parent] * part;
                passed[parent] = scope.need[i] > 1 ? 0 : passed[parent];
            }
            if (price < 0 && capRow[i] != NONE) {
                duals[capRow[i]] = -price;
            } else if (price > 0 && floorRow[i] != NONE) {
                duals[floorRow[i]] += price * scope.need[i] / demand[floorRow[i]];
            } else {
                passed[i] = Math.max(0, price);
            }
        }
        return duals;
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
        while (last + 1 < scope.size && areTwins(atom, last + 1)) {
            last++;
        }
        while (taken[last] && areTwins(atom, last - 1)) {
            last--;
        }
        return taken[last] ? NONE : last;
    }

    private boolean areTwins(int atom, int other) {
        return other >= 0
                && scope.isAtom(other)
                && scope.parent[atom] == scope.parent[other]
                && scope.weight[atom] == scope.weight[other];
    }
}
