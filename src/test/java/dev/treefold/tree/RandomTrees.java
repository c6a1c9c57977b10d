package dev.treefold.tree;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Random trees and questions for the tests. They shrink by dropping edges and lowering weights. */
public final class RandomTrees {
    private RandomTrees() {}

    private enum Shape {
        ANY,
        STAR,
        PATH,
        DEEP,
        BINARY
    }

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

    public static Arbitrary<Tree> upTo(int edges, Arbitrary<Long> weights) {
        Arbitrary<Shape> shapes =
                Arbitraries.of(Shape.ANY, Shape.ANY, Shape.ANY, Shape.STAR, Shape.PATH, Shape.DEEP, Shape.BINARY);
        Arbitrary<List<long[]>> picks = Combinators.combine(
                        Arbitraries.integers().between(0, 999), weights)
                .as((pick, weight) -> new long[] {pick, weight})
                .list()
                .ofMaxSize(edges)
                .withSizeDistribution(net.jqwik.api.RandomDistribution.uniform());
        return Combinators.combine(shapes, picks).as(RandomTrees::build);
    }

    private static Tree build(Shape shape, List<long[]> edges) {
        int[] parents = new int[edges.size() + 1];
        long[] weights = new long[edges.size() + 1];
        for (int v = 1; v < parents.length; v++) {
            int pick = (int) edges.get(v - 1)[0];
            weights[v] = edges.get(v - 1)[1];
            parents[v] = switch (shape) {
                case ANY -> pick % v;
                case STAR -> 0;
                case PATH -> v - 1;
                case DEEP -> Math.max(0, v - 1 - pick % 3);
                case BINARY -> (v - 1) / 2;
            };
        }
        return Tree.ofParents(parents, weights);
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
