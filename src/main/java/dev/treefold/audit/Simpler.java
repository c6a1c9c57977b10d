package dev.treefold.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Steps of shrinking for numbers and lists. */
final class Simpler {
    private Simpler() {}

    /** Lists a few non-negative numbers below this one, the smallest first. */
    static Stream<Long> numbers(long number) {
        return LongStream.of(0, 1, number / 2, number - number / 8, number - 1)
                .filter(smaller -> smaller >= 0 && smaller < number)
                .distinct()
                .boxed();
    }

    static <T> Stream<List<T>> withoutOne(List<T> list) {
        return IntStream.range(0, list.size()).mapToObj(i -> {
            List<T> rest = new ArrayList<>(list);
            rest.remove(i);
            return rest;
        });
    }

    /** Replaces one entry at a time by each of its simpler forms. */
    static <T> Stream<List<T>> inOnePlace(List<T> list, Function<T, Stream<T>> simpler) {
        return IntStream.range(0, list.size())
                .boxed()
                .flatMap(i -> simpler.apply(list.get(i)).map(entry -> {
                    List<T> changed = new ArrayList<>(list);
                    changed.set(i, entry);
                    return changed;
                }));
    }
}
