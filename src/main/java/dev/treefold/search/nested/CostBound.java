package dev.treefold.search.nested;

import dev.treefold.certificate.LoadInequality;
import dev.treefold.certificate.LoadInequality.PricedCase;
import dev.treefold.certificate.LoadInequality.WeightSplit;
import dev.treefold.certificate.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A lower bound on the cost of a branch's subtrees, with its cases and the children's bounds that they rest on. */
final class CostBound {
    final int[] costs;
    final List<PricedLeaf> cases = new ArrayList<>();
    long bound = Long.MAX_VALUE;

    /** The effort at which it was found. */
    int effort;

    private final int vertex;

    record PricedLeaf(List<WeightSplit> splits, WeightPrices prices, List<CostBound> uses) {}

    CostBound(int vertex, int[] costs) {
        this.vertex = vertex;
        this.costs = costs;
    }

    /** Returns the step that holds this bound and all that it rests on. */
    Step.Nested toStep() {
        List<LoadInequality> inequalities = new ArrayList<>();
        write(inequalities, new HashMap<>());
        return new Step.Nested(inequalities);
    }

    private int write(List<LoadInequality> inequalities, Map<CostBound, Integer> positions) {
        if (!positions.containsKey(this)) {
            List<PricedCase> written = new ArrayList<>();
            for (PricedLeaf leaf : cases) {
                List<Integer> uses = new ArrayList<>();
                leaf.uses().forEach(use -> uses.add(use.write(inequalities, positions)));
                written.add(new PricedCase(leaf.splits(), leaf.prices().scale, table(leaf.prices().prices), uses));
            }
            positions.put(this, inequalities.size());
            inequalities.add(new LoadInequality(vertex, table(costs), written));
        }
        return positions.getOrDefault(this, 0);
    }

    private static List<Integer> table(int[] byWeight) {
        int length = byWeight.length;
        while (length > 1 && byWeight[length - 1] == byWeight[length - 2]) {
            length--;
        }
        return Arrays.stream(byWeight, 0, length).boxed().toList();
    }
}
