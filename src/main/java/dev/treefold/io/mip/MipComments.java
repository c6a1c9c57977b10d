package dev.treefold.io.mip;

import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.stream.Stream;

/** Comments that any solver's reader can pass over: printable ASCII, at most 80 characters to a line. */
final class MipComments {
    private static final int WIDTH = 78;

    private MipComments() {}

    /** Returns a name as a JSON string in ASCII. */
    static String quote(String name) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if (c < ' ' || c > '~') {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }

    /** Writes each line after the mark and a space. The rest of a long one follows after the mark and a plus. */
    static void write(char mark, Stream<String> lines, Writer out) throws IOException {
        for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
            String line = each.next();
            for (int at = 0; at < line.length(); at += WIDTH) {
                out.append(mark).append(at == 0 ? ' ' : '+');
                out.append(line, at, Math.min(line.length(), at + WIDTH)).append('\n');
            }
        }
    }
}
