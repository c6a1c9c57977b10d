package dev.treefold.cli;

import dev.treefold.cli.flags.Converters;
import dev.treefold.cli.terminal.Destinations;
import dev.treefold.cli.terminal.Exit;
import dev.treefold.cli.terminal.GapBar;
import dev.treefold.cli.terminal.Interruption;
import dev.treefold.cli.terminal.Streams;
import dev.treefold.cli.terminal.Terminal;
import dev.treefold.cli.terminal.TimedReading;
import dev.treefold.io.InputException;
import dev.treefold.io.OutputFile.Content;
import dev.treefold.io.ProgramAnswerJson;
import dev.treefold.io.ProgramJson;
import dev.treefold.io.ProgramText;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.AugmentationSizes;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramAnswer.Status;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.Trace;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.certificate.CertifiedAnswer;
import dev.treefold.program.narration.Transcript;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "ip",
        description = {
            "Solves a tree-fold integer program (Theorem 2), with a lower bound and a certificate.",
            "The status is optimal, infeasible or unbounded only when that is proved, and otherwise feasible or"
                    + " unknown. spec/program-formats.md gives the format."
        },
        footer = {
            "%nExample:",
            "  treefold ip spec/examples/program-budgets.json -o answer.json",
            "  treefold verify spec/examples/program-budgets.json answer.json",
            "%nCtrl-C ends the search early and keeps the best point and bound so far."
        })
final class IpCommand implements Callable<Integer> {
    private enum ProgramMethod {
        AUTO,
        LITERAL
    }

    private static final String REPORT = "the report";

    private final Streams streams;

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "The program as JSON, or - for standard input.")
    private String file;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = Converters.Seconds.class,
            description = "For reading and solving together; 60 by default.")
    private Duration timeLimit = Duration.ofSeconds(60);

    @Option(
            names = "--radius",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Search only sums of up to N Graver elements of the last block. Below lambda, this proves"
                    + " no optimum.")
    private @Nullable Integer radius;

    @Option(names = "--trace", description = "Print each augmentation step on standard error.")
    private boolean trace;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "auto (the default), or literal: Theorem 2 as printed, for very small blocks.")
    private ProgramMethod method = ProgramMethod.AUTO;

    @Option(
            names = "--explain",
            description = "With --method literal: show lambda, H, the step lengths and each step first.")
    private boolean explain;

    @Option(names = "--json", description = "Print the answer as one JSON object.")
    private boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Save the answer as JSON, for verify.")
    private @Nullable String output;

    IpCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        Limit limit = Limit.ofTime(timeLimit);
        require(!explain || method == ProgramMethod.LITERAL, "--explain goes with --method literal");
        require(radius == null || method == ProgramMethod.AUTO, "--radius goes with --method auto");
        Destinations destinations = new Destinations(streams, file);
        destinations.add("--json", json ? Streams.STANDARD : null);
        destinations.add("-o", json && Streams.STANDARD.equals(output) ? null : output);
        boolean text = !destinations.takeStandardOutput();
        destinations.add(REPORT, text ? Streams.STANDARD : null);
        Trace steps = trace ? ProgramText.trace(streams.err()) : Trace.NONE;
        Transcript transcript = new Transcript(line -> explain(line, text ? streams.out() : streams.err()), steps);
        return Interruption.cancelling(limit, () -> run(limit, steps, transcript, destinations));
    }

    private void require(boolean holds, String rule) {
        if (!holds) {
            throw new ParameterException(command.commandLine(), rule);
        }
    }

    private void explain(String line, PrintWriter out) {
        if (explain) {
            out.print(line + "\n");
            out.flush();
        }
    }

    private int run(Limit limit, Trace steps, Transcript transcript, Destinations destinations) {
        TreeFoldProgram program;
        try {
            program = TimedReading.within(limit, file, () -> ProgramJson.read(streams.read(file)));
        } catch (LimitReachedException e) {
            ProgramAnswer unknown = new ProgramAnswer(
                    Status.UNKNOWN,
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    String.valueOf(e.getMessage()));
            destinations.writeUnfinished(contents(CertifiedAnswer.of(unknown), transcript));
            throw e;
        }
        CertifiedAnswer answer = solve(program, limit, steps, transcript);
        destinations.write(contents(answer, transcript));
        if (answer.answer().status() != Status.UNKNOWN) {
            return Exit.OK;
        }
        streams.tell(answer.answer().reason());
        return Exit.LIMIT;
    }

    private CertifiedAnswer solve(TreeFoldProgram program, Limit limit, Trace steps, Transcript transcript) {
        if (method == ProgramMethod.LITERAL) {
            requireSharedBlocks(program, "--method literal");
            return CertifiedAnswer.of(transcript.solve(program, limit));
        }
        ProgramSolver solver = trace ? new ProgramSolver().withTrace(steps) : new ProgramSolver();
        if (radius != null) {
            requireSharedBlocks(program, "--radius");
            solver = solver.withRadius(radius);
        }
        if (!streams.terminal() || trace) {
            return solver.certify(program, limit);
        }
        try (GapBar bar = new GapBar(streams.err(), timeLimit)) {
            return solver.withProgress((best, bound) -> bar.show(ProgramText.gap(best, bound)))
                    .certify(program, limit);
        }
    }

    private void requireSharedBlocks(TreeFoldProgram program, String flag) {
        if (program.hasOwnBlocks()) {
            throw new InputException(
                    Streams.nameOf(file),
                    "a leaf has its own blocks, which is outside the scope of the paper and so of " + flag
                            + "; ip solves the program without that flag");
        }
    }

    private Map<String, Content> contents(CertifiedAnswer answer, Transcript transcript) {
        Optional<AugmentationSizes> sizes =
                method == ProgramMethod.LITERAL ? Optional.of(transcript.sizes()) : Optional.empty();
        Content asJson = out -> {
            ProgramAnswerJson.write(answer, sizes, out);
            out.write('\n');
        };
        // A script that reads the text gets every brick.
        boolean whole = output == null && !(streams.terminal() && Terminal.hasConsole());
        Content asText = out -> ProgramText.write(answer, whole, new PrintWriter(out));
        return Map.of(REPORT, asText, "--json", asJson, "-o", asJson);
    }
}
