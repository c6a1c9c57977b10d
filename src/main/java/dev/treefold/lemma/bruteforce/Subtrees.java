package dev.treefold.lemma.bruteforce;

import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rooted subtrees as plain sets of vertices, straight from the definitions. */
public final class Subtrees {
    private Subtrees() {}

    /** Returns the union of the vertices' root paths. */
    public static BitSet above(Tree tree, Collection<Integer> vertices) {
        BitSet subtree = new BitSet(tree.size());
        subtree.set(Tree.ROOT);
        for (int vertex : vertices) {
            for (int v = vertex; !subtree.get(v); v = tree.parent(v)) {
                subtree.set(v);
            }
        }
        return subtree;
    }

    public static long weight(Tree tree, BitSet subtree) {
        long weight = 0;
        for (int v = subtree.nextSetBit(0); v >= 0; v = subtree.nextSetBit(v + 1)) {
            weight += tree.weight(v);
        }
        return weight;
    }

    public static long weightAbove(Tree tree, Collection<Integer> vertices) {
        return weight(tree, above(tree, vertices));
    }

    /** Returns a cover of the least makespan, by exhaustive search. */
    public static Cover best(Tree tree, int salesmen, Limit limit) {
        return new ExhaustiveSolver()
                .solve(tree, Question.leastMakespan(salesmen), limit)
                .orElseThrow();
    }

    public static int[] depths(Tree tree) {
        int[] depth = new int[tree.size()];
        for (int v = 1; v < depth.length; v++) {
            depth[v] = depth[tree.parent(v)] + 1;
        }
        return depth;
    }

    public static boolean hasZeroWeight(Tree tree) {
        return IntStream.range(1, tree.size()).anyMatch(v -> tree.weight(v) == 0);
    }

    public static boolean areVertices(Tree tree, Collection<Integer> vertices) {
        return vertices.stream().allMatch(v -> v >= 0 && v < tree.size());
    }

    public static String names(Tree tree, Collection<Integer> vertices) {
        return vertices.stream().map(tree::name).collect(Collectors.joining(", ", "{", "}"));
    }

    /** Returns the leaves, if they are few enough to go through their sets or partitions. */
    private static int[] fewLeaves(Tree tree) {
        if (tree.leafCount() > ExhaustiveSolver.MAX_LEAVES) {
            throw new LimitReachedException("the checker takes at most " + ExhaustiveSolver.MAX_LEAVES + " leaves");
        }
        return tree.leaves();
    }

    /** Lists the sets of leaves within the budget, none of them empty. */
    public static List<List<Integer>> leafSets(Tree tree, long budget, Limit limit) {
        List<List<Integer>> sets = new ArrayList<>(List.of(List.of()));
        for (int leaf : fewLeaves(tree)) {
            for (List<Integer> set : List.copyOf(sets)) {
                limit.spend(tree.size());
                List<Integer> larger = new ArrayList<>(set);
                larger.add(leaf);
                if (weightAbove(tree, larger) <= budget) {
                    sets.add(larger);
                }
            }
        }
        return sets.subList(1, sets.size());
    }

    /**
     * Offers each partition of the leaves into at most so many parts within the budget, until the visitor returns false.
     * It must not keep the lists.
     */
    public static void partitions(
            Tree tree, int parts, long budget, Limit limit, Predicate<List<List<Integer>>> visitor) {
        new Partitions(tree, fewLeaves(tree), parts, budget, limit, visitor).place(0, new ArrayList<>());
    }

    private static final class Partitions {
        private final Tree tree;
        private final int[] leaves;
        private final int most;
        private final long budget;
        private final Limit limit;
        private final Predicate<List<List<Integer>>> visitor;

        Partitions(
                Tree tree, int[] leaves, int most, long budget, Limit limit, Predicate<List<List<Integer>>> visitor) {
            this.tree = tree;
            this.leaves = leaves;
            this.most = most;
            this.budget = budget;
            this.limit = limit;
            this.visitor = visitor;
        }

        boolean place(int next, List<List<Integer>> parts) {
            if (next == leaves.length) {
                return visitor.test(parts);
            }
            int used = parts.size();
            for (int i = 0; i <= used && i < most; i++) {
                limit.spend(tree.size());
                if (i == used) {
                    parts.add(new ArrayList<>());
                }
                List<Integer> part = parts.get(i);
                part.add(leaves[next]);
                if (weightAbove(tree, part) <= budget && !place(next + 1, parts)) {
                    return false;
                }
                part.remove(part.size() - 1);
            }
            parts.subList(used, parts.size()).clear();
            return true;
        }
    }
}
