package dev.treefold.io;

import static dev.treefold.io.Printable.quote;

import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;

/** Reads one tree in Newick format, at any depth: the open brackets are the chain of parents, not a call stack. */
final class NewickReader {
    private static final String PUNCTUATION = "(),:;[]\n";
    private static final int END = -1;

    private static final class Node {
        final int number;
        final @Nullable Node parent;
        boolean leaf = true;
        String label = "";

        @Nullable
        BigDecimal length;

        int offset;

        /** Whether the label belongs to another node too, and so cannot be this one's name. */
        boolean shadowed;

        Node(int number, @Nullable Node parent) {
            this.number = number;
            this.parent = parent;
        }
    }

    private final Text text;
    private final ReadOptions options;
    private final String content;
    private final List<Node> nodes = new ArrayList<>();
    private int at;

    private NewickReader(Text text, ReadOptions options) {
        this.text = text;
        this.options = options;
        this.content = text.content();
    }

    static TreeFile read(Text text, ReadOptions options) {
        NewickReader reader = new NewickReader(text, options);
        reader.parseTree();
        reader.parseEnd();
        return new TreeFile(reader.edges(), Optional.empty(), Optional.empty());
    }

    private void parseTree() {
        if (peek() == END) {
            throw text.errorAt(at, "there is no tree");
        }
        if (Strings.CI.startsWith(content.substring(at, Math.min(content.length(), at + 6)), "#NEXUS")) {
            throw text.errorAt(at, "this is a NEXUS file; export the tree as plain Newick");
        }
        Node node = descend(null);
        while (true) {
            parseLabelAndLength(node);
            Node parent = node.parent;
            if (parent == null) {
                return;
            }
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
    private Node descend(@Nullable Node parent) {
        Node node = create(parent);
        while (peek() == '(') {
            at++;
            node.leaf = false;
            node = create(node);
        }
        return node;
    }

    private Node create(@Nullable Node parent) {
        if (nodes.size() == Tree.MAX_VERTICES) {
            throw text.errorAt(at, Edges.tooMany());
        }
        Node node = new Node(nodes.size(), parent);
        nodes.add(node);
        return node;
    }

    private void parseLabelAndLength(Node node) {
        int first = peek();
        node.offset = at;
        node.label = first == '\'' || first == '"' ? quoted((char) first) : bare();
        if (peek() == ':') {
            at++;
            peek();
            int start = at;
            String length = bare();
            try {
                node.length = Numerals.parse(length);
            } catch (NumberFormatException e) {
                throw text.errorAt(
                        start, length.isEmpty() ? "the length is missing after ':'" : "the length " + e.getMessage());
            }
        }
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
        if (peek() == END && nodes.size() > 1) {
            options.warn(text, text.place(at), "the tree does not end in ';'; check that the file is complete");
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

    private Edges edges() {
        Node root = nodes.get(0);
        if (root.length != null && root.length.signum() != 0) {
            options.warn(text, text.place(root.offset), "the root has no edge above it, so its length is ignored");
        }
        boolean measured = nodes.stream().skip(1).anyMatch(node -> node.length != null);
        Map<String, Node> labels = labels();
        Edges edges = new Edges(text, text::place, options);
        for (Node node : nodes) {
            edges.distinctVertex(node.label.isEmpty() || node.shadowed ? freshName(node, labels) : node.label);
            if (node.parent != null) {
                if (measured && node.length == null) {
                    throw text.errorAt(
                            node.offset,
                            "the length (weight) of " + (node.label.isEmpty() ? "this node" : quote(node.label))
                                    + " is missing, though other edges have one");
                }
                BigDecimal length = Objects.requireNonNullElse(node.length, BigDecimal.ONE);
                edges.add(node.parent.number, node.number, length, node.offset);
            }
        }
        return edges;
    }

    /** A leaf always keeps its label, since answers name leaves. An inner node keeps one that no other node has. */
    private Map<String, Node> labels() {
        Map<String, Node> labels = new HashMap<>(2 * nodes.size());
        for (Node node : nodes) {
            Node other = node.label.isEmpty() ? null : labels.putIfAbsent(node.label, node);
            if (other == null) {
                continue;
            }
            if (node.leaf && other.leaf) {
                throw text.errorAt(
                        node.offset,
                        "the leaf label " + quote(node.label) + " is repeated from " + text.place(other.offset)
                                + "; an answer names leaves, so each needs its own");
            }
            node.shadowed = !node.leaf;
            other.shadowed = !other.leaf;
            if (node.leaf) {
                labels.put(node.label, node);
            }
        }
        return labels;
    }

    private static String freshName(Node node, Map<String, Node> labels) {
        String name = node.parent == null ? "root" : "node" + node.number;
        while (labels.containsKey(name)) {
            name += "_";
        }
        return name;
    }
}
