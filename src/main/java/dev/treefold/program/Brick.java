package dev.treefold.program;

import dev.treefold.lattice.IntVector;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;

/** The costs and bounds of the t variables that one leaf owns. */
public record Brick(IntVector cost, List<Interval> bounds) {
    public Brick {
        bounds = List.copyOf(bounds);
        Validate.isTrue(cost.size() == bounds.size(), "every variable needs one cost and one interval");
    }

    /** Returns a brick whose bounds are all finite. */
    public static Brick of(IntVector cost, IntVector lower, IntVector upper) {
        Validate.isTrue(lower.size() == upper.size(), "every variable needs two bounds");
        return new Brick(
                cost,
                IntStream.range(0, lower.size())
                        .mapToObj(j -> Interval.of(lower.get(j), upper.get(j)))
                        .toList());
    }

    /** Returns whether the values keep to the bounds. */
    public boolean contains(IntVector values) {
        return IntStream.range(0, bounds.size()).allMatch(j -> bounds.get(j).contains(values.get(j)));
    }

    /** Returns the largest γ that keeps x + γh within the bounds, as x is, or nothing if no bound limits γ. */
    public Optional<BigInteger> longestStep(IntVector x, IntVector h) {
        return IntStream.range(0, bounds.size())
                .filter(j -> h.get(j).signum() != 0)
                .mapToObj(j -> bounds.get(j)
                        .end(h.get(j))
                        .map(end -> end.subtract(x.get(j)).divide(h.get(j))))
                .flatMap(Optional::stream)
                .min(BigInteger::compareTo);
    }
}
