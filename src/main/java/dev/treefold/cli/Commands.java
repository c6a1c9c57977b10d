package dev.treefold.cli;

import dev.treefold.cli.terminal.Streams;
import java.util.List;
import java.util.concurrent.Callable;

/** The list of commands, in the order that the help shows them. */
final class Commands {
    private Commands() {}

    static List<Callable<Integer>> all(Streams streams) {
        return List.of(
                new SolveCommand(streams),
                new VerifyCommand(streams),
                new IpCommand(streams),
                new GraverCommand(streams),
                new HilbertCommand(streams),
                new AuditCommand(streams),
                new GenerateCommand(streams),
                new ServeCommand(streams),
                new JudgeCommand(streams),
                new ExportCommand(streams));
    }
}
