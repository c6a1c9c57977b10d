package dev.treefold.certificate;

import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Tree;
import java.util.Arrays;

/**
 * Decides whether a rooted subtree within the budget collects more than an allowed price. One depth-first pass takes
 * each vertex or skips all below it; a vertex that only one subtree passes is taken with all below it. A list holds
 * the undominated ways to reach a position, as weight, price, weight, price, … in ascending order.
 */
final class Knapsack {
    static final byte IN = 1;
    static final byte OUT = -1;
    private static final long MAX_LIVE_ENTRIES = 1 << 24;
    private static final long IMPOSSIBLE = Long.MIN_VALUE / 2;
    private static final long[] NONE = {};

    private final Tree tree;
    private final long budget;
    private final long rate;
    private final long allowed;
    private final Limit work;

    /** Taking v leads to {@code next[v]}. The sums run over the vertices before a position. */
    private final int[] next;

    private final long[] weightBefore;
    private final long[] priceBefore;
    private final boolean[] mayTake;
    private final boolean[] maySkip;

    /** The most that price − rate × weight can still grow from a position, ignoring the budget. */
    private final long[] gain;

    Knapsack(Tree tree, long budget, int[] most, long[] price, long rate, long allowed, Limit work) {
        this.tree = tree;
        this.budget = budget;
        this.rate = rate;
        this.allowed = allowed;
        this.work = work;
        int size = tree.size();
        next = new int[size];
        weightBefore = new long[size + 1];
        priceBefore = new long[size + 1];
        for (int v = 0; v < size; v++) {
            next[v] = most[v] == 1 ? tree.end(v) : v + 1;
            weightBefore[v + 1] = weightBefore[v] + tree.weight(v);
            priceBefore[v + 1] = priceBefore[v] + price[v];
        }
        mayTake = new boolean[size];
        maySkip = new boolean[size];
        gain = new long[size + 1];
    }

    /** Restricts the subtree to hold the leaves marked IN and miss those marked OUT, and tests the quick bound. */
    boolean mightExceed(byte[] choice) {
        int nextIn = tree.size();
        int nextOut = tree.size();
        for (int v = tree.size() - 1; v >= 0; v--) {
            nextIn = choice[v] == IN ? v : nextIn;
            nextOut = choice[v] == OUT ? v : nextOut;
            mayTake[v] = nextOut >= next[v] && gain[next[v]] != IMPOSSIBLE;
            maySkip[v] = nextIn >= tree.end(v) && gain[tree.end(v)] != IMPOSSIBLE && v != Tree.ROOT;
            long taken = mayTake[v] ? gain[next[v]] + price(v) - rate * weight(v) : IMPOSSIBLE;
            gain[v] = Math.max(taken, maySkip[v] ? gain[tree.end(v)] : IMPOSSIBLE);
        }
        return gain[Tree.ROOT] + rate * budget > allowed;
    }

    /** Answers exactly, for the choice last given to {@link #mightExceed}. */
    boolean exceeds() {
        long[][] lists = new long[tree.size() + 1][];
        Arrays.fill(lists, NONE);
        lists[Tree.ROOT] = new long[] {0, 0};
        long live = 2;
        for (int v = 0; v < tree.size(); v++) {
            if (lists[v].length > 0 && mayTake[v]) {
                live += extend(lists, v, next[v], weight(v), price(v));
            }
            if (lists[v].length > 0 && maySkip[v]) {
                live += extend(lists, v, tree.end(v), 0, 0);
            }
            live -= lists[v].length;
            lists[v] = NONE;
            if (live > MAX_LIVE_ENTRIES) {
                throw new LimitReachedException("the certificate needs more memory than the checker allows");
            }
        }
        long[] whole = lists[tree.size()];
        return whole.length > 0 && whole[whole.length - 1] > allowed;
    }

    /** Merges one list, shifted, into another, and returns how much longer that became. */
    private int extend(long[][] lists, int from, int to, long weight, long price) {
        long[] source = lists[from];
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
