package dev.treefold.io;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** 4ti2's matrix format: the numbers of rows and of columns, then the entries row by row, all separated by blanks. */
public final class MatrixFormat {
    private static final int MAX_ROWS = 1_000_000;
    private static final int MAX_COLUMNS = 1_000;
    private static final int MAX_ENTRIES = 1_000_000;
    private static final int MAX_DIGITS = 1_000;
    private static final int DIGITS_OF_A_LONG = 18;

    private final Text text;
    private int position;
    private int line = 1;

    private MatrixFormat(Text text) {
        this.text = text;
    }

    /** Reads a matrix, or throws an {@link InputException} with the line and the cause. */
    public static IntMatrix read(Text text) {
        return new MatrixFormat(text).matrix();
    }

    /** Writes a matrix, one row a line. */
    public static void write(IntMatrix matrix, PrintWriter out) {
        StringBuilder line = new StringBuilder();
        out.append(
                line.append(matrix.rows()).append(' ').append(matrix.columns()).append('\n'));
        for (int i = 0; i < matrix.rows(); i++) {
            line.setLength(0);
            for (int j = 0; j < matrix.columns(); j++) {
                append(j == 0 ? line : line.append(' '), matrix.get(i, j));
            }
            out.append(line.append('\n'));
        }
    }

    /** Printing a BigInteger is slow enough to outweigh the computation of a large basis. */
    private static void append(StringBuilder line, BigInteger entry) {
        if (entry.bitLength() < Integer.SIZE) {
            line.append(entry.intValue());
        } else {
            line.append(entry);
        }
    }

    private IntMatrix matrix() {
        int rows = count("rows", MAX_ROWS);
        int columns = count("columns", MAX_COLUMNS);
        if (rows * columns > MAX_ENTRIES) {
            throw fault(line, "a matrix may have at most " + MAX_ENTRIES + " entries, not " + rows * columns);
        }
        List<BigInteger> entries = entries(rows, columns);
        List<IntVector> vectors = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            vectors.add(IntVector.of(entries.subList(i * columns, (i + 1) * columns)));
        }
        return IntMatrix.ofRows(columns, vectors);
    }

    private int count(String what, int most) {
        int before = line;
        if (!skipBlanks()) {
            throw fault(before, "the number of " + what + " is missing; a matrix starts with \"rows columns\"");
        }
        BigInteger count = integer("the number of " + what);
        if (count.signum() < 0 || count.compareTo(BigInteger.valueOf(most)) > 0) {
            throw fault(
                    line, "the number of " + what + " must be from 0 to " + most + ", not " + shown(count.toString()));
        }
        return count.intValue();
    }

    /** Line breaks are free, as in 4ti2. Only when the total is wrong do they help to say where. */
    private List<BigInteger> entries(int rows, int columns) {
        List<BigInteger> entries = new ArrayList<>();
        int expected = rows * columns;
        int lastLine = line;
        int unevenLine = 0;
        while (entries.size() <= expected && skipBlanks()) {
            if (line != lastLine && unevenLine == 0 && !entries.isEmpty() && entries.size() % columns != 0) {
                unevenLine = lastLine;
            }
            lastLine = line;
            entries.add(integer("an entry"));
        }
        if (entries.size() != expected) {
            throw fault(
                    unevenLine == 0 ? lastLine : unevenLine,
                    "too " + (entries.size() < expected ? "few" : "many") + " entries: a " + rows + " x " + columns
                            + " matrix has " + expected + ", and the input has "
                            + (entries.size() < expected ? String.valueOf(entries.size()) : "more"));
        }
        return entries;
    }

    /** Moves to the next word and returns whether there is one. */
    private boolean skipBlanks() {
        String content = text.content();
        while (position < content.length() && isBlank(content.charAt(position))) {
            if (content.charAt(position++) == '\n') {
                line++;
            }
        }
        return position < content.length();
    }

    private BigInteger integer(String what) {
        String content = text.content();
        int start = position;
        while (position < content.length() && !isBlank(content.charAt(position))) {
            position++;
        }
        // A matrix copied from a typeset page has the minus sign U+2212.
        String word = content.substring(start, position).replace('\u2212', '-');
        String digits = word.startsWith("-") || word.startsWith("+") ? word.substring(1) : word;
        if (digits.isEmpty() || !StringUtils.containsOnly(digits, "0123456789")) {
            String hint = StringUtils.containsAny(word, ',', ';') ? "; only blanks may separate numbers" : "";
            throw fault(line, what + " must be an integer in plain digits, not \"" + shown(word) + "\"" + hint);
        }
        if (digits.length() > MAX_DIGITS) {
            throw fault(line, "a number may have at most " + MAX_DIGITS + " digits, not " + digits.length());
        }
        return digits.length() > DIGITS_OF_A_LONG ? new BigInteger(word) : BigInteger.valueOf(Long.parseLong(word));
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private static String shown(String word) {
        return StringUtils.abbreviate(word, 40).replaceAll("\\p{C}", "?");
    }

    private InputException fault(int at, String cause) {
        return new InputException(text.source(), "line " + at, cause);
    }
}
