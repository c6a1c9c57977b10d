package dev.treefold.io;

import dev.treefold.io.text.Decoding;
import dev.treefold.io.text.Gzip;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipException;

/**
 * An input's decoded text, with every line end a line feed.
 *
 * @param source what error messages call the input
 */
public record Text(String source, String content) {
    /** The most bytes an input may have: 512 MiB. */
    public static final int MAX_BYTES = 1 << 29;

    private static final int CHUNK = 1 << 16;

    public Text {
        content = content.indexOf('\r') < 0
                ? content
                : content.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Reads a stream to its end and works out its encoding, without saying when that took a guess. */
    public static Text read(String source, InputStream in) throws IOException {
        return read(source, in, Optional.empty(), warning -> {});
    }

    /**
     * Reads a stream to its end, and unpacks it if it is gzipped.
     *
     * @param encoding the encoding, unless a byte-order mark names one; if absent, it is worked out
     * @param warnings told when the encoding is a guess
     * @throws InputException if the stream is not text or has more than {@link #MAX_BYTES} bytes
     */
    public static Text read(String source, InputStream in, Optional<Charset> encoding, Consumer<String> warnings)
            throws IOException {
        try (InputStream unpacked = Gzip.unpacked(in)) {
            return new Text(source, Decoding.decode(source, bytes(source, unpacked, MAX_BYTES), encoding, warnings));
        } catch (ZipException | EOFException e) {
            throw new InputException(source, "this file is compressed with gzip, but damaged or cut short");
        }
    }

    /** Refuses an input of this many bytes if that is too many, so that a file need not be read to find out. */
    public static void requireSize(String source, long bytes) {
        if (bytes > MAX_BYTES) {
            throw tooLarge(source);
        }
    }

    static byte[] bytes(String source, InputStream in, int most) throws IOException {
        List<byte[]> chunks = new ArrayList<>();
        int size = 0;
        byte[] chunk;
        do {
            chunk = in.readNBytes(CHUNK);
            if (size == 0) {
                Decoding.requireText(source, chunk);
            }
            size += chunk.length;
            if (size > most) {
                throw tooLarge(source);
            }
            chunks.add(chunk);
        } while (chunk.length == CHUNK);
        byte[] bytes = new byte[size];
        for (int i = 0; i < chunks.size(); i++) {
            System.arraycopy(chunks.get(i), 0, bytes, i * CHUNK, chunks.get(i).length);
        }
        return bytes;
    }

    private static InputException tooLarge(String source) {
        return new InputException(
                source, "the input is larger than the limit of 512 MiB; drop unused columns or shorten the names");
    }
}
