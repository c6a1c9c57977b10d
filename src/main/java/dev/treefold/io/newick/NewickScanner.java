package dev.treefold.io.newick;

import static dev.treefold.io.text.Quoting.quote;

import dev.treefold.io.InputException;
import dev.treefold.io.text.InputText;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** The tokens of Newick and NEXUS: labels, bare or in quotes, between blanks and comments. */
final class NewickScanner {
    static final int END = -1;

    // What ends a bare token.
    private static final String IN_A_TREE = "(),:;[]";
    private static final String IN_A_COMMAND = IN_A_TREE + "= \t\n";

    private final InputText text;
    private final String content;
    private boolean joined;

    /** The offset of the next character. */
    int at;

    NewickScanner(InputText text) {
        this.text = text;
        this.content = text.content();
    }

    /** Skips blanks and comments, which may nest, and returns the character after them. */
    int peek() {
        int depth = 0;
        int opened = at;
        for (; at < content.length(); at++) {
            char c = content.charAt(at);
            if (c == '[') {
                opened = depth++ == 0 ? at : opened;
            } else if (depth > 0) {
                depth -= c == ']' ? 1 : 0;
            } else if (!Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                return c;
            }
        }
        if (depth > 0) {
            throw text.errorAt(opened, "the comment is never closed");
        }
        return END;
    }

    InputException unexpected(String wanted) {
        String found = at == content.length() ? "the end" : quote(Character.toString(content.codePointAt(at)));
        return text.errorAt(at, "not valid Newick: expected " + wanted + " but found " + found);
    }

    /** Moves past a character if it comes next. */
    boolean take(char c) {
        boolean found = peek() == c;
        at += found ? 1 : 0;
        return found;
    }

    /** Reads a label, which may be empty. Tools that wrap long lines break labels and numbers anywhere. */
    String label() {
        return joinedUp(token(IN_A_TREE));
    }

    /** A number holds no blank, so those around a line break go with it. */
    String number() {
        String number = token(IN_A_TREE);
        return joinedUp(
                number.indexOf('\n') < 0
                        ? number
                        : number.lines().map(String::strip).collect(Collectors.joining("\n")));
    }

    private String joinedUp(String label) {
        if (label.indexOf('\n') >= 0 && !joined) {
            joined = true;
            text.warn(text.place(at), "a label or a number runs over a line end, and is joined up");
        }
        return StringUtils.remove(label, '\n');
    }

    /** Reads a word of a NEXUS command. */
    String word() {
        return token(IN_A_COMMAND);
    }

    /** A quote inside a bare token is an ordinary character, as in published trees. */
    private String token(String ends) {
        int first = peek();
        if (first == '\'' || first == '"') {
            return quoted((char) first);
        }
        int start = at;
        while (at < content.length() && ends.indexOf(content.charAt(at)) < 0) {
            at++;
        }
        return content.substring(start, at).strip();
    }

    private String quoted(char quote) {
        int start = at;
        StringBuilder label = new StringBuilder();
        while (true) {
            int close = content.indexOf(quote, at + 1);
            if (close < 0) {
                throw text.errorAt(start, "the quote is never closed");
            }
            label.append(content, at + 1, close);
            at = close + (content.startsWith("\n" + quote, close + 1) ? 2 : 1);
            if (at == content.length() || content.charAt(at) != quote) {
                return label.toString();
            }
            label.append(quote);
        }
    }

    /** Moves past the next semicolon that is not in quotes or in a comment, or to the end. */
    void skipTree() {
        skipStatement(IN_A_TREE);
    }

    /** Does the same in a NEXUS command, where a quote may also open after a blank. */
    void skipCommand() {
        skipStatement(IN_A_COMMAND);
    }

    private void skipStatement(String ends) {
        while (peek() != END && !take(';')) {
            int start = at;
            token(ends);
            at = Math.max(at, start + 1);
        }
    }
}
