package dev.treefold.lemma.bruteforce;

import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import java.util.Optional;
import java.util.function.Function;

/** Work that a checker can do without. */
public final class OptionalWork {
    private OptionalWork() {}

    /** Returns the task's result, or nothing if it needs more than so many units. They are charged either way. */
    public static <T> Optional<T> within(long units, Limit limit, Function<Limit, T> task) {
        Limit part = limit.fork(units);
        try {
            return Optional.of(task.apply(part));
        } catch (LimitReachedException tooMuch) {
            return Optional.empty();
        } finally {
            limit.spend(Math.min(units, part.spent()));
        }
    }
}
