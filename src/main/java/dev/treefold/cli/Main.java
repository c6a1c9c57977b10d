package dev.treefold.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treefold.cli.terminal.Exit;
import dev.treefold.cli.terminal.Interruption;
import dev.treefold.cli.terminal.StandardOutput;
import dev.treefold.cli.terminal.Streams;
import dev.treefold.cli.terminal.Terminal;
import dev.treefold.io.InputException;
import dev.treefold.limit.LimitReachedException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. */
@Command(
        name = "treefold",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        description = "Covers a weighted tree with rooted subtrees, after Chen and Marx.")
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        StandardOutput bytes = new StandardOutput();
        PrintWriter out = new PrintWriter(bytes, false, UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, UTF_8);
        Streams streams = new Streams(System.in, out, err, Terminal.showsStandardError());
        int exit = run(streams, args);
        bytes.failure().ifPresent(cause -> streams.tell("standard output: cannot be written: " + cause));
        Interruption.exit(bytes.failure().isPresent() ? Exit.BAD_INPUT : exit);
    }

    static int run(Streams streams, String... args) {
        CommandLine line = new CommandLine(new Main());
        needed(Commands.all(streams), args).forEach(line::addSubcommand);
        // Set after the commands are added, which would otherwise inherit it.
        line.getCommandSpec()
                .usageMessage()
                .footer(
                        "%nExample:",
                        "  treefold solve spec/examples/feeder.csv -m 3", "%nEvery command has its own --help.");
        line.setOut(streams.out()).setErr(streams.err()).setExpandAtFiles(false);
        line.setCaseInsensitiveEnumValuesAllowed(true);
        // After "=", a value may look like a flag. After a blank, that is more likely a value left out.
        line.setAllowOptionsAsOptionParameters(
                Stream.of(args).takeWhile(arg -> !arg.equals("--")).anyMatch(arg -> arg.matches("(?s)--?[\\w-]+=-.+")));
        line.setParameterExceptionHandler((e, given) -> reportUsage(e, given, streams));
        line.setExecutionExceptionHandler((e, command, parsed) -> report(e, streams));
        try {
            return line.execute(args);
        } catch (Error e) {
            return report(e, streams);
        } finally {
            streams.out().flush();
        }
    }

    /** Reading a command's annotations is most of the start-up time, so only the one asked for is read. */
    private static List<Callable<Integer>> needed(List<Callable<Integer>> commands, String[] args) {
        List<Callable<Integer>> named = commands.stream()
                .filter(command -> args.length > 0
                        && command.getClass()
                                .getAnnotation(Command.class)
                                .name()
                                .equals(args[0]))
                .toList();
        return named.isEmpty() ? commands : named;
    }

    private static int reportUsage(ParameterException e, String[] args, Streams streams) {
        CommandSpec command = e.getCommandLine().getCommandSpec();
        String cause = StringUtils.uncapitalize(String.valueOf(e.getMessage()).replaceFirst("^Error: ", ""));
        if (e instanceof UnmatchedArgumentException unmatched) {
            if (!command.subcommands().isEmpty() && !unmatched.isUnknownOption()) {
                cause = "there is no command '" + unmatched.getUnmatched().get(0) + "'; the commands are "
                        + String.join(", ", command.subcommands().keySet());
            } else if (!unmatched.getSuggestions().isEmpty()) {
                cause += "; did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
            }
        } else if (e instanceof MissingParameterException missing
                && missing.getMissing().get(0).isOption()) {
            cause += "; a value that begins with '-' goes after '='";
        } else if (args.length == 0) {
            cause = "give a command: " + String.join(", ", command.subcommands().keySet());
        }
        streams.tell(cause + " (see '" + command.qualifiedName() + " --help')");
        return Exit.BAD_INPUT;
    }

    private static int report(Throwable e, Streams streams) {
        if (e instanceof InputException || e instanceof LimitReachedException) {
            streams.tell(String.valueOf(e.getMessage()));
            return e instanceof InputException ? Exit.BAD_INPUT : Exit.LIMIT;
        }
        if (e instanceof OutOfMemoryError || e.getCause() instanceof OutOfMemoryError) {
            long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
            streams.tell("out of memory: Java's heap of " + mebibytes + " MiB is full; give it more, as in java -Xmx"
                    + Math.max(2, (mebibytes + 511) / 512) + "g -jar treefold.jar");
            return Exit.LIMIT;
        }
        streams.tell("internal error; this is a fault in Treefold, not in the input");
        e.printStackTrace(streams.err());
        return Exit.INTERNAL_ERROR;
    }

    /** The jar's manifest has the version. Loose classes have none. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"treefold " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }
}
