package dev.treefold.program.search;

import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import java.util.Optional;
import java.util.function.Function;

/** A computation that is tried with more and more work, until it ends or outgrows a size limit. */
public final class RestartedTask<T> {
    private final Function<Limit, T> computation;
    private Optional<T> result = Optional.empty();
    private Optional<String> failure = Optional.empty();

    public RestartedTask(Function<Limit, T> computation) {
        this.computation = computation;
    }

    /** Tries with this much work, and charges it to the limit. It throws only if that limit is reached. */
    public void attempt(long work, Limit limit) {
        if (isOver()) {
            return;
        }
        Limit turn = limit.fork(work);
        try {
            result = Optional.of(computation.apply(turn));
        } catch (LimitReachedException e) {
            if (!turn.isReached()) {
                failure = Optional.of(String.valueOf(e.getMessage()));
            } else if (turn.spent() <= work) {
                throw e;
            }
        }
        limit.spend(turn.spent());
    }

    public boolean isOver() {
        return result.isPresent() || failure.isPresent();
    }

    public Optional<T> result() {
        return result;
    }

    public String failure() {
        return failure.orElseThrow();
    }
}
