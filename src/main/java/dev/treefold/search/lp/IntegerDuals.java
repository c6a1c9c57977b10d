package dev.treefold.search.lp;

import dev.treefold.certificate.Step;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Prices on a case's items, rounded to integers. Floating point only proposes them; all that follows is exact. */
public final class IntegerDuals {
    /** The integer that stands for a price of 1. */
    static final double SCALE = 0x1p40;

    public final long[] prices;

    /** The prices refute the case if this is not negative and no subtree collects more. */
    public final long allowed;

    private final NodeProblem node;

    public IntegerDuals(NodeProblem node, double[] proposed) {
        this.node = node;
        prices = new long[proposed.length];
        double most = 9e17 / prices.length;
        Arrays.setAll(prices, i -> (long) Math.max(-most, Math.min(most, proposed[i] * SCALE)));
        BigInteger due = BigInteger.ZERO;
        long dueOnce = 0;
        for (int i = 0; i < prices.length; i++) {
            int count = prices[i] > 0 ? node.need[i] : node.most[i];
            if (count == 1 || prices[i] == 0) {
                dueOnce += prices[i];
            } else {
                due = due.add(BigInteger.valueOf(prices[i]).multiply(BigInteger.valueOf(count)));
            }
        }
        due = due.add(BigInteger.valueOf(dueOnce - 1));
        allowed = due.signum() < 0
                ? -1
                : due.divide(BigInteger.valueOf(node.salesmen)).longValueExact();
    }

    public Step.Prices toStep(long rate) {
        Map<Integer, Long> byVertex = new HashMap<>();
        for (int i = 0; i < prices.length; i++) {
            if (prices[i] != 0) {
                byVertex.put(node.vertex[i], prices[i]);
            }
        }
        return new Step.Prices(byVertex, rate);
    }
}
