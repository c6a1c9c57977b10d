package dev.treefold.io.json;

import dev.treefold.program.Interval;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lets equal numbers and equal intervals share one object, as most of a large program's do. It remembers one value for each
 * hash slot, so neither its memory nor its time depends on the input.
 */
final class RecentValues {
    private static final int SLOTS = 1 << 12;

    private final @Nullable BigInteger[] numbers = new BigInteger[SLOTS];
    private final @Nullable Interval[] intervals = new Interval[SLOTS];

    BigInteger number(int value) {
        int slot = Math.floorMod(value, SLOTS);
        BigInteger known = numbers[slot];
        if (known == null || known.intValue() != value) {
            known = BigInteger.valueOf(value);
            numbers[slot] = known;
        }
        return known;
    }

    /** An end that is null is no bound. */
    Interval interval(@Nullable BigInteger lower, @Nullable BigInteger upper) {
        int slot = Math.floorMod(67L * Objects.hashCode(lower) + Objects.hashCode(upper), SLOTS);
        Interval known = intervals[slot];
        if (known == null
                || !Objects.equals(known.lower().orElse(null), lower)
                || !Objects.equals(known.upper().orElse(null), upper)) {
            known = new Interval(Optional.ofNullable(lower), Optional.ofNullable(upper));
            intervals[slot] = known;
        }
        return known;
    }
}
