package dev.treefold.lattice.lift;

import dev.treefold.lattice.Box;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.lang3.ArrayUtils;

/** A {@link Box} in machine words, whose places are swapped along with the vectors'. */
final class WordBox {
    private static final BigInteger FAR = BigInteger.valueOf(Long.MAX_VALUE);

    private final long[] lower;
    private final long[] upper;

    /** Whether the box holds -v with v. */
    final boolean symmetric;

    /** Whether every bound is 0 or absent, so that vectors which agree in sign have their sum in the box. */
    final boolean cone;

    WordBox(Box box) {
        lower = box.lower().stream().mapToLong(least -> -magnitude(least)).toArray();
        upper = box.upper().stream().mapToLong(WordBox::magnitude).toArray();
        symmetric = IntStream.range(0, box.size()).allMatch(i -> lower[i] == -upper[i]);
        cone = LongStream.concat(Arrays.stream(lower), Arrays.stream(upper))
                .allMatch(bound -> bound % Long.MAX_VALUE == 0);
    }

    private static long magnitude(Optional<BigInteger> bound) {
        return bound.orElse(FAR).abs().min(FAR).longValueExact();
    }

    boolean allows(long[] vector, int place) {
        return lower[place] <= vector[place] && vector[place] <= upper[place];
    }

    boolean allowsBefore(long[] vector, int place) {
        for (int earlier = 0; earlier < place; earlier++) {
            if (!allows(vector, earlier)) {
                return false;
            }
        }
        return true;
    }

    void swap(int place, int other) {
        ArrayUtils.swap(lower, place, other);
        ArrayUtils.swap(upper, place, other);
    }
}
