package dev.treefold.io;

import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.Optional;

/**
 * A parsed file whose root may still be chosen. It takes more memory than the tree, so let go of it afterwards.
 *
 * <pre>{@code
 * Instance instance = TreeFile.parse(text, ReadOptions.warningTo(System.err::println)).instance();
 * }</pre>
 */
public final class TreeFile {
    private final Edges edges;
    private final Optional<String> statedRoot;
    private final Optional<Question> question;

    TreeFile(Edges edges, Optional<String> statedRoot, Optional<Question> question) {
        this.edges = edges;
        this.statedRoot = statedRoot;
        this.question = question;
    }

    /**
     * Parses a text in any {@link Format}.
     *
     * @throws InputException if it is malformed, ambiguous or past a limit
     */
    public static TreeFile parse(Text text, ReadOptions options) {
        if (text.content().isBlank()) {
            throw text.errorOnLine(1, "the input is empty");
        }
        Format format = options.format.orElseGet(() -> Format.of(text));
        if (format != Format.EDGES && (options.decimalMark.isPresent() || !options.columns.isEmpty())) {
            throw new InputException(text.source(), "--columns and --decimal-mark go with an edge list only");
        }
        TreeFile file =
                switch (format) {
                    case EDGES -> EdgeListReader.read(text, options);
                    case JSON -> InstanceJson.parse(text, options);
                    case NEWICK -> NewickReader.read(text, options);
                    case PCMAX -> JobsReader.scheduling(text);
                    case BPP -> JobsReader.binPacking(text);
                };
        options.round.ifPresent(file.edges::round);
        return file;
    }

    /** Returns the root if the file makes it part of its question, as JSON and the job formats do. */
    public Optional<String> statedRoot() {
        return statedRoot;
    }

    /** Returns the root that the file states or implies, if that is clear. */
    public Optional<String> root() {
        return statedRoot.or(edges::impliedRoot);
    }

    public Optional<Question> question() {
        return question;
    }

    public boolean hasVertex(String name) {
        return edges.find(name).isPresent();
    }

    /**
     * Returns the tree hanging from the file's own root, with the file's question.
     *
     * @throws InputException if the edges do not make a tree, or no root is clear
     */
    public Instance instance() {
        return new Instance(rootedAt(root().orElseThrow(edges::unclearRoot)), question);
    }

    /**
     * Returns the tree hanging from the named vertex.
     *
     * @throws InputException if the edges do not make a tree with such a vertex
     */
    public Tree rootedAt(String root) {
        return edges.rootedAt(root);
    }
}
