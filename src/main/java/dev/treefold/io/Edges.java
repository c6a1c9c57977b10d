package dev.treefold.io;

import static dev.treefold.io.Printable.quote;

import dev.treefold.tree.InvalidTreeException;
import dev.treefold.tree.Tree;
import dev.treefold.tree.TreeBuilder;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The edges that a reader has found, each with its position in the input, waiting for a root. */
final class Edges {
    private final String source;
    private final IntFunction<String> placeOfPosition;
    private final OptionalInt round;

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final BitSet secondEnds = new BitSet();
    private final List<BigDecimal> weights = new ArrayList<>();

    /** Three entries an edge: its first end, its second end and its position. */
    private int[] table = new int[48];

    /** A position is whatever the reader finds cheap to note, such as a line or an offset. */
    Edges(Text text, IntFunction<String> placeOfPosition, ReadOptions options) {
        this.source = text.source();
        this.placeOfPosition = placeOfPosition;
        this.round = options.round;
    }

    static String tooMany() {
        return "the tree has more than the limit of " + Printable.count(Tree.MAX_VERTICES, "vertex", "vertices")
                + "; merge chains of edges, which leaves the optimum as it is, or split the tree";
    }

    /** Returns the number of the vertex with this name, making one if the name is new. */
    int vertex(String name) {
        Integer known = numbers.putIfAbsent(name, names.size());
        return known != null ? known : distinctVertex(name);
    }

    /** Makes a vertex without a look-up, for a reader that knows its names to differ. */
    int distinctVertex(String name) {
        names.add(name);
        return names.size() - 1;
    }

    /** Returns whether {@link #vertex} has seen this name. */
    boolean knows(String name) {
        return numbers.containsKey(name);
    }

    void add(int from, int to, BigDecimal weight, int position) {
        int edge = size();
        if (edge + 1 >= Tree.MAX_VERTICES) {
            throw new InputException(source, placeOfPosition.apply(position), tooMany());
        }
        if (3 * edge == table.length) {
            table = Arrays.copyOf(table, 6 * edge);
        }
        table[3 * edge] = from;
        table[3 * edge + 1] = to;
        table[3 * edge + 2] = position;
        secondEnds.set(to);
        weights.add(weight);
    }

    int size() {
        return weights.size();
    }

    void multiplyByThousand(int edge) {
        weights.set(edge, weights.get(edge).movePointRight(3));
    }

    /** Finds a name as the input spells it. An accent may be typed as part of its letter or apart from it. */
    Optional<String> find(String name) {
        if (names.contains(name)) {
            return Optional.of(name);
        }
        String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
        return names.stream()
                .filter(other ->
                        Normalizer.normalize(other, Normalizer.Form.NFC).equals(composed))
                .findFirst();
    }

    /** Returns the only vertex that is never a second end, if there is just one. */
    Optional<String> impliedRoot() {
        return names.size() - secondEnds.cardinality() == 1
                ? Optional.of(names.get(secondEnds.nextClearBit(0)))
                : Optional.empty();
    }

    /** Explains why no root is implied. A cycle or a second piece is the deeper cause, so it is reported first. */
    InputException unclearRoot() {
        int[] candidates =
                IntStream.range(0, names.size()).filter(v -> !secondEnds.get(v)).toArray();
        rootedAt(names.get(candidates.length > 0 ? candidates[0] : 0));
        // The edges make a tree, so there are at least two candidates, and each is some edge's first end.
        int edge = IntStream.range(0, size())
                .filter(e -> table[3 * e] == candidates[1])
                .findFirst()
                .orElseThrow();
        String listed = Arrays.stream(candidates)
                .limit(4)
                .mapToObj(v -> quote(names.get(v)))
                .collect(Collectors.joining(", ", "", candidates.length > 4 ? ", ..." : ""));
        return new InputException(
                source,
                place(edge),
                "there is no clear root: " + candidates.length + " vertices are never a second end (" + listed
                        + "); name the root with --root");
    }

    Tree rootedAt(String root) {
        TreeBuilder builder = Tree.rootedAt(find(root).orElseThrow(() -> unknownRoot(root)));
        try {
            for (int edge = 0; edge < size(); edge++) {
                builder.edge(names.get(table[3 * edge]), names.get(table[3 * edge + 1]), rounded(weights.get(edge)));
            }
            return builder.build();
        } catch (InvalidTreeException e) {
            String cause = String.valueOf(e.getMessage());
            throw e.edge().isEmpty()
                    ? new InputException(source, cause)
                    : new InputException(
                            source,
                            place(e.edge().getAsInt()),
                            cause + (cause.contains("not connected") ? caseHint() : ""));
        }
    }

    /** A negative weight is left alone, so that rounding cannot hide it. */
    private BigDecimal rounded(BigDecimal weight) {
        return round.isPresent() && weight.signum() > 0 && weight.scale() > round.getAsInt()
                ? weight.setScale(round.getAsInt(), RoundingMode.HALF_UP)
                : weight;
    }

    private InputException unknownRoot(String root) {
        String hint = names.stream()
                .filter(name -> name.equalsIgnoreCase(root.strip()))
                .findFirst()
                .map(name -> "; did you mean " + quote(name) + "?")
                .orElse("");
        return new InputException(source, "the root " + quote(root) + " is not a vertex of the tree" + hint);
    }

    private String caseHint() {
        Map<String, String> seen = new HashMap<>();
        for (String name : names) {
            String other = seen.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
            if (other != null) {
                return "; note that " + quote(other) + " and " + quote(name) + " are different vertices";
            }
        }
        return "";
    }

    private String place(int edge) {
        return placeOfPosition.apply(table[3 * edge + 2]);
    }
}
