package dev.treefold.lattice;

import dev.treefold.limit.Limit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Small matrices for tests, and their bases by the definition. */
public final class Matrices {
    static final BigInteger HUGE = BigInteger.TEN.pow(20);

    private Matrices() {}

    /** Far more work than any test needs, and little enough to end a faulty run soon. */
    public static Limit limit() {
        return Limit.ofWork(5_000_000);
    }

    public static IntMatrix row(long... entries) {
        return IntMatrix.of(entries);
    }

    public static List<Integer> columns(IntMatrix matrix) {
        return IntStream.range(0, matrix.columns()).boxed().toList();
    }

    /** Lists the nonzero kernel vectors with entries from low to high, in lexicographic order. */
    static List<long[]> kernelInBox(IntMatrix matrix, int low, int high) {
        long[][] rows = new long[matrix.rows()][];
        Arrays.setAll(rows, i -> words(matrix.row(i)));
        List<long[]> kernel = new ArrayList<>();
        long[] x = new long[matrix.columns()];
        Arrays.fill(x, low);
        do {
            if (isKernelVector(rows, x) && Arrays.stream(x).anyMatch(entry -> entry != 0)) {
                kernel.add(x.clone());
            }
        } while (advance(x, low, high));
        return kernel;
    }

    /** A box holds everything that conforms to a member, so its minimal vectors are minimal in the whole kernel. */
    static List<IntVector> minimalInBox(IntMatrix matrix, int low, int high) {
        List<long[]> byNorm = kernelInBox(matrix, low, high);
        byNorm.sort((u, v) -> Long.compare(norm(u), norm(v)));
        List<long[]> minimal = new ArrayList<>();
        for (long[] x : byNorm) {
            if (minimal.stream().noneMatch(g -> conforms(g, x))) {
                minimal.add(x);
            }
        }
        return minimal.stream().sorted(Arrays::compare).map(IntVector::of).toList();
    }

    static List<IntVector> inBox(List<IntVector> vectors, int radius) {
        return vectors.stream()
                .filter(v -> Arrays.stream(words(v)).allMatch(entry -> Math.abs(entry) <= radius))
                .toList();
    }

    static List<IntVector> nonNegative(List<IntVector> vectors) {
        return vectors.stream()
                .filter(v -> IntStream.range(0, v.size()).allMatch(i -> v.get(i).signum() >= 0))
                .toList();
    }

    public static boolean conforms(long[] x, long[] y) {
        for (int i = 0; i < x.length; i++) {
            if (x[i] * y[i] < 0 || Math.abs(x[i]) > Math.abs(y[i])) {
                return false;
            }
        }
        return true;
    }

    static long[] words(IntVector vector) {
        long[] words = new long[vector.size()];
        Arrays.setAll(words, i -> vector.get(i).longValueExact());
        return words;
    }

    private static long norm(long[] x) {
        long norm = 0;
        for (long entry : x) {
            norm += Math.abs(entry);
        }
        return norm;
    }

    private static boolean isKernelVector(long[][] rows, long[] x) {
        for (long[] row : rows) {
            long sum = 0;
            for (int i = 0; i < x.length; i++) {
                sum += row[i] * x[i];
            }
            if (sum != 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean advance(long[] x, int low, int high) {
        for (int i = x.length - 1; i >= 0; i--) {
            if (++x[i] <= high) {
                return true;
            }
            x[i] = low;
        }
        return false;
    }
}
