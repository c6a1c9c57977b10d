package dev.treefold.generate;

import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every rooted tree with few vertices and small weights, once per isomorphism class, smallest first. */
public final class TreeEnumeration {
    /** An edge and all below it. */
    private record Branch(int weight, List<Branch> children, int size) {}

    private TreeEnumeration() {}

    /** Returns the trees with weights from 0 to the maximum. */
    public static Stream<Tree> upTo(int vertices, int maxWeight) {
        return weighing(vertices, 0, maxWeight);
    }

    /** Returns the trees with no weight of 0. Every other tree has the same padded tree as a smaller one of these. */
    public static Stream<Tree> positiveUpTo(int vertices, int maxWeight) {
        return weighing(vertices, 1, maxWeight);
    }

    private static Stream<Tree> weighing(int vertices, int lightest, int heaviest) {
        List<Branch> branches = new ArrayList<>();
        for (int size = 1; size < vertices; size++) {
            for (List<Branch> children :
                    forests(branches, size - 1, branches.size()).toList()) {
                for (int weight = lightest; weight <= heaviest; weight++) {
                    branches.add(new Branch(weight, children, size));
                }
            }
        }
        return IntStream.range(0, vertices)
                .boxed()
                .flatMap(edges -> forests(branches, edges, branches.size()).map(forest -> tree(forest, edges + 1)));
    }

    /** Returns the multisets of the first so many branches that have this size. The branches ascend by size. */
    private static Stream<List<Branch>> forests(List<Branch> branches, int size, int available) {
        if (size == 0) {
            return Stream.of(List.of());
        }
        return IntStream.range(0, available)
                .takeWhile(i -> branches.get(i).size() <= size)
                .boxed()
                .flatMap(i -> forests(branches, size - branches.get(i).size(), i + 1)
                        .map(rest -> Stream.concat(rest.stream(), Stream.of(branches.get(i)))
                                .toList()));
    }

    /** Lists the multisets of so many numbers in a range, each in ascending order. A star is one of these. */
    public static Stream<List<Integer>> multisets(int count, int least, int most) {
        return count == 0
                ? Stream.of(List.of())
                : IntStream.rangeClosed(least, most)
                        .boxed()
                        .flatMap(last -> multisets(count - 1, least, last)
                                .map(rest -> Stream.concat(rest.stream(), Stream.of(last))
                                        .toList()));
    }

    private static Tree tree(List<Branch> forest, int size) {
        int[] parents = new int[size];
        long[] weights = new long[size];
        write(forest, Tree.ROOT, parents, weights);
        return Tree.ofParents(parents, weights);
    }

    private static void write(List<Branch> forest, int parent, int[] parents, long[] weights) {
        int v = parent + 1;
        for (Branch branch : forest) {
            parents[v] = parent;
            weights[v] = branch.weight();
            write(branch.children(), v, parents, weights);
            v += branch.size();
        }
    }
}
