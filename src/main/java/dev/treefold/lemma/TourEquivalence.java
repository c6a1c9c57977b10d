package dev.treefold.lemma;

import dev.treefold.lemma.bruteforce.Subtrees;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Subtree;
import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BiFunction;
import org.apache.commons.lang3.Validate;

/** The shortest closed walk from the root through a set of vertices is twice the weight of their subtree. */
public final class TourEquivalence implements Lemma<TourEquivalence.Case> {
    private static final int MAX_TARGETS = 12;
    private static final int MAX_STATES = 1 << 22;

    /** A tree and the vertices to visit. */
    public record Case(Tree tree, List<Integer> targets) {
        public Case {
            targets = targets.stream().distinct().sorted().toList();
            Validate.isTrue(Subtrees.areVertices(tree, targets), "a target is not a vertex of the tree");
        }
    }

    private final BiFunction<Tree, List<Integer>, List<Integer>> walker;

    /** Checks {@link Subtree#tour}. */
    public TourEquivalence() {
        this(TourEquivalence::tour);
    }

    /** Checks another way to find the shortest closed walk through the targets, as a list of vertices. */
    public TourEquivalence(BiFunction<Tree, List<Integer>, List<Integer>> walker) {
        this.walker = walker;
    }

    @Override
    public Verdict check(Case input, Limit limit) {
        Tree tree = input.tree();
        long shortest = shortestWalk(tree, input.targets(), limit);
        long weight = Subtrees.weightAbove(tree, input.targets());
        if (shortest != 2 * weight) {
            return Verdict.violated(
                    "the shortest closed walk has length " + shortest + ", the subtree weight " + weight);
        }
        List<Integer> walk = walker.apply(tree, input.targets());
        if (walk.isEmpty() || walk.get(0) != Tree.ROOT || walk.get(walk.size() - 1) != Tree.ROOT) {
            return Verdict.violated("the walk " + walk + " does not start and end at the root");
        }
        if (!Subtrees.areVertices(tree, walk) || !walk.containsAll(input.targets())) {
            return Verdict.violated("the walk " + walk + " leaves the tree or misses one of " + input.targets());
        }
        long left = shortest;
        for (int i = 1; i < walk.size() && left >= 0; i++) {
            int lower = Math.max(walk.get(i - 1), walk.get(i));
            if (tree.parent(lower) != Math.min(walk.get(i - 1), walk.get(i))) {
                return Verdict.violated("move " + i + " of the walk " + walk + " follows no edge");
            }
            left -= tree.weight(lower);
        }
        return left == 0
                ? Verdict.held("the walk " + walk + " has the least length, " + shortest)
                        .noting("inner target", !input.targets().stream().allMatch(tree::isLeaf))
                        .noting("zero weight", Subtrees.hasZeroWeight(tree))
                : Verdict.violated("the walk " + walk + " does not have the least length, " + shortest);
    }

    /** Dijkstra's algorithm over states that are a vertex and the set of targets seen, as a bit mask. */
    private static long shortestWalk(Tree tree, List<Integer> targets, Limit limit) {
        int bits = targets.size();
        if (bits > MAX_TARGETS || (long) tree.size() << bits > MAX_STATES) {
            throw new LimitReachedException("there are too many vertices or targets to try every walk");
        }
        record Visit(int vertex, int seen, long length) {}
        int[] mark = new int[tree.size()];
        for (int i = 0; i < bits; i++) {
            mark[targets.get(i)] = 1 << i;
        }
        boolean[] done = new boolean[tree.size() << bits];
        Queue<Visit> queue = new PriorityQueue<>(Comparator.comparingLong(Visit::length));
        Visit at = new Visit(Tree.ROOT, mark[Tree.ROOT], 0);
        for (; at.vertex() != Tree.ROOT || at.seen() != (1 << bits) - 1; at = queue.remove()) {
            limit.spend(1);
            int v = at.vertex();
            if (!done[(v << bits) + at.seen()]) {
                done[(v << bits) + at.seen()] = true;
                if (v != Tree.ROOT) {
                    queue.add(
                            new Visit(tree.parent(v), at.seen() | mark[tree.parent(v)], at.length() + tree.weight(v)));
                }
                for (int child = v + 1; child < tree.end(v); child = tree.end(child)) {
                    queue.add(new Visit(child, at.seen() | mark[child], at.length() + tree.weight(child)));
                }
            }
        }
        return at.length();
    }

    /** A {@link Subtree} is given by leaves, so an inner target gets a leaf of weight 0, which the walk then omits. */
    private static List<Integer> tour(Tree tree, List<Integer> targets) {
        if (!targets.isEmpty() && targets.stream().allMatch(tree::isLeaf)) {
            return tourOfLeaves(tree, targets);
        }
        List<Integer> stops = targets.isEmpty() ? List.of(Tree.ROOT) : targets;
        int size = tree.size();
        int[] parents = new int[size + stops.size()];
        long[] weights = new long[parents.length];
        Arrays.setAll(parents, v -> v < size ? tree.parent(v) : stops.get(v - size));
        Arrays.setAll(weights, v -> v < size ? tree.weight(v) : 0);
        Tree hung = Tree.ofParents(parents, weights);
        List<Integer> added = Arrays.stream(hung.leaves())
                .filter(leaf -> Integer.parseInt(hung.name(leaf)) >= size)
                .boxed()
                .toList();
        List<Integer> walk = new ArrayList<>();
        for (int vertex : tourOfLeaves(hung, added)) {
            int v = Integer.parseInt(hung.name(vertex));
            if (v < size && (walk.isEmpty() || walk.get(walk.size() - 1) != v)) {
                walk.add(v);
            }
        }
        return walk;
    }

    private static List<Integer> tourOfLeaves(Tree tree, List<Integer> leaves) {
        int[] owners = Arrays.stream(tree.leaves())
                .map(leaf -> leaves.contains(leaf) ? 0 : 1)
                .toArray();
        // A cover orders its subtrees by their first leaves.
        Subtree subtree = Cover.ofOwners(tree, owners).subtrees().get(owners[0]);
        return Arrays.stream(subtree.tour()).boxed().toList();
    }
}
