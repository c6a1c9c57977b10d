package dev.treefold.search.construct;

import dev.treefold.search.model.IndexSort;
import dev.treefold.search.model.LeafPartition;
import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.WorkMeter;
import java.util.Map;
import java.util.TreeMap;

/**
 * Bottom-up packing. Each leaf starts as a group of its own, and at every vertex the groups that arrive are packed by
 * best fit, heaviest first. A group's weight includes its path to the root, so it stays the same on the way up.
 */
public final class BestFitPacking {
    /** Only this many groups, the lightest, travel on from a vertex. That keeps deep trees linear. */
    private static final int MAX_OPEN = 4096;

    private final ReducedTree tree;
    private final long budget;
    private final long[] load;

    private final UnionFind joined;
    private final int[] nextOfSameLoad;

    private BestFitPacking(ReducedTree tree, long budget) {
        this.tree = tree;
        this.budget = budget;
        load = tree.distance.clone();
        joined = new UnionFind(tree);
        nextOfSameLoad = new int[tree.size];
    }

    /** Returns a cover within the budget, which must reach every leaf. */
    public static LeafPartition pack(ReducedTree tree, long budget, WorkMeter work) {
        BestFitPacking packing = new BestFitPacking(tree, budget);
        // The open groups of the vertices whose parents are still to come, in descending order of vertex.
        int[] groups = new int[tree.leaves.length];
        int[] start = new int[tree.size];
        int height = 0;
        for (int v = tree.size - 1; v >= 0; v--) {
            if (tree.isLeaf(v)) {
                start[v] = height;
                groups[height++] = v;
            } else {
                start[v] = start[tree.end[v] - 1];
                height = packing.packAt(v, groups, start[v], height, work);
            }
        }
        return packing.joined.toPartition();
    }

    private int packAt(int vertex, int[] groups, int from, int to, WorkMeter work) {
        IndexSort.descending(groups, from, to, load);
        TreeMap<Long, Integer> bins = new TreeMap<>();
        int kept = from;
        for (int i = from; i < to; i++) {
            work.spend(100);
            int group = groups[i];
            long size = load[group] - tree.distance[vertex];
            Map.Entry<Long, Integer> fullest = bins.floorEntry(budget - size);
            int bin = fullest == null ? group : fullest.getValue();
            if (bin == group) {
                groups[kept++] = group;
            } else {
                if (nextOfSameLoad[bin] < 0) {
                    bins.remove(load[bin]);
                } else {
                    bins.put(load[bin], nextOfSameLoad[bin]);
                }
                joined.join(group, bin);
                load[bin] += size;
            }
            Integer previous = bins.put(load[bin], bin);
            nextOfSameLoad[bin] = previous == null ? -1 : previous;
        }
        IndexSort.descending(groups, from, kept, load);
        int open = Math.max(from, kept - MAX_OPEN);
        while (open < kept && load[groups[open]] == budget) {
            open++;
        }
        System.arraycopy(groups, open, groups, from, kept - open);
        return from + kept - open;
    }
}
