package dev.treefold.io.table;

import static dev.treefold.io.text.Quoting.quote;

import dev.treefold.io.InputException;
import dev.treefold.io.table.Headings.Role;
import dev.treefold.io.text.InputText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Works out an edge list's layout from its first lines: the separator, the header and where the edges begin. */
final class LayoutSniffer {
    private static final int SAMPLE = 100;
    private static final int LONGEST_LINE = 1 << 16;
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([\t;,| ])\"?[\t;, ]*+");
    private static final String RENAME = "head the columns from, to and weight, or name them with --columns";

    /** A line with something on it. The next line begins at {@code end}. */
    record Line(int number, int offset, int end, String content) {
        boolean isComment() {
            return content.startsWith("#") || content.stripLeading().startsWith("# ");
        }
    }

    /**
     * How to read the list.
     *
     * @param header the headings, or none
     * @param headerLine the line they are on, or 0
     * @param commented whether that line begins with '#'
     * @param titles the lines above the header or the edges, comments aside
     * @param line the line on which the edges begin, which starts at {@code offset}
     * @param sample the cells of the first rows from there on
     */
    record Layout(
            EdgeColumns columns,
            List<String> header,
            int headerLine,
            boolean commented,
            List<Line> titles,
            int offset,
            int line,
            List<List<String>> sample) {}

    /** One way to find the columns under a header. It is told whether a column of row names was taken off the front. */
    private interface HeaderRule {
        Optional<EdgeColumns> of(Separator separator, List<String> header, boolean indexed);
    }

    private static final HeaderRule RECOGNISED =
            (separator, header, indexed) -> EdgeColumns.recognised(separator, header);
    private static final HeaderRule GUESSED = (separator, header, indexed) -> EdgeColumns.guessed(separator, header);

    private final InputText text;

    private final List<Line> lines = new ArrayList<>();
    private List<Separator> separators = List.of(Separator.values());

    private LayoutSniffer(InputText text) {
        this.text = text;
    }

    static Layout layout(InputText text, TableOptions options) {
        LayoutSniffer head = new LayoutSniffer(text);
        head.sample();
        if (!options.columns().isEmpty()) {
            return head.header(
                            (separator, cells, indexed) -> EdgeColumns.named(separator, cells, options.columns()),
                            false)
                    .orElseThrow(() -> text.errorOnLine(
                            head.lines.get(0).number(),
                            "there is no header with the columns " + Headings.listed(options.columns())));
        }
        return head.header(RECOGNISED, true)
                .or(() -> head.header(RECOGNISED, false).filter(head::isPlainlyHeader))
                .or(() -> head.header(EdgeColumns::numbered, true).filter(LayoutSniffer::namesNoVertex))
                .map(head::requireUnambiguous)
                .or(head::guessedHeader)
                .orElseGet(head::headerless);
    }

    private void sample() {
        String content = text.content();
        int rows = 0;
        for (int offset = 0, number = 1; offset < content.length() && rows < SAMPLE; number++) {
            int newline = content.indexOf('\n', offset);
            int end = newline < 0 ? content.length() : newline + 1;
            Line line = new Line(number, offset, end, StringUtils.chomp(content.substring(offset, end)));
            offset = end;
            Matcher declared = SEPARATOR_LINE.matcher(line.content());
            if (lines.isEmpty() && declared.matches()) {
                separators = Arrays.stream(Separator.values())
                        .filter(separator ->
                                separator.symbol == declared.group(1).charAt(0))
                        .toList();
            } else if (line.content().length() > LONGEST_LINE && !line.isComment()) {
                throw text.errorOnLine(number, "the line is too long for an edge list; is --format needed?");
            } else if (!StringUtils.containsOnly(Separator.trim(line.content()), "\t;,| \"")) {
                // Of a run of comments, only the last can be a header.
                if (line.isComment()
                        && !lines.isEmpty()
                        && lines.get(lines.size() - 1).isComment()) {
                    lines.remove(lines.size() - 1);
                }
                lines.add(line);
                rows += line.isComment() ? 0 : 1;
            }
        }
        if (rows == 0) {
            throw text.errorOnLine(1, "there are no edges; a line that begins with '#' is a comment");
        }
    }

    /** Finds the first line that reads as a header and, if asked, has an edge right below it or below the root's row. */
    private Optional<Layout> header(HeaderRule rule, boolean aboveEdge) {
        for (int i = 0; i < lines.size(); i++) {
            for (Separator separator : separators) {
                Optional<Layout> layout =
                        headerAt(i, separator, rule).filter(found -> !aboveEdge || beginsWithEdge(found));
                if (layout.isPresent()) {
                    return layout;
                }
            }
        }
        return Optional.empty();
    }

    private static boolean beginsWithEdge(Layout layout) {
        List<List<String>> rows = layout.sample();
        int first = !rows.isEmpty()
                        && layout.columns().fitRoot(rows.get(0))
                        && Headings.isParent(
                                layout.header().get(layout.columns().from()))
                ? 1
                : 0;
        return first < rows.size() && layout.columns().fit(rows.get(first));
    }

    /** A column of row names has an empty heading, as from write.csv and pandas, or none, as from write.table. */
    private Optional<Layout> headerAt(int index, Separator separator, HeaderRule rule) {
        Line line = lines.get(index);
        List<String> cells = headings(line, separator);
        boolean indexed = cells.size() > 2 && cells.get(0).isEmpty();
        Optional<EdgeColumns> behindIndex = indexed
                ? rule.of(separator, cells.subList(1, cells.size()), true).map(EdgeColumns::shifted)
                : Optional.empty();
        Optional<EdgeColumns> found =
                cells.size() < 2 ? Optional.empty() : behindIndex.or(() -> rule.of(separator, cells, false));
        if (found.isEmpty()) {
            return Optional.empty();
        }
        EdgeColumns columns = found.get();
        List<String> header = new ArrayList<>(cells);
        List<Line> below = rows(index + 1, lines.size());
        List<List<String>> sample = split(below, separator);
        boolean quoted = Stream.concat(Stream.of(line), below.stream())
                .allMatch(row -> row.content().startsWith("\""));
        if (!indexed
                && !line.isComment()
                && RowNames.fit(cells, sample)
                && RowNames.areCertain(columns, sample, quoted)) {
            columns = columns.shifted();
            header.add(0, "");
        }
        return Optional.of(new Layout(
                columns,
                header,
                line.number(),
                line.isComment(),
                rows(0, index),
                line.end(),
                line.number() + 1,
                sample));
    }

    private static List<List<String>> split(List<Line> rows, Separator separator) {
        return rows.stream().map(row -> separator.split(row.content())).toList();
    }

    /** V1 and V2 may as well be two vertices, and then other rows name them. */
    private static boolean namesNoVertex(Layout layout) {
        List<String> ends = List.of(
                layout.header().get(layout.columns().from()),
                layout.header().get(layout.columns().to()));
        return layout.titles().isEmpty()
                && !layout.commented()
                && (layout.columns().from() > 0
                        || layout.sample().stream().allMatch(row -> Collections.disjoint(row, ends)));
    }

    private List<Line> rows(int from, int to) {
        return lines.subList(from, to).stream()
                .filter(line -> !line.isComment())
                .toList();
    }

    private static List<String> headings(Line line, Separator separator) {
        String content = StringUtils.left(line.content(), LONGEST_LINE);
        boolean numberSign = separator != Separator.BLANKS && content.startsWith("#" + separator.symbol);
        List<String> cells = new ArrayList<>(
                separator.split(line.isComment() && !numberSign ? StringUtils.stripStart(content, "# \t") : content));
        if (separator == Separator.BLANKS) {
            // A unit, as in "length (m)", is not a column; and a heading between blanks holds no other separator.
            cells.removeIf(cell -> cell.startsWith("(") || cell.startsWith("["));
            return cells.stream().anyMatch(LayoutSniffer::holdsSeparator) ? List.of() : cells;
        }
        return cells;
    }

    private static boolean holdsSeparator(String cell) {
        return StringUtils.containsAny(cell, ",;|");
    }

    /** With no edge below it, prose such as "lines from A to B" must not pass for a header. */
    private boolean isPlainlyHeader(Layout layout) {
        EdgeColumns columns = layout.columns();
        boolean allNamed = columns.width() - (layout.header().get(0).isEmpty() ? 1 : 0)
                == (columns.weight() == EdgeColumns.NONE ? 2 : 3);
        return layout.commented()
                ? layout.header().get(0).equals("#")
                : columns.separator() != Separator.BLANKS || allNamed;
    }

    private Layout requireUnambiguous(Layout layout) {
        Supplier<String> place = () -> "line " + layout.headerLine();
        Headings.only(layout.header(), Role.FROM, text, place);
        Headings.only(layout.header(), Role.TO, text, place);
        Headings.weightAmong(layout.header(), text, place);
        return layout;
    }

    private Optional<Layout> guessedHeader() {
        Optional<Layout> guess = header(GUESSED, true)
                .filter(layout -> layout.titles().stream()
                        .noneMatch(line -> layout.columns()
                                .fit(layout.columns().separator().split(line.content()))));
        if (guess.isEmpty()) {
            return guess;
        }
        Layout layout = guess.get();
        EdgeColumns columns = layout.columns();
        EdgeColumns plain = EdgeColumns.inOrder(columns.separator(), 3);
        boolean inOrder = columns.equals(plain) || columns.equals(plain.shifted());
        if (inOrder && layout.commented()) {
            return Optional.empty();
        }
        if (!inOrder && columns.separator() == Separator.BLANKS) {
            throw text.errorOnLine(layout.headerLine(), "this could be a title or a header; " + RENAME);
        }
        List<String> header = layout.header();
        if (Headings.measuresSomethingElse(header.get(columns.weight()))) {
            throw text.errorOnLine(
                    layout.headerLine(),
                    Headings.hiddenWeight(
                            List.of(header.get(columns.weight())),
                            header.get(columns.from()) + "," + header.get(columns.to())));
        }
        text.warn(
                "line " + layout.headerLine(),
                "taken for a header, with edges from " + quote(header.get(columns.from())) + " to "
                        + quote(header.get(columns.to())) + " that weigh " + quote(header.get(columns.weight())));
        return guess;
    }

    /** Takes the reading under which the most lines are edges, counting a weighted edge twice. */
    private Layout headerless() {
        List<Line> rows = rows(0, lines.size());
        EdgeColumns best = null;
        long bestScore = 0;
        for (Separator separator : separators) {
            for (int width = 3; width >= 2; width--) {
                EdgeColumns columns = EdgeColumns.inOrder(separator, width);
                long score = (width - 1) * countEdges(columns, rows);
                if (score > bestScore) {
                    best = columns;
                    bestScore = score;
                }
            }
        }
        if (best == null) {
            throw noEdges(rows);
        }
        if (best.equals(EdgeColumns.inOrder(Separator.BLANKS, 3))
                && countEdges(EdgeColumns.inOrder(Separator.TAB, 2), rows) == rows.size()) {
            throw text.errorOnLine(
                    rows.get(0).number(), "either the tabs or all blanks could separate the cells; add a header");
        }
        int first = 0;
        while (!isEdge(best, rows.get(first))) {
            first++;
        }
        Line start = rows.get(first);
        return new Layout(
                best,
                List.of(),
                0,
                false,
                rows.subList(0, first),
                start.offset(),
                start.number(),
                split(rows.subList(first, rows.size()), best.separator()));
    }

    private static long countEdges(EdgeColumns columns, List<Line> rows) {
        return rows.stream().filter(line -> isEdge(columns, line)).count();
    }

    /** A name that holds a likelier separator shows that the line was split at the wrong one. */
    private static boolean isEdge(EdgeColumns columns, Line line) {
        List<String> cells = columns.separator().split(line.content());
        if (!columns.fit(cells)) {
            return false;
        }
        return columns.separator() != Separator.BLANKS
                || line.content().contains("\"")
                || !holdsSeparator(cells.get(0) + cells.get(1));
    }

    private InputException noEdges(List<Line> rows) {
        Line first = rows.get(0);
        if (WeightColumn.looksNumeric(first.content().strip())
                && !first.content().strip().contains(" ")) {
            return loneNumber(text, first);
        }
        return text.errorOnLine(
                first.number(),
                "no edges found from " + quote(first.content()) + " on: a row needs two ends and an optional numeric"
                        + " weight; if there are more columns, " + RENAME);
    }

    static InputException loneNumber(InputText text, Line line) {
        return text.errorOnLine(
                line.number(),
                "a lone number is not an edge; give --format bpp for a bin packing file, or put '#' before the line");
    }
}
