package dev.treefold.cli.terminal;

import dev.treefold.io.OutputFile;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.util.Optional;

/** Standard output that remembers a failure, which {@code System.out} would hide: a full disk must not exit 0. */
public final class StandardOutput extends FilterOutputStream {
    private Optional<String> failure = Optional.empty();

    public StandardOutput() {
        super(new FileOutputStream(FileDescriptor.out));
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            failure = Optional.of(OutputFile.reason(e));
            throw e;
        }
    }

    /** Returns why output was lost. A reader that has seen enough, such as {@code head}, loses nothing. */
    public Optional<String> failure() {
        return failure.filter(reason -> !isPipe());
    }

    /** Files and devices have a position, and pipes have none. */
    private static boolean isPipe() {
        try {
            return new FileOutputStream(FileDescriptor.out).getChannel().position() < 0;
        } catch (IOException cannotSeek) {
            return true;
        }
    }
}
