package dev.treefold.io.newick;

import static dev.treefold.io.newick.NewickScanner.END;
import static dev.treefold.io.text.Quoting.quote;

import dev.treefold.io.text.InputText;
import dev.treefold.io.trees.ParsedEdges;
import dev.treefold.io.trees.ParsedTree;
import dev.treefold.io.trees.Picking;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Reads one tree in Newick format, at any depth: the chain of parents takes the place of a call stack. */
public final class NewickReader {
    private static final Pattern HYBRID = Pattern.compile(".*#(H|R|LGT)\\d+");

    private static final int NO_PARENT = -1;

    private final InputText text;
    private final NewickScanner scanner;
    private final ColonFields fields;
    private final Map<String, String> taxa;

    /** Nodes are numbered in the order they open. Their labels and lengths stay in the text until they are needed. */
    private int[] parents = new int[16];

    private int[] offsets = new int[16];
    private int nodes;

    /** Whether any edge has a length. */
    private boolean measured;

    private NewickReader(InputText text, TreeStatement tree, OptionalInt lengthField) {
        this.text = text;
        scanner = new NewickScanner(text);
        scanner.at = tree.offset();
        fields = new ColonFields(text, scanner, lengthField);
        taxa = tree.taxa();
    }

    /** Reads the only tree of a Newick or NEXUS file, or the one picked. */
    public static ParsedTree read(InputText text, Optional<String> pick, OptionalInt lengthField) {
        // This scanner only looks for the trees, so its warnings may be about one that is not picked.
        NewickScanner scanner = new NewickScanner(new InputText(text.source(), text.content(), warning -> {}));
        List<TreeStatement> trees =
                NexusReader.recognises(text, scanner) ? NexusReader.trees(text, scanner) : trees(text, scanner);
        int picked = Picking.index(text, trees.stream().map(TreeStatement::name).toList(), pick, "tree");
        NewickReader reader = new NewickReader(text, trees.get(picked), lengthField);
        reader.parseTree();
        reader.parseEnd();
        return new ParsedTree(reader.edges(), Optional.empty(), Optional.empty());
    }

    /** ape writes a tree's name, if it has one, before the first bracket. */
    private static List<TreeStatement> trees(InputText text, NewickScanner scanner) {
        List<TreeStatement> trees = new ArrayList<>();
        int lastSemicolon = text.content().lastIndexOf(';');
        do {
            int start = scanner.at;
            String name = scanner.label();
            if (scanner.peek() != '(' && !trees.isEmpty()) {
                throw text.errorAt(start, "more follows the tree's ';', and it is not another tree");
            }
            trees.add(
                    scanner.peek() == '('
                            ? new TreeStatement(name, scanner.at, Map.of())
                            : new TreeStatement("", start, Map.of()));
            if (scanner.at > lastSemicolon) {
                break;
            }
            scanner.skipTree();
        } while (scanner.peek() != END);
        return trees;
    }

    private void parseTree() {
        if (scanner.peek() == END) {
            throw text.errorAt(scanner.at, "there is no tree");
        }
        int node = descend(NO_PARENT);
        while (true) {
            scanner.peek();
            offsets[node] = scanner.at;
            scanner.label();
            boolean hasLength = !fields.length(isLeaf(node)).isEmpty();
            int parent = parents[node];
            if (parent == NO_PARENT) {
                return;
            }
            measured |= hasLength;
            int next = scanner.peek();
            if (next != ',' && next != ')') {
                throw next == END || next == ';'
                        ? text.errorAt(scanner.at, "the tree is cut short: a '(' is never closed")
                        : scanner.unexpected("',' or ')'");
            }
            scanner.at++;
            node = next == ',' ? descend(parent) : parent;
        }
    }

    /** Starts a child and follows its opening brackets down to a leaf. */
    private int descend(int parent) {
        int node = create(parent);
        while (scanner.peek() == '(') {
            scanner.at++;
            node = create(node);
        }
        return node;
    }

    private int create(int parent) {
        if (nodes == Tree.MAX_VERTICES) {
            throw text.errorAt(scanner.at, ParsedEdges.tooMany());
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

    /** Goes back to a node's label and reads it. An inner node's may be a support value, and is never translated. */
    private String labelOf(int node) {
        scanner.at = offsets[node];
        String label = scanner.label();
        return isLeaf(node) ? taxa.getOrDefault(label, label) : label;
    }

    private void parseEnd() {
        if (scanner.peek() == END && nodes > 1) {
            text.warn(text.place(scanner.at), "the tree does not end in ';'; check that the file is complete");
        } else if (scanner.peek() != ';') {
            throw scanner.unexpected("';'");
        }
        fields.requireKnownOrder();
    }

    private ParsedEdges edges() {
        ParsedEdges edges = new ParsedEdges(text, text::place);
        int[] vertices = name(edges);
        for (int node = 0; node < nodes; node++) {
            String label = labelOf(node);
            String length = fields.length(isLeaf(node));
            if (node > 0 && measured && length.isEmpty()) {
                throw text.errorAt(
                        offsets[node],
                        "the length (weight) of " + (label.isEmpty() ? "this node" : quote(label))
                                + " is missing, though other edges have one");
            }
            BigDecimal weight = length.isEmpty() ? BigDecimal.ONE : fields.number(length, "the length ", offsets[node]);
            if (node > 0) {
                edges.add(vertices[parents[node]], vertices[node], weight, offsets[node]);
            } else if (!length.isEmpty() && weight.signum() != 0) {
                text.warn(text.place(offsets[node]), "the root has no edge above it, so its length is ignored");
            }
        }
        return edges;
    }

    /**
     * Returns each node's vertex. A leaf always keeps its label, since answers name leaves. An inner node keeps its
     * label unless a leaf or an earlier inner node has it. The names made for the rest avoid all labels.
     */
    private int[] name(ParsedEdges edges) {
        int[] vertices = new int[nodes];
        Arrays.fill(vertices, -1);
        int named = 0;
        Set<String> hybrids = new HashSet<>();
        for (boolean leaves : new boolean[] {true, false}) {
            for (int node = 0; node < nodes; node++) {
                String label = isLeaf(node) == leaves ? labelOf(node) : "";
                // The two places of a hybrid have the same tag, and perhaps a name at only one of them.
                if (label.indexOf('#') >= 0
                        && HYBRID.matcher(label).matches()
                        && !hybrids.add(StringUtils.substringAfterLast(label, '#'))
                        && !leaves) {
                    throw text.errorAt(
                            offsets[node],
                            quote(label) + " is a hybrid with two parents, so this is a network and not a tree");
                }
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
