package dev.treefold.audit;

import dev.treefold.tree.Tree;
import dev.treefold.tree.TreeBuilder;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One step of shrinking: a tree with a branch cut off, an edge contracted or a weight lowered. Names are kept. */
record SmallerTree(Tree before, Tree tree) {
    /** Lists the steps from a tree, the boldest first. */
    static Stream<SmallerTree> of(Tree tree) {
        Stream<Tree> cut = edges(tree).map(v -> rebuild(tree, v, tree.end(v), 0));
        Stream<Tree> contracted = edges(tree).filter(v -> !tree.isLeaf(v)).map(v -> rebuild(tree, v, v + 1, 0));
        Stream<Tree> lighter =
                edges(tree).flatMap(v -> Simpler.numbers(tree.weight(v)).map(w -> rebuild(tree, v, v, w)));
        return Stream.concat(Stream.concat(cut, contracted), lighter).map(smaller -> new SmallerTree(tree, smaller));
    }

    /** Picks one step from a tree that has an edge. */
    static SmallerTree any(RandomGenerator random, Tree tree) {
        int v = random.nextInt(1, tree.size());
        return new SmallerTree(
                tree,
                tree.weight(v) == 0 || random.nextInt(4) == 0
                        ? rebuild(tree, v, v + 1, 0)
                        : rebuild(tree, v, v, tree.weight(v) - 1));
    }

    private static Stream<Integer> edges(Tree tree) {
        return IntStream.range(1, tree.size()).boxed();
    }

    /** Leaves out the vertices from {@code from} up to {@code to}, or if that is none gives {@code from} the weight. */
    private static Tree rebuild(Tree tree, int from, int to, long weight) {
        TreeBuilder builder = Tree.rootedAt(tree.name(Tree.ROOT));
        for (int v = 1; v < tree.size(); v++) {
            if (v < from || v >= to) {
                int parent = tree.parent(v) == from && to > from ? tree.parent(from) : tree.parent(v);
                builder.edge(tree.name(parent), tree.name(v), tree.toUnits(v == from ? weight : tree.weight(v)));
            }
        }
        return builder.build();
    }

    /** Returns a vertex's number in the smaller tree, or that of its nearest ancestor that is left. */
    int image(int vertex) {
        int v = vertex;
        while (tree.vertex(before.name(v)).isEmpty()) {
            v = before.parent(v);
        }
        return tree.vertex(before.name(v)).getAsInt();
    }

    List<Integer> images(List<Integer> vertices) {
        return vertices.stream().map(this::image).distinct().toList();
    }
}
