package dev.treefold.program.search;

import dev.treefold.limit.Limit;
import dev.treefold.program.search.Layers.Layer;
import java.math.BigDecimal;
import java.util.List;

/** Proposes prices that make the cheapest priced path dear. It works in floating point, and no proof relies on it. */
final class LagrangianDual {

    private static final int MOST_ROWS = 600;

    private final List<Layer> layers;
    private final Limit limit;
    private final int[][] bestEdge;

    private LagrangianDual(List<Layer> layers, Limit limit) {
        this.layers = layers;
        this.limit = limit;
        bestEdge = layers.stream().map(layer -> new int[layer.edges().length]).toArray(int[][]::new);
    }

    static RowSums run(List<Layer> layers, int rows, Limit limit) {
        RowSums prices = RowSums.ZERO;
        if (rows <= MOST_ROWS && layers.get(0).edges().length != 0) {
            double[] found = RAlgorithm.maximise(rows, new LagrangianDual(layers, limit)::cheapestPath, limit);
            for (int row = 0; row < rows; row++) {
                BigDecimal price = BigDecimal.valueOf(found[row]).multiply(new BigDecimal(LagrangianCosts.SCALE));
                prices = prices.plus(RowSums.of(row, price.toBigInteger()));
            }
        }
        return prices;
    }

    /** Returns the cheapest path's priced cost. Its row sums are the slope of that cost in the prices. */
    private double cheapestPath(double[] prices, double[] slope) {
        double[] after = {0};
        for (int i = layers.size() - 1; i >= 0; i--) {
            double[] costs = priced(layers.get(i).moves(), prices);
            int[][] edges = layers.get(i).edges();
            double[] before = new double[edges.length];
            limit.spend(1 + (costs.length + edges.length) / 16);
            for (int state = 0; state < edges.length; state++) {
                int[] out = edges[state];
                double least = Double.POSITIVE_INFINITY;
                for (int e = 0; e < out.length; e += 2) {
                    double cost = costs[out[e]] + after[out[e + 1]];
                    if (cost < least) {
                        least = cost;
                        bestEdge[i][state] = e;
                    }
                }
                before[state] = least;
            }
            after = before;
        }
        int state = 0;
        for (int i = 0; i < layers.size(); i++) {
            int[] out = layers.get(i).edges()[state];
            int e = bestEdge[i][state];
            RowSums sums = layers.get(i).moves().get(out[e]).sums();
            for (int k = 0; k < sums.size(); k++) {
                slope[sums.row(k)] += sums.value(k).doubleValue();
            }
            state = out[e + 1];
        }
        return after[0];
    }

    private static double[] priced(List<Move> moves, double[] prices) {
        double[] costs = new double[moves.size()];
        for (int m = 0; m < costs.length; m++) {
            RowSums sums = moves.get(m).sums();
            costs[m] = moves.get(m).cost().doubleValue();
            for (int k = 0; k < sums.size(); k++) {
                costs[m] += prices[sums.row(k)] * sums.value(k).doubleValue();
            }
        }
        return costs;
    }
}
