package dev.treefold.lattice.lift;

/** Vectors of machine words, kept so small that the sum of two, and the sum's 1-norm, cannot wrap. */
final class WordVectors {
    private WordVectors() {}

    /** Returns the vector, or throws {@link ArithmeticException} if an entry is too large. */
    static long[] requireSmall(long[] vector) {
        long largest = Long.MAX_VALUE / 4 / vector.length;
        for (long entry : vector) {
            if (Math.absExact(entry) > largest) {
                throw new ArithmeticException("an entry is too large for a machine word");
            }
        }
        return vector;
    }

    static long[] plus(long[] vector, long[] other) {
        long[] result = new long[vector.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = vector[i] + other[i];
        }
        return result;
    }

    static long[] minusMultiple(long[] vector, long factor, long[] other) {
        long[] result = new long[vector.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = Math.subtractExact(vector[i], Math.multiplyExact(factor, other[i]));
        }
        return requireSmall(result);
    }

    static long[] negate(long[] vector) {
        long[] result = new long[vector.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = -vector[i];
        }
        return result;
    }

    /** Returns the 1-norm of the first entries. */
    static long norm(long[] vector, int entries) {
        long norm = 0;
        for (int i = 0; i < entries; i++) {
            norm += Math.abs(vector[i]);
        }
        return norm;
    }
}
