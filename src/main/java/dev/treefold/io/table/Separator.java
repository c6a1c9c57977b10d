package dev.treefold.io.table;

import dev.treefold.io.text.InputText;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.apache.commons.lang3.StringUtils;

/** What stands between an edge list's cells. An earlier one is less likely to be part of a cell, so it wins a tie. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    /** Any run of spaces and tabs. */
    BLANKS(' ');

    final char symbol;

    Separator(char symbol) {
        this.symbol = symbol;
    }

    /** Splits one line. It has no cells if its quotes are wrong for this separator. */
    List<String> split(String line) {
        String prepared = prepare(line);
        // Most lines are tried with several separators, and need no parser for that.
        if (line.indexOf('"') < 0) {
            return tidy(
                    this == BLANKS
                            ? StringUtils.split(prepared, symbol)
                            : StringUtils.splitPreserveAllTokens(prepared, symbol));
        }
        try (CSVParser parser = format().get().parse(new StringReader(prepared))) {
            return tidy(parser.iterator().next().values());
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    /** Hands over each row that is not a comment, with its line, from the start of a given line to the end. */
    void forEachRow(InputText text, int offset, int firstLine, ObjIntConsumer<List<String>> action) {
        StringReader reader = new StringReader(prepare(text.content()));
        int line = firstLine - 1;
        try (CSVParser parser = format().setCommentMarker('#').get().parse(skip(reader, offset))) {
            for (CSVRecord row : parser) {
                line = firstLine - 1 + (int) parser.getCurrentLineNumber();
                action.accept(tidy(row.values()), line);
            }
        } catch (IOException | UncheckedIOException e) {
            throw text.errorOnLine(line + 1, "a quoted cell is never closed, or has text after its closing quote");
        }
    }

    private static StringReader skip(StringReader reader, int offset) throws IOException {
        if (reader.skip(offset) != offset) {
            throw new IllegalArgumentException("the offset is past the end");
        }
        return reader;
    }

    private CSVFormat.Builder format() {
        CSVFormat.Builder format =
                CSVFormat.RFC4180.builder().setDelimiter(symbol).setIgnoreSurroundingSpaces(true);
        // Between blanks, "" is an empty cell, and the nothing between two blanks is null.
        return this == BLANKS ? format.setNullString("").setQuoteMode(QuoteMode.ALL_NON_NULL) : format;
    }

    private String prepare(String text) {
        return this == BLANKS ? text.replace('\t', ' ').replace('\u00A0', ' ') : text;
    }

    private List<String> tidy(String[] values) {
        List<String> cells = new ArrayList<>(values.length);
        for (String value : values) {
            if (this == BLANKS && "#".equals(value)) {
                break;
            }
            if (value != null) {
                cells.add(trim(value));
            }
        }
        return cells;
    }

    /** Also trims the no-break and zero-width spaces that come with text copied from a web page. */
    static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
    }

    /** Returns the number of cells up to the last that is not empty. */
    static int width(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
