package dev.treefold.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;

/** The generated trees of the cover benchmarks. Each is fixed by its arguments. */
final class GeneratedTree {
    private final List<Integer> parents = new ArrayList<>(List.of(0));
    private final List<Integer> weights = new ArrayList<>(List.of(0));
    private final Random random = new Random(1);

    private GeneratedTree() {}

    /** Each vertex hangs from any earlier one that is nearer the root than the radius, by 1 to 3 but not past that. */
    static GeneratedTree bounded(int size, int radius) {
        GeneratedTree tree = new GeneratedTree();
        int[] distance = new int[size];
        List<Integer> open = new ArrayList<>(List.of(0));
        for (int v = 1; v < size; v++) {
            int parent = open.get(tree.random.nextInt(open.size()));
            distance[v] = distance[parent] + 1 + tree.random.nextInt(Math.min(3, radius - distance[parent]));
            tree.add(parent, distance[v] - distance[parent]);
            if (distance[v] < radius) {
                open.add(v);
            }
        }
        return tree;
    }

    /** The parent is any earlier vertex. */
    static GeneratedTree bushy(int size, int heaviest) {
        GeneratedTree tree = new GeneratedTree();
        return tree.grow(size, heaviest, tree.random::nextInt);
    }

    /** So many deep trees under one root: a vertex's parent is one of the five before it in its arm. */
    static GeneratedTree arms(int size, int heaviest, int arms) {
        GeneratedTree tree = new GeneratedTree();
        return tree.grow(size, heaviest, v -> Math.max(0, v - arms * (1 + tree.random.nextInt(5))));
    }

    /** The tree of a random walk, whose depth is about the square root of its size. */
    static GeneratedTree walk(int size, int heaviest) {
        GeneratedTree tree = new GeneratedTree();
        return tree.grow(size, heaviest, v -> {
            int at = v - 1;
            while (at > 0 && tree.random.nextBoolean()) {
                at = tree.parents.get(at);
            }
            return at;
        });
    }

    /** The tree of Theorem 3, for numbers that do split into triples of this sum. */
    static GeneratedTree threePartition(int triples, int sum) {
        GeneratedTree tree = new GeneratedTree();
        List<Integer> numbers = new ArrayList<>();
        while (numbers.size() < 3 * triples) {
            int first = tree.random.nextInt(sum / 4 + 1, (sum + 1) / 2);
            int second = tree.random.nextInt(sum / 4 + 1, (sum + 1) / 2);
            int third = sum - first - second;
            numbers.addAll(4 * third > sum && 2 * third < sum ? List.of(first, second, third) : List.of());
        }
        Collections.shuffle(numbers, tree.random);
        for (int number : numbers) {
            int fork = tree.parents.size();
            for (int i = 0; i <= number; i++) {
                tree.add(i == 0 ? 0 : fork, 1);
            }
        }
        return tree;
    }

    /** A star with so many leaves of each size. */
    static GeneratedTree stock(int[] sizes, int[] counts) {
        GeneratedTree tree = new GeneratedTree();
        for (int s = 0; s < sizes.length; s++) {
            for (int i = 0; i < counts[s]; i++) {
                tree.add(0, sizes[s]);
            }
        }
        return tree;
    }

    private GeneratedTree grow(int size, int heaviest, IntUnaryOperator parent) {
        for (int v = 1; v < size; v++) {
            add(parent.applyAsInt(v), 1 + random.nextInt(heaviest));
        }
        return this;
    }

    private void add(int parent, int weight) {
        parents.add(parent);
        weights.add(weight);
    }

    /** Writes the tree to a file that goes when the program ends. */
    Path toFile() throws IOException {
        Path file = Files.createTempFile("treefold", ".csv");
        file.toFile().deleteOnExit();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("parent,child,weight\n");
            for (int v = 1; v < parents.size(); v++) {
                out.write(parents.get(v) + "," + v + "," + weights.get(v) + "\n");
            }
        }
        return file;
    }
}
