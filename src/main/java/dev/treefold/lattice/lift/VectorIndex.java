package dev.treefold.lattice.lift;

import java.util.Arrays;

/**
 * Up to 64 vectors, indexed so that one word operation compares an entry of them all. A set of them is a word whose bit
 * i stands for vector i. A <em>slot</em> is a place together with a sign.
 */
final class VectorIndex {
    /** Magnitudes past this are compared one by one. */
    private static final int MAX_ROWS = 64;

    private final int slots;
    private final long firstNorm;
    private final long[][] vectors = new long[Long.SIZE][];
    private int size;

    /** Row m holds, for each slot, the vectors whose entry has the slot's sign and a magnitude above m. */
    private long[] table;

    private int lastRow;

    /** Makes a block that looks at the first places of its vectors, none of which has a smaller norm than given. */
    VectorIndex(int places, long firstNorm) {
        this.firstNorm = firstNorm;
        slots = 2 * places;
        table = new long[slots];
    }

    /** Returns the slot of an entry, taking 0 as positive. The slot of the other sign is {@code slot ^ 1}. */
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
        for (int place = 0; 2 * place < slots; place++) {
            int rows = (int) Math.min(Math.abs(vector[place]), MAX_ROWS);
            if (rows > lastRow) {
                lastRow = rows;
                table = Arrays.copyOf(table, (rows + 1) * slots);
            }
            int slot = slot(place, vector[place]);
            for (int row = 0; row < rows; row++) {
                table[row * slots + slot] |= bit;
            }
        }
    }

    /** Returns the vectors that have a slot's sign. */
    long support(int slot) {
        return table[slot];
    }

    /** Returns the members of a set that have a slot's sign and more than a given magnitude, which may be 0. */
    long above(long set, int slot, long magnitude) {
        if (magnitude < MAX_ROWS) {
            return set & table[Math.min((int) magnitude, lastRow) * slots + slot];
        }
        long above = 0;
        for (long left = above(set, slot, MAX_ROWS - 1); left != 0; left &= left - 1) {
            if (Math.abs(first(left)[slot / 2]) > magnitude) {
                above |= Long.lowestOneBit(left);
            }
        }
        return above;
    }

    /** Returns the vectors w with w ⊑ z. */
    long conformingTo(long[] z) {
        long set = all();
        for (int place = slots / 2 - 1; place >= 0 && set != 0; place--) {
            int slot = slot(place, z[place]);
            set &= ~(support(slot ^ 1) | above(set, slot, Math.abs(z[place])));
        }
        return set;
    }
}
