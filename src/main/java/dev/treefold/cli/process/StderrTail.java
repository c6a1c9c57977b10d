package dev.treefold.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.Arrays;

/** Counts what a program writes to standard error and keeps only the end, where a crash explains itself. */
final class StderrTail extends OutputStream {
    private static final int KEPT = 2000;

    private byte[] tail = new byte[0];
    private long bytes;

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] chunk, int offset, int length) {
        bytes += length;
        int fresh = Math.min(length, KEPT);
        int old = Math.min(tail.length, KEPT - fresh);
        tail = Arrays.copyOfRange(tail, tail.length - old, tail.length + fresh);
        System.arraycopy(chunk, offset + length - fresh, tail, old, fresh);
    }

    synchronized void clear() {
        tail = new byte[0];
        bytes = 0;
    }

    synchronized long bytes() {
        return bytes;
    }

    synchronized String tail() {
        return (bytes > tail.length ? "..." : "") + new String(tail, UTF_8);
    }
}
