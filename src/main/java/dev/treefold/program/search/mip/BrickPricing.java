package dev.treefold.program.search.mip;

import dev.treefold.limit.Limit;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds a brick's integer minimum under prices on its ancestors' rows, with a proof, and remembers the last. */
final class BrickPricing {
    private static final int MOST_NODES = 3_000;
    private static final int MOST_DEPTH = 200;

    final LinearRelaxation relaxation;

    private final BranchAndBound search;
    private double[] prices = {};
    private double cutoff;
    private BranchAndBound.@Nullable Result last;

    BrickPricing(SparseProgram model, BranchBounds bounds, int leaf) {
        relaxation = new LinearRelaxation(model, bounds, leaf, v -> false);
        search = new BranchAndBound(relaxation, 0);
    }

    void boundsChanged(int x) {
        relaxation.setBounds(x, relaxation.bounds.lower[x], relaxation.bounds.upper[x]);
        last = null;
    }

    /** Returns the best point if it costs less than the cutoff. */
    BranchAndBound.Result minimise(double[] outer, double wanted, Limit limit) {
        int rows = relaxation.model.above[relaxation.top];
        BranchAndBound.Result known = last;
        if (known != null
                && Arrays.equals(prices, 0, rows, outer, 0, rows)
                && (known.best().isPresent() || wanted <= cutoff + BranchAndBound.slack(cutoff) / 10)) {
            return known;
        }
        last = null;
        prices = Arrays.copyOf(outer, rows);
        cutoff = wanted;
        relaxation.setOuterPrices(prices);
        BranchAndBound.Result result = search.run(wanted, MOST_NODES, MOST_DEPTH, point -> true, limit);
        last = result;
        return result;
    }
}
