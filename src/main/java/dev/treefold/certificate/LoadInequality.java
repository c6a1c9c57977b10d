package dev.treefold.certificate;

import java.util.List;

/**
 * One link of a {@link Step.Nested} proof. Each subtree that covers some of the branch's edges with weight is charged by its own
 * weight, and the cases show the least that these charges can sum to. The checker works out that sum.
 *
 * @param costs by a subtree's weight in grains, from 0; the last entry also holds for all greater weights
 */
public record LoadInequality(int vertex, List<Integer> costs, List<PricedCase> cases) {
    public LoadInequality {
        costs = List.copyOf(costs);
        cases = List.copyOf(cases);
    }

    /** Either at most this many of the subtrees have this weight or more, or more of them do. */
    public record WeightSplit(int weight, int atMost) {}

    /**
     * Takes the next open case, makes the splits one after the other, and bounds the first side of the last by prices.
     *
     * @param scale what the costs are multiplied by before they are held against the prices; 0 to show a case empty
     * @param prices by weight, as the costs are, for the subtrees that cover the children's branches
     * @param uses the positions of earlier inequalities, which say what the children's subtrees must pay
     */
    public record PricedCase(List<WeightSplit> splits, int scale, List<Integer> prices, List<Integer> uses) {
        public PricedCase {
            splits = List.copyOf(splits);
            prices = List.copyOf(prices);
            uses = List.copyOf(uses);
        }
    }
}
