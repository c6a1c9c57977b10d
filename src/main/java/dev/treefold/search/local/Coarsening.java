package dev.treefold.search.local;

import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.WorkMeter;
import java.util.Arrays;

/**
 * A coarse copy of a reduced tree, in which light branches that hang near each other on one path are a single leaf. That leaf
 * hangs where the lowest of them does, so a cover weighs no more on the tree than here.
 */
public final class Coarsening {
    public final ReducedTree tree;
    private final ReducedTree whole;

    /** By vertex of the whole tree, the leaf here that it lies in, or 0 above the light branches. */
    private final int[] leafOf;

    /** A branch is light if it is a leaf or weighs at most the grain. Only a single leaf can weigh more in a cluster. */
    public Coarsening(ReducedTree whole, long grain, WorkMeter work) {
        this.whole = whole;
        int[] parent = new int[whole.size];
        long[] weight = new long[whole.size];
        leafOf = new int[whole.size];
        int size = contract(grain, parent, weight);
        tree = ReducedTree.reduce(Arrays.copyOf(parent, size), Arrays.copyOf(weight, size), 1);
        int[] number = new int[size];
        for (int leaf : tree.leaves) {
            number[tree.origin[leaf]] = leaf;
        }
        Arrays.setAll(leafOf, v -> number[leafOf[v]]);
        work.spend(10L * whole.size + 100L * size);
    }

    /** Fills in the unreduced copy, parents first, and returns its size. */
    private int contract(long grain, int[] parent, long[] weight) {
        int[] copy = new int[whole.size];
        int size = 1;
        for (int v = 1; v < whole.size; v++) {
            if (!isLight(v, grain)) {
                parent[size] = copy[whole.parent[v]];
                weight[size] = whole.weight[v];
                copy[v] = size++;
            }
        }
        int open = 0;
        for (int v = 0; v < whole.size; v++) {
            if (v > 0 && copy[v] == 0) {
                continue;
            }
            // The heaviest child comes first and carries its parent's path on, with the cluster that is still open.
            open = v > 0 && whole.parent[v] == v - 1 ? open : 0;
            for (int child = v + 1; child < whole.end[v]; child = whole.end[child]) {
                if (isLight(child, grain)) {
                    open = open > 0 && weight[open] + whole.branch[child] <= grain ? open : size++;
                    parent[open] = copy[v];
                    weight[open] += whole.branch[child];
                    Arrays.fill(leafOf, child, whole.end[child], open);
                }
            }
        }
        return size;
    }

    private boolean isLight(int vertex, long grain) {
        return whole.isLeaf(vertex) || whole.branch[vertex] <= grain;
    }

    /** Returns owners for the clusters: for each, that of its first leaf. */
    int[] project(int[] wholeOwner) {
        int[] owner = new int[tree.size];
        for (int i = whole.leaves.length - 1; i >= 0; i--) {
            owner[leafOf[whole.leaves[i]]] = wholeOwner[whole.leaves[i]];
        }
        return owner;
    }

    /** Returns owners for the whole tree's leaves. */
    public int[] lift(int[] owner) {
        return Arrays.stream(leafOf).map(leaf -> owner[leaf]).toArray();
    }
}
