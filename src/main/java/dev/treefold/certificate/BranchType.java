package dev.treefold.certificate;

import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A vertex with all below it, up to isomorphism, once weightless branches are dropped and chains are merged. Equal
 * branches at equal distances are one object. All weights are in grains, and a subtree's includes its root path.
 */
final class BranchType {
    final int distance;

    /** The children's types, each with how often it occurs. */
    final Map<BranchType, Integer> children = new LinkedHashMap<>();

    /** The range of weights of a subtree that covers some of this branch and no other leaves. */
    final int lightest;

    final int heaviest;
    final int leaves;

    /** At least {@code need} subtrees cover the branch, and their weights below its top sum to {@code volume} or more. */
    final long need;

    final long volume;
    private final int number;

    private BranchType(int number, int distance, List<BranchType> below, int budget) {
        this.number = number;
        this.distance = distance;
        below.forEach(child -> children.merge(child, 1, Integer::sum));
        lightest = below.stream().mapToInt(child -> child.lightest).min().orElse(distance);
        heaviest = (int) Math.min(
                budget,
                distance
                        + below.stream()
                                .mapToLong(child -> child.heaviest - distance)
                                .sum());
        leaves = Math.max(1, below.stream().mapToInt(child -> child.leaves).sum());
        volume = below.stream()
                .mapToLong(child -> child.volume + child.need * (child.distance - distance))
                .sum();
        need = below.isEmpty()
                ? 1
                : Math.max(
                        (volume - 1) / (budget - distance) + 1,
                        below.stream().mapToLong(child -> child.need).max().orElseThrow());
    }

    /** Returns the type of each vertex. The budget must reach every leaf. */
    static BranchType[] of(Tree tree, long grain, int budget) {
        BranchType[] types = new BranchType[tree.size()];
        Map<List<Object>, BranchType> known = new HashMap<>();
        for (int v = tree.size() - 1; v >= 0; v--) {
            int distance = (int) (tree.distance(v) / grain);
            List<BranchType> below = new ArrayList<>();
            for (int child : tree.children(v)) {
                if (types[child].heaviest > distance) {
                    below.add(types[child]);
                }
            }
            below.sort(Comparator.comparingInt(type -> type.number));
            types[v] = below.size() == 1
                    ? below.get(0)
                    : known.computeIfAbsent(
                            List.of(distance, below), key -> new BranchType(known.size(), distance, below, budget));
        }
        return types;
    }
}
