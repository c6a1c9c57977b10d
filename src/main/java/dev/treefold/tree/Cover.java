package dev.treefold.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;

/**
 * Rooted subtrees that together hold every vertex, given as a partition of the leaves. A cover is valid by
 * construction, and weighs its own subtrees. They are ordered by their first leaves.
 */
public final class Cover {
    private final Tree tree;
    private final List<Subtree> subtrees;

    private Cover(Tree tree, List<Subtree> subtrees) {
        this.tree = tree;
        this.subtrees = subtrees;
    }

    /**
     * Returns the cover with one subtree for each group of leaves.
     *
     * @throws IllegalArgumentException unless every leaf is in exactly one group and no group is empty
     */
    public static Cover of(Tree tree, List<int[]> groups) {
        List<int[]> sorted = new ArrayList<>();
        for (int[] group : groups) {
            Validate.isTrue(group.length > 0, "a subtree has no leaves");
            sorted.add(Arrays.stream(group).sorted().toArray());
        }
        sorted.sort(Comparator.comparingInt(group -> group[0]));
        long[] weights = weigh(tree, owners(tree, sorted), sorted.size());
        return new Cover(
                tree,
                IntStream.range(0, weights.length)
                        .mapToObj(i -> new Subtree(tree, sorted.get(i), weights[i]))
                        .toList());
    }

    /** Returns the cover in which salesman {@code owners[i]} takes the i-th leaf. Unused numbers are skipped. */
    public static Cover ofOwners(Tree tree, int[] owners) {
        int[] leaves = tree.leaves();
        Validate.isTrue(owners.length == leaves.length, "every leaf needs one owner");
        int[] unplaced = new int[Arrays.stream(owners).max().orElseThrow() + 1];
        Arrays.stream(owners).forEach(owner -> unplaced[owner]++);
        int[][] groups = Arrays.stream(unplaced).mapToObj(int[]::new).toArray(int[][]::new);
        for (int i = leaves.length - 1; i >= 0; i--) {
            groups[owners[i]][--unplaced[owners[i]]] = leaves[i];
        }
        return of(tree, Arrays.stream(groups).filter(group -> group.length > 0).toList());
    }

    private static int[] owners(Tree tree, List<int[]> groups) {
        int[] owner = new int[tree.size()];
        Arrays.fill(owner, -1);
        for (int i = 0; i < groups.size(); i++) {
            for (int leaf : groups.get(i)) {
                Validate.isTrue(leaf >= 0 && leaf < tree.size(), "the tree has no vertex %d", leaf);
                Validate.isTrue(tree.isLeaf(leaf), "'%s' is not a leaf", tree.name(leaf));
                Validate.isTrue(owner[leaf] == -1, "the leaf '%s' is listed twice", tree.name(leaf));
                owner[leaf] = i;
            }
        }
        for (int leaf : tree.leaves()) {
            Validate.isTrue(owner[leaf] != -1, "the leaf '%s' is in no subtree", tree.name(leaf));
        }
        return owner;
    }

    /**
     * In depth-first order, a leaf adds its path from the last common ancestor with its owner's previous leaf. Finding
     * that ancestor by bisection keeps many salesmen on a long shared stem from costing their product.
     */
    private static long[] weigh(Tree tree, int[] owner, int count) {
        long[] weights = new long[count];
        int[] previous = new int[count];
        int[] path = new int[tree.size()];
        int length = 0;
        for (int v = 0; v < tree.size(); v++) {
            while (v != Tree.ROOT && path[length - 1] != tree.parent(v)) {
                length--;
            }
            path[length++] = v;
            if (tree.isLeaf(v)) {
                int found = Arrays.binarySearch(path, 0, length, previous[owner[v]]);
                int ancestor = path[found >= 0 ? found : -found - 2];
                weights[owner[v]] += tree.distance(v) - tree.distance(ancestor);
                previous[owner[v]] = v;
            }
        }
        return weights;
    }

    public Tree tree() {
        return tree;
    }

    public List<Subtree> subtrees() {
        return subtrees;
    }

    /** Returns the number of salesmen at work. */
    public int size() {
        return subtrees.size();
    }

    /** Returns the heaviest subtree's weight in ticks. */
    public long makespan() {
        return subtrees.stream().mapToLong(Subtree::weight).max().orElseThrow();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cover cover && subtrees.equals(cover.subtrees);
    }

    @Override
    public int hashCode() {
        return subtrees.hashCode();
    }

    @Override
    public String toString() {
        return "Cover" + subtrees;
    }
}
