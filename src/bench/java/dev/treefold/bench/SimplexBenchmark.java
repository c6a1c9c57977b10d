package dev.treefold.bench;

import dev.treefold.search.lp.Simplex;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/**
 * Times one step of column generation, which is to add a column and solve again, in the search's simplex and in ojAlgo.
 * The LPs are random covering problems with four times as many columns as rows and ten ones in a column.
 */
public final class SimplexBenchmark {
    private static final double PENALTY = 10;
    private static final int PEER_SAMPLES = 10;

    private SimplexBenchmark() {}

    public static void main(String[] args) {
        System.setProperty("shut.up.ojAlgo", "true");
        step(50);
        System.out.println("| rows | ours (ms) | ojAlgo (ms) |\n| --- | --- | --- |");
        for (int rows : new int[] {50, 100, 200}) {
            System.out.println(step(rows));
        }
    }

    private static String step(int rows) {
        Random random = new Random(rows);
        Simplex ours = new Simplex(ones(rows), units -> {});
        IntStream.range(0, rows).forEach(row -> ours.setPenalty(row, PENALTY));
        List<int[]> columns = new ArrayList<>();
        long oursNanos = 0;
        long peerNanos = 0;
        while (columns.size() < 4 * rows) {
            int[] column = random.ints(0, rows).distinct().limit(10).toArray();
            columns.add(column);
            long start = System.nanoTime();
            ours.add(column, ones(column.length));
            ours.solve();
            double value = IntStream.range(0, rows).mapToDouble(ours::dual).sum();
            oursNanos += System.nanoTime() - start;
            if (columns.size() % (4 * rows / PEER_SAMPLES) == 0) {
                start = System.nanoTime();
                double peerValue = ojAlgo(rows, columns);
                peerNanos += System.nanoTime() - start;
                if (Math.abs(peerValue - value) > 1e-4 * value) {
                    throw new IllegalStateException("the optima differ: " + value + " and " + peerValue);
                }
            }
        }
        return String.format(
                Locale.ROOT, "| %d | %.2f | %.1f |", rows, oursNanos / 4e6 / rows, peerNanos / 1e6 / PEER_SAMPLES);
    }

    private static double[] ones(int count) {
        return DoubleStream.generate(() -> 1).limit(count).toArray();
    }

    private static double ojAlgo(int rows, List<int[]> columns) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        List<Expression> demands = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            demands.add(model.addExpression()
                    .lower(1)
                    .set(model.addVariable().lower(0).weight(PENALTY), 1));
        }
        for (int[] column : columns) {
            Variable variable = model.addVariable().lower(0).weight(1);
            for (int row : column) {
                demands.get(row).set(variable, 1);
            }
        }
        return model.minimise().getValue();
    }
}
