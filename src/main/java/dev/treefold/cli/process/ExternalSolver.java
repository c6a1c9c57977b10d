package dev.treefold.cli.process;

import dev.treefold.cli.terminal.LineReader.Line;
import dev.treefold.io.InputException;
import dev.treefold.io.Text;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.oracle.Candidate;
import dev.treefold.oracle.Fault;
import dev.treefold.oracle.Reply;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Another program as a candidate: a process for each instance, or one that answers line after line. */
public final class ExternalSolver<I, A> implements Candidate<I, A>, AutoCloseable {
    private static final int MOST_OUTPUT = 1 << 24;
    private static final int MOST_LOG = 1 << 26;
    private static final int KEPT_GARBAGE = 2000;
    private static final long POLL_MILLIS = 20;
    private static final int POLLS_BETWEEN_WATCHES = 5;

    /** How long a program gets to tidy up once its input has ended for good. */
    private static final long FAREWELL_MILLIS = 1000;

    private static final int SIGNALLED = 128;
    private static final List<Integer> HANGUP_INTERRUPT_TERMINATE = List.of(1, 2, 15);

    private final Protocol<I, A> protocol;
    private final List<String> command;
    private final boolean lines;
    private final Limit limit;
    private final ProcessTree processes = new ProcessTree();
    private @Nullable ChildProcess running;

    public ExternalSolver(Protocol<I, A> protocol, List<String> command, boolean lines, Limit limit) {
        this.protocol = protocol;
        this.command = command;
        this.lines = lines;
        this.limit = limit;
    }

    /**
     * Returns the names of the files that a command may need: its program, wherever the PATH has it, each argument,
     * and each word in one, as in {@code --script=a.py} or {@code sh -c 'python3 a.py'}.
     */
    public static Stream<String> filesIn(List<String> command) {
        Stream<String> onPath = Stream.of(
                        StringUtils.split(System.getenv().getOrDefault("PATH", ""), File.pathSeparator))
                .map(folder -> folder + File.separator + command.get(0));
        Stream<String> words = command.stream()
                .flatMap(word ->
                        Stream.concat(Stream.of(word), Stream.of(StringUtils.split(word, " \t\n=:;,@&|<>()'\""))));
        return Stream.concat(onPath, words);
    }

    @Override
    public Reply<A> ask(I instance, Duration timeout) {
        String question = protocol.write(instance);
        if (running != null) {
            running.log().clear();
        }
        ChildProcess child = child();
        child.send(question);
        if (!lines) {
            child.closeInput();
        }
        int longest = (int) Math.min(Text.MAX_BYTES, MOST_OUTPUT + 4L * question.length());
        Reply<A> reply = await(instance, child, child.read(!lines, longest), timeout);
        if (!lines || reply instanceof Reply.Failed) {
            restart();
        }
        return reply;
    }

    private ChildProcess child() {
        if (running == null) {
            try {
                running = new ChildProcess(command, processes);
            } catch (IOException e) {
                String cause = String.valueOf(
                        Objects.requireNonNullElse(e.getCause(), e).getMessage());
                String hint = command.size() == 1 && command.get(0).contains(" ")
                        ? "; no shell is used, so give the program and each argument as separate words"
                        : "";
                throw new InputException(
                        command.get(0),
                        "cannot be started: " + cause.replaceAll("^.*error(=|: )\\d+,? \\(?|\\)\\s*$", "") + hint);
            }
        }
        return running;
    }

    private Reply<A> await(I instance, ChildProcess child, Future<Line> reading, Duration timeout) {
        Limit patience = Limit.ofTime(timeout);
        for (long polls = 1; ; polls++) {
            Optional<Line> read = ChildProcess.within(POLL_MILLIS, reading);
            if (limit.isReached() || Thread.currentThread().isInterrupted()) {
                throw new LimitReachedException("the run was interrupted");
            }
            if (isFlooded(child, read)) {
                return flood(child, child.finish(reading));
            }
            if (lines && read.filter(line -> !line.text().isBlank()).isPresent()) {
                return parse(instance, child, read.get());
            }
            if (child.exits(read.isPresent() ? POLL_MILLIS : 0)) {
                return afterExit(instance, child, child.finish(reading));
            }
            if (patience.isReached()) {
                return hang(child, child.finish(reading), timeout);
            }
            if (polls % POLLS_BETWEEN_WATCHES == 0) {
                child.watch();
            }
        }
    }

    private static boolean isFlooded(ChildProcess child, Optional<Line> read) {
        return read.filter(Line::overlong).isPresent() || child.log().bytes() > MOST_LOG;
    }

    private Reply<A> afterExit(I instance, ChildProcess child, Line printed) {
        if (isFlooded(child, Optional.of(printed))) {
            return flood(child, printed);
        }
        int code = child.exitCode();
        if (!printed.text().isBlank() && (code == 0 || lines)) {
            return parse(instance, child, printed);
        }
        if (HANGUP_INTERRUPT_TERMINATE.contains(code - SIGNALLED)) {
            // Ctrl-C reaches the program and the judge together, and the program may die before the judge hears it.
            LockSupport.parkNanos(Duration.ofMillis(300).toNanos());
        }
        String signal = code > SIGNALLED && code < SIGNALLED + 32 ? " (signal " + (code - SIGNALLED) + ")" : "";
        String reason =
                code == 0 ? "the program ended without an answer" : "the program crashed with exit code " + code;
        String hint = lines && code == 0 ? "; with --lines it must go on until its input ends" : "";
        return failed(Fault.CRASH, reason + signal + hint, child, printed);
    }

    private Reply<A> flood(ChildProcess child, Line printed) {
        String where = printed.overlong()
                ? (MOST_OUTPUT >> 20) + " MiB on standard output"
                : (MOST_LOG >> 20) + " MiB on standard error";
        return failed(Fault.FLOOD, "the program flooded its output: more than " + where, child, printed);
    }

    private Reply<A> hang(ChildProcess child, Line printed, Duration timeout) {
        String late = printed.text().isBlank() ? "gave no answer" : lines ? "did not end its line" : "did not end";
        String hint = lines ? "; with --lines it must answer and flush each line before it reads on" : "";
        return failed(
                Fault.HANG,
                "the program " + late + " within the timeout of " + seconds(timeout) + " s" + hint,
                child,
                printed);
    }

    private static String seconds(Duration time) {
        return BigDecimal.valueOf(time.toNanos(), 9).stripTrailingZeros().toPlainString();
    }

    private Reply<A> parse(I instance, ChildProcess child, Line printed) {
        if (!printed.isText()) {
            return failed(Fault.GARBAGE, "the output is not an answer: the bytes are not UTF-8 text", child, printed);
        }
        try {
            A answer = protocol.readAnswer(new Text("the output is not an answer", printed.text()), instance);
            return new Reply.Answered<>(
                    answer, printed.text().strip(), child.log().tail());
        } catch (InputException e) {
            return failed(Fault.GARBAGE, String.valueOf(e.getMessage()), child, printed);
        }
    }

    private Reply<A> failed(Fault fault, String reason, ChildProcess child, Line printed) {
        child.stop();
        return new Reply.Failed<>(
                fault,
                reason,
                StringUtils.abbreviate(printed.text().strip(), KEPT_GARBAGE),
                child.log().tail());
    }

    @Override
    public void restart() {
        if (running != null) {
            running.close();
            running = null;
        }
    }

    @Override
    public void close() {
        if (running != null && !limit.isReached()) {
            running.watch();
            running.closeInput();
            running.exits(FAREWELL_MILLIS);
        }
        restart();
    }
}
