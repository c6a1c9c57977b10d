package dev.treefold.search.lp;

import dev.treefold.search.model.WorkMeter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * The tree knapsack that finds a case's dearest subtree, in exact integers. It keeps a Pareto list for each position in
 * depth-first order and prunes it by Lagrangian bounds. A narrow beam thins the lists, which makes it a heuristic.
 *
 * <p>No branch may end short of a leaf, so item i has two positions: 2i while its parent is still owed a child, and
 * 2i + 1 otherwise.
 */
public final class PricingKnapsack {
    /** The beam that thins nothing. */
    public static final int EXACT = Integer.MAX_VALUE;

    /** Each multiple of the best rate gives a Lagrangian bound, and the least of them prunes. */
    private static final double[] RATE_FACTORS = {0, 0.5, 0.8, 0.93, 1, 1.07, 1.25, 2};

    private static final int RUNNERS_UP = 12;

    private static final int MAX_TRAIL = 1 << 23;
    private static final long IMPOSSIBLE = Long.MIN_VALUE / 2;
    private static final byte IN = 1;
    private static final byte OUT = -1;

    private final NodeProblem node;
    private final WorkMeter work;
    private final long[] gain;
    private final int[] take;
    private final int[] skip;
    private final States[] lists;
    private final States none = new States();
    private final Deque<States> spare = new ArrayDeque<>();
    private long[] price = {};
    private long rate;

    /** Ascending rates around the best one, and for each position their gains side by side. */
    private final long[] rates = new long[RATE_FACTORS.length];

    private final long[] gains;
    private long floor;
    private boolean thinned;

    /** Pairs of an item taken and the index of the pair before it. */
    private int[] trail = new int[256];

    private int trailLength;
    private final List<int[]> runnersUp = new ArrayList<>();

    /** A subtree, with its items in ascending order. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed, and too frequent to copy.
    public record PricedSubtree(int[] items, long price) {}

    private static final class States {
        long[] weight = new long[8];
        long[] price = new long[8];
        int[] trail = new int[8];
        int size;
    }

    public PricingKnapsack(NodeProblem node, WorkMeter work) {
        this.node = node;
        this.work = work;
        gain = new long[2 * node.size + 2];
        gains = new long[gain.length * rates.length];
        take = new int[2 * node.size];
        skip = new int[2 * node.size];
        lists = new States[gain.length];
        gain[take.length] = IMPOSSIBLE;
        Arrays.fill(lists, none);
    }

    /** Sets the prices. Their magnitudes must sum to at most 10^18. */
    public void setPrices(long[] prices) {
        price = prices;
        restrict(new byte[node.size]);
        long low = 0;
        long high = Math.min(
                2 * Arrays.stream(prices).filter(p -> p > 0).sum() / Math.max(1, node.budget),
                1_000_000_000_000_000_000L / Math.max(1, node.tree.total()));
        // The bound is convex in the rate, and falls as long as the unconstrained best subtree is too heavy.
        for (int round = 0; round < Math.min(node.size / 2, 18) && low < high; round++) {
            rate = (low + high) / 2;
            computeGains();
            if (weightOfBestGain() > node.budget) {
                low = rate + 1;
            } else {
                high = rate;
            }
        }
        rate = high;
        long most = 1_000_000_000_000_000_000L / Math.max(1, node.tree.total());
        Arrays.setAll(rates, j -> Math.min(most, RATE_FACTORS[j] == 1 ? rate : (long) (rate * RATE_FACTORS[j])));
    }

    public long rate() {
        return rate;
    }

    /** Returns whether the last search may have missed a dearer subtree. */
    public boolean thinned() {
        return thinned;
    }

    /** Returns other subtrees that the last search found above its threshold. */
    List<int[]> runnersUp() {
        return runnersUp.stream()
                .filter(items -> SubtreeColumn.brokenLink(node, items).isEmpty())
                .toList();
    }

