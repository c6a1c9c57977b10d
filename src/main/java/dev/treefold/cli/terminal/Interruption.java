package dev.treefold.cli.terminal;

import dev.treefold.limit.Limit;
import java.time.Duration;
import java.util.function.IntSupplier;

/** Turns Ctrl-C and SIGTERM into the end of a limit, so that a command can still report the best it has. */
public final class Interruption {
    /** How long an interrupted command may take to print and save. */
    private static final Duration GRACE = Duration.ofSeconds(30);

    private static volatile boolean shuttingDown;

    private Interruption() {}

    /** Runs a command's work, cancelling the limit on a signal. The work must flush what it prints. */
    public static int cancelling(Limit limit, IntSupplier work) {
        Thread worker = Thread.currentThread();
        // The JVM stops as soon as its hooks return, so this one waits for the worker to call exit.
        Thread hook = new Thread(() -> {
            limit.cancel();
            try {
                worker.join(GRACE.toMillis());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            return work.getAsInt();
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException signalled) {
                shuttingDown = true;
            }
        }
    }

    /** Ends the process. After a signal, {@code System.exit} would block and the code would be the signal's. */
    public static void exit(int code) {
        if (shuttingDown) {
            Runtime.getRuntime().halt(code);
        }
        System.exit(code);
    }
}
