package dev.treefold.io.trees;

import static dev.treefold.io.text.Quoting.quote;

import dev.treefold.io.InputException;
import dev.treefold.io.Numerals;
import dev.treefold.io.text.InputText;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.lang3.Strings;

/** Reads one tree in Newick format, at any depth: the chain of parents takes the place of a call stack. */
public final class NewickReader {
    private static final String PUNCTUATION = "(),:;[]\n";
    private static final int END = -1;

    private static final int NO_PARENT = -1;

    private final InputText text;
    private final String content;

    /** Nodes are numbered in the order they open. Their labels and lengths stay in the text until they are needed. */
    private int[] parents = new int[16];

    private int[] offsets = new int[16];
    private int nodes;

    /** Whether any edge has a length. */
    private boolean measured;

    private int at;

    private NewickReader(InputText text) {
        this.text = text;
        this.content = text.content();
    }

    public static ParsedTree read(InputText text) {
        NewickReader reader = new NewickReader(text);
        reader.parseTree();
        reader.parseEnd();
        return new ParsedTree(reader.edges(), Optional.empty(), Optional.empty());
    }

    private void parseTree() {
        if (peek() == END) {
            throw text.errorAt(at, "there is no tree");
        }
        if (Strings.CI.startsWith(content.substring(at, Math.min(content.length(), at + 6)), "#NEXUS")) {
            throw text.errorAt(at, "this is a NEXUS file; export the tree as plain Newick");
        }
        int node = descend(NO_PARENT);
        while (true) {
            peek();
            offsets[node] = at;
            label();
            boolean hasLength = !lengthText().isEmpty();
            int parent = parents[node];
            if (parent == NO_PARENT) {
                return;
            }
            measured |= hasLength;
            int next = peek();
            if (next != ',' && next != ')') {
                throw next == END || next == ';'
                        ? text.errorAt(at, "the tree is cut short: a '(' is never closed")
                        : unexpected("',' or ')'");
            }
            at++;
            node = next == ',' ? descend(parent) : parent;
        }
    }

    /** Starts a child and follows its opening brackets down to a leaf. */
    private int descend(int parent) {
        int node = create(parent);
        while (peek() == '(') {
            at++;
            node = create(node);
        }
        return node;
    }

    private int create(int parent) {
        if (nodes == Tree.MAX_VERTICES) {
            throw text.errorAt(at, ParsedEdges.tooMany());
        }
        if (nodes == parents.length) {
            parents = Arrays.copyOf(parents, 2 * nodes);
            offsets = Arrays.copyOf(offsets, 2 * nodes);
        }
        parents[nodes] = parent;
        return nodes++;
    }

    private boolean isLeaf(int node) {
        return node + 1 == nodes || parents[node + 1] != node;
    }

    /** Goes back to a node's label and reads it. */
    private String labelOf(int node) {
        at = offsets[node];
        return label();
    }

    private String label() {
        int first = peek();
        return first == '\'' || first == '"' ? quoted((char) first) : bare();
    }

    /** Reads the length after a label, which is empty if there is none. */
    private String lengthText() {
        if (peek() != ':') {
            return "";
        }
        at++;
        peek();
        String length = bare();
        if (length.isEmpty()) {
            throw text.errorAt(at, "the length (weight) is missing after ':'");
        }
        return length;
    }

    /** A quote inside a bare label is an ordinary character, as in published trees. */
    private String bare() {
        int start = at;
        while (at < content.length() && PUNCTUATION.indexOf(content.charAt(at)) < 0) {
            at++;
        }
        return content.substring(start, at).strip();
    }

    private String quoted(char quote) {
        int start = at;
        do {
            at = content.indexOf(quote, at + 1) + 1;
            if (at == 0) {
                throw text.errorAt(start, "the quote is never closed");
            }
        } while (at < content.length() && content.charAt(at) == quote);
        String mark = String.valueOf(quote);
        return content.substring(start + 1, at - 1).replace(mark + mark, mark);
    }

    /** Skips blanks and comments, which may nest, and returns the character after them. */
    private int peek() {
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

    private void parseEnd() {
        if (peek() == END && nodes > 1) {
            text.warn(text.place(at), "the tree does not end in ';'; check that the file is complete");
            return;
        }
        if (peek() != ';') {
            throw unexpected("';'");
        }
        at++;
        if (peek() != END) {
            throw text.errorAt(at, "more follows the tree's ';'; keep one tree in a file");
        }
    }

    private InputException unexpected(String wanted) {
        String found = at == content.length() ? "the end" : quote(Character.toString(content.codePointAt(at)));
        return text.errorAt(at, "not valid Newick: expected " + wanted + " but found " + found);
    }

    private ParsedEdges edges() {
        ParsedEdges edges = new ParsedEdges(text, text::place);
        int[] vertices = name(edges);
        for (int node = 0; node < nodes; node++) {
            String label = labelOf(node);
            String length = lengthText();
            if (node > 0 && measured && length.isEmpty()) {
                throw text.errorAt(
                        offsets[node],
                        "the length (weight) of " + (label.isEmpty() ? "this node" : quote(label))
                                + " is missing, though other edges have one");
            }
            BigDecimal weight = length.isEmpty() ? BigDecimal.ONE : number(length, node);
            if (node > 0) {
                edges.add(vertices[parents[node]], vertices[node], weight, offsets[node]);
            } else if (!length.isEmpty() && weight.signum() != 0) {
                text.warn(text.place(offsets[node]), "the root has no edge above it, so its length is ignored");
            }
        }
        return edges;
    }

    private BigDecimal number(String length, int node) {
        try {
            return Numerals.parse(length);
        } catch (NumberFormatException e) {
            throw text.errorAt(offsets[node], "the length " + e.getMessage());
        }
    }

    /**
     * Returns each node's vertex. A leaf always keeps its label, since answers name leaves. An inner node keeps its
     * label unless a leaf or an earlier inner node has it. The names made for the rest avoid all labels.
     */
    private int[] name(ParsedEdges edges) {
        int[] vertices = new int[nodes];
        Arrays.fill(vertices, -1);
        int named = 0;
        for (boolean leaves : new boolean[] {true, false}) {
            for (int node = 0; node < nodes; node++) {
                String label = isLeaf(node) == leaves ? labelOf(node) : "";
                if (!label.isEmpty() && edges.vertex(label) == named) {
                    vertices[node] = named++;
                } else if (!label.isEmpty() && leaves) {
                    throw text.errorAt(
                            offsets[node],
                            "the leaf label " + quote(label)
                                    + " is repeated; an answer names leaves, so each needs its own");
                }
            }
        }
        for (int node = 0; node < nodes; node++) {
            if (vertices[node] < 0) {
                StringBuilder name = new StringBuilder(node == 0 ? "root" : "node" + node);
                while (edges.vertex(name.toString()) != named) {
                    name.append('_');
                }
                vertices[node] = named++;
            }
        }
        return vertices;
    }
}
