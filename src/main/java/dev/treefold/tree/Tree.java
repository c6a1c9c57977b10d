package dev.treefold.tree;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;

/**
 * An immutable rooted tree with named vertices and non-negative edge weights.
 *
 * <p>Vertices are numbered in depth-first order, children in the order they were given. So the root is 0, a parent
 * comes before its children, and the vertices at or below {@code v} are those from {@code v} up to {@link #end}. A
 * descending loop is a bottom-up pass, and nothing needs recursion.
 *
 * <p>A {@code long} weight counts <em>ticks</em> of 10<sup>-{@link #scale}</sup> input units. With whole weights a
 * tick is 1. A {@link BigDecimal} weight is always in the input's units.
 */
public final class Tree {
    /** The root's number. */
    public static final int ROOT = 0;

    /** The most vertices a tree may have. */
    public static final int MAX_VERTICES = 5_000_000;

    /** The largest total weight in ticks. A sum of up to nine subtree weights still fits a {@code long}. */
    public static final long MAX_TOTAL_WEIGHT = 1_000_000_000_000_000_000L;

    /** The most decimal places a weight may have. */
    public static final int MAX_SCALE = 30;

    private final List<String> names;
    private final int[] parent;
    private final long[] weight;
    private final int scale;
    private final int[] end;
    private final long[] distance;
    private final int[] leaves;
    private final long totalWeight;
    private volatile @Nullable NameIndex index;

    /** Takes over arrays that {@link TreeBuilder} has validated and put in depth-first order. */
    Tree(List<String> names, int[] parent, long[] weight, int scale) {
        this.names = names;
        this.parent = parent;
        this.weight = weight;
        this.scale = scale;
        int size = parent.length;
        end = new int[size];
        for (int v = size - 1; v >= 0; v--) {
            end[v] = Math.max(end[v], v + 1);
            if (v != ROOT) {
                end[parent[v]] = Math.max(end[parent[v]], end[v]);
            }
        }
        distance = new long[size];
        for (int v = 1; v < size; v++) {
            distance[v] = distance[parent[v]] + weight[v];
        }
        leaves = IntStream.range(0, size).filter(this::isLeaf).toArray();
        totalWeight = Arrays.stream(weight).sum();
    }

    /** Starts a tree at the named root. */
    public static TreeBuilder rootedAt(String root) {
        return new TreeBuilder(root);
    }

    /**
     * Returns the tree in which vertex {@code "i"} hangs from vertex {@code "parents[i]"} by an edge of
     * {@code weights[i]}, for each i from 1. The root is {@code "0"}, and entry 0 of both arrays is ignored. The names
     * keep these numbers; the vertices are renumbered depth first.
     */
    public static Tree ofParents(int[] parents, long[] weights) {
        Validate.isTrue(parents.length == weights.length, "every vertex needs one parent and one weight");
        TreeBuilder builder = rootedAt("0");
        for (int v = 1; v < parents.length; v++) {
            builder.edge(Integer.toString(parents[v]), Integer.toString(v), weights[v]);
        }
        return builder.build();
    }

    /** Returns the number of vertices. */
    public int size() {
        return parent.length;
    }

    public String name(int vertex) {
        return names.get(vertex);
    }

    /** Returns the vertex with this name, if there is one. */
    public OptionalInt vertex(String name) {
        NameIndex known = index;
        if (known == null) {
            known = NameIndex.of(names);
            index = known;
        }
        return known.find(name);
    }

    /** Returns the vertex's parent, or -1 for the root. */
    public int parent(int vertex) {
        return parent[vertex];
    }

    /** Returns the ticks on the edge above the vertex, or 0 for the root. */
    public long weight(int vertex) {
        return weight[vertex];
    }

    /** Returns the ticks on the path from the root to the vertex. */
    public long distance(int vertex) {
        return distance[vertex];
    }

    /** Returns the first number after {@code vertex} that is not below it. */
    public int end(int vertex) {
        return end[vertex];
    }

    /** Returns whether the vertex has no children. The root of a one-vertex tree is a leaf. */
    public boolean isLeaf(int vertex) {
        return end[vertex] == vertex + 1;
    }

    /** Returns the vertex's children in ascending order. */
    public int[] children(int vertex) {
        return IntStream.iterate(vertex + 1, child -> child < end[vertex], child -> end[child])
                .toArray();
    }

    /** Returns the leaves in ascending order. */
    public int[] leaves() {
        return leaves.clone();
    }

    public int leafCount() {
        return leaves.length;
    }

    /** Returns the ticks on all edges together. */
    public long totalWeight() {
        return totalWeight;
    }

    /** Returns the greatest distance of a vertex from the root. No cover has a smaller makespan. */
    public long radius() {
        return Arrays.stream(distance).max().orElseThrow();
    }

    /** Returns the fewest decimal places that write every weight exactly. */
    public int scale() {
        return scale;
    }

    /** Converts ticks to the input's units, without trailing zeros after the point. */
    public BigDecimal toUnits(long ticks) {
        BigDecimal units = BigDecimal.valueOf(ticks, scale).stripTrailingZeros();
        return units.scale() < 0 ? units.setScale(0) : units;
    }

    /**
     * Converts a non-negative makespan to ticks, rounding down and stopping at the total weight. A subtree fits the
     * result exactly when it fits {@code makespan}.
     */
    public long toBudget(BigDecimal makespan) {
        Validate.isTrue(makespan.signum() >= 0, "a makespan cannot be negative");
        // Comparing first keeps an extreme exponent from being written out.
        if (makespan.compareTo(toUnits(totalWeight)) >= 0) {
            return totalWeight;
        }
        return makespan.compareTo(toUnits(1)) < 0
                ? 0
                : makespan.movePointRight(scale).longValue();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tree tree
                && scale == tree.scale
                && Arrays.equals(parent, tree.parent)
                && Arrays.equals(weight, tree.weight)
                && names.equals(tree.names);
    }

    @Override
    public int hashCode() {
        return Objects.hash(scale, Arrays.hashCode(parent), Arrays.hashCode(weight), names);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "Tree[", "]").add("root " + name(ROOT));
        for (int v = 1; v < size(); v++) {
            text.add(name(parent[v]) + "-" + name(v) + ":" + toUnits(weight[v]).toPlainString());
        }
        return text.toString();
    }
}
