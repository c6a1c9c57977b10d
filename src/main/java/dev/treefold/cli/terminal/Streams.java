package dev.treefold.cli.terminal;

import dev.treefold.io.InputException;
import dev.treefold.io.OutputFile;
import dev.treefold.io.Printable;
import dev.treefold.io.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A command's standard streams.
 *
 * @param terminal whether progress may be drawn on {@code err}
 */
public record Streams(InputStream in, PrintWriter out, PrintWriter err, boolean terminal) {
    /** The file name that stands for standard input or output. */
    public static final String STANDARD = "-";

    /** Reads a file, or standard input for {@code -}. */
    public Text read(String file) {
        return read(file, Optional.empty());
    }

    public Text read(String file, Optional<Charset> encoding) {
        try (InputStream stream = file.equals(STANDARD) ? in : open(file)) {
            return Text.read(nameOf(file), stream, encoding, this::warn);
        } catch (NoSuchFileException e) {
            throw new InputException(file, "there is no such file");
        } catch (IOException e) {
            throw new InputException(nameOf(file), "cannot be read: " + OutputFile.reason(e));
        } catch (InvalidPathException e) {
            throw new InputException(
                    file, "the name cannot be spelt in this locale; use a UTF-8 locale, or give the file as - < FILE");
        }
    }

    private static InputStream open(String file) throws IOException {
        Path path = Path.of(file);
        if (Files.isDirectory(path)) {
            throw new InputException(file, "this is a folder, not a file");
        }
        Text.requireSize(file, Files.size(path));
        return Files.newInputStream(path);
    }

    /** Returns what messages call an input. */
    public static String nameOf(String file) {
        return file.equals(STANDARD) ? "standard input" : file;
    }

    public void warn(String message) {
        tell("warning: " + message);
    }

    /** Prints one line on standard error. */
    public void tell(String message) {
        err.println("treefold: " + Printable.line(message));
        err.flush();
    }
}
