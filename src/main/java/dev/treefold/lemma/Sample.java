package dev.treefold.lemma;

import org.apache.commons.lang3.Validate;

/** Asks a checker to draw this many feasible solutions, in place of listing them all. A seed fixes the draw. */
public record Sample(long seed, int count) {
    public Sample {
        Validate.isTrue(count >= 1, "a sample needs at least one solution");
    }
}
