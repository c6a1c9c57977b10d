package dev.treefold.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.treefold.cli.terminal.LineReader;
import dev.treefold.cli.terminal.LineReader.Line;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;

/** One running program. Each of its streams has a thread, so that nothing it does or leaves undone blocks the judge. */
final class ChildProcess implements AutoCloseable {
    /** How long the pipes get to run dry once the program is over. */
    private static final long DRAIN_MILLIS = 1000;

    private final ProcessTree processes;
    private final Process process;
    private final LineReader output;
    private final StderrTail log = new StderrTail();
    private final ExecutorService writer = thread();
    private final ExecutorService reader = thread();
    private final ExecutorService logger = thread();
    private final Future<Long> logging;
    private boolean ended;

    ChildProcess(List<String> command, ProcessTree processes) throws IOException {
        this.processes = processes;
        process = processes.start(command);
        output = new LineReader(process.getInputStream());
        logging = logger.submit(() -> process.getErrorStream().transferTo(log));
    }

    private static ExecutorService thread() {
        return Executors.newSingleThreadExecutor(BasicThreadFactory.builder()
                .namingPattern("treefold-pipe")
                .daemon(true)
                .build());
    }

    void send(String line) {
        write(in -> {
            in.write((line + "\n").getBytes(UTF_8));
            in.flush();
        });
    }

    void closeInput() {
        write(OutputStream::close);
    }

    private interface Writing {
        void to(OutputStream in) throws IOException;
    }

    private void write(Writing writing) {
        writer.execute(() -> {
            try {
                writing.to(process.getOutputStream());
            } catch (IOException notReading) {
                // A program need not read its input. It is judged by what it prints.
            }
        });
    }

    /** Reads the next line that is not blank or, if {@code toEnd}, all the lines that are left as one. */
    Future<Line> read(boolean toEnd, int longest) {
        Callable<Line> reading = () -> {
            StringBuilder text = new StringBuilder();
            for (Optional<Line> line = next(longest); line.isPresent(); line = next(longest - text.length())) {
                text.append(line.get().text()).append('\n');
                if (line.get().overlong() || text.length() > longest) {
                    return new Line(text.toString(), true);
                }
                if (!toEnd && !line.get().text().isBlank()) {
                    return line.get();
                }
            }
            return new Line(text.toString(), false);
        };
        return reader.submit(reading);
    }

    private Optional<Line> next(int longest) {
        try {
            return output.next(longest);
        } catch (IOException closedOnExit) {
            return Optional.empty();
        }
    }

    /** Returns the result if it comes within the time. */
    static <T> Optional<T> within(long millis, Future<T> future) {
        try {
            return Optional.of(future.get(millis, MILLISECONDS));
        } catch (TimeoutException | ExecutionException none) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    /** Waits up to this long, and returns whether the program has ended. */
    boolean exits(long millis) {
        try {
            return process.waitFor(millis, MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return !process.isAlive();
        }
    }

    int exitCode() {
        return process.exitValue();
    }

    StderrTail log() {
        return log;
    }

    void watch() {
        processes.watch(process);
    }

    /** Returns the rest of a read, once nothing is left that could hold the pipe open. */
    Line finish(Future<Line> reading) {
        stop();
        return within(DRAIN_MILLIS, reading).orElse(new Line("", false));
    }

    /** Ends the program and all it started. What they printed can still be read. */
    void stop() {
        if (!ended) {
            ended = true;
            processes.end(process);
            within(DRAIN_MILLIS, logging);
        }
    }

    @Override
    public void close() {
        stop();
        closeInput();
        List.of(writer, reader, logger).forEach(ExecutorService::shutdown);
    }
}
