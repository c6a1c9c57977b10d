package dev.treefold.kit;

import dev.treefold.oracle.Problem;
import java.math.BigInteger;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** Hands the oracle's shrinking to jqwik. */
record ShrinkableInstance<I>(Problem<I, ?> problem, I value) implements Shrinkable<I> {
    private static final BigInteger FARTHEST = BigInteger.valueOf(Long.MAX_VALUE);

    @Override
    public Stream<Shrinkable<I>> shrink() {
        return problem.smaller(value).map(smaller -> new ShrinkableInstance<>(problem, smaller));
    }

    @Override
    public ShrinkingDistance distance() {
        return ShrinkingDistance.of(problem.complexity(value).stream()
                .mapToLong(measure -> measure.min(FARTHEST).longValueExact())
                .toArray());
    }
}
