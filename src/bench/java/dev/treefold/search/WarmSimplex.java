package dev.treefold.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Opens the search's simplex to the benchmarks, for an LP in which every row demands 1. */
public final class WarmSimplex {
    private final int rows;
    private final Simplex lp;

    public WarmSimplex(int rows, double penalty) {
        this.rows = rows;
        lp = new Simplex(ones(rows), units -> {});
        IntStream.range(0, rows).forEach(row -> lp.setPenalty(row, penalty));
    }

    /** Adds a column of ones and returns the new optimum. */
    public double addAndSolve(int[] column) {
        lp.add(column, ones(column.length));
        lp.solve();
        return IntStream.range(0, rows).mapToDouble(lp::dual).sum();
    }

    private static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }
}
