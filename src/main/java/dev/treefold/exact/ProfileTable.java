package dev.treefold.exact;

import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * One bottom-up pass of the load-profile dynamic program.
 *
 * @param bits how many leading bits of a load tell it apart from another. This is the geometric grid: loads in one
 *     cell differ by a factor below 1 + 2<sup>1 - bits</sup>, and {@link #EXACT} trims nothing.
 */
record ProfileTable(Tree tree, int salesmen, long budget, int bits, Limit limit) {
    static final int EXACT = Long.SIZE;

    /** The most loads that the profiles of one merge may hold together. */
    static final int MAX_LOADS = 1_000_000;

    /** Returns the best cover that survives the trimming. */
    Optional<Cover> bestCover() {
        Map<Integer, List<Profile>> merged = new HashMap<>();
        for (int v = tree.size() - 1; v != Tree.ROOT; v--) {
            long edge = tree.weight(v);
            long room = budget - tree.distance(tree.parent(v));
            List<Profile> lifted = take(merged, v).stream()
                    .map(profile -> profile.above(edge))
                    .filter(profile -> profile.load(0) <= room)
                    .toList();
            limit.spend(1L + lifted.size());
            merged.merge(tree.parent(v), lifted, (known, child) -> merge(known, child, room));
        }
        return take(merged, Tree.ROOT).stream().findFirst().map(profile -> profile.toCover(tree));
    }

    private static List<Profile> take(Map<Integer, List<Profile>> merged, int vertex) {
        List<Profile> profiles = merged.remove(vertex);
        return profiles == null ? List.of(Profile.ofLeaf(vertex)) : profiles;
    }

    /** Returns the undominated merges, one to a grid cell, with the least makespan first. */
    private List<Profile> merge(List<Profile> known, List<Profile> child, long room) {
        Map<long[], Profile> cells = new TreeMap<>(Arrays::compare);
        for (Profile left : known) {
            for (Profile right : child) {
                left.merge(right, salesmen, room, limit, profile -> {
                    cells.putIfAbsent(cell(profile), profile);
                    if (cells.size() > MAX_LOADS / salesmen) {
                        throw new LimitReachedException("the profiles method would hold more than " + MAX_LOADS
                                + " loads at one vertex; use --method auto, or with few salesmen a larger --epsilon");
                    }
                });
            }
        }
        // In this order a profile comes after those that dominate it, and the nearest are the likeliest to.
        List<Profile> undominated = new ArrayList<>();
        for (Profile profile : cells.values()) {
            int rival = undominated.size() - 1;
            while (rival >= 0 && !undominated.get(rival).dominates(profile)) {
                limit.spend(1);
                rival--;
            }
            if (rival < 0) {
                undominated.add(profile);
            }
        }
        return undominated;
    }

    private long[] cell(Profile profile) {
        return IntStream.range(0, profile.size())
                .mapToLong(profile::load)
                .map(load -> {
                    int dropped = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(load) - bits);
                    return load >> dropped << dropped;
                })
                .toArray();
    }

    /** Returns the most merges, and so trimmings, that lie between a leaf and the root. */
    static int trimmings(Tree tree) {
        int[] depth = new int[tree.size()];
        for (int v = tree.size() - 1; v != Tree.ROOT; v--) {
            int parent = tree.parent(v);
            boolean firstToArrive = tree.end(v) == tree.end(parent);
            depth[parent] = firstToArrive ? depth[v] : Math.max(depth[parent], depth[v]) + 1;
        }
        return depth[Tree.ROOT];
    }
}
