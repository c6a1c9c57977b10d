package dev.treefold.program.search;

import dev.treefold.limit.Limit;
import dev.treefold.program.search.Layers.Layer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Costs with a price on each of the root's rows. A path that satisfies those rows pays nothing for them in the end, so
 * the cheapest priced way on from a state is a lower bound, whatever the prices. All of it is exact.
 */
final class LagrangianCosts {
    /** Prices and priced costs count in units of one over this. */
    static final BigInteger SCALE = BigInteger.ONE.shiftLeft(40);

    private final List<List<BigInteger>> moveCosts = new ArrayList<>();
    private final List<BigInteger[]> toGo = new ArrayList<>();

    /** The tie-breaks are added to the moves' priced costs. Along any path they must add up to less than the scale. */
    LagrangianCosts(List<Layer> layers, RowSums prices, ToLongFunction<Move> tieBreak, Limit limit) {
        for (Layer layer : layers) {
            moveCosts.add(layer.moves().stream()
                    .map(move -> priced(move, prices).add(BigInteger.valueOf(tieBreak.applyAsLong(move))))
                    .toList());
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

    private static BigInteger priced(Move move, RowSums prices) {
        BigInteger cost = move.cost().multiply(SCALE);
        for (int i = 0; i < move.sums().size(); i++) {
            cost = cost.add(prices.get(move.sums().row(i)).multiply(move.sums().value(i)));
        }
        return cost;
    }

    BigInteger cost(int layer, int move) {
        return moveCosts.get(layer).get(move);
    }

    /** Returns the least priced cost from a state after a layer to the end. */
    BigInteger toGo(int layer, int state) {
        return toGo.get(layer)[state];
    }
}
