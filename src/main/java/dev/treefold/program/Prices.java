package dev.treefold.program;

import dev.treefold.limit.Limit;
import dev.treefold.program.Layers.Layer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Costs with a price on each of the root's rows. A path that satisfies those rows pays nothing for them in the end, so
 * the cheapest priced way on from a state is a lower bound, whatever the prices. All of it is exact.
 */
final class Prices {
    private final BigInteger scale;
    private final List<List<BigInteger>> moveCosts = new ArrayList<>();
    private final List<BigInteger[]> toGo = new ArrayList<>();

    /** The price of a row is its entry in {@code prices}, divided by {@code scale}. */
    Prices(List<Layer> layers, Sums prices, BigInteger scale, Limit limit) {
        this.scale = scale;
        for (Layer layer : layers) {
            moveCosts.add(
                    layer.moves().stream().map(move -> priced(move, prices)).toList());
        }
        BigInteger[] after = {BigInteger.ZERO};
        for (int i = layers.size() - 1; i >= 0; i--) {
            toGo.add(after);
            int[][] edges = layers.get(i).edges();
            BigInteger[] before = new BigInteger[edges.length];
            for (int state = 0; state < edges.length; state++) {
                int[] out = edges[state];
                limit.spend(out.length);
                for (int e = 0; e < out.length; e += 2) {
                    BigInteger cost = cost(i, out[e]).add(after[out[e + 1]]);
                    before[state] = e == 0 ? cost : cost.min(before[state]);
                }
            }
            after = before;
        }
        Collections.reverse(toGo);
    }

    private BigInteger priced(Move move, Sums prices) {
        BigInteger cost = scaled(move.cost());
        for (int i = 0; i < move.sums().size(); i++) {
            cost = cost.add(prices.get(move.sums().row(i)).multiply(move.sums().value(i)));
        }
        return cost;
    }

    BigInteger scaled(BigInteger cost) {
        return cost.multiply(scale);
    }

    BigInteger cost(int layer, int move) {
        return moveCosts.get(layer).get(move);
    }

    /** Returns the least priced cost from a state after a layer to the end. */
    BigInteger toGo(int layer, int state) {
        return toGo.get(layer)[state];
    }
}
