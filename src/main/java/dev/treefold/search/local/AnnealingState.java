package dev.treefold.search.local;

import dev.treefold.search.model.ReducedTree;
import java.util.Arrays;

/**
 * A cover under local search. A salesman's <em>part</em> at a vertex is all that he has at and below it. Every leaf of
 * a reduced tree has weight, so a part is there exactly when its weight is positive.
 */
public final class AnnealingState {
    final int salesmen;
    final int[] owner;

    /** How many salesmen pass each vertex. */
    final int[] passing;

    /** Counts the vertices visited, as a measure of work. */
    long steps;

    private final ReducedTree tree;
    private final int[] parent;
    private final int[] end;
    private final long[] distance;

    /** The weight of each salesman's part at each vertex, its edge included. */
    private final long[][] part;

    public AnnealingState(ReducedTree tree, int salesmen, int[] owner) {
        this.tree = tree;
        this.salesmen = salesmen;
        this.owner = owner.clone();
        parent = tree.parent;
        end = tree.end;
        distance = tree.distance;
        part = new long[salesmen][tree.size];
        passing = new int[tree.size];
        for (int leaf : tree.leaves) {
            part[owner[leaf]][leaf] = tree.weight[leaf];
        }
        for (long[] own : part) {
            for (int v = tree.size - 1; v > 0; v--) {
                if (own[v] > 0) {
                    own[v] += tree.isLeaf(v) ? 0 : tree.weight[v];
                    own[parent[v]] += own[v];
                    passing[v]++;
                }
            }
        }
        passing[0] = salesmen;
    }

    long load(int salesman) {
        return part[salesman][0];
    }

    long makespan() {
        return Arrays.stream(part).mapToLong(own -> own[0]).max().orElseThrow();
    }

    /** Returns the nearest vertex above {@code vertex} that the salesman would still pass without his part there. */
    int fork(int salesman, int vertex) {
        long[] own = part[salesman];
        long reach = own[vertex] + distance[parent[vertex]];
        int at = parent[vertex];
        while (at > 0 && own[at] + distance[parent[at]] == reach) {
            at = parent[at];
            steps++;
        }
        return at;
    }

    /** Returns the weight that the salesman sheds with his part at the vertex, given its {@link #fork}. */
    long shed(int salesman, int vertex, int fork) {
        return part[salesman][vertex] + distance[parent[vertex]] - distance[fork];
    }

    /**
     * Returns the weight that {@code taker} gains with the giver's part at the vertex, having first given up his own
     * part at the unrelated vertex {@code left}, whose fork is {@code fork}. Both are 0 if he gives up nothing.
     */
    long gain(int taker, int giver, int vertex, int left, int fork) {
        long[] own = part[taker];
        if (own[vertex] > 0) {
            return part[giver][vertex] - overlap(own, part[giver], vertex);
        }
        int at = parent[vertex];
        while (at > 0 && own[at] == 0) {
            at = parent[at];
            steps++;
        }
        if (at > fork && at < left && left < end[at]) {
            at = fork;
        }
        return part[giver][vertex] + distance[parent[vertex]] - distance[at];
    }

    private long overlap(long[] first, long[] second, int vertex) {
        long shared = 0;
        for (int v = vertex; v < end[vertex]; steps++) {
            boolean both = first[v] > 0 && second[v] > 0;
            shared += both ? tree.weight[v] : 0;
            v = both ? v + 1 : end[v];
        }
        return shared;
    }

    /** Hands the giver's part at the vertex to the taker, in one pass over that part and the path above it. */
    void move(int giver, int taker, int vertex) {
        long[] from = part[giver];
        long[] to = part[taker];
        long lost = from[vertex];
        long had = to[vertex];
        // The overlap at and below a vertex is how much this sum grows between entering the vertex and leaving it.
        long shared = 0;
        int entered = parent[vertex];
        for (int v = vertex; v < end[vertex]; steps++) {
            if (from[v] > 0 && to[v] > 0) {
                to[v] += shared;
                shared += tree.weight[v];
                passing[v]--;
                entered = v;
            }
            int next = from[v] == 0 ? end[v] : v + 1;
            owner[v] = from[v] == 0 ? owner[v] : taker;
            to[v] += from[v];
            from[v] = 0;
            v = next;
            for (; entered >= vertex && end[entered] <= v; entered = parent[entered]) {
                to[entered] -= shared;
            }
        }
        long gained = to[vertex] - had;
        for (int v = parent[vertex]; v >= 0; v = parent[v], steps++) {
            if (v > 0 && from[v] - lost == tree.weight[v]) {
                lost = from[v];
                passing[v]--;
            }
            if (v > 0 && to[v] == 0) {
                gained += tree.weight[v];
                passing[v]++;
            }
            from[v] -= lost;
            to[v] += gained;
        }
    }
}
