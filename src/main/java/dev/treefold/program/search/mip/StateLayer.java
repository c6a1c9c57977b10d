package dev.treefold.program.search.mip;

import java.util.Arrays;

/**
 * One layer of a dynamic program: vectors of row sums, each with its least cost and the choice that gave it. States are
 * told apart by a linear hash alone. A collision could only lose a state, and the checker would then refuse the proof.
 */
final class StateLayer {
    final int rows;
    int size;
    double[] sums;
    double[] cost = new double[4];
    long[] hash = new long[4];
    int[] previous = new int[4];
    double[] choice = new double[4];

    private int[] slots = new int[8];

    StateLayer(int rows) {
        this.rows = rows;
        sums = new double[4 * rows];
    }

    /** Returns the hash of a vector. That of a sum is the sum of the hashes. */
    static long hash(double[] sums, int from, int rows) {
        long hash = 0;
        for (int row = 0; row < rows; row++) {
            long mixed = (row + 1) * 0x9E3779B97F4A7C15L;
            mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
            hash += ((long) sums[from + row]) * ((mixed ^ (mixed >>> 27)) | 1);
        }
        return hash;
    }

    /** Records a way to a state. If the state is new, returns where its sums are to be written, and otherwise -1. */
    int reach(long key, double at, int from, double by) {
        int slot = slot(key);
        int state = slots[slot] - 1;
        boolean fresh = state < 0;
        if (fresh) {
            state = size++;
            slots[slot] = size;
            makeRoom(key);
        }
        if (fresh || at < cost[state]) {
            cost[state] = at;
            previous[state] = from;
            choice[state] = by;
        }
        return fresh ? state * rows : -1;
    }

    private int slot(long key) {
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) & (slots.length - 1);
        while (slots[slot] != 0 && hash[slots[slot] - 1] != key) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private void makeRoom(long key) {
        if (size <= cost.length) {
            hash[size - 1] = key;
            return;
        }
        int capacity = 2 * cost.length;
        sums = Arrays.copyOf(sums, capacity * rows);
        cost = Arrays.copyOf(cost, capacity);
        hash = Arrays.copyOf(hash, capacity);
        previous = Arrays.copyOf(previous, capacity);
        choice = Arrays.copyOf(choice, capacity);
        hash[size - 1] = key;
        slots = new int[2 * capacity];
        for (int state = 0; state < size; state++) {
            slots[slot(hash[state])] = state + 1;
        }
    }

    /** Keeps only what is needed to trace a path back. */
    void forget() {
        sums = new double[0];
        cost = sums;
        hash = new long[0];
        slots = new int[0];
    }
}
