package dev.treefold.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.cli.flags.Converters;
import dev.treefold.cli.terminal.Exit;
import dev.treefold.cli.terminal.LineReader;
import dev.treefold.cli.terminal.LineReader.Line;
import dev.treefold.cli.terminal.Streams;
import dev.treefold.io.AnswerJson;
import dev.treefold.io.InputException;
import dev.treefold.io.Instance;
import dev.treefold.io.InstanceJson;
import dev.treefold.io.Json;
import dev.treefold.io.OutputFile;
import dev.treefold.io.ProgramAnswerJson;
import dev.treefold.io.ProgramJson;
import dev.treefold.io.Text;
import dev.treefold.io.matrix.MatrixJson;
import dev.treefold.lattice.Graver;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.ProgramSolver;
import dev.treefold.solve.Method;
import dev.treefold.solve.Options;
import dev.treefold.solve.Treefold;
import dev.treefold.tree.Question;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = {
            "Answers one JSON instance, program or matrix a line, until the input ends.",
            "Every line in gets one line out, at once: an answer, or an object with 'error'."
        },
        sortOptions = false,
        footer = {"%nExample:", "  treefold generate --count 100 | treefold serve --time-limit 1"})
final class ServeCommand implements Callable<Integer> {
    static final String ERROR_FORMAT = "treefold/error/1";

    private static final int LONGEST_LINE = 1 << 26;

    /** A growing line needs room for two copies of itself, at up to two bytes a character, and then for its tree. */
    private static final int HEAP_PER_CHARACTER = 12;

    private final Streams streams;
    private final int longest =
            (int) Math.min(LONGEST_LINE, Runtime.getRuntime().maxMemory() / HEAP_PER_CHARACTER);
    private int exit = Exit.OK;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = Converters.Seconds.class,
            description = "For each line; 60 by default.")
    private Duration timeLimit = Duration.ofSeconds(60);

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "For trees: auto (the default), exhaustive, profiles, paper or literal.")
    private Method method = Method.AUTO;

    ServeCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        LineReader lines = new LineReader(streams.in());
        PrintWriter out = streams.out();
        try {
            // Asking for errors flushes the last answer, and ends the stream once no one reads it.
            for (long number = 1; !out.checkError(); number++) {
                Optional<Line> line = lines.next(longest);
                if (line.isEmpty()) {
                    break;
                }
                out.write(reply(line.get(), number));
                out.write('\n');
            }
        } catch (IOException e) {
            throw new InputException("standard input", "cannot be read: " + OutputFile.reason(e));
        }
        return exit;
    }

    private String reply(Line line, long number) {
        String source = "line " + number;
        try {
            return answer(textOf(line, source), Limit.ofTime(timeLimit));
        } catch (InputException e) {
            return error(number, String.valueOf(e.getMessage()));
        } catch (LimitReachedException e) {
            // A basis has no partial answer.
            return error(number, source + ": " + e.getMessage());
        } catch (OutOfMemoryError e) {
            return error(number, source + ": out of memory; give Java a larger heap with -Xmx");
        } catch (RuntimeException e) {
            exit = Exit.INTERNAL_ERROR;
            e.printStackTrace(streams.err());
            return error(number, source + ": internal error; this is a fault in Treefold, not in the input");
        }
    }

    private Text textOf(Line line, String source) {
        if (line.overlong()) {
            throw new InputException(
                    source,
                    "longer than the limit of " + longest + " characters; give it to solve or ip as a file"
                            + (longest < LONGEST_LINE ? ", or give Java a larger heap with -Xmx" : ""));
        }
        if (!line.isText()) {
            throw new InputException(source, "the bytes are not UTF-8 text");
        }
        return new Text(source, line.text());
    }

    private String answer(Text text, Limit limit) {
        if (ProgramJson.isProgram(text)) {
            StringWriter line = new StringWriter();
            ProgramAnswerJson.write(new ProgramSolver().certify(ProgramJson.read(text), limit), line);
            return line.toString();
        }
        // Trees have a streaming reader, and are not parsed into nodes.
        if (text.content().contains("matrix") && !text.content().contains("\"edges\"")) {
            JsonNode json = Json.parse(text);
            if (MatrixJson.isMatrix(json)) {
                return Json.write(MatrixJson.writeBasis(Graver.basis(MatrixJson.read(text.source(), json), limit)));
            }
        }
        Instance instance = InstanceJson.read(text);
        Question question = instance.question()
                .orElseThrow(() -> new InputException(
                        text.source(), "the instance asks no question; give 'salesmen', 'makespan' or both"));
        Options options = Options.defaults().withMethod(method).withLimit(limit);
        return AnswerJson.write(Treefold.solve(instance.tree(), question, options));
    }

    private static String error(long number, String message) {
        return Json.write(Json.object()
                .put("format", ERROR_FORMAT)
                .put("status", "error")
                .put("line", number)
                .put("error", message));
    }
}
