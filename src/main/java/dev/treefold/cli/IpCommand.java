package dev.treefold.cli;

import dev.treefold.cli.flags.Converters;
import dev.treefold.cli.terminal.Exit;
import dev.treefold.cli.terminal.Interruption;
import dev.treefold.cli.terminal.Streams;
import dev.treefold.cli.terminal.TimedReading;
import dev.treefold.io.Json;
import dev.treefold.io.ProgramAnswerJson;
import dev.treefold.io.ProgramJson;
import dev.treefold.io.ProgramText;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramAnswer.Status;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.TreeFoldProgram;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "ip",
        description = {
            "Solves a tree-fold integer program by augmentation (Theorem 2).",
            "The status is optimal, infeasible or unbounded only when that is proved, and otherwise feasible or"
                    + " unknown. spec/tree-fold-programs.md gives the format."
        },
        footer = {"%nExample:", "  treefold ip spec/examples/program.json --trace"})
final class IpCommand implements Callable<Integer> {
    private final Streams streams;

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

    @Option(names = "--json", description = "Print the answer as one JSON object.")
    private boolean json;

    IpCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        Limit limit = Limit.ofTime(timeLimit);
        return Interruption.cancelling(limit, () -> report(solve(limit)));
    }

    private ProgramAnswer solve(Limit limit) {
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
        ProgramSolver solver = new ProgramSolver();
        solver = radius == null ? solver : solver.withRadius(radius);
        solver = trace ? solver.withTrace(ProgramText.trace(streams.err())) : solver;
        return solver.solve(program, limit);
    }

    private int report(ProgramAnswer answer) {
        if (json) {
            streams.out().print(Json.write(ProgramAnswerJson.write(answer)) + "\n");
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
