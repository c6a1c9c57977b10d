package dev.treefold.search.construct;

import dev.treefold.search.model.LeafPartition;
import dev.treefold.search.model.ReducedTree;
import java.util.Arrays;

/** Groups of leaves that can be joined. Each leaf starts alone, and a group goes by one of its leaves. */
public final class UnionFind {
    private final ReducedTree tree;
    private final int[] joined;

    public UnionFind(ReducedTree tree) {
        this.tree = tree;
        joined = new int[tree.size];
        Arrays.setAll(joined, v -> v);
    }

    /** Puts a group into another, which keeps its name. */
    public void join(int group, int into) {
        joined[group] = into;
    }

    /** Returns the cover with a salesman for each group. This object is then used up. */
    public LeafPartition toPartition() {
        for (int leaf : tree.leaves) {
            int top = leaf;
            while (joined[top] != top) {
                top = joined[top];
            }
            for (int at = leaf; at != top; ) {
                int next = joined[at];
                joined[at] = top;
                at = next;
            }
        }
        return new LeafPartition(tree, joined);
    }
}
