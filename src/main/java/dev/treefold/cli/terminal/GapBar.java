package dev.treefold.cli.terminal;

import dev.treefold.io.AnswerText;
import dev.treefold.solve.Progress;
import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressState;
import org.apache.commons.lang3.StringUtils;

/** One line on a terminal: a bar that fills as the time limit runs out, and the gap between the best answer and the bound. */
public final class GapBar implements AutoCloseable {
    private static final int WIDTH = 79;
    private static final int CELLS = 12;

    /** Most runs are over sooner, and a bar would only flicker. */
    private static final Duration QUIET = Duration.ofMillis(300);

    private final ProgressBar bar;
    private volatile String gap = "searching";

    public GapBar(PrintWriter err, Duration limit) {
        bar = new ProgressBarBuilder()
                .setRenderer((state, width) -> render(state, limit))
                .setConsumer(new Line(err))
                .setUpdateIntervalMillis(200)
                .continuousUpdate()
                .build();
    }

    public void show(Progress progress) {
        gap = "best " + progress.value().toPlainString() + ", bound "
                + progress.lowerBound().toPlainString() + ", gap "
                + AnswerText.gap(progress.value(), progress.lowerBound());
    }

    /** Shows a gap that is in words already. */
    public void show(String words) {
        gap = words;
    }

    private String render(ProgressState state, Duration limit) {
        Duration elapsed = state.getTotalElapsed();
        if (elapsed.compareTo(QUIET) < 0) {
            return "";
        }
        int full = (int) Math.min(CELLS, CELLS * elapsed.toMillis() / Math.max(1, limit.toMillis()));
        return "[" + StringUtils.rightPad("=".repeat(full), CELLS) + "] " + elapsed.toSeconds() + "/"
                + limit.toSeconds() + " s  " + gap + "  (Ctrl-C stops)";
    }

    @Override
    public void close() {
        bar.close();
    }

    /** Redraws in place at a fixed width, and leaves the line blank for whatever is printed next. */
    private static final class Line implements ProgressBarConsumer {
        private final PrintWriter err;
        private boolean drawn;
        private boolean closed;

        Line(PrintWriter err) {
            this.err = err;
        }

        @Override
        public int getMaxRenderedLength() {
            return WIDTH;
        }

        @Override
        public synchronized void accept(String text) {
            if (!closed && (drawn || !text.isEmpty())) {
                err.print("\r" + StringUtils.rightPad(StringUtils.left(text, WIDTH), WIDTH) + "\r");
                err.flush();
                drawn = true;
            }
        }

        @Override
        public synchronized void close() {
            accept("");
            closed = true;
        }
    }
}
