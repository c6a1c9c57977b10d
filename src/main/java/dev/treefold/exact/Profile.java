package dev.treefold.exact;

import dev.treefold.limit.Limit;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The loads that some subtrees have below one vertex, heaviest first, each with the leaves that make it up. Only
 * subtrees in use have an entry, so "unused" differs from "used with load 0".
 */
final class Profile {
    private static final Comparator<Share> HEAVIEST_FIRST =
            Comparator.comparingLong(Share::load).reversed();

    private final List<Share> shares;

    private Profile(List<Share> shares) {
        this.shares = shares.stream().sorted(HEAVIEST_FIRST).toList();
    }

    static Profile ofLeaf(int leaf) {
        return new Profile(List.of(new Share(0, new Leaf(leaf))));
    }

    int size() {
        return shares.size();
    }

    long load(int index) {
        return shares.get(index).load();
    }

    /** Returns this profile as seen from the top of an edge that each of its subtrees passes. */
    Profile above(long edge) {
        return new Profile(shares.stream()
                .map(share -> new Share(share.load() + edge, share.leaves()))
                .toList());
    }

    /** Returns whether this uses no more subtrees than the other, none heavier than its counterpart. */
    boolean dominates(Profile other) {
        boolean dominates = size() <= other.size();
        for (int i = 0; dominates && i < size(); i++) {
            dominates = load(i) <= other.load(i);
        }
        return dominates;
    }

    /** Offers every way to match the other's subtrees with distinct ones of ours, or with unused salesmen. */
    void merge(Profile other, int salesmen, long room, Limit limit, Consumer<Profile> results) {
        new Matching(salesmen, room, limit, results).match(shares, other.shares, List.of());
    }

    private record Matching(int salesmen, long room, Limit limit, Consumer<Profile> results) {
        void match(List<Share> free, List<Share> pending, List<Share> done) {
            limit.spend(1L + free.size());
            if (pending.isEmpty()) {
                List<Share> all = new ArrayList<>(done);
                all.addAll(free);
                results.accept(new Profile(all));
                return;
            }
            Share next = pending.get(0);
            List<Share> rest = pending.subList(1, pending.size());
            for (int i = 0; i < free.size(); i++) {
                Share partner = free.get(i);
                boolean repeats = i > 0 && free.get(i - 1).load() == partner.load();
                if (!repeats && partner.load() + next.load() <= room) {
                    List<Share> left = new ArrayList<>(free);
                    left.remove(i);
                    Leaves both = new Union(partner.leaves(), next.leaves());
                    match(left, rest, with(done, new Share(partner.load() + next.load(), both)));
                }
            }
            if (free.size() + done.size() < salesmen) {
                match(free, rest, with(done, next));
            }
        }
    }

    private static List<Share> with(List<Share> shares, Share share) {
        List<Share> longer = new ArrayList<>(shares);
        longer.add(share);
        return longer;
    }

    /** Returns the cover that this profile of the root stands for. */
    Cover toCover(Tree tree) {
        return Cover.of(tree, shares.stream().map(share -> list(share.leaves())).toList());
    }

    private static int[] list(Leaves leaves) {
        IntStream.Builder found = IntStream.builder();
        Deque<Leaves> open = new ArrayDeque<>(List.of(leaves));
        while (!open.isEmpty()) {
            Leaves next = open.pop();
            if (next instanceof Union union) {
                open.push(union.left());
                open.push(union.right());
            } else {
                found.add(((Leaf) next).vertex());
            }
        }
        return found.build().toArray();
    }

    private record Share(long load, Leaves leaves) {}

    /** A set of leaves that is joined to another without copying. */
    private sealed interface Leaves {}

    private record Leaf(int vertex) implements Leaves {}

    private record Union(Leaves left, Leaves right) implements Leaves {}
}
