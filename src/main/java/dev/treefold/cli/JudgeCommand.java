package dev.treefold.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.cli.flags.Converters;
import dev.treefold.cli.flags.FamilyFlags;
import dev.treefold.cli.flags.FamilyFlags.ProblemName;
import dev.treefold.cli.process.ExternalSolver;
import dev.treefold.cli.process.Protocol;
import dev.treefold.cli.report.CounterexampleFile;
import dev.treefold.cli.report.JudgeReport;
import dev.treefold.cli.report.ShellLine;
import dev.treefold.cli.terminal.Destinations;
import dev.treefold.cli.terminal.Exit;
import dev.treefold.cli.terminal.Interruption;
import dev.treefold.cli.terminal.JudgeBar;
import dev.treefold.cli.terminal.Streams;
import dev.treefold.io.InputException;
import dev.treefold.io.Json;
import dev.treefold.io.Text;
import dev.treefold.limit.Limit;
import dev.treefold.oracle.Judge;
import dev.treefold.oracle.Verdict;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "judge",
        customSynopsis = "treefold judge [OPTIONS] -- PROGRAM [ARG...]",
        description = {
            "Tests another solver, and shrinks the first instance it gets wrong.",
            "PROGRAM reads one JSON instance from standard input and prints one JSON answer."
                    + " spec/test-your-own-solver.md shows how."
        },
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  treefold judge --lines -- python3 spec/examples/solver.py",
            "  treefold judge --problem ip --junit judge.xml -- ./my-solver",
            "  treefold judge --problem graver --lines -- ./my-graver",
            "  treefold judge --ratio 1.5 --question least-makespan -- ./my-heuristic"
        })
final class JudgeCommand implements Callable<Integer> {
    private static final String REPORT = "the report";

