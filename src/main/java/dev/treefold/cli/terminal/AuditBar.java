package dev.treefold.cli.terminal;

import dev.treefold.audit.Audit;
import java.util.OptionalLong;
import org.apache.commons.lang3.StringUtils;

/** One line on a terminal: the statement at hand and its cases so far. Elsewhere it prints nothing. */
public final class AuditBar implements Audit.Listener, AutoCloseable {
    private static final int WIDTH = 79;
    private static final int CELLS = 20;
    private static final long NANOS_BETWEEN_DRAWS = 100_000_000;

    private final Streams streams;
    private final int statements;
    private final OptionalLong casesEach;
    private int started;
    private long checked;
    private long nextDraw;

    /** Takes the number of cases of each statement, if that is known in advance. */
    public AuditBar(Streams streams, int statements, OptionalLong casesEach) {
        this.streams = streams;
        this.statements = statements;
        this.casesEach = casesEach;
    }

    public synchronized void start(String id) {
        started++;
        checked = 0;
        draw(id);
    }

    @Override
    public synchronized void checked(String id) {
        checked++;
        if (streams.terminal() && System.nanoTime() - nextDraw >= 0) {
            draw(id);
        }
    }

    private void draw(String id) {
        nextDraw = System.nanoTime() + NANOS_BETWEEN_DRAWS;
        double share = casesEach.isPresent() ? (double) checked / Math.max(1, casesEach.getAsLong()) : 0;
        String full = "=".repeat((int) (CELLS * (started - 1 + share) / statements));
        String count = checked + (casesEach.isPresent() ? "/" + casesEach.getAsLong() : " cases");
        show("[" + StringUtils.rightPad(full, CELLS) + "] " + started + "/" + statements + " " + id + " " + count);
    }

    private void show(String line) {
        if (streams.terminal()) {
            streams.err()
                    .append('\r')
                    .append(StringUtils.rightPad(line, WIDTH))
                    .append('\r')
                    .flush();
        }
    }

    @Override
    public void close() {
        show("");
    }
}
