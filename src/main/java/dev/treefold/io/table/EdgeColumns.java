package dev.treefold.io.table;

import dev.treefold.io.table.Headings.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where an edge list's rows keep their ends and their weight.
 *
 * @param weight {@link #NONE} if every edge weighs 1
 * @param width the number of columns
 */
record EdgeColumns(Separator separator, int from, int to, int weight, int width) {
    static final int NONE = -1;

    /** Returns the columns of a list without a header, which has two or three. */
    static EdgeColumns inOrder(Separator separator, int width) {
        return new EdgeColumns(separator, 0, 1, width == 3 ? 2 : NONE, width);
    }

    /** Returns the columns under the headings that the user has named, if all are there. */
    static Optional<EdgeColumns> named(Separator separator, List<String> header, List<String> names) {
        List<String> plain = header.stream().map(Headings::plain).toList();
        int[] found =
                names.stream().map(Headings::plain).mapToInt(plain::indexOf).toArray();
        return IntStream.of(found).anyMatch(column -> column < 0)
                ? Optional.empty()
                : Optional.of(of(separator, header, found[0], found[1], found.length == 3 ? found[2] : NONE));
    }

    /** Returns the columns under a header whose words name both ends. */
    static Optional<EdgeColumns> recognised(Separator separator, List<String> header) {
        int from = first(candidates(header, Role.FROM));
        if (from == NONE) {
            return Optional.empty();
        }
        int to = first(candidates(header, Role.TO));
        int weight = first(candidates(header, Role.WEIGHT));
        // The row "u,v,3" is an edge.
        boolean edge = weight == NONE && header.stream().anyMatch(WeightColumn::looksNumeric);
        return to == NONE || edge ? Optional.empty() : Optional.of(of(separator, header, from, to, weight));
    }

    /** Returns the columns under the names that R and pandas give to a matrix's, such as those of ape's edges. */
    static Optional<EdgeColumns> numbered(Separator separator, List<String> header, boolean indexed) {
        String ends = cell(header, 0) + "," + cell(header, 1);
        int width = Separator.width(header);
        if (indexed && width <= 3 && List.of("0", "1", "2").subList(0, width).equals(header.subList(0, width))) {
            return Optional.of(inOrder(separator, width));
        }
        if (!ends.matches("(V|X|\\S*edge\\.)1,(?:\\1)2") || header.stream().anyMatch(WeightColumn::looksNumeric)) {
            return Optional.empty();
        }
        boolean third = width == 3 && header.get(2).matches("[VX]3");
        return Optional.of(of(separator, header, 0, 1, third ? 2 : first(candidates(header, Role.WEIGHT))));
    }

    /** Returns these columns behind one more, of row names. */
    EdgeColumns shifted() {
        return new EdgeColumns(separator, from + 1, to + 1, weight == NONE ? NONE : weight + 1, width + 1);
    }

    /** Returns the columns under three words: those that are known take their roles, the others go in order. */
    static Optional<EdgeColumns> guessed(Separator separator, List<String> header) {
        if (Separator.width(header) != 3
                || header.subList(0, 3).stream().anyMatch(cell -> cell.isEmpty() || WeightColumn.looksNumeric(cell))) {
            return Optional.empty();
        }
        List<Integer> known = List.of(Role.values()).stream()
                .map(role -> first(candidates(header, role)))
                .toList();
        List<Integer> free = new ArrayList<>(List.of(0, 1, 2));
        free.removeAll(known);
        List<Integer> all = new ArrayList<>();
        known.forEach(column -> all.add(column == NONE ? free.remove(0) : column));
        return Optional.of(new EdgeColumns(separator, all.get(0), all.get(1), all.get(2), 3));
    }

    private static EdgeColumns of(Separator separator, List<String> header, int from, int to, int weight) {
        return new EdgeColumns(separator, from, to, weight, Separator.width(header));
    }

    /** Returns the columns whose headings name the role most surely. More than one is an ambiguity. */
    static List<Integer> candidates(List<String> header, Role role) {
        int[] ranks =
                header.stream().mapToInt(cell -> Headings.rank(cell, role)).toArray();
        int best = IntStream.of(ranks).min().orElse(Headings.UNKNOWN);
        boolean childByName =
                best == Headings.UNKNOWN && role == Role.TO && header.stream().anyMatch(Headings::isParent);
        List<Integer> found = IntStream.range(0, ranks.length)
                .filter(i ->
                        childByName ? Headings.isVertex(header.get(i)) : best != Headings.UNKNOWN && ranks[i] == best)
                .boxed()
                .toList();
        if (!childByName) {
            return found;
        }
        String parent = header.stream().filter(Headings::isParent).findFirst().orElseThrow();
        List<Integer> keys = found.stream()
                .filter(i -> Headings.isKeyFor(header.get(i), parent))
                .toList();
        return keys.isEmpty() ? found : keys;
    }

    private static int first(List<Integer> columns) {
        return columns.isEmpty() ? NONE : columns.get(0);
    }

    static String cell(List<String> row, int column) {
        return column >= 0 && column < row.size() ? row.get(column) : "";
    }

    /** Returns whether the row reads as an edge. */
    boolean fit(List<String> row) {
        return fitWidth(row)
                && !cell(row, from).isEmpty()
                && !cell(row, to).isEmpty()
                && (weight == NONE || WeightColumn.looksNumeric(cell(row, weight)));
    }

    /** Returns whether the row could be the root's in a table of vertices, which need have no parent and no weight. */
    boolean fitRoot(List<String> row) {
        return fitWidth(row) && !cell(row, to).isEmpty() && weight != NONE && RootRow.isMissing(cell(row, weight));
    }

    /** Between blanks an empty cell cannot be seen, so a short row may have slipped sideways. */
    boolean fitWidth(List<String> row) {
        return separator == Separator.BLANKS ? row.size() == width : Separator.width(row) <= width;
    }
}
