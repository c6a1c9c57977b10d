package dev.treefold.generate;

import dev.treefold.tree.EdgeTable;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.Arrays;

/** A tree under construction. The root is 0, and every other vertex is numbered as it is added. */
public final class ParentArray {
    private int[] parents = new int[16];
    private long[] weights = new long[16];
    private int size = 1;

    /** Returns the name of a vertex in a generated tree. */
    public static String plainName(int vertex) {
        return vertex == Tree.ROOT ? "r" : "v" + vertex;
    }

    int add(int parent, long weight) {
        if (size == parents.length) {
            parents = Arrays.copyOf(parents, 2 * size);
            weights = Arrays.copyOf(weights, 2 * size);
        }
        parents[size] = parent;
        weights[size] = weight;
        return size++;
    }

    int size() {
        return size;
    }

    int parent(int vertex) {
        return parents[vertex];
    }

    long weight(int vertex) {
        return weights[vertex];
    }

    void setWeight(int vertex, long weight) {
        weights[vertex] = weight;
    }

    /** Shuffles siblings and only then names the vertices, so that neither order nor names betray the construction. */
    Tree shuffled(SplitMix64 random) {
        int[] below = new int[size];
        for (int v = size - 1; v > 0; v--) {
            below[parents[v]] += below[v] + 1;
        }
        int[] place = new int[size];
        int[] taken = new int[size];
        for (int v : random.permutation(size)) {
            if (v != Tree.ROOT) {
                place[v] = taken[parents[v]] + 1;
                taken[parents[v]] += below[v] + 1;
            }
        }
        int[] placed = new int[size];
        for (int v = 1; v < size; v++) {
            place[v] += place[parents[v]];
            placed[place[v]] = v;
        }
        EdgeTable table = new EdgeTable();
        int root = table.vertex(plainName(Tree.ROOT));
        for (int at = 1; at < size; at++) {
            int v = placed[at];
            table.add(place[parents[v]], table.vertex(plainName(at)), BigDecimal.valueOf(weights[v]));
        }
        return table.rootedAt(root);
    }
}