    private final Streams streams;

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "PROGRAM", arity = "1..*", description = "The solver and its arguments; no shell is used.")
    private List<String> program;

    @Mixin
    private FamilyFlags selection;

    @Option(
            names = "--min-size",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "The fewest leaves, bricks or columns; 1 by default.")
    private int minSize = 1;

    @Option(
            names = "--tries",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "How many instances; 1000 by default.")
    private int tries = 1000;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = Converters.Seconds.class,
            description = "For each answer, start-up included; 10 by default.")
    private Duration timeout = Duration.ofSeconds(10);

    @Option(names = "--count-timeouts", description = "Count a timeout and go on, instead of failing on it.")
    private boolean countTimeouts;

    @Option(names = "--lines", description = "Keep one process, which answers line after line. This is far faster.")
    private boolean lines;

    @Option(
            names = "--ratio",
            paramLabel = "R",
            converter = Converters.Positive.class,
            description = "Accept a 'feasible' answer up to R times the optimum, and report the worst ratio seen.")
    private BigDecimal ratio = BigDecimal.ONE;

    @Option(
            names = "--shrink-time",
            paramLabel = "SECONDS",
            converter = Converters.Seconds.class,
            description = "How long to shrink a failure at most; 60 by default.")
    private Duration shrinkTime = Duration.ofSeconds(60);

    @Option(
            names = "--save-in",
            paramLabel = "FOLDER",
            description = "Where to save a counterexample; the current folder by default.")
    private Path saveIn = Path.of(".");

    @Option(
            names = "--replay",
            paramLabel = "FILE",
            description = "Try only this saved counterexample, or this instance, program or matrix.")
    private @Nullable String replay;

    @Option(names = "--junit", paramLabel = "FILE", description = "Also save the verdict as JUnit XML.")
    private @Nullable String junit;

    @Option(names = "--json", description = "Print the verdict as one JSON object.")
    private boolean json;

    JudgeCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        require(ratio.compareTo(BigDecimal.ONE) >= 0, "--ratio must be at least 1; 1.1 allows 10% above the optimum");
        require(!timeout.isZero(), "--timeout must be above 0");
        require(Files.isDirectory(saveIn) || !Files.exists(saveIn), "--save-in names a file, not a folder");
        require(minSize <= selection.size(selection.families()).orElse(minSize), "--min-size cannot be above --size");
        ProblemName chosen = selection.problem();
        Destinations destinations = new Destinations(
                streams,
                Stream.concat(Stream.ofNullable(replay), ExternalSolver.filesIn(program))
                        .toArray(String[]::new));
        destinations.add("--junit", junit);
        destinations.add(REPORT, json || !destinations.takeStandardOutput() ? Streams.STANDARD : null);
        Optional<Text> saved = Optional.ofNullable(replay).map(streams::read).map(CounterexampleFile::instanceIn);
        ProblemName problem =
                saved.map(text -> ProblemName.of(Json.parse(text))).orElse(chosen);
        require(
                problem != ProblemName.GRAVER || ratio.compareTo(BigDecimal.ONE) == 0,
                "--ratio does not go with --problem graver");
        Limit limit = Limit.none();
        return Interruption.cancelling(limit, () -> {
            JudgeReport report = judge(Protocol.of(problem), saved, limit);
            destinations.write(Map.of(
                    REPORT, out -> out.write(json ? report.json() : report.text()), "--junit", report::writeJUnit));
            if (report.counterexample().isPresent()) {
                return Exit.CHECK_FAILED;
            }
            return report.verdict().passed() ? Exit.OK : Exit.LIMIT;
        });
    }

    private <I, A> JudgeReport judge(Protocol<I, A> protocol, Optional<Text> saved, Limit limit) {
        Judge<I, A> judge = Judge.of(protocol.problem())
                .seed(selection.seed())
                .tries(tries)
                .leastSize(minSize)
                .countTimeouts(countTimeouts)
                .families(selection.families())
                .questions(selection.kinds())
                .ratio(ratio)
                .timeout(timeout)
                .shrinkTime(shrinkTime);
        selection.size(selection.families()).ifPresent(judge::size);
        Verdict<I, A> verdict;
        try (ExternalSolver<I, A> solver = new ExternalSolver<>(protocol, program, lines, limit);
                JudgeBar bar = new JudgeBar(streams, tries)) {
            verdict = saved.isPresent()
                    ? judge.replay(protocol.readInstance(saved.get()), solver, limit)
                    : judge.listener(bar).run(solver, limit);
        }
        Optional<ObjectNode> failure =
                verdict.counterexample().map(found -> CounterexampleFile.toJson(protocol, found, verdict.repeatable()));
        if (saved.isEmpty()) {
            failure.ifPresent(found -> save(found, verdict.repeatable()));
        }
        return new JudgeReport(protocol.name(), selection.seed(), verdict, failure);
    }

    /** Adds where it was saved and how to replay it. A folder that cannot be written costs no verdict. */
    private void save(ObjectNode failure, boolean repeatable) {
        for (Path folder : List.of(saveIn, Path.of(System.getProperty("java.io.tmpdir")))) {
            try {
                Path path = CounterexampleFile.save(
                        folder, file -> failure.put("replay", ShellLine.treefold(replayArguments(file, repeatable))));
                failure.put("saved", path.toString());
                return;
            } catch (InputException e) {
                failure.remove("replay");
                streams.warn(String.valueOf(e.getMessage()));
            }
        }
    }

    private List<String> replayArguments(Path file, boolean repeatable) {
        if (!repeatable) {
            return command.root().commandLine().getParseResult().originalArgs();
        }
        List<String> args = new ArrayList<>(List.of("judge", "--replay", file.toString()));
        if (lines) {
            args.add("--lines");
        }
        Stream.of("--timeout", "--ratio")
                .forEach(flag -> command.findOption(flag)
                        .originalStringValues()
                        .forEach(value -> args.addAll(List.of(flag, value))));
        args.add("--");
        args.addAll(program);
        return args;
    }

    private void require(boolean holds, String rule) {
        if (!holds) {
            throw new ParameterException(command.commandLine(), rule);
        }
    }
}
