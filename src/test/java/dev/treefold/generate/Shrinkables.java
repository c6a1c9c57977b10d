package dev.treefold.generate;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCases;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** Hands a generator and a shrinker of the product to jqwik. */
public final class Shrinkables {
    private Shrinkables() {}

    /** The shrinker lists the values one step simpler, and no chain of its steps may be endless. */
    public static <T> Arbitrary<T> of(Function<SplitMix64, T> generator, Function<T, Stream<T>> shrinker) {
        return of(generator, shrinker, List.of());
    }

    /** Adds edge cases, which jqwik mixes in or tries first. */
    public static <T> Arbitrary<T> of(
            Function<SplitMix64, T> generator, Function<T, Stream<T>> shrinker, List<T> edgeCases) {
        return new Arbitrary<>() {
            @Override
            public RandomGenerator<T> generator(int genSize) {
                return random -> new Shrunk<>(generator.apply(new SplitMix64(random.nextLong(), "test")), shrinker, 0);
            }

            @Override
            public EdgeCases<T> edgeCases(int most) {
                return EdgeCases.fromSuppliers(edgeCases.stream()
                        .limit(Math.max(0, most))
                        .<Supplier<Shrinkable<T>>>map(value -> () -> new Shrunk<>(value, shrinker, 0))
                        .toList());
            }
        };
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
