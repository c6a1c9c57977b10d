package dev.treefold.search;

import dev.treefold.certificate.Step;
import java.util.Arrays;

/**
 * How few and how many subtrees can pass each vertex, by the volume rule. It derives no more than the checker does, so
 * that a certificate may lean on its results. Sums saturate, which only weakens it.
 */
final class Counts {
    private static final long UNBOUNDED = Long.MAX_VALUE;

    final int[] need;
    final int[] most;

    /** The weight that the subtrees must carry below each vertex. */
    final long[] volume;

    private final Core core;
    private final long budget;

    Counts(Core core, int salesmen, long budget) {
        this.core = core;
        this.budget = budget;
        need = new int[core.size];
        most = new int[core.size];
        volume = new long[core.size];
        Arrays.fill(need, 1);
        Arrays.fill(most, salesmen);
    }

    /** Takes one side of a split for granted. */
    void assume(Step.Count count, boolean atMost) {
        int v = count.vertex();
        most[v] = atMost ? Math.min(most[v], count.atMost()) : most[v];
        need[v] = atMost ? need[v] : Math.max(need[v], count.atMost() + 1);
    }

    /** Raises the needs bottom up, and returns false on a contradiction. */
    boolean raiseNeeds() {
        for (int v = core.size - 1; v >= 0; v--) {
            long room = budget - core.distance[v];
            if (room < 0 || need[v] > most[v] || volume[v] > times(room, most[v])) {
                return false;
            }
            if (volume[v] > times(room, need[v])) {
                need[v] = (int) ((volume[v] - 1) / room + 1);
            }
            if (v > 0) {
                int parent = core.parent[v];
                need[parent] = Math.max(need[parent], need[v]);
                volume[parent] = plus(volume[parent], plus(volume[v], times(core.weight[v], need[v])));
            }
        }
        return true;
    }

    /** After {@link #raiseNeeds}, lowers the limits top down, and returns false on a contradiction. */
    boolean lowerLimits() {
        long[] leastSlack = new long[core.size];
        long[] spare = new long[core.size];
        for (int v = 0; v < core.size; v++) {
            leastSlack[v] = spare[v] = UNBOUNDED;
            if (v > 0) {
                int parent = core.parent[v];
                leastSlack[v] = leastSlack[parent];
                spare[v] = (need[v] == need[parent] ? spare[parent] : leastSlack[parent]) - core.weight[v];
                most[v] = Math.min(Math.min(most[v], most[parent]), spare[v] < 0 ? need[v] : most[v]);
            }
            most[v] = core.isLeaf(v) ? Math.min(most[v], 1) : most[v];
            if (need[v] > most[v]) {
                return false;
            }
            long capacity = times(budget - core.distance[v], most[v]);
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
