package dev.treefold.search.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Some leaves of a reduced tree, with their paths to the root: a smaller problem. */
public final class Subproblem {
    public final ReducedTree tree;

    /** Each vertex's number in the outer tree. */
    public final int[] outer;

    /** Takes the leaves in ascending order. */
    public Subproblem(ReducedTree whole, int[] leaves, WorkMeter work) {
        IntStream.Builder reached = IntStream.builder().add(0);
        int previous = 0;
        for (int leaf : leaves) {
            for (int v = leaf; v > previous; v = whole.parent[v]) {
                reached.add(v);
            }
            previous = leaf;
        }
        int[] vertices = reached.build().sorted().toArray();
        int[] parent = new int[vertices.length];
        long[] weight = new long[vertices.length];
        for (int i = 1; i < vertices.length; i++) {
            int v = vertices[i];
            parent[i] = Arrays.binarySearch(vertices, whole.parent[v]);
            weight[i] = whole.weight[v];
        }
        tree = ReducedTree.reduce(parent, weight, 1);
        outer = Arrays.stream(tree.origin).map(i -> vertices[i]).toArray();
        work.spend(120L * vertices.length);
    }

    /** Returns owners for this part's leaves, from those of the outer tree. */
    public int[] project(int[] outerOwner) {
        int[] owner = new int[tree.size];
        for (int leaf : tree.leaves) {
            owner[leaf] = outerOwner[outer[leaf]];
        }
        return owner;
    }

    /** Writes this part's owners into the outer tree's, as the salesmen named. */
    public void lift(int[] owner, int[] salesmen, int[] outerOwner) {
        for (int leaf : tree.leaves) {
            outerOwner[outer[leaf]] = salesmen[owner[leaf]];
        }
    }
}
