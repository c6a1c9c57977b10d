package dev.treefold.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treefold.io.InputException;
import dev.treefold.limit.LimitReachedException;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
        name = "treefold",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        description = "Covers a weighted tree with rooted subtrees, after Chen and Marx.")
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(System.out, false, UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, UTF_8);
        System.exit(run(new Streams(System.in, out, err, Terminal.showsStandardError()), args));
    }

    static int run(Streams streams, String... args) {
        CommandLine line = new CommandLine(new Main());
        Commands.all(streams).forEach(line::addSubcommand);
        line.setOut(streams.out()).setErr(streams.err()).setExpandAtFiles(false);
        line.setCaseInsensitiveEnumValuesAllowed(true);
        line.setExecutionExceptionHandler((e, command, parsed) -> report(e, streams.err()));
        int exit = line.execute(args);
        streams.out().flush();
        return exit;
    }

    private static int report(Exception e, PrintWriter err) {
        if (e instanceof InputException || e instanceof LimitReachedException) {
            err.println("treefold: " + e.getMessage());
            return e instanceof InputException ? Exit.BAD_INPUT : Exit.LIMIT;
        }
        e.printStackTrace(err);
        return Exit.INTERNAL_ERROR;
    }
}
