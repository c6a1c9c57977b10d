package dev.treefold.generate;

import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Random trees and questions for the tests. They shrink by dropping edges and lowering weights. */
public final class TreeArbitraries {
    /** A lone root, one edge, edges of weight 0 alone and among others, a path, a star and twin forks. */
    public static final List<Tree> EDGE_CASES = List.of(
            Tree.ofParents(new int[] {0}, new long[] {0}),
            Tree.ofParents(new int[] {0, 0}, new long[] {0, 1}),
            Tree.ofParents(new int[] {0, 0, 0, 1}, new long[] {0, 0, 0, 0}),
            Tree.ofParents(new int[] {0, 0, 1, 1, 0}, new long[] {0, 0, 1, 0, 2}),
            Tree.ofParents(new int[] {0, 0, 1, 2}, new long[] {0, 1, 1, 1}),
            Tree.ofParents(new int[] {0, 0, 0, 0}, new long[] {0, 1, 1, 2}),
            Tree.ofParents(new int[] {0, 0, 0, 1, 1, 2, 2}, new long[] {0, 1, 1, 1, 1, 1, 1}));

    private TreeArbitraries() {}

    /** A tree with a question whose numbers are near the interesting range. */
    public record Posed(Tree tree, Question question) {}

    /** Small, zero-heavy, medium and near-10^12 weights, on every shape. */
    public static Arbitrary<Tree> upTo(int edges) {
        return Arbitraries.of(0, 1, 2, 3, 4).flatMap(kind -> upTo(edges, weights(kind)));
    }

    private static Arbitrary<Long> weights(int kind) {
        return switch (kind) {
            case 0 -> Arbitraries.longs().between(1, 4);
            case 1 -> Arbitraries.of(0L, 0L, 1L, 3L);
            case 2 -> Arbitraries.longs().between(10, 40);
            case 3 -> Arbitraries.longs().between(0, 1000);
            default -> Arbitraries.longs().between(-20, 20).map(offset -> 1_000_000_000_000L + offset);
        };
    }

    /** Shrinking makes no edge heavier than the heaviest, and makes none 0 unless one is. */
    public static Arbitrary<Tree> upTo(int edges, Arbitrary<Long> weights) {
        var generator = weights.generator(1000);
        return Shrinkables.of(
                random -> {
                    Random source = new Random(random.nextLong());
                    return new TreeGenerator(
                                    random, () -> generator.next(source).value())
                            .recursive(random.upTo(1, edges + 1), edges, edges);
                },
                tree -> TreeShrinker.smaller(tree)
                        .filter(smaller ->
                                range(smaller).getMax() <= range(tree).getMax()
                                        && range(smaller).getMin()
                                                >= Math.min(1, range(tree).getMin())));
    }

    private static LongSummaryStatistics range(Tree tree) {
        return IntStream.range(1, tree.size()).mapToLong(tree::weight).summaryStatistics();
    }

    /** All three questions, with budgets from just under the radius up and sometimes more salesmen than leaves. */
    public static Arbitrary<Posed> posed(Arbitrary<Tree> trees) {
        return Combinators.combine(
                        trees,
                        Arbitraries.of(Question.Kind.class),
                        Arbitraries.of(2, 3, 2, 3, 4, 5, 1, 20),
                        Arbitraries.integers().between(0, 20))
                .as((tree, kind, salesmen, share) -> {
                    long span = (tree.totalWeight() - tree.radius()) / 2 + 2;
                    long budget = Math.max(0, tree.radius() - 1 + (long) (span * (share / 20.0)));
                    return new Posed(
                            tree,
                            switch (kind) {
                                case LEAST_MAKESPAN -> Question.leastMakespan(salesmen);
                                case FEWEST_SALESMEN -> Question.fewestSalesmen(budget);
                                case DECISION -> Question.decision(salesmen, budget);
                            });
                });
    }
}
