package dev.treefold.audit;

import dev.treefold.tree.Tree;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;

/** Random trees, with few enough leaves for exhaustive search. */
final class DrawnTrees {
    private static final int MAX_LEAVES = 10;

    private DrawnTrees() {}

    /** Weights that are tiny, often 0, spread out, multiples of one number, or near 10^15. */
    static Tree anyWeights(RandomGenerator random, int vertices) {
        long factor = random.nextInt(2, 8);
        return draw(
                random,
                vertices,
                vertices,
                switch (random.nextInt(8)) {
                    case 0, 1 -> () -> random.nextInt(1, 4);
                    case 2, 3 -> () -> random.nextLong(3) * random.nextInt(1, 3);
                    case 4, 5 -> () -> random.nextInt(1, 30);
                    case 6 -> () -> factor * random.nextInt(0, 6);
                    default -> () -> 1_000_000_000_000_000L / vertices + random.nextInt(20);
                });
    }

    /** Shallow trees with light and often equal weights, whose configurations are few, repeat and can fold. */
    static Tree light(RandomGenerator random, int vertices) {
        return draw(
                random,
                vertices,
                random.nextInt(8) == 0 ? 4 : random.nextInt(2, 4),
                switch (random.nextInt(6)) {
                    case 0, 1 -> () -> 1;
                    case 2 -> () -> random.nextInt(4) == 0 ? 2 : 1;
                    case 3 -> () -> random.nextInt(1, 4);
                    case 4 -> () -> random.nextInt(4) == 0 ? 0 : 1;
                    default -> () -> random.nextInt(3);
                });
    }

    private static Tree draw(RandomGenerator random, int vertices, int height, LongSupplier weight) {
        int size =
                random.nextInt(20) == 0 ? random.nextInt(1, vertices + 1) : vertices - random.nextInt(vertices / 3 + 1);
        IntUnaryOperator parentOf =
                switch (random.nextInt(10)) {
                    case 0 -> v -> Tree.ROOT;
                    case 1 -> v -> (v - 1) / 2;
                    case 2 -> v -> Math.max(Tree.ROOT, v - 1 - random.nextInt(3));
                    case 3, 4, 5 -> v -> random.nextInt(Math.min(v, 1 + size / 3));
                    default -> random::nextInt;
                };
        int[] parents = new int[size];
        long[] weights = new long[size];
        int[] depth = new int[size];
        boolean[] inner = new boolean[size];
        int leaves = 1;
        int v = 1;
        for (; v < size && leaves < MAX_LEAVES; v++) {
            int parent = parentOf.applyAsInt(v);
            parents[v] = depth[parent] < height ? parent : parents[parent];
            weights[v] = weight.getAsLong();
            depth[v] = depth[parents[v]] + 1;
            leaves += inner[parents[v]] ? 1 : 0;
            inner[parents[v]] = true;
        }
        return Tree.ofParents(Arrays.copyOf(parents, v), Arrays.copyOf(weights, v));
    }
}
