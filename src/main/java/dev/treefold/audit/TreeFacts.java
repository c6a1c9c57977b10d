package dev.treefold.audit;

import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the generators need to know of a tree to aim their cases. No checker relies on it. */
final class TreeFacts {
    private TreeFacts() {}

    /** Returns a cover of the least makespan, by exhaustive search. */
    static Cover best(Tree tree, int salesmen, Limit limit) {
        return new ExhaustiveSolver()
                .solve(tree, Question.leastMakespan(salesmen), limit)
                .orElseThrow();
    }

    /** Returns the least makespans for 1, 2, … salesmen, up to one for each leaf. */
    static long[] leastMakespans(Tree tree) {
        return IntStream.rangeClosed(1, tree.leafCount())
                .mapToLong(salesmen -> best(tree, salesmen, Limit.none()).makespan())
                .toArray();
    }

    /** Lists the sets of leaves, none of them empty. */
    static Stream<List<Integer>> leafSets(Tree tree) {
        int[] leaves = tree.leaves();
        return IntStream.range(1, 1 << leaves.length)
                .mapToObj(set -> IntStream.range(0, leaves.length)
                        .filter(i -> (set >> i & 1) != 0)
                        .mapToObj(i -> leaves[i])
                        .toList());
    }

    static long weightAbove(Tree tree, List<Integer> vertices) {
        Set<Integer> seen = new HashSet<>(Set.of(Tree.ROOT));
        long weight = 0;
        for (int vertex : vertices) {
            for (int v = vertex; seen.add(v); v = tree.parent(v)) {
                weight += tree.weight(v);
            }
        }
        return weight;
    }

    /** Returns the numbers of salesmen to try on a user's tree: the one asked for, or else all that matter. */
    static IntStream salesmen(Subject.OfTree subject) {
        OptionalInt given = subject.question().map(Question::salesmen).orElse(OptionalInt.empty());
        return given.isPresent()
                ? given.stream()
                : IntStream.rangeClosed(1, subject.tree().leafCount());
    }
}
