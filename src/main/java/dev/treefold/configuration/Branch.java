package dev.treefold.configuration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A vertex with everything below it, up to isomorphism. Its code lists the children's codes in sorted order, so two
 * branches are isomorphic exactly when their codes are equal.
 */
final class Branch {
    static final Comparator<Branch> BY_CODE = Comparator.comparing(branch -> branch.code);

    final long weight;
    final List<Branch> children;
    final long totalWeight;
    final int leaves;
    final int vertices;
    final String code;

    Branch(long weight, List<Branch> children) {
        this.weight = weight;
        this.children = children.stream().sorted(BY_CODE).toList();
        totalWeight =
                weight + children.stream().mapToLong(child -> child.totalWeight).sum();
        leaves = Math.max(1, children.stream().mapToInt(child -> child.leaves).sum());
        vertices = 1 + children.stream().mapToInt(child -> child.vertices).sum();
        String below = this.children.stream().map(child -> child.code).collect(Collectors.joining(" "));
        code = children.isEmpty() ? Long.toString(weight) : weight + "(" + below + ")";
    }

    /** Returns this branch with one more child. */
    Branch with(Branch child) {
        List<Branch> more = new ArrayList<>(children);
        more.add(child);
        return new Branch(weight, more);
    }
}
