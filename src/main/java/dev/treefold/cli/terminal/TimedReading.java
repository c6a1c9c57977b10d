package dev.treefold.cli.terminal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Holds reading to a limit. It runs on a thread of its own, because a read from a silent pipe cannot be stopped. */
public final class TimedReading {
    /** Even under the shortest limit a small file gets read, and so gets a first cover. */
    private static final long LEAST_MILLIS = 1000;

    private static final long POLL_MILLIS = 20;

    private TimedReading() {}

    public static <T> T within(Limit limit, String file, Callable<T> reading) {
        FutureTask<T> task = new FutureTask<>(reading);
        Thread thread = new Thread(task, "treefold-reader");
        thread.setDaemon(true);
        thread.start();
        for (long wait = LEAST_MILLIS; ; wait = POLL_MILLIS) {
            try {
                return task.get(wait, MILLISECONDS);
            } catch (ExecutionException e) {
                throw ExceptionUtils.asRuntimeException(e.getCause());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                limit.cancel();
            } catch (TimeoutException stillReading) {
                // The limit decides below.
            }
            try {
                limit.fork(Long.MAX_VALUE).spend(1);
            } catch (LimitReachedException e) {
                throw new LimitReachedException(e.getMessage() + " while reading " + Streams.nameOf(file));
            }
        }
    }
}
