package dev.treefold.cli;

import dev.treefold.io.InputException;
import dev.treefold.io.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * A command's standard streams.
 *
 * @param terminal whether progress may be drawn on {@code err}
 */
record Streams(InputStream in, PrintWriter out, PrintWriter err, boolean terminal) {
    /** Reads a file, or standard input for {@code -}. */
    Text read(String file) {
        try (InputStream stream = file.equals("-") ? in : Files.newInputStream(Path.of(file))) {
            return Text.read(file.equals("-") ? "standard input" : file, stream);
        } catch (NoSuchFileException e) {
            throw new InputException(file, "there is no such file");
        } catch (IOException e) {
            throw new InputException(file, "cannot be read: " + e.getMessage());
        }
    }
}
