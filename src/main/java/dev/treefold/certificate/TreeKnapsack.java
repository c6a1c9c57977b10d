package dev.treefold.certificate;

import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Tree;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Decides whether a union of root paths of leaves, within the budget, collects more than an allowed price. One
 * depth-first pass takes each vertex or skips all below it. A vertex is taken with its only child, and with all below
 * it if only one subtree passes it.
 *
 * <p>Vertex v has two positions: 2v while its parent is taken and still owed a child, and 2v + 1 otherwise. A list
 * holds the undominated ways to reach a position, as weight, price, weight, price, … in ascending order.
 */
final class TreeKnapsack {
    static final byte IN = 1;
    static final byte OUT = -1;
    private static final long MAX_LIVE_ENTRIES = 1 << 24;
    private static final long IMPOSSIBLE = Long.MIN_VALUE / 2;
    private static final int NOWHERE = -1;
    private static final long[] NONE = {};

    private final Tree tree;
    private final long budget;
    private final long rate;
    private final long allowed;
    private final Limit work;

    /** Taking v takes the vertices up to {@code next[v]}. The sums run over the vertices before a number. */
    private final int[] next;

    private final long[] weightBefore;
    private final long[] priceBefore;

    /** Where each move leads from a position, and the most that price − rate × weight can still grow from there. */
    private final int[] take;

    private final int[] skip;
    private final long[] gain;

    /** Leaves that are never taken by themselves, because more of their twins come first than any subtree can hold. */
    private final BitSet surplus = new BitSet();

    private record TwinKey(int parent, long weight, long price) {}

    TreeKnapsack(Tree tree, long budget, int[] most, long[] price, long rate, long allowed, Limit work) {
        this.tree = tree;
        this.budget = budget;
        this.rate = rate;
        this.allowed = allowed;
        this.work = work;
        int size = tree.size();
        weightBefore = new long[size + 1];
        priceBefore = new long[size + 1];
        for (int v = 0; v < size; v++) {
            weightBefore[v + 1] = weightBefore[v] + tree.weight(v);
            priceBefore[v + 1] = priceBefore[v] + price[v];
        }
        next = new int[size];
        for (int v = size - 1; v >= 0; v--) {
            next[v] = most[v] == 1 ? tree.end(v) : tree.end(v + 1) == tree.end(v) ? next[v + 1] : v + 1;
        }
        take = new int[2 * size];
        skip = new int[2 * size];
        gain = new long[2 * size + 2];
    }

    /** Saves work on many equal leaves. No leaf may be marked afterwards, since that would tell twins apart. */
    void ignoreSurplusTwins() {
        Map<TwinKey, Integer> seen = new HashMap<>();
        for (int leaf : tree.leaves()) {
            long fitting = tree.weight(leaf) == 0 ? Long.MAX_VALUE : budget / tree.weight(leaf);
            int parent = tree.parent(leaf);
            if (leaf - parent > fitting) {
                surplus.set(
                        leaf,
                        seen.merge(new TwinKey(parent, tree.weight(leaf), price(leaf)), 1, Integer::sum) > fitting);
            }
        }
    }

    /** Restricts the subtree to hold the leaves marked IN and miss those marked OUT, and tests the quick bound. */
    boolean mightExceed(byte[] choice) {
        int nextIn = tree.size();
        int nextOut = tree.size();
        for (int at = take.length - 1; at >= 0; at--) {
            int v = at / 2;
            nextIn = choice[v] == IN ? v : nextIn;
            nextOut = choice[v] == OUT ? v : nextOut;
            boolean lastChance = at % 2 == 0 && (v == Tree.ROOT || tree.end(v) == tree.end(tree.parent(v)));
            take[at] = nextOut < next[v] || surplus.get(v)
                    ? NOWHERE
                    : open(2 * next[v] + (next[v] == tree.end(v) ? 1 : 0));
            skip[at] = nextIn < tree.end(v) || lastChance ? NOWHERE : open(2 * tree.end(v) + at % 2);
            gain[at] = Math.max(
                    take[at] == NOWHERE ? IMPOSSIBLE : gain[take[at]] + price(v) - rate * weight(v),
                    skip[at] == NOWHERE ? IMPOSSIBLE : gain[skip[at]]);
        }
        return gain[0] + rate * budget > allowed;
    }

    /** Returns where a move to the position ends, having gone on past those that can only be skipped. */
    private int open(int position) {
        if (gain[position] == IMPOSSIBLE) {
            return NOWHERE;
        }
        return position < take.length && take[position] == NOWHERE ? skip[position] : position;
    }

    /** Answers exactly, for the choice last given to {@link #mightExceed}. */
    boolean exceeds() {
        long[][] lists = new long[gain.length][];
        Arrays.fill(lists, NONE);
        lists[0] = new long[] {0, 0};
        long live = 2;
        for (int at = 0; at < take.length; at++) {
            live += extend(lists, at, take[at], weight(at / 2), price(at / 2));
            live += extend(lists, at, skip[at], 0, 0) - lists[at].length;
            lists[at] = NONE;
            if (live > MAX_LIVE_ENTRIES) {
                throw new LimitReachedException("the certificate needs more memory than the checker allows");
            }
        }
        long[] whole = lists[lists.length - 1];
        return whole.length > 0 && whole[whole.length - 1] > allowed;
    }

    /** Merges one list, shifted, into another, and returns how much longer that became. */
    private int extend(long[][] lists, int from, int to, long weight, long price) {
        long[] source = lists[from];
        if (source.length == 0 || to == NOWHERE) {
            return 0;
        }
        long[] target = lists[to];
        long[] merged = new long[source.length + target.length];
        work.spend(merged.length / 2);
        int length = 0;
        for (int s = 0, t = 0; s < source.length || t < target.length; ) {
            boolean shifted = t == target.length || (s < source.length && source[s] + weight < target[t]);
            long w = shifted ? source[s++] + weight : target[t++];
            long p = shifted ? source[s++] + price : target[t++];
            boolean hopeful = w <= budget && p + gain[to] + rate * (budget - w) > allowed;
            if (hopeful && (length == 0 || p > merged[length - 1])) {
                length -= length > 0 && merged[length - 2] == w ? 2 : 0;
                merged[length++] = w;
                merged[length++] = p;
            }
        }
        lists[to] = Arrays.copyOf(merged, length);
        return length - target.length;
    }

    private long weight(int vertex) {
        return weightBefore[next[vertex]] - weightBefore[vertex];
    }

    private long price(int vertex) {
        return priceBefore[next[vertex]] - priceBefore[vertex];
    }
}
