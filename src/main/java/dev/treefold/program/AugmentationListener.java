package dev.treefold.program;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;

/** Hears of each stage of {@link Augmentation}. In the feasibility phase the program at hand is that of A.5. */
public interface AugmentationListener extends Trace {
    /** Returns a listener that passes on the steps and nothing else. */
    static AugmentationListener of(Trace trace) {
        return trace::stepped;
    }

    /** Lemma 1 is about to be applied to these blocks. */
    default void blocks(Phase phase, List<IntMatrix> blocks) {}

    /** Lemma 1's λ is known. */
    default void lambda(Phase phase, BigInteger lambda) {}

    /** Lemma 1's H is listed. */
    default void listed(Phase phase, Set<IntVector> h) {}

    /** Augmentation begins at a feasible point of this cost. */
    default void started(Phase phase, List<IntVector> point, BigInteger value) {}

    /** Lemma 2 gives these step lengths at the current point. */
    default void stepLengths(Phase phase, Set<BigInteger> lengths) {}
}
