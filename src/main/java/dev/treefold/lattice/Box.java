package dev.treefold.lattice;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.Validate;

/**
 * Bounds on each entry of a vector, all of which allow 0. So a box that holds y holds every x ⊑ y.
 *
 * @param lower the least value of each entry, if it has one
 * @param upper the greatest
 */
public record Box(List<Optional<BigInteger>> lower, List<Optional<BigInteger>> upper) {
    public Box {
        lower = List.copyOf(lower);
        upper = List.copyOf(upper);
        Validate.isTrue(lower.size() == upper.size(), "there must be as many lower bounds as upper bounds");
        Validate.isTrue(
                lower.stream().flatMap(Optional::stream).allMatch(least -> least.signum() <= 0)
                        && upper.stream().flatMap(Optional::stream).allMatch(most -> most.signum() >= 0),
                "every bound must allow 0");
    }

    /** Returns the box without any bound. */
    public static Box everything(int size) {
        return new Box(Collections.nCopies(size, Optional.empty()), Collections.nCopies(size, Optional.empty()));
    }

    /** Returns the non-negative orthant. */
    public static Box nonNegative(int size) {
        return new Box(
                Collections.nCopies(size, Optional.of(BigInteger.ZERO)), Collections.nCopies(size, Optional.empty()));
    }

    public int size() {
        return lower.size();
    }

    /** Returns whether a value is within the bounds of one entry. */
    public boolean allows(int index, BigInteger value) {
        return lower.get(index).orElse(value).compareTo(value) <= 0
                && value.compareTo(upper.get(index).orElse(value)) <= 0;
    }
}
