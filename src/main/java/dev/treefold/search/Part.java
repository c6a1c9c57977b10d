package dev.treefold.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Some whole branches of a core, each as one leaf, with their paths to the root: a smaller problem. */
final class Part {
    final Core core;

    /** Each vertex's number in the outer core. */
    final int[] outer;

    private final Core whole;

    /** Takes unrelated vertices other than the root, in ascending order. */
    Part(Core whole, int[] tops, Work work) {
        this.whole = whole;
        IntStream.Builder reached = IntStream.builder().add(0);
        int previous = 0;
        for (int top : tops) {
            for (int v = top; v > previous; v = whole.parent[v]) {
                reached.add(v);
            }
            previous = top;
        }
        int[] vertices = reached.build().sorted().toArray();
        int[] parent = new int[vertices.length];
        long[] weight = new long[vertices.length];
        for (int i = 1; i < vertices.length; i++) {
            int v = vertices[i];
            boolean top = i + 1 == vertices.length || vertices[i + 1] >= whole.end[v];
            parent[i] = Arrays.binarySearch(vertices, whole.parent[v]);
            weight[i] = top ? whole.branch[v] : whole.weight[v];
        }
        core = Core.reduce(parent, weight, 1);
        outer = Arrays.stream(core.origin).map(i -> vertices[i]).toArray();
        work.spend(120L * vertices.length);
    }

    /** Returns owners for this part's leaves: for each, that of its heaviest path in the outer core. */
    int[] project(int[] outerOwner) {
        int[] owner = new int[core.size];
        for (int leaf : core.leaves) {
            owner[leaf] = outerOwner[whole.firstLeaf(outer[leaf])];
        }
        return owner;
    }

    /** Writes this part's owners into the outer core's, as the salesmen named. */
    void lift(int[] owner, int[] salesmen, int[] outerOwner) {
        for (int leaf : core.leaves) {
            Arrays.fill(outerOwner, outer[leaf], whole.end[outer[leaf]], salesmen[owner[leaf]]);
        }
    }
}
