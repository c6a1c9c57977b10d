package dev.treefold.lattice.lift;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.LimitReachedException;

/** An estimate of the memory that a growing set of vectors takes, which ends a run before the heap does. */
final class MemoryBudget {
    private static final int BYTES_PER_VECTOR = 128;
    private static final int BYTES_PER_ENTRY = 16;
    private static final int BYTES_PER_BIG_INTEGER = 80;
    /** {@code BigInteger.valueOf} shares the numbers of up to this many bits. */
    private static final int SHARED_BITS = 4;

    private long bytesLeft;

    MemoryBudget(long bytes) {
        bytesLeft = bytes;
    }

    /** Returns the bytes that one basis may take. */
    static long allowance() {
        return Runtime.getRuntime().maxMemory() / 2;
    }

    /** Counts a vector of machine words, together with the {@link dev.treefold.lattice.IntVector} that it will become. */
    void add(long[] vector) {
        long bytes = BYTES_PER_VECTOR;
        for (long entry : vector) {
            bytes += bytes(Long.SIZE - Long.numberOfLeadingZeros(Math.abs(entry)));
        }
        take(bytes);
    }

    void add(IntVector vector) {
        long bytes = BYTES_PER_VECTOR;
        for (int i = 0; i < vector.size(); i++) {
            bytes += BYTES_PER_BIG_INTEGER + vector.get(i).bitLength() / Byte.SIZE;
        }
        take(bytes);
    }

    private static int bytes(int bits) {
        return bits > SHARED_BITS ? BYTES_PER_BIG_INTEGER : BYTES_PER_ENTRY;
    }

    private void take(long bytes) {
        bytesLeft -= bytes;
        if (bytesLeft < 0) {
            throw new LimitReachedException("the basis needs more than half of Java's memory; raise it with -Xmx");
        }
    }
}
