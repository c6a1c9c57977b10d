package dev.treefold.search.lp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** A rooted subtree, as a set of a reduced tree's vertices, so that it can pass from one case to another. */
record SubtreeColumn(BitSet vertices) {
    static SubtreeColumn of(NodeProblem node, int[] items) {
        BitSet vertices = new BitSet(node.tree.size);
        for (int item : items) {
            int v = node.vertex[item];
            vertices.set(v, node.isAtom(item) ? node.tree.end[v] : v + 1);
        }
        return new SubtreeColumn(vertices);
    }

    /** Returns the subtree's items without the atoms it holds only in part, unless the case rules it out. */
    Optional<int[]> items(NodeProblem node) {
        int[] items = new int[vertices.cardinality()];
        int count = 0;
        for (int v = 0; v >= 0; ) {
            int item = node.itemOf[v];
            int next = node.isAtom(item) ? node.tree.end[v] : v + 1;
            if (next == v + 1 || vertices.nextClearBit(v) >= next) {
                items[count++] = item;
            }
            v = vertices.nextSetBit(next);
        }
        // Going backwards, an inner item stays only if the last one kept is its child.
        int first = count;
        long weight = 0;
        for (int k = count - 1; k >= 0; k--) {
            if (node.mayEnd(items[k]) || (first < count && node.parent[items[first]] == items[k])) {
                weight += node.weight[items[k]];
                items[--first] = items[k];
            }
        }
        int[] kept = Arrays.copyOfRange(items, first, count);
        return first < count && weight <= node.budget && brokenLink(node, kept).isEmpty()
                ? Optional.of(kept)
                : Optional.empty();
    }

    static Optional<NodeProblem.AtomPair> brokenLink(NodeProblem node, int[] items) {
        for (NodeProblem.AtomPair link : node.links) {
            boolean first = Arrays.binarySearch(items, link.first()) >= 0;
            boolean second = Arrays.binarySearch(items, link.second()) >= 0;
            if (link.together() ? first != second : first && second) {
                return Optional.of(link);
            }
        }
        return Optional.empty();
    }
}
