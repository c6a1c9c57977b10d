package dev.treefold.io.table;

import static dev.treefold.io.table.EdgeColumns.NONE;
import static dev.treefold.io.table.EdgeColumns.cell;
import static dev.treefold.io.text.Quoting.quote;
import static dev.treefold.io.text.Wording.count;

import dev.treefold.io.InputException;
import dev.treefold.io.table.LayoutSniffer.Layout;
import dev.treefold.io.table.LayoutSniffer.Line;
import dev.treefold.io.text.InputText;
import dev.treefold.io.trees.ParsedEdges;
import dev.treefold.io.trees.ParsedTree;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * Reads an edge list. {@link LayoutSniffer} guesses which lines are not edges; this class checks the guess afterwards. A
 * line that names no vertex of the tree cannot be one of its edges, so skipping it loses nothing. One that does is
 * refused if it could be an edge.
 */
public final class EdgeListReader {
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?])");

    private final InputText text;
    private final TableOptions options;
    private final Layout layout;
    private final EdgeColumns columns;
    private final ParsedEdges edges;
    private final WeightColumn weights;

    /** The first spelling of each name beyond ASCII, by its composed form. */
    private final Map<String, String> spellings = new HashMap<>();

    private final int floatIds;
    private final Optional<UnitColumn> units;

    /** Whether a parent such as NA is known to be a vertex, and no mark for the root's row. */
    private final boolean marksAreVertices;

    /** The columns beside the ends whose first value is still to be seen, if no column is the weight. */
    private final List<Integer> unseen = new ArrayList<>();

    private Optional<RootRow> rootRow = Optional.empty();
    private List<String> firstEnds = List.of();

    private EdgeListReader(InputText text, TableOptions options, Layout layout, boolean marksAreVertices) {
        this.text = text;
        this.options = options;
        this.layout = layout;
        this.marksAreVertices = marksAreVertices;
        columns = layout.columns();
        edges = new ParsedEdges(text, line -> "line " + line);
        weights = new WeightColumn(text, options);
        floatIds = FloatIds.column(text, layout);
        units = columns.weight() == NONE
                ? Optional.empty()
                : UnitColumn.among(layout.header(), cell(layout.header(), columns.weight()), text);
        IntStream.range(
                        0,
                        columns.weight() == NONE && options.columns().isEmpty()
                                ? layout.header().size()
                                : 0)
                .filter(column -> column != columns.from() && column != columns.to())
                .filter(column -> !Headings.isCounter(layout.header().get(column))
                        && (column > 0 || !layout.header().get(0).isEmpty()))
                .forEach(unseen::add);
    }

    public static ParsedTree read(InputText text, TableOptions options) {
        return new EdgeListReader(text, options, LayoutSniffer.layout(text, options), false).read();
    }

    private ParsedTree read() {
        columns.separator().forEachRow(text, layout.offset(), layout.line(), this::row);
        if (rootRow.filter(root -> root.isMarked() && edges.knows(root.parent()))
                .isPresent()) {
            return new EdgeListReader(text, options, layout, true).read();
        }
        rootRow.ifPresent(this::checkRootRow);
        Optional<String> declaredRoot = rootRow.map(RootRow::vertex);
        if (columns.weight() == NONE
                && options.columns().isEmpty()
                && columns.width() > (cell(layout.header(), 0).isEmpty() ? 3 : 2)) {
            text.warn("line " + layout.headerLine(), "no column is headed as the weight, so every edge weighs 1");
        }
        if (edges.size() == 0) {
            edges.vertex(declaredRoot.orElseThrow(
                    () -> text.errorOnLine(layout.headerLine(), "there are no edges below the header")));
        }
        weights.settle(edges, columns.separator());
        layout.titles().forEach(this::checkTitle);
        checkHeader();
        checkComments();
        checkCounts();
        edges.impliedRoot().filter(root -> declaredRoot.isEmpty()).ifPresent(this::checkRoot);
        return new ParsedTree(edges, declaredRoot, Optional.empty());
    }

    private void row(List<String> row, int line) {
        if (Separator.width(row) == 0) {
            return;
        }
        String from = end(row, columns.from());
        String to = end(row, columns.to());
        String weight = cell(row, columns.weight());
        requireWidth(row, line);
        if (rootRow.isEmpty() && !to.isEmpty() && declaresRoot(new RootRow(from, to, weight, line))) {
            rootRow = Optional.of(new RootRow(from, to, weight, line));
            return;
        }
        if (from.isEmpty() || to.isEmpty()) {
            throw text.errorOnLine(line, "the row is not an edge: an end is missing; delete it or put '#' before it");
        }
        if (from.indexOf('\n') >= 0 || to.indexOf('\n') >= 0) {
            throw text.errorOnLine(line, "a name runs over several lines; is a closing quote missing above?");
        }
        if (!unseen.isEmpty()) {
            requireNoHiddenWeight(row);
        }
        units.ifPresent(unit -> unit.check(cell(row, layout.header().indexOf(unit.heading())), () -> "line " + line));
        firstEnds = edges.size() == 0 ? List.of(from, to) : firstEnds;
        BigDecimal value = columns.weight() == NONE ? BigDecimal.ONE : weights.read(weight, edges.size(), line);
        edges.add(edges.vertex(from), edges.vertex(to), value, line);
    }

    private String end(List<String> row, int column) {
        return spelling(column == floatIds ? FloatIds.whole(cell(row, column)) : cell(row, column));
    }

    /** Without a heading such as "parent", only a loop that weighs nothing is taken for the root's row. */
    private boolean declaresRoot(RootRow row) {
        if (!row.isOwnParent() && !RootRow.meansNoParent(row.parent())) {
            return false;
        }
        boolean weighted = columns.weight() != NONE;
        if (!Headings.isParent(cell(layout.header(), columns.from()))) {
            return weighted
                    && (row.isOwnParent()
                            ? row.isWeightless()
                            : !marksAreVertices && !row.parent().isEmpty() && RootRow.isMissing(row.weight()));
        }
        boolean confirmed =
                marksAreVertices || (!options.columns().isEmpty() && !(weighted && RootRow.isMissing(row.weight())));
        return row.isOwnParent() || (row.isWeightless() && !(row.isMarked() && confirmed));
    }

    private void checkRootRow(RootRow root) {
        if (!root.parent().isEmpty() && edges.isSecondEnd(root.vertex())) {
            throw text.errorOnLine(
                    root.line(),
                    root.isOwnParent()
                            ? "the edge from " + quote(root.vertex())
                                    + " to itself is a cycle, and is not the root's row, since that vertex is also a second end"
                            : quote(root.vertex()) + " has no parent here, but has one in another row");
        }
        if (!root.isWeightless()) {
            text.warn("line " + root.line(), "the root has no edge above it, so its length is ignored");
        } else if (root.isMarked() && columns.weight() == NONE) {
            text.warn(
                    "line " + root.line(),
                    quote(root.parent()) + " is taken to mean \"no parent\"; --columns makes it a vertex");
        }
    }

    private void requireWidth(List<String> row, int line) {
        boolean lacksOnlyWeight = row.size() == columns.width() - 1 && columns.weight() == row.size();
        // In "r,a,4,5," under from,to,weight,note the 5 has slipped into the note, and only an empty cell sticks out.
        boolean slipped = columns.separator() == Separator.COMMA
                && columns.weight() != NONE
                && row.size() > layout.header().size()
                && StringUtils.isNumeric(cell(row, columns.weight() + 1));
        if ((columns.fitWidth(row) || lacksOnlyWeight) && !slipped) {
            return;
        }
        String hint =
                switch (columns.separator()) {
                    case COMMA -> "; a name or a weight with a comma in it needs double quotes";
                    case BLANKS ->
                        row.size() > columns.width() ? "; a name with a blank in it needs double quotes" : "";
                    default -> "";
                };
        throw text.errorOnLine(
                line,
                "the row has " + count(row.size(), "cell", "cells") + ", but "
                        + (layout.header().isEmpty() ? "line " + layout.line() : "the header") + " has "
                        + columns.width() + hint
                        + (RowNames.fit(layout.header(), layout.sample())
                                ? "; if the rows begin with row names, add a heading for them"
                                : ""));
    }

    /** Weighing every edge 1 beside a column of numbers under an unknown heading would be a silent guess. */
    private void requireNoHiddenWeight(List<String> row) {
        List<String> header = layout.header();
        List<String> numeric = unseen.stream()
                .filter(column -> WeightColumn.looksNumeric(cell(row, column)))
                .map(header::get)
                .toList();
        if (!numeric.isEmpty()) {
            throw text.errorOnLine(
                    layout.headerLine(),
                    Headings.hiddenWeight(numeric, header.get(columns.from()) + "," + header.get(columns.to())));
        }
        unseen.removeIf(column -> !RootRow.isMissing(cell(row, column)));
    }

    /** An accent may be typed as part of its letter or apart from it, and both look the same. */
    private String spelling(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > 0x7F) {
                return spellings.computeIfAbsent(Normalizer.normalize(name, Normalizer.Form.NFC), composed -> name);
            }
        }
        return name;
    }

    private boolean touchesTree(List<String> row) {
        return edges.knows(spelling(cell(row, columns.from()))) || edges.knows(spelling(cell(row, columns.to())));
    }

    private void checkTitle(Line title) {
        List<String> row = columns.separator().split(title.content());
        if (!layout.header().isEmpty()) {
            if (columns.fit(row) && touchesTree(row)) {
                throw text.errorOnLine(
                        title.number(),
                        "this reads as an edge, but line " + layout.headerLine()
                                + " below it reads as the header; put a header such as from,to first");
            }
            if (columns.fit(row) && columns.weight() != NONE) {
                text.warn("line " + title.number(), "skipped as a title, since it is above the header");
            }
            return;
        }
        if (Separator.width(row) == 1 && WeightColumn.looksNumeric(row.get(0))) {
            throw LayoutSniffer.loneNumber(text, title);
        }
        if (row.size() == columns.width()
                && row.get(0).isEmpty()
                && !row.subList(1, row.size()).contains("")) {
            throw text.errorOnLine(
                    title.number(),
                    "this could be a header above a column of row numbers; name the columns with --columns,"
                            + " or put '#' and a blank before a title");
        }
        // The line may have been written with another separator, or with broken quotes.
        for (String word : StringUtils.split(title.content(), "\t;,| \"")) {
            if (edges.knows(word) || touchesTree(row)) {
                String cause = Separator.width(row) == 2 && columns.weight() != NONE
                        ? "the weight is missing"
                        : "it is not two ends and a numeric weight like the rows below";
                throw text.errorOnLine(
                        title.number(),
                        quote(title.content()) + " names a vertex, but " + cause
                                + "; if it is a title, put '#' before it");
            }
        }
        text.warn("line " + title.number(), quote(title.content()) + " is skipped as a title");
    }

    private void checkHeader() {
        List<String> header = layout.header();
        if (header.isEmpty()
                || layout.commented()
                || !options.columns().isEmpty()
                || !touchesTree(header)
                || header.get(0).isEmpty()) {
            return;
        }
        boolean sure = columns.width() > 2
                && (EdgeColumns.recognised(columns.separator(), header).isPresent()
                        || Headings.rank(cell(header, columns.weight()), Headings.Role.WEIGHT) <= 1);
        if (!sure) {
            throw text.errorOnLine(
                    layout.headerLine(),
                    columns.weight() == NONE
                            ? "this could be the header or an edge; put a header such as from,to above an edge,"
                                    + " or confirm the header with --columns"
                            : "the weight " + quote(cell(header, columns.weight()))
                                    + " is not a number; if this is the header, confirm it with --columns");
        }
    }

    /** Above a list numbered from 0, the line "n m" reads as an edge to one more leaf. */
    private void checkCounts() {
        String vertices = String.valueOf(edges.size());
        if (layout.header().isEmpty()
                && firstEnds.equals(List.of(vertices, String.valueOf(edges.size() - 1)))
                && edges.size() > 1
                && edges.startsOneEdgeOnly(vertices)) {
            throw text.errorOnLine(
                    layout.line(),
                    "this could be an edge, or the numbers of vertices and edges; delete the counts,"
                            + " or put a header such as from,to above an edge");
        }
    }

    /** A mark for "no parent" reads as one more vertex above the root. */
    private void checkRoot(String root) {
        boolean parents = Headings.isParent(cell(layout.header(), columns.from()));
        boolean zero = root.equals("0") && parents && columns.weight() == NONE && edges.startsOneEdgeOnly(root);
        boolean mark = RootRow.meansNoParent(root);
        if (!mark && !zero) {
            return;
        }
        String place = edges.placeOfFirstEnd(root);
        if (mark && parents && options.columns().isEmpty()) {
            throw new InputException(
                    text.source(),
                    place,
                    quote(root) + " could be a vertex or mean \"no parent\"; leave the cell empty in the root's row,"
                            + " or confirm the vertex with --columns");
        }
        text.warn(place, quote(root) + " is taken for a vertex; if it means \"no parent\", delete the row");
    }

    /** "#7,#8,3" may be an edge that was commented out, or one between vertices named #7 and #8. */
    private void checkComments() {
        if (!text.content().contains("#")) {
            return;
        }
        boolean warned = false;
        int number = 0;
        for (String line : (Iterable<String>) text.content().lines()::iterator) {
            if (++number <= layout.headerLine() || !line.startsWith("#") || line.startsWith("# ")) {
                continue;
            }
            List<String> row = columns.separator().split(line);
            if (!columns.fit(row)) {
                continue;
            }
            if (SPREADSHEET_ERROR.matcher(row.get(0)).matches()) {
                throw text.errorOnLine(
                        number, "the row begins with a spreadsheet's error, " + quote(row.get(0)) + "; mend the cell");
            }
            if (edges.knows(spelling(row.get(0)))) {
                throw text.errorOnLine(
                        number,
                        "this could be a comment or an edge of the vertex " + quote(row.get(0))
                                + "; put the name in double quotes");
            }
            if (!warned) {
                text.warn("line " + number, "skipped as a comment, though it reads as an edge");
                warned = true;
            }
        }
    }
}
