package dev.treefold.cli;

import dev.treefold.cli.flags.Converters;
import dev.treefold.cli.flags.TreeInput;
import dev.treefold.cli.terminal.Destinations;
import dev.treefold.cli.terminal.Exit;
import dev.treefold.cli.terminal.GapBar;
import dev.treefold.cli.terminal.Interruption;
import dev.treefold.cli.terminal.Streams;
import dev.treefold.cli.terminal.TimedReading;
import dev.treefold.io.AnswerJson;
import dev.treefold.io.AnswerText;
import dev.treefold.io.Instance;
import dev.treefold.io.OutputFile.Content;
import dev.treefold.io.Pictures;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.solve.Answer;
import dev.treefold.solve.Method;
import dev.treefold.solve.Options;
import dev.treefold.solve.Status;
import dev.treefold.solve.Treefold;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "solve",
        description = "Finds tours that cover a tree, with a proved lower bound.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "%nExamples:",
            "  treefold solve spec/examples/feeder.csv -m 3 --svg feeder.svg",
            "  treefold solve spec/examples/feeder.nwk -B 20 -o answer.json",
            "%nCtrl-C ends the search early and keeps the best cover and bound so far."
        })
final class SolveCommand implements Callable<Integer> {
    private static final String REPORT = "the report";

    private final Streams streams;

    @Spec
    private CommandSpec command;

    @Mixin
    private TreeInput input;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description =
                    "auto (the default), exhaustive, profiles, paper (the paper's reduction, then our search) or literal (the whole algorithm as printed).")
    private Method method = Method.AUTO;

    @Option(
            names = "--epsilon",
            paramLabel = "E",
            converter = Converters.Positive.class,
            description = "With --method profiles and -m: accept a makespan up to 1 + E times the least.")
    private @Nullable BigDecimal epsilon;

    @Option(
            names = "--explain",
            description = "With --method paper or literal: show each stage of the algorithm first.")
    private boolean explain;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = Converters.Seconds.class,
            description = "For reading and solving together; 60 by default.")
    private Duration timeLimit = Duration.ofSeconds(60);

    @Option(names = "--json", description = "Print the answer as one JSON object.")
    private boolean json;

    @Option(names = "--tours", description = "Give every tour in full, however long, and in JSON too.")
    private boolean tours;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Save the answer as JSON, for verify.")
    private @Nullable String output;

    @Option(names = "--svg", paramLabel = "FILE", description = "Save a picture of the tours.")
    private @Nullable String svg;

    @Option(names = "--dot", paramLabel = "FILE", description = "Save the picture as a Graphviz graph.")
    private @Nullable String dot;

    SolveCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        Limit limit = Limit.ofTime(timeLimit);
        require(epsilon == null || method == Method.PROFILES, "--epsilon goes with --method profiles");
        require(
                !explain || method == Method.PAPER || method == Method.LITERAL,
                "--explain goes with --method paper or literal");
        Destinations destinations = new Destinations(streams, input.file());
        destinations.add("--json", json ? Streams.STANDARD : null);
        destinations.add("-o", json && Streams.STANDARD.equals(output) ? null : output);
        destinations.add("--svg", svg);
        destinations.add("--dot", dot);
        boolean text = !destinations.takeStandardOutput();
        destinations.add(REPORT, text ? Streams.STANDARD : null);
        return Interruption.cancelling(limit, () -> run(limit, destinations, text));
    }

    private int run(Limit limit, Destinations destinations, boolean text) {
        Instance instance = read(limit, destinations);
        Question question = instance.question().orElseThrow(input::noQuestion);
        require(
                epsilon == null || question.kind() == Question.Kind.LEAST_MAKESPAN,
                "--epsilon goes with the least makespan, so with -m alone");
        Answer answer = solve(instance.tree(), question, options(limit, text ? streams.out() : streams.err()));
        Content asJson = out -> {
            AnswerJson.write(answer, tours, input.round(), out);
            out.write('\n');
        };
        destinations.write(Map.of(
                REPORT,
                out -> AnswerText.write(answer, tours, out),
                "--json",
                asJson,
                "-o",
                asJson,
                "--svg",
                out -> Pictures.writeSvg(answer, out),
                "--dot",
                out -> Pictures.writeDot(answer, out)));
        if (answer.status() != Status.UNKNOWN) {
            return Exit.OK;
        }
        answer.note().ifPresent(streams::tell);
        return Exit.LIMIT;
    }

    private Instance read(Limit limit, Destinations destinations) {
        try {
            return TimedReading.within(limit, input.file(), () -> input.read(streams));
        } catch (LimitReachedException e) {
            Content unknown = out -> out.write(AnswerJson.unknown(String.valueOf(e.getMessage())) + "\n");
            destinations.writeUnfinished(Map.of("--json", unknown, "-o", unknown));
            throw e;
        }
    }

    private Options options(Limit limit, PrintWriter explanation) {
        Options options = Options.defaults().withMethod(method).withLimit(limit);
        options = epsilon == null ? options : options.withEpsilon(epsilon);
        return !explain
                ? options
                : options.withExplanation(line -> {
                    explanation.print(line + "\n");
                    explanation.flush();
                });
    }

    private Answer solve(Tree tree, Question question, Options options) {
        if (!streams.terminal() || explain) {
            return Treefold.solve(tree, question, options);
        }
        try (GapBar bar = new GapBar(streams.err(), timeLimit)) {
            return Treefold.solve(tree, question, options.withProgress(bar::show));
        }
    }

    private void require(boolean holds, String rule) {
        if (!holds) {
            throw new ParameterException(command.commandLine(), rule);
        }
    }
}
