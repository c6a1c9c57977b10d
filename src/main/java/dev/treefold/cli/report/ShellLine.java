package dev.treefold.cli.report;

import dev.treefold.cli.Main;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a run of Treefold as a line for a POSIX shell. */
public final class ShellLine {
    private ShellLine() {}

    /** Names this very Java and jar in full, since {@code treefold} is at most an alias. */
    public static String treefold(List<String> args) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        boolean runnableJar =
                Main.class.getPackage().getImplementationVersion() != null && !classPath.contains(File.pathSeparator);
        Stream<String> launcher = runnableJar
                ? Stream.of(java, "-jar", classPath)
                : Stream.of(java, "-cp", classPath, Main.class.getName());
        return Stream.concat(launcher, args.stream()).map(ShellLine::quote).collect(Collectors.joining(" "));
    }

    public static String quote(String word) {
        return word.matches("[\\w@%+:,./-][\\w@%+:,./=-]*") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
