package dev.treefold.io;

import dev.treefold.io.networkx.AttributeListReader;
import dev.treefold.io.networkx.NodeLinkReader;
import dev.treefold.io.newick.NewickReader;
import dev.treefold.io.table.EdgeListReader;
import dev.treefold.io.table.TableOptions;
import dev.treefold.io.text.InputText;
import dev.treefold.io.trees.ForeignFormat;
import dev.treefold.io.trees.JobsReader;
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
        if (options.format.isEmpty() && !AttributeListReader.recognises(input)) {
            ForeignFormat.refuse(input);
        }
        ParsedTree parsed = read(input, options.format.orElseGet(() -> Format.of(text)), options);
        options.round.ifPresent(parsed.edges()::round);
        return new TreeFile(parsed);
    }

    private static ParsedTree read(InputText input, Format format, ReadOptions options) {
        boolean networkx = format == Format.JSON
                ? NodeLinkReader.recognises(input)
                : format == Format.EDGES && AttributeListReader.recognises(input);
        require(
                options.columns.isEmpty() || format == Format.EDGES || networkx,
                input,
                "--columns goes with an edge list or node-link JSON only");
        require(
                options.decimalMark.isEmpty() || (format == Format.EDGES && !networkx),
                input,
                "--decimal-mark goes with a table of edges only");
        require(
                options.pick.isEmpty() || format == Format.NEWICK || format == Format.BPP,
                input,
                "--pick goes with Newick, NEXUS and OR-Library files only");
        require(
                options.lengthField.isEmpty() || format == Format.NEWICK,
                input,
                "--length-field goes with Newick and NEXUS only");
        return switch (format) {
            case EDGES ->
                networkx
                        ? AttributeListReader.read(input, options.columns)
                        : EdgeListReader.read(input, new TableOptions(options.decimalMark, options.columns));
            case JSON -> networkx ? NodeLinkReader.read(input, options.columns) : InstanceJson.parse(input);
            case NEWICK -> NewickReader.read(input, options.pick, options.lengthField);
            case PCMAX -> JobsReader.scheduling(input);
            case BPP -> JobsReader.binPacking(input, options.pick);
            case VBP -> JobsReader.vectorPacking(input);
        };
    }

    private static void require(boolean holds, InputText input, String rule) {
        if (!holds) {
            throw new InputException(input.source(), rule);
        }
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
