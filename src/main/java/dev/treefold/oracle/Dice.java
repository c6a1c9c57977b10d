package dev.treefold.oracle;

import java.util.Arrays;
import java.util.List;

/** Steele, Lea and Flood's SplitMix64. The JDK does not promise that its bounded draws stay the same across releases. */
final class Dice {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private long state;

    /** Starts one of the unrelated sequences that a seed has, one for each purpose. */
    Dice(long seed, String purpose) {
        state = seed;
        state = next() ^ purpose.hashCode();
    }

    long next() {
        state += GOLDEN_GAMMA;
        long z = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    /** Both ends are included. */
    long between(long least, long most) {
        return least + Long.remainderUnsigned(next(), most - least + 1);
    }

    int between(int least, int most) {
        return (int) between((long) least, (long) most);
    }

    boolean oneIn(int cases) {
        return between(1, cases) == 1;
    }

    <T> T pick(List<T> choices) {
        return choices.get(between(0, choices.size() - 1));
    }

    int[] permutation(int size) {
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            int j = between(0, i);
            order[i] = order[j];
            order[j] = i;
        }
        return order;
    }

    /** Returns positive numbers with the given sum, which must be at least their count. */
    long[] split(long sum, int count) {
        long[] parts = new long[count];
        for (int i = 0; i < count - 1; i++) {
            parts[i] = between(0, sum - count);
        }
        parts[count - 1] = sum - count;
        Arrays.sort(parts);
        for (int i = count - 1; i >= 0; i--) {
            parts[i] += 1 - (i == 0 ? 0 : parts[i - 1]);
        }
        return parts;
    }
}
