package dev.treefold.oracle;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * A valid answer's value beside the optimum.
 *
 * @param found a clause that states the value
 */
record Quality(String found, BigDecimal value, BigDecimal optimum) {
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
}
