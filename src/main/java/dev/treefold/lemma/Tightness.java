package dev.treefold.lemma;

import java.math.BigInteger;
import org.apache.commons.lang3.Validate;

/**
 * How near one case came to a bound of the form {@code seen ≤ bound}.
 *
 * @param measure names both sides, as in {@code bricks / λ}
 */
public record Tightness(String measure, BigInteger seen, BigInteger bound) {
    public Tightness {
        Validate.isTrue(bound.signum() > 0, "%s: the bound must be positive", measure);
        Validate.isTrue(
                seen.signum() >= 0 && seen.compareTo(bound) <= 0, "%s: %s is not within %s", measure, seen, bound);
    }
}
