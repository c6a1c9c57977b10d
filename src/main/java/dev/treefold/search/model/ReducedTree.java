package dev.treefold.search.model;

import dev.treefold.tree.Tree;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A tree reduced for searching. Chains are merged into their lowest vertex, branches that weigh nothing ride along
 * with another leaf, weights are divided by their common divisor, and heavier branches come first in depth-first order.
 */
public final class ReducedTree {
    public final int size;
    public final int[] parent;
    public final long[] weight;
    public final int[] end;
    public final long[] distance;

    /** The weight of a vertex's edge and of all below it. */
    public final long[] branch;

    public final int[] leaves;

    /** Each vertex's number in the tree that this one was reduced from. */
    public final int[] origin;

    /** The weights were divided by this. */
    public final long unit;

    /** Whether a subtree of the unreduced tree can end at a vertex, or just below it, in a branch that was dropped. */
    public final boolean[] loose;

    private ReducedTree(int[] parent, long[] weight, int[] origin, boolean[] loose, long unit) {
        this.loose = loose;
        this.size = parent.length;
        this.parent = parent;
        this.weight = weight;
        this.origin = origin;
        this.unit = unit;
        end = new int[size];
        branch = weight.clone();
        for (int v = size - 1; v >= 0; v--) {
            end[v] = Math.max(end[v], v + 1);
            if (v > 0) {
                end[parent[v]] = Math.max(end[parent[v]], end[v]);
                branch[parent[v]] += branch[v];
            }
        }
        distance = new long[size];
        for (int v = 1; v < size; v++) {
            distance[v] = distance[parent[v]] + weight[v];
        }
        leaves = IntStream.range(0, size).filter(this::isLeaf).toArray();
    }

    public static ReducedTree of(Tree tree) {
        int[] parent = new int[tree.size()];
        long[] weight = new long[tree.size()];
        long unit = 0;
        for (int v = 0; v < parent.length; v++) {
            parent[v] = tree.parent(v);
            weight[v] = tree.weight(v);
            unit = gcd(weight[v], unit);
        }
        long divisor = Math.max(1, unit);
        Arrays.setAll(weight, v -> weight[v] / divisor);
        return reduce(parent, weight, divisor);
    }

    private static long gcd(long first, long second) {
        return second == 0 ? first : gcd(second, first % second);
    }

    /** Reduces a tree whose parents come before their children. Leaves of the result are leaves of that tree. */
    public static ReducedTree reduce(int[] parent, long[] weight, long unit) {
        int size = parent.length;
        long[] branch = weight.clone();
        int[] start = new int[size + 1];
        for (int v = size - 1; v > 0; v--) {
            branch[parent[v]] += branch[v];
            start[parent[v]]++;
        }
        Arrays.parallelPrefix(start, Integer::sum);
        int[] children = new int[size];
        for (int v = size - 1; v > 0; v--) {
            children[--start[parent[v]]] = v;
        }
        int[] newParent = new int[size];
        long[] newWeight = new long[size];
        int[] origin = new int[size];
        boolean[] loose = new boolean[size];
        int[] stack = new int[size];
        int[] above = new int[size];
        int height = 1;
        int count = 0;
        above[0] = -1;
        while (height > 0) {
            int v = stack[--height];
            newParent[count] = above[height];
            newWeight[count] = weight[v];
            int kept = keep(children, start[v], start[v + 1], branch);
            boolean dropped = false;
            while (kept == 1 && count > 0) {
                dropped |= kept < start[v + 1] - start[v];
                v = children[start[v]];
                newWeight[count] += weight[v];
                kept = keep(children, start[v], start[v + 1], branch);
            }
            origin[count] = v;
            loose[count] = kept < start[v + 1] - start[v];
            if (dropped) {
                loose[newParent[count]] = true;
            }
            for (int i = kept - 1; i >= 0; i--) {
                above[height] = count;
                stack[height++] = children[start[v] + i];
            }
            count++;
        }
        return new ReducedTree(
                Arrays.copyOf(newParent, count),
                Arrays.copyOf(newWeight, count),
                Arrays.copyOf(origin, count),
                Arrays.copyOf(loose, count),
                unit);
    }

    /** Puts the heaviest children first, and counts those to keep: all with weight, or else one. */
    private static int keep(int[] children, int from, int to, long[] branch) {
        IndexSort.descending(children, from, to, branch);
        int kept = Math.min(1, to - from);
        while (from + kept < to && branch[children[from + kept]] > 0) {
            kept++;
        }
        return kept;
    }

    public boolean isLeaf(int vertex) {
        return end[vertex] == vertex + 1;
    }

    /** Returns the leaf at the end of the vertex's heaviest path. */
    public int firstLeaf(int vertex) {
        int v = vertex;
        while (!isLeaf(v)) {
            v++;
        }
        return v;
    }

    public long total() {
        return branch[0];
    }

    public long radius() {
        return Arrays.stream(distance).max().orElseThrow();
    }
}
