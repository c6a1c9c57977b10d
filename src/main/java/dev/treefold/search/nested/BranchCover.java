package dev.treefold.search.nested;

import dev.treefold.search.construct.UnionFind;
import dev.treefold.search.model.LeafPartition;
import dev.treefold.search.model.ReducedTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** A real cover of any branch of one class: a cover for each child, and the merges to make of their subtrees. */
final class BranchCover {
    /** As many subtrees as there are here can have these weights or less. */
    final int[] profile;

    private final BranchClass branch;
    private final Map<BranchClass, List<BranchCover>> below = new HashMap<>();
    private final List<Merge> merges = new ArrayList<>();

    /** So many times, a subtree of the first weight is joined with one of the second. */
    record Merge(int first, int second, int times) {
        int[] change(BranchClass branch) {
            int[] change = new int[branch.heaviest + 1];
            change[first] -= times;
            change[second] -= times;
            change[first + second - branch.distance] += times;
            return change;
        }
    }

    /** Starts with the leaves among the children, each in a subtree of its own. */
    BranchCover(BranchClass branch) {
        this.branch = branch;
        profile = branch.leafProfile();
    }

    /** Fills the wanted subtrees of a divisible branch, heaviest first, and then as many more as it takes. */
    static BranchCover filling(BranchClass star, int[] wanted) {
        BranchCover cover = new BranchCover(star);
        int left = star.leaves;
        for (int w = star.heaviest; left > 0; w--) {
            boolean extra = w < star.lightest;
            for (int i = 0; left > 0 && (extra || i < wanted[w]); i++) {
                int load = Math.min(left, (extra ? star.heaviest : w) - star.distance);
                left -= load;
                for (int held = 1; held < load; held++) {
                    cover.add(new Merge(star.distance + held, star.lightest, 1));
                }
            }
        }
        return cover;
    }

    void add(BranchCover child, int times) {
        for (int i = 0; i < times; i++) {
            below.computeIfAbsent(child.branch, any -> new ArrayList<>()).add(child);
        }
        for (int w = 0; w < child.profile.length; w++) {
            profile[w] += times * child.profile[w];
        }
    }

    void add(Merge merge) {
        merges.add(merge);
        profile[merge.first] -= merge.times;
        profile[merge.second] -= merge.times;
        profile[merge.first + merge.second - branch.distance] += merge.times;
    }

    /** Returns by how much weight the subtrees exceed the wanted ones, heaviest matched with heaviest. */
    long overflow(int[] wanted) {
        long sum = 0;
        long surplus = 0;
        for (int w = profile.length - 1; w > 0; w--) {
            surplus += profile[w] - wanted[w];
            sum += Math.max(0, surplus);
        }
        return sum;
    }

    /** Returns this cover of the whole tree, leaf by leaf. */
    LeafPartition toPartition(ReducedTree tree, BranchClass[] classes) {
        UnionFind groups = new UnionFind(tree);
        apply(branch.vertex, tree, classes, groups);
        branch.work.spend(100L * tree.size);
        return groups.toPartition();
    }

    /** Joins the leaves below a vertex of this class, and returns one leaf of each subtree, by weight. */
    private Map<Integer, Deque<Integer>> apply(int vertex, ReducedTree tree, BranchClass[] classes, UnionFind groups) {
        Map<Integer, Deque<Integer>> subtrees = new HashMap<>();
        Map<BranchClass, Iterator<BranchCover>> next = new HashMap<>();
        for (int child = vertex + 1; child < tree.end[vertex]; child = tree.end[child]) {
            if (tree.isLeaf(child)) {
                at(subtrees, classes[child].distance).push(child);
            } else {
                next.computeIfAbsent(
                                classes[child],
                                type -> below.getOrDefault(type, List.of()).iterator())
                        .next()
                        .apply(child, tree, classes, groups)
                        .forEach((weight, arriving) -> at(subtrees, weight).addAll(arriving));
            }
        }
        for (Merge merge : merges) {
            for (int i = 0; i < merge.times; i++) {
                int kept = at(subtrees, merge.first).pop();
                groups.join(at(subtrees, merge.second).pop(), kept);
                at(subtrees, merge.first + merge.second - branch.distance).push(kept);
            }
        }
        return subtrees;
    }

    private static Deque<Integer> at(Map<Integer, Deque<Integer>> subtrees, int weight) {
        return subtrees.computeIfAbsent(weight, any -> new ArrayDeque<>());
    }
}
