package dev.treefold.program;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The choices along a path, latest first. Paths with a common beginning share it. */
final class Trail<T> {
    private final @Nullable Trail<T> before;
    private final T choice;

    Trail(@Nullable Trail<T> before, T choice) {
        this.before = before;
        this.choice = choice;
    }

    /** Returns the choices, earliest first. */
    static <T> List<T> list(@Nullable Trail<T> trail) {
        Deque<T> choices = new ArrayDeque<>();
        for (Trail<T> at = trail; at != null; at = at.before) {
            choices.push(at.choice);
        }
        return List.copyOf(choices);
    }
}
