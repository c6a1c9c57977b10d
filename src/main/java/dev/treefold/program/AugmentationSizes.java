package dev.treefold.program;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * How large a run of {@link Augmentation} was. A size that the run did not reach is absent.
 *
 * @param lambda λ of the program's blocks, with their slack columns if it has inequalities
 * @param h the number of vectors in H for those blocks
 * @param steps the Graver-best steps taken, those of A.5 included
 */
public record AugmentationSizes(Optional<BigInteger> lambda, OptionalInt h, OptionalLong steps) {
    /** The sizes of a run that has computed nothing. */
    public static final AugmentationSizes NONE =
            new AugmentationSizes(Optional.empty(), OptionalInt.empty(), OptionalLong.empty());
}
