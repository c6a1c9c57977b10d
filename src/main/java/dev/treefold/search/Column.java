package dev.treefold.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** A rooted subtree, as a set of a core's vertices, so that it can pass from one case to another. */
record Column(BitSet vertices) {
    static Column of(Scope scope, int[] items) {
        BitSet vertices = new BitSet(scope.core.size);
        for (int item : items) {
            int v = scope.vertex[item];
            vertices.set(v, scope.isAtom(item) ? scope.core.end[v] : v + 1);
        }
        return new Column(vertices);
    }

    /** Returns the subtree's items without the atoms it holds only in part, unless the case rules it out. */
    Optional<int[]> items(Scope scope) {
        int[] items = new int[vertices.cardinality()];
        int count = 0;
        for (int v = 0; v >= 0; ) {
            int item = scope.itemOf[v];
            int next = scope.isAtom(item) ? scope.core.end[v] : v + 1;
            if (next == v + 1 || vertices.nextClearBit(v) >= next) {
                items[count++] = item;
            }
            v = vertices.nextSetBit(next);
        }
        // Going backwards, an inner item stays only if the last one kept is its child.
        int first = count;
        long weight = 0;
        for (int k = count - 1; k >= 0; k--) {
            if (scope.mayEnd(items[k]) || (first < count && scope.parent[items[first]] == items[k])) {
                weight += scope.weight[items[k]];
                items[--first] = items[k];
            }
        }
        int[] kept = Arrays.copyOfRange(items, first, count);
        return first < count
                        && weight <= scope.budget
                        && brokenLink(scope, kept).isEmpty()
                ? Optional.of(kept)
                : Optional.empty();
    }

    static Optional<Scope.Link> brokenLink(Scope scope, int[] items) {
        for (Scope.Link link : scope.links) {
            boolean first = Arrays.binarySearch(items, link.first()) >= 0;
            boolean second = Arrays.binarySearch(items, link.second()) >= 0;
            if (link.together() ? first != second : first && second) {
                return Optional.of(link);
            }
        }
        return Optional.empty();
    }
}
