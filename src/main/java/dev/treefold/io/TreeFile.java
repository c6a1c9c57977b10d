package dev.treefold.io;

import dev.treefold.io.table.EdgeListReader;
import dev.treefold.io.table.TableOptions;
import dev.treefold.io.text.InputText;
import dev.treefold.io.trees.JobsReader;
import dev.treefold.io.trees.NewickReader;
import dev.treefold.io.trees.ParsedEdges;
import dev.treefold.io.trees.ParsedTree;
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
    private final ParsedEdges edges;
    private final Optional<String> statedRoot;
    private final Optional<Question> question;

    TreeFile(ParsedTree parsed) {
        edges = parsed.edges();
        statedRoot = parsed.root();
        question = parsed.question();
    }

    /**
     * Parses a text in any {@link Format}.
     *
     * @throws InputException if it is malformed, ambiguous or past a limit
     */
    public static TreeFile parse(Text text, ReadOptions options) {
        InputText input = new InputText(text, options.warnings);
        if (text.content().isBlank()) {
            throw input.errorOnLine(1, "the input is empty");
        }
        Format format = options.format.orElseGet(() -> Format.of(text));
        if (format != Format.EDGES && (options.decimalMark.isPresent() || !options.columns.isEmpty())) {
            throw new InputException(text.source(), "--columns and --decimal-mark go with an edge list only");
        }
        ParsedTree parsed =
                switch (format) {
                    case EDGES -> EdgeListReader.read(input, new TableOptions(options.decimalMark, options.columns));
                    case JSON -> InstanceJson.parse(input);
                    case NEWICK -> NewickReader.read(input);
                    case PCMAX -> JobsReader.scheduling(input);
                    case BPP -> JobsReader.binPacking(input);
                };
        options.round.ifPresent(parsed.edges()::round);
        return new TreeFile(parsed);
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
