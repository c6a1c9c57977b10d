package dev.treefold.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/** Unpacks input that is gzipped, which it knows by the first bytes and not by the name. */
public final class Gzip {
    private static final byte[] MARK = {0x1f, (byte) 0x8b};

    private Gzip() {}

    /** Closing the result frees the unpacker, and leaves the given stream open. */
    public static InputStream unpacked(InputStream in) throws IOException {
        PushbackInputStream stream = new PushbackInputStream(in, MARK.length) {
            /** The unpacker looks for a further member only if bytes are waiting, which in a slow pipe they may not be. */
            @Override
            public int available() {
                return 1;
            }

            @Override
            public void close() {}
        };
        byte[] head = stream.readNBytes(MARK.length);
        stream.unread(head);
        return Arrays.equals(head, MARK) ? new GZIPInputStream(stream, 1 << 16) : stream;
    }
}
