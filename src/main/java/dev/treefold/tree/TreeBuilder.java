package dev.treefold.tree;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Collects undirected edges, in any order, and turns them into a {@link Tree}. Whatever is not a tree within the
 * limits is refused with an {@link InvalidTreeException}.
 */
public final class TreeBuilder {
    private final NameIndex index = new NameIndex();
    private final List<String> names = new ArrayList<>();
    private final List<BigDecimal> weights = new ArrayList<>();

    /** Edge e joins {@code ends[2e]} and {@code ends[2e + 1]}. */
    private int[] ends = new int[2];

    private int scale;
    private BigDecimal total = BigDecimal.ZERO;

    TreeBuilder(String root) {
        number(root);
    }

    /** Adds an edge with a whole weight. */
    public TreeBuilder edge(String from, String to, long weight) {
        return edge(from, to, BigDecimal.valueOf(weight));
    }

    /** Adds an edge with an exact decimal weight. */
    public TreeBuilder edge(String from, String to, BigDecimal weight) {
        int edge = weights.size();
        if (edge + 1 >= Tree.MAX_VERTICES) {
            throw new InvalidTreeException(
                    edge,
                    "the tree has more than " + Tree.MAX_VERTICES
                            + " vertices; merge chains of edges, which leaves the optimum as it is");
        }
        if (weight.signum() < 0) {
            throw new InvalidTreeException(edge, describe(from, to) + " has the negative weight " + weight);
        }
        weights.add(addToTotal(weight));
        if (2 * edge == ends.length) {
            ends = Arrays.copyOf(ends, 4 * edge);
        }
        ends[2 * edge] = number(from);
        ends[2 * edge + 1] = number(to);
        return this;
    }

    /** Returns the weight without needless decimals, once it is known to keep the total in range. */
    private BigDecimal addToTotal(BigDecimal weight) {
        // The size is tested alone first, so that an extreme exponent is never written out.
        boolean fits = weight.compareTo(BigDecimal.valueOf(Tree.MAX_TOTAL_WEIGHT)) <= 0;
        BigDecimal exact = fits && weight.scale() != 0 ? weight.stripTrailingZeros() : weight;
        int places = Math.max(scale, exact.scale());
        if (places > Tree.MAX_SCALE) {
            throw new InvalidTreeException(
                    weights.size(),
                    "the weight " + weight + " has more than " + Tree.MAX_SCALE
                            + " decimal places; round the weights (--round)");
        }
        if (!fits || total.add(exact).compareTo(BigDecimal.valueOf(Tree.MAX_TOTAL_WEIGHT, places)) > 0) {
            throw new InvalidTreeException(
                    weights.size(),
                    "the total weight is too large for exact arithmetic: it passes 10^" + (18 - places) + " at "
                            + places + " decimal places; "
                            + (places > 0 ? "round the weights (--round)" : "use a larger unit"));
        }
        scale = places;
        total = total.add(exact);
        return exact;
    }

    private int number(String name) {
        int number = index.add(name);
        if (number == names.size()) {
            names.add(name);
        }
        return number;
    }

    /** Returns the tree of the edges added so far. */
    public Tree build() {
        requireTree();
        int size = names.size();
        // Half-edge h leaves ends[h] and reaches ends[h ^ 1]. Each list runs backwards, which the stack undoes.
        int[] first = new int[size];
        int[] next = new int[2 * weights.size()];
        Arrays.fill(first, -1);
        for (int half = 0; half < next.length; half++) {
            next[half] = first[ends[half]];
            first[ends[half]] = half;
        }
        String[] ordered = new String[size];
        int[] parent = new int[size];
        long[] ticks = new long[size];
        int[] renumbered = new int[size];
        int[] stack = new int[size];
        int height = 0;
        parent[Tree.ROOT] = -1;
        for (int v = 0; v < size; v++) {
            int at = Tree.ROOT;
            int back = -1;
            if (v != Tree.ROOT) {
                int half = stack[--height];
                back = half ^ 1;
                at = ends[back];
                parent[v] = renumbered[ends[half]];
                ticks[v] = weights.get(half / 2).movePointRight(scale).longValueExact();
            }
            renumbered[at] = v;
            ordered[v] = names.get(at);
            for (int half = first[at]; half != -1; half = next[half]) {
                if (half != back) {
                    stack[height++] = half;
                }
            }
        }
        return new Tree(Arrays.asList(ordered), parent, ticks, scale);
    }

    private void requireTree() {
        int[] piece = IntStream.range(0, names.size()).toArray();
        for (int edge = 0; edge < weights.size(); edge++) {
            int from = find(piece, ends[2 * edge]);
            int to = find(piece, ends[2 * edge + 1]);
            if (from == to) {
                throw new InvalidTreeException(
                        edge, describe(edge) + (isRepeat(edge) ? " is a repeated edge" : " closes a cycle"));
            }
            piece[to] = from;
        }
        if (!weights.isEmpty() && Arrays.stream(ends, 0, 2 * weights.size()).noneMatch(end -> end == Tree.ROOT)) {
            throw new InvalidTreeException(-1, "the root '" + names.get(Tree.ROOT) + "' is not an end of any edge");
        }
        for (int edge = 0; edge < weights.size(); edge++) {
            if (find(piece, ends[2 * edge]) != find(piece, Tree.ROOT)) {
                throw new InvalidTreeException(
                        edge, describe(edge) + " is not connected to the root '" + names.get(Tree.ROOT) + "'");
            }
        }
    }

    private static int find(int[] piece, int vertex) {
        int at = vertex;
        while (piece[at] != at) {
            piece[at] = piece[piece[at]];
            at = piece[at];
        }
        return at;
    }

    private boolean isRepeat(int edge) {
        return IntStream.range(0, 2 * edge)
                .anyMatch(half -> ends[half] == ends[2 * edge] && ends[half ^ 1] == ends[2 * edge + 1]);
    }

    private String describe(int edge) {
        return describe(names.get(ends[2 * edge]), names.get(ends[2 * edge + 1]));
    }

    private static String describe(String from, String to) {
        return "the edge from '" + from + "' to '" + to + "'";
    }
}
