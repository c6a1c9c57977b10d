package dev.treefold.program.certificate;

import dev.treefold.lattice.IntVector;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What a proof shows of the points below a node. Each point either has a priced cost of at least the threshold, or its
 * sums in the ancestors' rows are listed, with no more than its priced cost.
 *
 * @param threshold absent if there is no point at all
 * @param listed costs under the threshold, by the sums
 */
record CostTable(Optional<BigInteger> threshold, Map<IntVector, BigInteger> listed) {
    static final CostTable NO_POINT = new CostTable(Optional.empty(), Map.of());

    /** Returns a lower bound on the priced cost, unless there is no point. */
    Optional<BigInteger> least() {
        return threshold.map(most -> listed.values().stream().reduce(most, BigInteger::min));
    }

    /** Returns the table for the points of both sides of a split. */
    CostTable or(CostTable other) {
        if (threshold.isEmpty() || other.threshold.isEmpty()) {
            return threshold.isEmpty() ? other : this;
        }
        BigInteger lower = threshold.get().min(other.threshold.get());
        Map<IntVector, BigInteger> both = new HashMap<>(listed);
        other.listed.forEach((sums, cost) -> both.merge(sums, cost, BigInteger::min));
        both.values().removeIf(cost -> cost.compareTo(lower) >= 0);
        return new CostTable(Optional.of(lower), both);
    }
}
