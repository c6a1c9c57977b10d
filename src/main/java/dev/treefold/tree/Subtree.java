package dev.treefold.tree;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One salesman's share of a {@link Cover}: the union of the root paths of some leaves. */
public final class Subtree {
    private final Tree tree;
    private final int[] leaves;
    private final long weight;

    Subtree(Tree tree, int[] leaves, long weight) {
        this.tree = tree;
        this.leaves = leaves;
        this.weight = weight;
    }

    /** Returns the leaves in ascending order. */
    public int[] leaves() {
        return leaves.clone();
    }

    public List<String> leafNames() {
        return Arrays.stream(leaves).mapToObj(tree::name).toList();
    }

    /** Returns the weight in ticks. */
    public long weight() {
        return weight;
    }

    /** Returns the length of the {@link #tour} in the input's units: twice the weight. */
    public BigDecimal tourLength() {
        return tree.toUnits(2 * weight);
    }

    /** Returns the vertices in ascending order, the root first. */
    public int[] vertices() {
        return Arrays.stream(tour()).sorted().distinct().toArray();
    }

    /** Returns the closed walk from the root that passes each edge once down and once up. */
    public int[] tour() {
        IntStream.Builder walk = IntStream.builder().add(Tree.ROOT);
        int at = Tree.ROOT;
        for (int leaf : leaves) {
            while (tree.end(at) <= leaf) {
                at = tree.parent(at);
                walk.add(at);
            }
            int turn = at;
            IntStream.iterate(leaf, v -> v != turn, tree::parent).sorted().forEachOrdered(walk);
            at = leaf;
        }
        while (at != Tree.ROOT) {
            at = tree.parent(at);
            walk.add(at);
        }
        return walk.build().toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Subtree subtree && Arrays.equals(leaves, subtree.leaves) && tree.equals(subtree.tree);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(leaves);
    }

    @Override
    public String toString() {
        return leafNames() + ":" + tree.toUnits(weight).toPlainString();
    }
}
