package dev.treefold.audit;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Threads behind a short queue, so that millions of cases never wait in memory. */
final class BoundedExecutor implements AutoCloseable {
    private static final int WAITING_PER_THREAD = 64;

    private final ExecutorService pool;
    private final int capacity;
    private final Semaphore room;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    BoundedExecutor(int threads) {
        pool = Executors.newFixedThreadPool(threads);
        capacity = WAITING_PER_THREAD * threads;
        room = new Semaphore(capacity);
    }

    /** Hands over a task once there is room, or throws what an earlier task threw. */
    void submit(Runnable task) {
        rethrow();
        if (!room.tryAcquire()) {
            // Waiting for half the queue, and not for one place, spares a thread switch for each short task.
            room.acquireUninterruptibly(capacity / 2);
            room.release(capacity / 2 - 1);
        }
        pool.execute(() -> {
            try {
                task.run();
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            } finally {
                room.release();
            }
        });
    }

    /** Waits until every task has ended, and throws what one threw. */
    void drain() {
        room.acquireUninterruptibly(capacity);
        room.release(capacity);
        rethrow();
    }

    private void rethrow() {
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
