package dev.treefold.lattice;

import java.util.Arrays;

/**
 * Picks the partners v worth adding to one vector u. A reducer w ⊑ u + v is a lesson: it also reduces the sum with
 * every other partner that supplies what u lacks of w, and those are struck out 64 at a time without being formed.
 */
final class Sieve {
    private final int last;
    private final int[] clashes;
    private int clashCount;
    private long[] u = {};

    /** The lessons' conditions, end to end; {@code ends} says where each lesson stops. */
    private int[] slots = {};

    private long[] bounds = {};
    private int[] ends = {};
    private int lessons;
    private int conditions;

    /** Makes a sieve for lifting the given place. */
    Sieve(int last) {
        this.last = last;
        clashes = new int[last];
    }

    /** Forgets all lessons and turns to another vector. */
    void start(long[] vector) {
        u = vector;
        lessons = 0;
        conditions = 0;
        clashCount = 0;
        for (int place = 0; place < last; place++) {
            if (u[place] != 0) {
                clashes[clashCount++] = Block.slot(place, -u[place]);
            }
        }
    }

    int lessons() {
        return lessons;
    }

    /** Returns the vectors of a block that agree with u in sign on the lifted places. */
    long compatible(Block block) {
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
                slots[conditions] = Block.slot(place, w[place]);
                bounds[conditions++] = lack;
            }
        }
        ends[lessons++] = conditions;
    }

    /** Returns a set without the partners that the lessons from the given one on strike out. */
    long sift(Block block, long partners, int firstLesson) {
        long left = partners;
        int from = firstLesson == 0 ? 0 : ends[firstLesson - 1];
        for (int lesson = firstLesson; lesson < lessons && left != 0; lesson++) {
            long struck = left;
            for (int i = from; i < ends[lesson] && struck != 0; i++) {
                long bound = bounds[i];
                struck = bound > 0
                        ? block.above(struck, slots[i], bound - 1)
                        : struck & ~block.above(struck, slots[i] ^ 1, -bound);
            }
            left &= ~struck;
            from = ends[lesson];
        }
        return left;
    }
}
