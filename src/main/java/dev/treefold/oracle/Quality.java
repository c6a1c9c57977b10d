package dev.treefold.oracle;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * A valid answer's value beside the optimum.
 *
 * @param found a clause that states the value
 */
record Quality(String found, BigDecimal value, BigDecimal optimum) {
    private static final int RATIO_DECIMALS = 6;

    /** A ratio excuses a worse value, up to {@code allowed}, but never a false claim that it is the best. */
    Optional<String> fault(boolean claimsOptimal, BigDecimal ratio, BigDecimal allowed) {
        if (value.compareTo(optimum) == 0) {
            return Optional.empty();
        }
        if (ratio.compareTo(BigDecimal.ONE) == 0) {
            return Optional.of(found + ", but the optimum is " + optimum);
        }
        if (value.compareTo(allowed) > 0) {
            return Optional.of(found + ", which is not within the ratio " + ratio + " of the optimum " + optimum);
        }
        return claimsOptimal
                ? Optional.of("the status is optimal, but " + found + " and the optimum is " + optimum
                        + "; a heuristic's status is feasible")
                : Optional.empty();
    }

    /** Returns the least R with value ≤ optimum + (R − 1) · |optimum|, rounded up. No R excuses missing an optimum of 0. */
    static Optional<BigDecimal> ratio(BigDecimal value, BigDecimal optimum) {
        BigDecimal excess = value.subtract(optimum);
        if (optimum.signum() == 0) {
            return Optional.of(BigDecimal.ONE).filter(any -> excess.signum() == 0);
        }
        return Optional.of(BigDecimal.ONE
                .add(excess.divide(optimum.abs(), RATIO_DECIMALS, RoundingMode.UP))
                .stripTrailingZeros());
    }
}
