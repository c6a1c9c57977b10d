package dev.treefold.bench;

import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random trees with edge weights 1 and 2 that stay within a distance of the root. */
enum ShallowTrees {
    /** Each vertex hangs from any earlier one that has room below it. */
    UNIFORM,
    /** A vertex attracts children in proportion to those it has. */
    PREFERENTIAL,
    /** Half of the vertices hang from the root. */
    WIDE,
    /** All vertices hang from the root. */
    STAR,
    /** The root has three children, and the rest is uniform below them. */
    NARROW,
    /** Most vertices hang from the root or from one of three of its children. */
    HUBS;

    Tree tree(int size, int distance, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        int[] parents = new int[size];
        long[] weights = new long[size];
        long[] distances = new long[size];
        List<Integer> open = new ArrayList<>(List.of(0));
        for (int v = 1; v < size; v++) {
            boolean hub = v <= 3 && (this == NARROW || this == HUBS);
            int parent = hub ? 0 : parent(open, random);
            parents[v] = parent;
            weights[v] = hub ? 1 : Math.min(1 + random.nextInt(2), distance - distances[parent]);
            distances[v] = distances[parent] + weights[v];
            if (distances[v] < distance) {
                open.add(v);
            }
            if (this == PREFERENTIAL) {
                open.add(parent);
            }
        }
        return Tree.ofParents(parents, weights);
    }

    private int parent(List<Integer> open, Random random) {
        int any = open.get(random.nextInt(open.size()));
        return switch (this) {
            case UNIFORM, PREFERENTIAL -> any;
            case WIDE -> random.nextBoolean() ? 0 : any;
            case STAR -> 0;
            case NARROW -> open.get(1 + random.nextInt(open.size() - 1));
            case HUBS -> random.nextInt(5) == 0 ? any : random.nextInt(4);
        };
    }
}
