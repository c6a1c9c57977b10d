package dev.treefold.io.trees;

import static dev.treefold.io.text.Quoting.quote;

import dev.treefold.io.InputException;
import dev.treefold.io.text.InputText;
import dev.treefold.io.text.Wording;
import dev.treefold.tree.EdgeTable;
import dev.treefold.tree.InvalidTreeException;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The edges that a reader has found, each with its position in the input, waiting for a root. */
public final class ParsedEdges {
    private final InputText text;
    private final IntFunction<String> placeOfPosition;
    private final EdgeTable table = new EdgeTable();
    private final BitSet secondEnds = new BitSet();
    private int[] positions = new int[16];

    /** A position is whatever the reader finds cheap to note, such as a line or an offset. */
    public ParsedEdges(InputText text, IntFunction<String> placeOfPosition) {
        this.text = text;
        this.placeOfPosition = placeOfPosition;
    }

    public static String tooMany() {
        return "the tree has more than the limit of " + Wording.count(Tree.MAX_VERTICES, "vertex", "vertices")
                + "; merge chains of edges, which leaves the optimum as it is, or split the tree";
    }

    /** Returns the number of the vertex with this name, making one if the name is new. */
    public int vertex(String name) {
        return table.vertex(name);
    }

    public boolean knows(String name) {
        return table.find(name).isPresent();
    }

    public String name(int vertex) {
        return table.name(vertex);
    }

    public boolean isSecondEnd(String name) {
        return table.find(name).stream().anyMatch(secondEnds::get);
    }

    /** Returns whether the vertex is named just once, as a first end. */
    public boolean startsOneEdgeOnly(String name) {
        int vertex = table.find(name).orElseThrow();
        return !secondEnds.get(vertex)
                && IntStream.range(0, size())
                                .filter(edge -> table.from(edge) == vertex)
                                .count()
                        == 1;
    }

    public void add(int from, int to, BigDecimal weight, int position) {
        int edge = size();
        if (edge + 1 >= Tree.MAX_VERTICES) {
            throw text.error(placeOfPosition.apply(position), tooMany());
        }
        if (edge == positions.length) {
            positions = Arrays.copyOf(positions, 2 * edge);
        }
        positions[edge] = position;
        secondEnds.set(to);
        table.add(from, to, weight);
    }

    public int size() {
        return table.edgeCount();
    }

    public void multiplyByThousand(int edge) {
        table.setWeight(edge, table.weight(edge).movePointRight(3));
    }

    /** A negative weight that would not become 0 is left as it is, to be refused as it was written. */
    public void round(int decimals) {
        boolean warned = false;
        for (int edge = 0; edge < size(); edge++) {
            BigDecimal weight = table.weight(edge);
            BigDecimal rounded = weight.scale() > decimals ? weight.setScale(decimals, RoundingMode.HALF_UP) : weight;
            if (weight.scale() > decimals && rounded.signum() >= 0) {
                table.setWeight(edge, rounded);
                if (weight.signum() < 0 && !warned) {
                    text.warn(place(edge), "the negative weight " + weight + " is rounded to 0");
                    warned = true;
                }
            }
        }
    }

    /** Finds a vertex by a name that a user typed, in which an accent may be part of its letter or apart from it. */
    public OptionalInt find(String name) {
        OptionalInt exact = table.find(name);
        String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
        return exact.isPresent()
                ? exact
                : vertices()
                        .filter(v -> Normalizer.normalize(table.name(v), Normalizer.Form.NFC)
                                .equals(composed))
                        .findFirst();
    }

    /** Returns the only vertex that is never a second end, if there is just one. */
    public Optional<String> impliedRoot() {
        return table.vertexCount() - secondEnds.cardinality() == 1
                ? Optional.of(table.name(secondEnds.nextClearBit(0)))
                : Optional.empty();
    }

    /** Explains why no root is implied. A cycle or a second piece is the deeper cause, so it is reported first. */
    public InputException unclearRoot() {
        int[] candidates = vertices().filter(v -> !secondEnds.get(v)).toArray();
        rootedAt(table.name(candidates.length > 0 ? candidates[0] : 0));
        // The edges make a tree, so there are at least two candidates, and each is some edge's first end.
        String listed = Arrays.stream(candidates)
                .limit(4)
                .mapToObj(v -> quote(table.name(v)))
                .collect(Collectors.joining(", ", "", candidates.length > 4 ? ", ..." : ""));
        return text.error(
                placeOfFirstEnd(table.name(candidates[1])),
                "there is no clear root: " + candidates.length + " vertices are never a second end (" + listed
                        + "); name the root with --root");
    }

    /** Returns the place of the first edge that starts at the vertex. */
    public String placeOfFirstEnd(String name) {
        int vertex = table.find(name).orElseThrow();
        return place(IntStream.range(0, size())
                .filter(edge -> table.from(edge) == vertex)
                .findFirst()
                .orElseThrow());
    }

    public Tree rootedAt(String root) {
        try {
            return table.rootedAt(find(root).orElseThrow(() -> unknownRoot(root)));
        } catch (InvalidTreeException e) {
            String cause = String.valueOf(e.getMessage());
            throw e.edge().isEmpty()
                    ? new InputException(text.source(), cause)
                    : text.error(
                            place(e.edge().getAsInt()),
                            cause + hint(table.weight(e.edge().getAsInt())));
        }
    }

    private String hint(BigDecimal weight) {
        if (weight.signum() < 0) {
            return weight.setScale(6, RoundingMode.HALF_UP).signum() == 0 ? "; --round 6 would make it 0" : "";
        }
        return table.vertexCount() > size() + 1 ? caseHint() : "";
    }

    private InputException unknownRoot(String root) {
        String hint = vertices()
                .mapToObj(table::name)
                .filter(name -> name.equalsIgnoreCase(root.strip()))
                .findFirst()
                .map(name -> "; did you mean " + quote(name) + "?")
                .orElse("");
        return new InputException(text.source(), "the root " + quote(root) + " is not a vertex of the tree" + hint);
    }

    /** Too few edges for the vertices may mean that one vertex has two spellings. */
    private String caseHint() {
        Map<String, String> seen = new HashMap<>();
        for (int v = 0; v < table.vertexCount(); v++) {
            String name = table.name(v);
            String other = seen.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
            if (other != null) {
                return "; note that " + quote(other) + " and " + quote(name) + " are different vertices";
            }
        }
        return "";
    }

    private IntStream vertices() {
        return IntStream.range(0, table.vertexCount());
    }

    private String place(int edge) {
        return placeOfPosition.apply(positions[edge]);
    }
}
