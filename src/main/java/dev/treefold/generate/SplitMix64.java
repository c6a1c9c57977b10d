package dev.treefold.generate;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.lang3.Validate;

/** Steele, Lea and Flood's SplitMix64. The JDK does not promise that its bounded draws stay the same across releases. */
public final class SplitMix64 implements RandomGenerator {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private long state;

    /** Starts one of the unrelated sequences that a seed has, one for each purpose. */
    public SplitMix64(long seed, String purpose) {
        state = seed;
        state = nextLong() ^ purpose.hashCode();
    }

    /** Starts the sequence of one numbered case, so that any thread or shard can draw any case. */
    public SplitMix64(long seed, String purpose, long number) {
        this(seed, purpose);
        state = nextLong() ^ number;
        state = nextLong();
    }

    @Override
    public long nextLong() {
        state += GOLDEN_GAMMA;
        long z = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    @Override
    public long nextLong(long origin, long bound) {
        Validate.isTrue(origin < bound, "no number lies from %d to below %d", origin, bound);
        return between(origin, bound - 1);
    }

    @Override
    public int nextInt(int origin, int bound) {
        return (int) nextLong(origin, bound);
    }

    @Override
    public int nextInt(int bound) {
        return nextInt(0, bound);
    }

    /** Leans towards the top of the range, where cases are harder. A top below the bottom counts as the bottom. */
    public int upTo(int least, int most) {
        return Math.max(between(least, Math.max(least, most)), between(least, Math.max(least, most)));
    }

    /** Both ends are included. */
    public long between(long least, long most) {
        return least + Long.remainderUnsigned(nextLong(), most - least + 1);
    }

    public int between(int least, int most) {
        return (int) between((long) least, (long) most);
    }

    public boolean oneIn(int cases) {
        return between(1, cases) == 1;
    }

    public <T> T pick(List<T> choices) {
        return choices.get(between(0, choices.size() - 1));
    }

    public int[] permutation(int size) {
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            int j = between(0, i);
            order[i] = order[j];
            order[j] = i;
        }
        return order;
    }

    /** Returns positive numbers with the given sum, which must be at least their count. */
    public long[] split(long sum, int count) {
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
