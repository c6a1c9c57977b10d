package dev.treefold.io.table;

import static dev.treefold.io.text.Quoting.quote;

import dev.treefold.io.Numerals;
import dev.treefold.io.ReadOptions.DecimalMark;
import dev.treefold.io.text.InputText;
import dev.treefold.io.trees.ParsedEdges;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Reads an edge list's weights in the spelling of any country. A cell such as 4,5 or 1,234.5 shows the file's decimal
 * mark; one such as 1,234 does not, and waits for the others to settle it.
 */
public final class WeightColumn {
    private static final String GROUPERS = " '\u00A0\u202F\u2009\u2019";
    private static final Pattern NUMERIC =
            Pattern.compile("[-+\u2212]?[.,]?\\p{Nd}[\\p{Nd}.," + GROUPERS + "]*+([eE][-+]?\\d++)?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.," + GROUPERS + "])\\d{3}(\\1\\d{3}){0,9}((?!\\1)[.,]\\d*+)?");

    private record Cell(String text, int line) {}

    /** The cells that could be read either way, all with one mark, and the first of them. */
    private record Doubts(Cell first, BitSet edges) {}

    private final InputText text;
    private final TableOptions options;
    private final Map<DecimalMark, Cell> evidence = new EnumMap<>(DecimalMark.class);
    private final Map<DecimalMark, Doubts> doubts = new EnumMap<>(DecimalMark.class);

    WeightColumn(InputText text, TableOptions options) {
        this.text = text;
        this.options = options;
    }

    public static boolean looksNumeric(String cell) {
        return NUMERIC.matcher(cell).matches();
    }

    /** Reads an edge's weight. A doubtful mark is taken for a decimal one until {@link #settle}. */
    BigDecimal read(String cell, int edge, int line) {
        if (cell.isEmpty()) {
            throw text.errorOnLine(line, "the weight is missing");
        }
        String plain = withPoint(cell.replace('\u2212', '-'), edge, line);
        try {
            return Numerals.parse(plain);
        } catch (NumberFormatException e) {

            throw text.errorOnLine(
                    line, "the weight " + (looksNumeric(plain) ? e.getMessage() : quote(cell) + " is not a number"));
        }
    }

    private String withPoint(String cell, int edge, int line) {
        int marks = 0;
        int last = -1;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if ((c < '0' || c > '9') && (c == '.' || c == ',' || GROUPERS.indexOf(c) >= 0)) {
                marks++;
                last = i;
            }
        }
        if (marks == 0) {
            return cell;
        }
        char mark = cell.charAt(last);
        if (marks == 1 && (mark == '.' || mark == ',')) {
            if (cell.length() - last == 4 && GROUPED.matcher(cell).matches()) {
                doubts.computeIfAbsent(markOf(mark), key -> new Doubts(new Cell(cell, line), new BitSet()))
                        .edges()
                        .set(edge);
            } else if (looksNumericAround(cell, last)) {
                note(markOf(mark), cell, line);
            }
            return cell.replace(',', '.');
        }
        return GROUPED.matcher(cell).matches() ? ungrouped(cell, mark, line) : cell;
    }

    /** A cell such as "n.a" is about to be refused, and must not first be taken for evidence. */
    private static boolean looksNumericAround(String cell, int mark) {
        return Character.isDigit(cell.charAt(mark > 0 ? mark - 1 : cell.length() - 1));
    }

    private String ungrouped(String cell, char lastMark, int line) {
        char grouper = cell.charAt(StringUtils.indexOfAny(cell, ".," + GROUPERS));
        if (lastMark != grouper) {
            note(markOf(lastMark), cell, line);
        } else if (grouper == '.' || grouper == ',') {
            note(grouper == '.' ? DecimalMark.COMMA : DecimalMark.POINT, cell, line);
        }
        return StringUtils.remove(cell, grouper).replace(',', '.');
    }

    private static DecimalMark markOf(char mark) {
        return mark == '.' ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    private void note(DecimalMark mark, String cell, int line) {
        if (evidence.containsKey(mark)) {
            return;
        }
        String found = "the weight " + quote(cell) + " is written for a decimal " + name(mark);
        if (options.decimalMark().orElse(mark) != mark) {
            throw text.errorOnLine(line, found + ", against --decimal-mark");
        }
        if (!evidence.isEmpty()) {
            Cell other = evidence.values().iterator().next();
            throw text.errorOnLine(
                    line, found + ", unlike " + quote(other.text()) + " on line " + other.line() + "; use one mark");
        }
        evidence.put(mark, new Cell(cell, line));
    }

    /**
     * Decides the doubtful cells. With nothing to go by, a point is a decimal point, except between semicolons: a
     * spreadsheet writes those where the point groups thousands.
     */
    void settle(ParsedEdges edges, Separator separator) {
        Optional<DecimalMark> known =
                options.decimalMark().or(() -> evidence.keySet().stream().findFirst());
        doubts.forEach((mark, doubt) -> {
            Cell cell = doubt.first();
            String whole = StringUtils.getDigits(cell.text());
            if (known.isEmpty() && (mark == DecimalMark.COMMA || separator == Separator.SEMICOLON)) {
                throw text.errorOnLine(
                        cell.line(),
                        "the weight " + quote(cell.text()) + " is ambiguous: its " + name(mark)
                                + " may be a decimal mark or a thousands separator; give --decimal-mark point"
                                + " or --decimal-mark comma");
            }
            if (known.orElse(mark) != mark) {
                doubt.edges().stream().forEach(edges::multiplyByThousand);
                if (options.decimalMark().isEmpty()) {
                    text.warn(
                            "line " + cell.line(),
                            quote(cell.text()) + " is read as " + whole + ", because other weights have a decimal "
                                    + name(known.get()));
                }
            }
        });
    }

    private static String name(DecimalMark mark) {
        return mark.name().toLowerCase(Locale.ROOT);
    }
}
