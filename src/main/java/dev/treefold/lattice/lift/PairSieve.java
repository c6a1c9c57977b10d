package dev.treefold.lattice.lift;

import java.util.Arrays;

/**
 * Picks the partners v worth adding to one vector u. A reducer w ⊑ u + v gives a rule: it also reduces the sum with
 * every other partner that supplies what u lacks of w, and those are struck out 64 at a time without being formed.
 */
final class PairSieve {
    private final int last;
    private final int[] clashes;
    private int clashCount;
    private long[] u = {};

    /** The rules' conditions, end to end; {@code ends} says where each rule stops. */
    private int[] slots = {};

    private long[] bounds = {};
    private int[] ends = {};
    private int rules;
    private int conditions;

    /** Makes a sieve for lifting the given place. */
    PairSieve(int last) {
        this.last = last;
        clashes = new int[last];
    }

    /** Forgets all rules and turns to another vector. */
    void start(long[] vector) {
        u = vector;
        rules = 0;
        conditions = 0;
        clashCount = 0;
        for (int place = 0; place < last; place++) {
            if (u[place] != 0) {
                clashes[clashCount++] = VectorIndex.slot(place, -u[place]);
            }
        }
    }

    int rules() {
        return rules;
    }

    /** Returns the vectors of a block that agree with u in sign on the lifted places. */
    long compatible(VectorIndex block) {
        long set = block.all();
        for (int i = 0; i < clashCount && set != 0; i++) {
            set &= ~block.support(clashes[i]);
        }
        return set;
    }

    /** Records the conditions on a compatible partner v under which w ⊑ u + v. */
    void learn(long[] w) {
        if (conditions + last >= slots.length) {
            slots = Arrays.copyOf(slots, 2 * (conditions + last + 1));
            bounds = Arrays.copyOf(bounds, slots.length);
            ends = Arrays.copyOf(ends, slots.length);
        }
        for (int place = 0; place <= last; place++) {
            long lack = Long.signum(w[place]) * (w[place] - u[place]);
            // At the last place the partner pulls against u, so a surplus there is a condition too.
            if (lack > 0 || (place == last && w[place] != 0)) {
                slots[conditions] = VectorIndex.slot(place, w[place]);
                bounds[conditions++] = lack;
            }
        }
        ends[rules++] = conditions;
    }

    /** Returns a set without the partners that the rules from the given one on strike out. */
    long sift(VectorIndex block, long partners, int firstRule) {
        long left = partners;
        int from = firstRule == 0 ? 0 : ends[firstRule - 1];
        for (int rule = firstRule; rule < rules && left != 0; rule++) {
            long struck = left;
            for (int i = from; i < ends[rule] && struck != 0; i++) {
                long bound = bounds[i];
                struck = bound > 0
                        ? block.above(struck, slots[i], bound - 1)
                        : struck & ~block.above(struck, slots[i] ^ 1, -bound);
            }
            left &= ~struck;
            from = ends[rule];
        }
        return left;
    }
}
