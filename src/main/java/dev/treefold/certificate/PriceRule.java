package dev.treefold.certificate;

import dev.treefold.limit.Limit;
import dev.treefold.tree.Tree;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;

/**
 * The price rule. The subtrees of a cover together collect each vertex's price once per subtree through it, so one of
 * them collects at least an m-th of that. The case is closed if no subtree can.
 */
final class PriceRule {
    /** With the prices' magnitudes and rate × total weight below this, no sum in the knapsack leaves a long. */
    private static final BigInteger MAX_SUM = BigInteger.TEN.pow(18);

    private PriceRule() {}

    static Optional<String> check(Tree tree, long budget, VolumeRule counts, Step.Prices step, Limit work) {
        long[] price = new long[tree.size()];
        BigInteger due = BigInteger.ZERO;
        BigInteger magnitude = BigInteger.ZERO;
        for (Map.Entry<Integer, Long> entry : step.prices().entrySet()) {
            int v = entry.getKey();
            if (!CertificateChecker.isVertex(tree, v)) {
                return Optional.of("a price is on a vertex that the tree does not have");
            }
            price[v] = entry.getValue();
            BigInteger amount = BigInteger.valueOf(price[v]);
            due = due.add(amount.multiply(BigInteger.valueOf(price[v] > 0 ? counts.need[v] : counts.most[v])));
            magnitude = magnitude.add(amount.abs());
        }
        BigInteger charge = BigInteger.valueOf(step.rate()).multiply(BigInteger.valueOf(tree.totalWeight()));
        if (step.rate() < 0 || magnitude.max(charge).compareTo(MAX_SUM) > 0) {
            return Optional.of("the prices or the rate are out of range");
        }
        if (due.signum() <= 0) {
            return Optional.of("the prices that a cover must collect are not positive in sum");
        }
        // need(v) ≤ most(root), so this quotient is below the magnitude.
        long allowed = due.subtract(BigInteger.ONE)
                .divide(BigInteger.valueOf(counts.most[Tree.ROOT]))
                .longValueExact();
        TreeKnapsack knapsack = new TreeKnapsack(tree, budget, counts.most, price, step.rate(), allowed, work);
        if (counts.links.isEmpty()) {
            knapsack.ignoreSurplusTwins();
        }
        return someSubtreeExceeds(tree, counts, knapsack, work)
                ? Optional.of("a subtree collects more than the " + allowed + " that the prices allow")
                : Optional.empty();
    }

    /** Tries each way for a subtree to hold or miss the linked leaves. */
    private static boolean someSubtreeExceeds(Tree tree, VolumeRule counts, TreeKnapsack knapsack, Limit work) {
        Deque<byte[]> open = new ArrayDeque<>();
        open.push(new byte[tree.size()]);
        while (!open.isEmpty()) {
            work.spend((long) VolumeRule.WORK_PER_VERTEX * (tree.size() + counts.links.size()));
            byte[] choice = open.pop();
            int undecided = -1;
            boolean broken = false;
            for (Assumptions.LeafPair link : counts.links) {
                int first = choice[link.first()];
                int second = choice[link.second()];
                broken |= link.together() ? first * second < 0 : first > 0 && second > 0;
                if (first * second == 0 && (link.together() || first + second >= 0)) {
                    undecided = first == 0 ? link.first() : link.second();
                }
            }
            if (broken || !knapsack.mightExceed(choice)) {
                continue;
            }
            if (undecided >= 0) {
                byte[] other = choice.clone();
                choice[undecided] = TreeKnapsack.IN;
                other[undecided] = TreeKnapsack.OUT;
                open.push(other);
                open.push(choice);
            } else if (knapsack.exceeds()) {
                return true;
            }
        }
        return false;
    }
}
