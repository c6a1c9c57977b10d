package dev.treefold.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.CodingErrorAction;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The lines of a stream, in bounded memory. It never waits for more input than the line it returns. */
public final class LineReader {
    /** Stands for bytes that are not text. JSON cannot hold a raw NUL, so no sound line is mistaken. */
    private static final String UNDECODABLE = "\0";

    /** A line without its end. Of an overlong line only the start is kept. */
    public record Line(String text, boolean overlong) {
        public boolean isText() {
            return !text.contains(UNDECODABLE);
        }
    }

    private final PushbackInputStream in;
    private final char[] buffer = new char[1 << 13];
    private @Nullable Reader reader;
    private int from;
    private int to;
    private boolean inOverlongLine;

    public LineReader(InputStream in) {
        this.in = new PushbackInputStream(in, 2);
    }

    /** Returns the next line, or nothing at the end. An overlong line is returned at once, as it may never end. */
    public Optional<Line> next(int longest) throws IOException {
        StringBuilder line = new StringBuilder();
        while (from < to || fill()) {
            int start = from;
            int end = start;
            while (end < to && buffer[end] != '\n') {
                end++;
            }
            boolean complete = end < to;
            from = complete ? end + 1 : end;
            if (inOverlongLine) {
                inOverlongLine = !complete;
            } else if (end - start > longest - line.length()) {
                inOverlongLine = !complete;
                return Optional.of(new Line(line.substring(0, Math.min(line.length(), buffer.length)), true));
            } else {
                line.append(buffer, start, end - start);
                if (complete) {
                    return Optional.of(whole(line));
                }
            }
        }
        return line.isEmpty() ? Optional.empty() : Optional.of(whole(line));
    }

    /** Files that were joined keep their byte-order marks, so any line may begin with one. */
    private static Line whole(StringBuilder line) {
        return new Line(StringUtils.stripEnd(StringUtils.stripStart(line.toString(), "\uFEFF"), "\r"), false);
    }

    private boolean fill() throws IOException {
        if (reader == null) {
            reader = open();
        }
        from = 0;
        to = reader.read(buffer);
        return to > 0;
    }

    /** PowerShell saves redirected output as UTF-16, whose mark begins with a byte that UTF-8 never uses. */
    private Reader open() throws IOException {
        int first = in.read();
        if (first < 0) {
            return Reader.nullReader();
        }
        int second = first >= 0xFE ? in.read() : -1;
        if (second >= 0) {
            in.unread(second);
        }
        in.unread(first);
        return new InputStreamReader(
                in,
                (first + second == 0xFE + 0xFF ? UTF_16 : UTF_8)
                        .newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .replaceWith(UNDECODABLE));
    }
}
