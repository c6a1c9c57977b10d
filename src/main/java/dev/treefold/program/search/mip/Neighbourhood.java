package dev.treefold.program.search.mip;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** Chooses the bricks for a search on a part of the program. */
final class Neighbourhood {
    private Neighbourhood() {}

    /** Returns the bricks where a solved relaxation is fractional, and so many of those that are cheapest to move. */
    static BitSet choose(LinearRelaxation relaxation, double[] values, int more, SplittableRandom random) {
        SparseProgram model = relaxation.model;
        BitSet bricks = new BitSet();
        List<Integer> others = new ArrayList<>();
        double[] price = new double[model.size];
        for (int v = 0; v < model.size; v++) {
            if (model.firstVariable[v] == model.firstVariable[v + 1]) {
                continue;
            }
            Optional<BrickHull> hull = relaxation.hull(v);
            boolean fractional = hull.filter(BrickHull::isMixed).isPresent();
            price[v] = hull.isPresent() ? hull.get().cheapestMove(relaxation.prices(v)) : Double.POSITIVE_INFINITY;
            int inside = 0;
            for (int x = model.firstVariable[v]; x < model.firstVariable[v + 1]; x++) {
                fractional |= Math.abs(values[x] - Math.rint(values[x])) > 1e-6;
                if (hull.isEmpty() && !relaxation.isBasic(x)) {
                    double[] prices = relaxation.prices(v);
                    price[v] = Math.min(price[v], Math.abs(model.reducedCost(x, prices, prices.length)));
                } else {
                    inside++;
                }
            }
            price[v] = (price[v] + 0.01) * (0.3 + random.nextDouble());
            if (fractional || (hull.isEmpty() && inside > model.rows(v))) {
                bricks.set(model.node(v).from());
            } else {
                others.add(v);
            }
        }
        others.sort(Comparator.comparingDouble(v -> price[v]));
        others.stream().limit(more).forEach(v -> bricks.set(model.node(v).from()));
        return bricks;
    }
}
