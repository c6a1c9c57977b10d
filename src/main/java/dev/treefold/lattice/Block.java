package dev.treefold.lattice;

import java.util.Arrays;

/**
 * Up to 64 vectors stored bit by bit, so that a few word operations compare one entry of them all. Bit i of every
 * answer stands for vector i. A <em>slot</em> is a place together with a sign.
 */
final class Block {
    private final int places;
    private final long[][] vectors = new long[Long.SIZE][];
    private final long firstNorm;
    /** For each slot, the vectors that have its sign at its place. */
    private final long[] support;
    /** For each binary digit and slot, the vectors of that slot's support whose magnitude has the digit set. */
    private long[][] digits = new long[0][];

    private int size;

    /** Makes a block that looks at the first places of its vectors, none of which has a smaller norm than given. */
    Block(int places, long firstNorm) {
        this.places = places;
        this.firstNorm = firstNorm;
        support = new long[2 * places];
    }

    /** Returns the slot of a nonzero entry. The slot of the other sign is {@code slot ^ 1}. */
    static int slot(int place, long entry) {
        return 2 * place + (int) (entry >>> (Long.SIZE - 1));
    }

    long firstNorm() {
        return firstNorm;
    }

    boolean isFull() {
        return size == Long.SIZE;
    }

    long all() {
        return -1L >>> (Long.SIZE - size);
    }

    /** Returns the first vector of a nonempty set. */
    long[] first(long set) {
        return vectors[Long.numberOfTrailingZeros(set)];
    }

    void add(long[] vector) {
        long bit = 1L << size;
        vectors[size++] = vector;
        for (int place = 0; place < places; place++) {
            int slot = slot(place, vector[place]);
            int digit = 0;
            for (long rest = Math.abs(vector[place]); rest != 0; rest >>= 1) {
                if (digit == digits.length) {
                    digits = Arrays.copyOf(digits, digit + 1);
                    digits[digit] = new long[support.length];
                }
                digits[digit++][slot] |= bit * (rest & 1);
                support[slot] |= bit;
            }
        }
    }

    long support(int slot) {
        return support[slot];
    }

    /** Returns the vectors that have a slot's sign and at least a positive magnitude there. */
    long atLeast(int slot, long magnitude) {
        long set = support[slot];
        if (magnitude == 1) {
            return set;
        }
        long rest = magnitude;
        for (long[] digit : digits) {
            set = (rest & 1) == 0 ? set | digit[slot] : set & digit[slot];
            rest >>= 1;
        }
        return rest == 0 ? set : 0;
    }

    /** Returns the vectors w with w ⊑ z. */
    long conformingTo(long[] z) {
        long set = all();
        for (int place = 0; place < places && set != 0; place++) {
            int slot = slot(place, z[place]);
            set &= ~(support[slot ^ 1] | atLeast(slot, Math.abs(z[place]) + 1));
        }
        return set;
    }
}
