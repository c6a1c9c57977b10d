package dev.treefold.cli.terminal;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds out whether a person is watching standard error. */
public final class Terminal {
    private Terminal() {}

    public static boolean showsStandardError() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return hasConsole();
        }
    }

    /**
     * Returns whether standard input and output are a terminal. Java 22 and later may offer a console with no terminal
     * behind it, and say so through a method that 17 lacks.
     */
    @SuppressWarnings("SystemConsoleNull")
    public static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }
}
