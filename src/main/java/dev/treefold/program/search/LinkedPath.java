package dev.treefold.program.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The choices along a path, latest first. Paths with a common beginning share it. */
final class LinkedPath<T> {
    private final @Nullable LinkedPath<T> before;
    private final T choice;

    LinkedPath(@Nullable LinkedPath<T> before, T choice) {
        this.before = before;
        this.choice = choice;
    }

    /** Returns the choices, earliest first. */
    static <T> List<T> list(@Nullable LinkedPath<T> trail) {
        Deque<T> choices = new ArrayDeque<>();
        for (LinkedPath<T> at = trail; at != null; at = at.before) {
            choices.push(at.choice);
        }
        return List.copyOf(choices);
    }
}
