package dev.treefold.io.text;

import dev.treefold.io.InputException;
import dev.treefold.io.Printable;
import dev.treefold.io.Text;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A text that is being read: it names places in itself, for errors and warnings. */
public record InputText(String source, String content, Consumer<String> warnings) {
    private static final Pattern LINE_OF_A_STREAM = Pattern.compile("line \\d+");

    public InputText(Text text, Consumer<String> warnings) {
        this(text.source(), text.content(), warnings);
    }

    /** Wraps a text whose warnings no one hears. */
    public InputText(Text text) {
        this(text, warning -> {});
    }

    /** Names the line and the column of a position in the content. */
    public String place(int offset) {
        int at = Math.max(0, Math.min(offset, content.length()));
        int line = 1;
        int start = 0;
        for (int end = content.indexOf('\n'); end >= 0 && end < at; end = content.indexOf('\n', start)) {
            line++;
            start = end + 1;
        }
        return (isLineOfAStream() ? source : "line " + line) + ", column " + (at - start + 1);
    }

    /** One line of a stream is named by its number there, so its places need no other source. */
    private boolean isLineOfAStream() {
        return LINE_OF_A_STREAM.matcher(source).matches() && content.indexOf('\n') < 0;
    }

    public InputException error(String place, String cause) {
        return isLineOfAStream() ? new InputException(place, cause) : new InputException(source, place, cause);
    }

    public InputException errorAt(int offset, String cause) {
        return error(place(offset), cause);
    }

    public InputException errorOnLine(int line, String cause) {
        return error(isLineOfAStream() ? source : "line " + line, cause);
    }

    public void warn(String place, String message) {
        warnings.accept(Printable.line(source + ": " + place + ": " + message));
    }
}
