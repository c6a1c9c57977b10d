package dev.treefold.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/**
 * An input's decoded text, with every line end a line feed.
 *
 * @param source what error messages call the input
 */
public record Text(String source, String content) {
    /** Reads a stream to its end. */
    public static Text read(String source, InputStream in) throws IOException {
        return new Text(source, new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("\r\n?", "\n"));
    }
}
