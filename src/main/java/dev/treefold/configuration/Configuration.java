package dev.treefold.configuration;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A vertex-weighted rooted tree, up to isomorphism. Its vertices, the <em>locations</em>, are numbered depth first from
 * the root at 0. It prints as each weight followed by its children in brackets, such as {@code 0(1(1 1) 2(0))}.
 */
public final class Configuration {
    /** The root's location. */
    public static final int ROOT = 0;

    private final Branch[] branches;
    private final int[] parent;
    private final int[] depth;

    Configuration(Branch root) {
        branches = new Branch[root.vertices];
        parent = new int[root.vertices];
        depth = new int[root.vertices];
        branches[ROOT] = root;
        parent[ROOT] = -1;
        for (int k = 0; k < branches.length; k++) {
            int child = k + 1;
            for (Branch branch : branches[k].children) {
                branches[child] = branch;
                parent[child] = k;
                depth[child] = depth[k] + 1;
                child += branch.vertices;
            }
        }
    }

    /** Returns the number of locations. */
    public int size() {
        return branches.length;
    }

    /** Returns the weight of all locations together. */
    public long totalWeight() {
        return branches[ROOT].totalWeight;
    }

    public long weight(int location) {
        return branches[location].weight;
    }

    /** Returns f(k), or -1 for the root. */
    public int parent(int location) {
        return parent[location];
    }

    public int depth(int location) {
        return depth[location];
    }

    public boolean isLeaf(int location) {
        return branches[location].children.isEmpty();
    }

    /** Returns a location's children in ascending order. */
    public int[] children(int location) {
        return IntStream.iterate(
                        location + 1, k -> k < location + branches[location].vertices, k -> k + branches[k].vertices)
                .toArray();
    }

    /** Returns first(k): the leftmost leaf location at or under a location. */
    public int first(int location) {
        int leaf = location;
        while (!isLeaf(leaf)) {
            leaf++;
        }
        return leaf;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Configuration configuration && toString().equals(configuration.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return branches[ROOT].code;
    }
}
