package dev.treefold.generate;

import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** Hands a generator and a shrinker of the product to jqwik. */
public final class Shrinkables {
    private Shrinkables() {}

    /** The shrinker lists the values one step simpler, and no chain of its steps may be endless. */
    public static <T> Arbitrary<T> of(Function<SplitMix64, T> generator, Function<T, Stream<T>> shrinker) {
        return Arbitraries.fromGenerator(
                random -> new Shrunk<>(generator.apply(new SplitMix64(random.nextLong(), "test")), shrinker, 0));
    }

    private record Shrunk<T>(T value, Function<T, Stream<T>> shrinker, int steps) implements Shrinkable<T> {
        @Override
        public Stream<Shrinkable<T>> shrink() {
            return shrinker.apply(value).map(simpler -> new Shrunk<>(simpler, shrinker, steps + 1));
        }

        @Override
        public ShrinkingDistance distance() {
            return ShrinkingDistance.of(Integer.MAX_VALUE - (long) steps);
        }
    }
}
