package dev.treefold.generate;

import dev.treefold.tree.Tree;
import dev.treefold.tree.TreeBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways to simplify a tree: cut off branches, contract edges and lower weights. None adds a leaf or renames one. */
public record TreeShrinker(Tree tree) {
    /** Returns the trees with fewer vertices, or with as many and less weight, that one move makes. */
    public static Stream<Tree> smaller(Tree tree) {
        Comparator<Tree> order =
                Comparator.comparingInt(Tree::size).thenComparing(any -> any.toUnits(any.totalWeight()));
        return new TreeShrinker(tree)
                .moves().stream().flatMap(Supplier::get).filter(result -> order.compare(result, tree) < 0);
    }

    /** Returns the moves, the boldest first. Each offers a few variants of one change. */
    public List<Supplier<Stream<Tree>>> moves() {
        List<Supplier<Stream<Tree>>> moves = new ArrayList<>();
        moves.add(() -> IntStream.iterate(1, kept -> 2 * kept < tree.size(), kept -> 2 * kept)
                .mapToObj(kept -> without(kept, tree.size())));
        for (int length = tree.size() / 2; length > 1; length /= 2) {
            int run = length;
            moves.add(() -> IntStream.iterate(1, from -> from < tree.size(), from -> from + run)
                    .mapToObj(from -> without(from, from + run)));
        }
        IntStream.range(1, tree.size()).forEach(v -> moves.add(() -> cuts(v)));
        moves.add(() -> scalings().map(scale -> reweighed(v -> scale.applyAsLong(tree.weight(v)))));
        IntStream.range(1, tree.size())
                .forEach(v -> moves.add(() -> Shrinking.lower(tree.weight(v)).map(weight -> with(v, weight))));
        return moves;
    }

    /** Returns the tree, which must have an edge, with one edge contracted or lighter by one tick. */
    public Tree neighbour(SplitMix64 random) {
        int v = random.nextInt(1, tree.size());
        return tree.weight(v) == 0 || random.oneIn(4) ? without(v, v + 1) : with(v, tree.weight(v) - 1);
    }

    /** Returns the tree with the names that a generated one has. */
    public Tree renamed() {
        return edited(v -> true, tree::weight, ParentArray::plainName);
    }

    /** Returns a vertex's number in a smaller tree, or that of its nearest ancestor that is left. */
    public int image(int vertex, Tree smaller) {
        int v = vertex;
        while (smaller.vertex(tree.name(v)).isEmpty()) {
            v = tree.parent(v);
        }
        return smaller.vertex(tree.name(v)).getAsInt();
    }

    public List<Integer> images(List<Integer> vertices, Tree smaller) {
        return vertices.stream().map(v -> image(v, smaller)).distinct().toList();
    }

    private Tree with(int edge, long weight) {
        return reweighed(v -> v == edge ? weight : tree.weight(v));
    }

    /** Drops the edge with all below it, contracts it, or adds its weight to its only child or its next sibling leaf. */
    private Stream<Tree> cuts(int v) {
        int next = v + 1;
        boolean heir =
                tree.isLeaf(v) ? next < tree.end(tree.parent(v)) && tree.isLeaf(next) : tree.end(next) == tree.end(v);
        Stream<Tree> merged = Stream.of(v)
                .filter(any -> heir)
                .map(any -> edited(u -> u != v, u -> tree.weight(u) + (u == next ? tree.weight(v) : 0), tree::name));
        return Stream.concat(IntStream.of(tree.end(v), next).distinct().mapToObj(end -> without(v, end)), merged);
    }

    private Stream<LongUnaryOperator> scalings() {
        long[] distinct = IntStream.range(0, tree.size())
                .mapToLong(tree::weight)
                .sorted()
                .distinct()
                .toArray();
        long least = distinct.length > 1 ? distinct[1] : 0;
        return Stream.of(
                weight -> Math.min(weight, 1),
                weight -> Arrays.binarySearch(distinct, weight),
                weight -> weight == 0 ? 0 : weight - least + 1,
                weight -> (weight + 1023) / 1024,
                weight -> (weight + 1) / 2,
                weight -> weight - weight / 4);
    }

    private Tree without(int from, int to) {
        return edited(v -> v < from || v >= to, tree::weight, tree::name);
    }

    private Tree reweighed(IntToLongFunction weights) {
        return edited(v -> true, weights, tree::name);
    }

    /** A vertex whose parent is not kept hangs from the nearest ancestor that is. */
    private Tree edited(IntPredicate kept, IntToLongFunction weights, IntFunction<String> names) {
        TreeBuilder builder = Tree.rootedAt(names.apply(Tree.ROOT));
        int[] nearestKept = new int[tree.size()];
        for (int v = 1; v < tree.size(); v++) {
            nearestKept[v] = nearestKept[tree.parent(v)];
            if (kept.test(v)) {
                builder.edge(names.apply(nearestKept[v]), names.apply(v), tree.toUnits(weights.applyAsLong(v)));
                nearestKept[v] = v;
            }
        }
        return builder.build();
    }
}
