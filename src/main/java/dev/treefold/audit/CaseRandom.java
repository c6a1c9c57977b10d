package dev.treefold.audit;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.lang3.Validate;

/**
 * The random numbers of one case. They depend on the seed, the statement and the case's number alone, so any thread or
 * shard can draw any case. The bounded draws are spelt out because the JDK's may change between releases.
 */
final class CaseRandom implements RandomGenerator {
    private final SplittableRandom source;

    CaseRandom(long seed, String id, long number) {
        source = new SplittableRandom(mix(mix(mix(seed) ^ id.hashCode()) ^ number));
    }

    private static long mix(long value) {
        return new SplittableRandom(value).nextLong();
    }

    @Override
    public long nextLong() {
        return source.nextLong();
    }

    @Override
    public long nextLong(long origin, long bound) {
        Validate.isTrue(origin < bound, "no number lies from %d to below %d", origin, bound);
        return origin + Long.remainderUnsigned(nextLong(), bound - origin);
    }

    @Override
    public long nextLong(long bound) {
        return nextLong(0, bound);
    }

    @Override
    public int nextInt(int origin, int bound) {
        return (int) nextLong(origin, bound);
    }

    @Override
    public int nextInt(int bound) {
        return nextInt(0, bound);
    }
}
