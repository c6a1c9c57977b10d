package dev.treefold.search.model;

import dev.treefold.certificate.Step;
import java.util.Arrays;

/**
 * How few and how many subtrees can pass each vertex, by the volume rule. It derives no more than the checker does, so
 * that a certificate may lean on its results. Sums saturate, which only weakens it.
 */
public final class CountBounds {
    private static final long UNBOUNDED = Long.MAX_VALUE;

    public final int[] need;
    public final int[] most;

    /** The weight that the subtrees must carry below each vertex. */
    public final long[] volume;

    private final ReducedTree tree;
    private final long budget;

    public CountBounds(ReducedTree tree, int salesmen, long budget) {
        this.tree = tree;
        this.budget = budget;
        need = new int[tree.size];
        most = new int[tree.size];
        volume = new long[tree.size];
        Arrays.fill(need, 1);
        Arrays.fill(most, salesmen);
    }

    /** Takes one side of a split for granted. */
    public void assume(Step.Count count, boolean atMost) {
        int v = count.vertex();
        most[v] = atMost ? Math.min(most[v], count.atMost()) : most[v];
        need[v] = atMost ? need[v] : Math.max(need[v], count.atMost() + 1);
    }

    /** Raises the needs bottom up, and returns false on a contradiction. */
    public boolean raiseNeeds() {
        for (int v = tree.size - 1; v >= 0; v--) {
            long room = budget - tree.distance[v];
            if (room < 0 || need[v] > most[v] || volume[v] > times(room, most[v])) {
                return false;
            }
            if (volume[v] > times(room, need[v])) {
                need[v] = (int) ((volume[v] - 1) / room + 1);
            }
            if (v > 0) {
                int parent = tree.parent[v];
                need[parent] = Math.max(need[parent], need[v]);
                volume[parent] = plus(volume[parent], plus(volume[v], times(tree.weight[v], need[v])));
            }
        }
        return true;
    }

    /** After {@link #raiseNeeds}, lowers the limits top down, and returns false on a contradiction. */
    public boolean lowerLimits() {
        long[] leastSlack = new long[tree.size];
        long[] spare = new long[tree.size];
        for (int v = 0; v < tree.size; v++) {
            leastSlack[v] = spare[v] = UNBOUNDED;
            if (v > 0) {
                int parent = tree.parent[v];
                leastSlack[v] = leastSlack[parent];
                spare[v] = (need[v] == need[parent] ? spare[parent] : leastSlack[parent]) - tree.weight[v];
                most[v] = Math.min(Math.min(most[v], most[parent]), spare[v] < 0 ? need[v] : most[v]);
            }
            most[v] = tree.isLeaf(v) ? Math.min(most[v], 1) : most[v];
            if (need[v] > most[v]) {
                return false;
            }
            long capacity = times(budget - tree.distance[v], most[v]);
            long slack = capacity == UNBOUNDED ? UNBOUNDED : capacity - volume[v];
            leastSlack[v] = Math.min(leastSlack[v], slack);
            spare[v] = Math.min(spare[v], slack);
        }
        return true;
    }

    private static long times(long value, int factor) {
        long product = value * factor;
        return product < 0 || Math.multiplyHigh(value, factor) != 0 ? UNBOUNDED : product;
    }

    private static long plus(long first, long second) {
        long sum = first + second;
        return sum < 0 ? UNBOUNDED : sum;
    }
}