    /** Returns a subtree that respects the links and collects more than the threshold: without links, the dearest. */
    public Optional<PricedSubtree> dearest(long threshold, int beam) {
        floor = threshold;
        thinned = false;
        Deque<byte[]> open = new ArrayDeque<>();
        open.push(new byte[node.size]);
        while (!open.isEmpty()) {
            byte[] choice = open.pop();
            restrict(choice);
            computeGains();
            Optional<PricedSubtree> found = gain[0] + rate * node.budget > floor ? sweep(beam) : Optional.empty();
            Optional<NodeProblem.AtomPair> broken =
                    found.flatMap(offer -> SubtreeColumn.brokenLink(node, offer.items()));
            if (broken.isPresent()) {
                split(broken.get(), choice, open);
            } else if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static void split(NodeProblem.AtomPair link, byte[] choice, Deque<byte[]> open) {
        push(open, choice, link.first(), OUT, link.together() ? link.second() : link.first(), OUT);
        push(open, choice, link.first(), IN, link.second(), link.together() ? IN : OUT);
    }

    private static void push(Deque<byte[]> open, byte[] choice, int first, byte one, int second, byte other) {
        if (choice[first] != -one && choice[second] != -other && (first != second || one == other)) {
            byte[] narrower = choice.clone();
            narrower[first] = one;
            narrower[second] = other;
            open.push(narrower);
        }
    }

    /** Sets where each move leads. A move that is not allowed leads to the end with a child still owed. */
    private void restrict(byte[] choice) {
        int nowhere = take.length;
        int nextIn = node.size;
        for (int i = node.size - 1; i >= 0; i--) {
            nextIn = choice[i] == IN ? i : nextIn;
            boolean maySkip = i > 0 && nextIn >= node.end[i];
            boolean worthless = maySkip && node.isAtom(i) && price[i] <= 0;
            take[2 * i] = choice[i] == OUT ? nowhere : 2 * i + (node.mayEnd(i) ? 3 : 2);
            take[2 * i + 1] = worthless ? nowhere : take[2 * i];
            skip[2 * i] = maySkip && node.end[i] < node.end[node.parent[i]] ? 2 * node.end[i] : nowhere;
            skip[2 * i + 1] = maySkip ? 2 * node.end[i] + 1 : nowhere;
        }
        work.spend(4L * node.size);
    }

    /** The most that price − rate × weight can still grow from each position, ignoring the budget. */
    private void computeGains() {
        for (int at = take.length - 1; at >= 0; at--) {
            long after = gain[take[at]];
            long taken = after == IMPOSSIBLE ? after : after + price[at >> 1] - rate * node.weight[at >> 1];
            gain[at] = Math.max(taken, gain[skip[at]]);
        }
        work.spend(6L * node.size);
    }

    /** As {@link #computeGains}, for all the rates. Dead ends are told by that method's gains. */
    private void computeAllGains() {
        int count = rates.length;
        for (int at = take.length - 1; at >= 0; at--) {
            boolean mayTake = gain[take[at]] != IMPOSSIBLE;
            boolean maySkip = gain[skip[at]] != IMPOSSIBLE;
            for (int j = 0; j < count; j++) {
                gains[at * count + j] = Math.max(
                        mayTake
                                ? gains[take[at] * count + j] + price[at >> 1] - rates[j] * node.weight[at >> 1]
                                : IMPOSSIBLE,
                        maySkip ? gains[skip[at] * count + j] : IMPOSSIBLE);
            }
        }
        work.spend(4L * count * node.size);
    }

    private long weightOfBestGain() {
        long weight = 0;
        for (int at = 0; at < take.length; ) {
            boolean skipped = gain[at] == gain[skip[at]];
            weight += skipped ? 0 : node.weight[at >> 1];
            at = skipped ? skip[at] : take[at];
        }
        return weight;
    }

    private Optional<PricedSubtree> sweep(int beam) {
        int grain = beam == EXACT ? 0 : Long.SIZE - Long.numberOfLeadingZeros(node.budget / beam);
        trailLength = 0;
        computeAllGains();
        States start = blank(1);
        start.weight[0] = start.price[0] = 0;
        start.trail[0] = -1;
        start.size = 1;
        lists[0] = start;
        for (int at = 0; at < take.length; at++) {
            States here = lists[at];
            if (here.size > 0 && trailLength > MAX_TRAIL) {
                thinned = true;
            } else if (here.size > 0 && gain[take[at]] == IMPOSSIBLE && lists[skip[at]] == none) {
                lists[skip[at]] = here;
                lists[at] = none;
            } else if (here.size > 0) {
                extend(here, -1, skip[at], grain);
                extend(here, at >> 1, take[at], grain);
            }
            release(at);
        }
        States last = lists[lists.length - 1];
        Optional<PricedSubtree> offer = last.size > 0 && last.price[last.size - 1] > floor
                ? Optional.of(new PricedSubtree(items(last.trail[last.size - 1]), last.price[last.size - 1]))
                : Optional.empty();
        runnersUp.clear();
        for (int i = last.size - 2; i >= 0 && runnersUp.size() < RUNNERS_UP && last.price[i] > floor; i--) {
            runnersUp.add(items(last.trail[i]));
        }
        release(lists.length - 1);
        release(take.length);
        return offer;
    }

    /** Merges a list into a position's, taking the item on the way unless it is -1. */
    private void extend(States source, int item, int to, int grain) {
        if (gain[to] == IMPOSSIBLE) {
            return;
        }
        States target = lists[to];
        States merged = blank(source.size + target.size);
        if (trailLength + 2 * source.size > trail.length) {
            trail = Arrays.copyOf(trail, 2 * trailLength + 2 * source.size);
        }
        long addedWeight = item < 0 ? 0 : node.weight[item];
        long addedPrice = item < 0 ? 0 : price[item];
        int line = 0;
        int lines = to * rates.length;
        long lastHope = 0;
        int sources = source.size;
        while (sources > 0 && source.weight[sources - 1] + addedWeight > node.budget) {
            sources--;
        }
        int length = 0;
        long lastPrice = Long.MIN_VALUE;
        long lastWeight = -1;
        for (int s = 0, t = 0; s < sources || t < target.size; ) {
            boolean shifted = t == target.size || (s < sources && source.weight[s] + addedWeight < target.weight[t]);
            long w = shifted ? source.weight[s] + addedWeight : target.weight[t];
            long p = shifted ? source.price[s++] + addedPrice : target.price[t++];
            if (p <= lastPrice) {
                continue;
            }
            // The less room is left, the higher is the rate that bounds the rest best.
            long room = node.budget - w;
            long rest = gains[lines + line] + rates[line] * room;
            while (line + 1 < rates.length && gains[lines + line + 1] + rates[line + 1] * room <= rest) {
                line++;
                rest = gains[lines + line] + rates[line] * room;
            }
            if (p + rest <= floor) {
                continue;
            }
            if (w >> grain == lastWeight >> grain) {
                thinned |= w != lastWeight;
                if (p + rest <= lastHope && to < take.length) {
                    continue;
                }
                length--;
            }
            int before = shifted ? source.trail[s - 1] : target.trail[t - 1];
            if (shifted && item >= 0) {
                trail[trailLength] = item;
                trail[trailLength + 1] = before;
                before = trailLength;
                trailLength += 2;
            }
            merged.weight[length] = lastWeight = w;
            merged.price[length] = lastPrice = p;
            lastHope = p + rest;
            merged.trail[length++] = before;
        }
        merged.size = length;
        work.spend(30 + 7L * (sources + target.size));
        release(to);
        lists[to] = merged;
    }

    private States blank(int capacity) {
        States states = spare.isEmpty() ? new States() : spare.pop();
        if (states.weight.length < capacity) {
            states.weight = new long[2 * capacity];
            states.price = new long[2 * capacity];
            states.trail = new int[2 * capacity];
        }
        return states;
    }

    private void release(int position) {
        if (lists[position] != none) {
            spare.push(lists[position]);
            lists[position] = none;
        }
    }

    private int[] items(int last) {
        int count = 0;
        for (int at = last; at >= 0; at = trail[at + 1]) {
            count++;
        }
        int[] items = new int[count];
        for (int at = last; at >= 0; at = trail[at + 1]) {
            items[--count] = trail[at];
        }
        return items;
    }
}
