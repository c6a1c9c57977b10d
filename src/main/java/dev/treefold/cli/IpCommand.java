package dev.treefold.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.cli.flags.Converters;
import dev.treefold.cli.terminal.Exit;
import dev.treefold.cli.terminal.Interruption;
import dev.treefold.cli.terminal.Streams;
import dev.treefold.cli.terminal.TimedReading;
import dev.treefold.io.Json;
import dev.treefold.io.ProgramAnswerJson;
import dev.treefold.io.ProgramJson;
import dev.treefold.io.ProgramText;
import dev.treefold.io.json.SizesJson;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramAnswer.Status;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.Trace;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.narration.Transcript;
import java.io.PrintWriter;
import java.time.Duration;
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
            "Solves a tree-fold integer program by augmentation (Theorem 2).",
            "The status is optimal, infeasible or unbounded only when that is proved, and otherwise feasible or"
                    + " unknown. spec/tree-fold-programs.md gives the format."
        },
        footer = {"%nExample:", "  treefold ip spec/examples/program.json --trace"})
final class IpCommand implements Callable<Integer> {
    private enum ProgramMethod {
        AUTO,
        LITERAL
    }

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

    IpCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        Limit limit = Limit.ofTime(timeLimit);
        require(!explain || method == ProgramMethod.LITERAL, "--explain goes with --method literal");
        require(radius == null || method == ProgramMethod.AUTO, "--radius goes with --method auto");
        Trace steps = trace ? ProgramText.trace(streams.err()) : Trace.NONE;
        Transcript transcript = new Transcript(this::explain, steps);
        return Interruption.cancelling(limit, () -> report(solve(limit, steps, transcript), transcript));
    }

    private void require(boolean holds, String rule) {
        if (!holds) {
            throw new ParameterException(command.commandLine(), rule);
        }
    }

    private void explain(String line) {
        if (explain) {
            PrintWriter out = json ? streams.err() : streams.out();
            out.print(line + "\n");
            out.flush();
        }
    }

    private ProgramAnswer solve(Limit limit, Trace steps, Transcript transcript) {
        TreeFoldProgram program;
        try {
            program = TimedReading.within(limit, file, () -> ProgramJson.read(streams.read(file)));
        } catch (LimitReachedException e) {
            return new ProgramAnswer(
                    Status.UNKNOWN,
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    String.valueOf(e.getMessage()));
        }
        if (method == ProgramMethod.LITERAL) {
            return transcript.solve(program, limit);
        }
        ProgramSolver solver = new ProgramSolver().withTrace(steps);
        solver = radius == null ? solver : solver.withRadius(radius);
        return solver.solve(program, limit);
    }

    private int report(ProgramAnswer answer, Transcript transcript) {
        if (json) {
            ObjectNode object = ProgramAnswerJson.write(answer);
            if (method == ProgramMethod.LITERAL) {
                object.set("sizes", SizesJson.write(transcript.sizes()));
            }
            streams.out().print(Json.write(object) + "\n");
        } else {
            ProgramText.write(answer, streams.out());
        }
        streams.out().flush();
        if (answer.status() != Status.UNKNOWN) {
            return Exit.OK;
        }
        streams.tell(answer.reason());
        return Exit.LIMIT;
    }
}
