package dev.treefold.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Some leaves of a core, with their paths to the root: a smaller problem. */
final class Part {
    final Core core;

    /** Each vertex's number in the outer core. */
    final int[] outer;

    /** Takes the leaves in ascending order. */
    Part(Core whole, int[] leaves, Work work) {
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
        core = Core.reduce(parent, weight, 1);
        outer = Arrays.stream(core.origin).map(i -> vertices[i]).toArray();
        work.spend(120L * vertices.length);
    }

    /** Returns owners for this part's leaves, from those of the outer core. */
    int[] project(int[] outerOwner) {
        int[] owner = new int[core.size];
        for (int leaf : core.leaves) {
            owner[leaf] = outerOwner[outer[leaf]];
        }
        return owner;
    }

    /** Writes this part's owners into the outer core's, as the salesmen named. */
    void lift(int[] owner, int[] salesmen, int[] outerOwner) {
        for (int leaf : core.leaves) {
            outerOwner[outer[leaf]] = salesmen[owner[leaf]];
        }
    }
}
