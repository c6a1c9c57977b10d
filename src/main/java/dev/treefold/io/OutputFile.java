package dev.treefold.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A UTF-8 file that is written whole or not at all: the content goes to a temporary file beside it, which then takes
 * its place. A link is followed, and a device or a pipe, which cannot be replaced, is written directly.
 */
public final class OutputFile {
    private static final int MOST_LINKS = 40;

    /** Produces a file's content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private final String name;
    private final Path path;
    private final boolean stream;

    private OutputFile(String name, Path path, boolean stream) {
        this.name = name;
        this.path = path;
        this.stream = stream;
    }

    /**
     * Checks a destination and leaves it as it is. Call this before the work, so that a bad path costs nothing.
     *
     * @throws InputException if the file could not be written
     */
    public static OutputFile at(String name) {
        try {
            Path path = Path.of(name).toAbsolutePath();
            if (Files.isDirectory(path) || name.endsWith("/")) {
                throw unwritable(name, "it names a folder");
            }
            if (Files.exists(path) && !Files.isWritable(path)) {
                throw unwritable(name, "it is read-only");
            }
            if (isStream(path)) {
                return new OutputFile(name, path, true);
            }
            OutputFile file = new OutputFile(name, resolve(name, path), false);
            Files.delete(Files.createFile(file.temporary()));
            return file;
        } catch (InvalidPathException e) {
            throw unwritable(name, e.getReason());
        } catch (IOException e) {
            throw unwritable(name, reason(e));
        }
    }

    /** A descriptor's name counts even when a regular file is behind it, since the shell holds that file open. */
    private static boolean isStream(Path path) {
        return path.toString().matches("/dev/(stdout|stderr|fd/\\d+)")
                || (Files.exists(path) && !Files.isRegularFile(path));
    }

    /** Follows links by hand, because the file at the end of them need not exist yet. */
    private static Path resolve(String name, Path path) throws IOException {
        Path at = path;
        for (int links = 0; Files.isSymbolicLink(at); links++) {
            if (links == MOST_LINKS) {
                throw unwritable(name, "its links form a loop");
            }
            at = at.resolveSibling(Files.readSymbolicLink(at));
        }
        Path folder = at.getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw unwritable(name, "its folder does not exist");
        }
        return folder.toRealPath().resolve(at.getFileName());
    }

    /** Returns whether writing this file would replace the one given, under whatever name. */
    public boolean replaces(Path other) {
        try {
            return !stream && Files.isSameFile(path, other);
        } catch (IOException oneIsMissing) {
            return false;
        }
    }

    /** Returns whether writing this file would replace the other. */
    public boolean replaces(OutputFile other) {
        return replaces(other.path);
    }

    /**
     * Writes the file.
     *
     * @throws InputException if that fails; an earlier file of this name is then untouched
     */
    public void write(Content content) {
        try {
            if (stream) {
                try (Writer out = Files.newBufferedWriter(path, WRITE, APPEND)) {
                    content.writeTo(out);
                }
            } else {
                replace(content);
            }
        } catch (IOException e) {
            throw unwritable(name, reason(e));
        } catch (UncheckedIOException e) {
            throw unwritable(name, reason(Objects.requireNonNull(e.getCause())));
        }
    }

    private void replace(Content content) throws IOException {
        Path temporary = temporary();
        try {
            try (FileChannel channel = FileChannel.open(temporary, CREATE_NEW, WRITE)) {
                PosixFileAttributeView old = Files.getFileAttributeView(path, PosixFileAttributeView.class);
                if (old != null && Files.exists(path)) {
                    Files.setPosixFilePermissions(
                            temporary, old.readAttributes().permissions());
                }
                Writer out = new BufferedWriter(new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8));
                content.writeTo(out);
                out.flush();
                channel.force(false);
            }
            Files.move(temporary, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** A signal skips finally blocks. Java deletes the file after its shutdown hooks, which may still be writing it. */
    private Path temporary() throws IOException {
        Path temporary = path.resolveSibling(
                ".treefold-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            temporary.toFile().deleteOnExit();
        } catch (IllegalStateException exiting) {
            throw new IOException("the run was interrupted", exiting);
        }
        return temporary;
    }

    /** Says why a file operation failed, without the path that the exception repeats. */
    public static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return Objects.requireNonNullElse(reason, "the system refused");
    }

    private static InputException unwritable(String name, String cause) {
        return new InputException(name, "cannot be written: " + cause);
    }
}
