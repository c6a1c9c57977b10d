package dev.treefold.cli.terminal;

import dev.treefold.oracle.Judge;
import java.time.Duration;
import org.apache.commons.lang3.StringUtils;

/** One line on a terminal: the instances tried, and then the steps of shrinking. Elsewhere it prints nothing. */
public final class JudgeBar implements Judge.Listener, AutoCloseable {
    private static final int WIDTH = 79;
    private static final int CELLS = 20;
    private static final long REDRAW_NANOS = Duration.ofMillis(100).toNanos();

    private final Streams streams;
    private final int tries;
    private long drawnAt = System.nanoTime() - REDRAW_NANOS;

    public JudgeBar(Streams streams, int tries) {
        this.streams = streams;
        this.tries = tries;
    }

    @Override
    public void progressed(int tried, int shrunk) {
        if (shrunk >= 0) {
            draw("try " + tried + " failed; shrinking, step " + shrunk + "  (Ctrl-C keeps the smallest so far)");
        } else if (System.nanoTime() - drawnAt >= REDRAW_NANOS) {
            String full = "=".repeat((int) ((long) CELLS * tried / tries));
            draw("[" + StringUtils.rightPad(full, CELLS) + "] " + tried + "/" + tries + " right  (Ctrl-C stops)");
        }
    }

    private void draw(String line) {
        drawnAt = System.nanoTime();
        if (streams.terminal()) {
            streams.err().print("\r" + StringUtils.rightPad(line, WIDTH) + "\r");
            streams.err().flush();
        }
    }

    @Override
    public void close() {
        draw("");
    }
}
