package dev.treefold.io.mip;

import static org.apache.commons.lang3.StringUtils.rightPad;

import dev.treefold.io.mip.LinearModel.Column;
import dev.treefold.io.mip.LinearModel.Relation;
import dev.treefold.io.mip.LinearModel.Row;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * MPS that reads both as the fixed and as the free format: fields stand in the fixed columns and hold no spaces. A name
 * of more than 8 characters gives way to a number. Only a coefficient of more than 12 characters needs a free reader.
 */
public final class MpsFormat {
    private static final int LONGEST_NAME = 8;
    private static final String OBJECTIVE = "cost";

    private final List<Column> columns;
    private final List<Row> rows;
    private final Writer out;

    private MpsFormat(LinearModel model, Writer out) {
        columns = model.columns();
        rows = model.rows();
        this.out = out;
    }

    public static void write(LinearModel model, Writer out) throws IOException {
        MipComments.write('*', model.heading().stream(), out);
        MpsFormat format = new MpsFormat(model, out);
        out.write("NAME          treefold\n");
        format.rows();
        format.columns();
        format.rightSides();
        format.bounds();
        out.write("ENDATA\n");
        MipComments.write('*', model.legend().lines(), out);
        format.renamedColumns();
    }

    private void rows() throws IOException {
        out.write("ROWS\n N  " + OBJECTIVE + "\n");
        for (int r = 0; r < rows.size(); r++) {
            out.write((rows.get(r).relation() == Relation.EQUAL ? " E  " : " L  ") + rowName(r) + "\n");
        }
    }

    /** The model holds its coefficients by row, so they are first sorted by column, by counting. */
    private void columns() throws IOException {
        int[] next = new int[columns.size() + 1];
        rows.forEach(row -> Arrays.stream(row.columns()).forEach(c -> next[c + 1]++));
        Arrays.parallelPrefix(next, Integer::sum);
        int[] rowOf = new int[next[columns.size()]];
        long[] coefficient = new long[rowOf.length];
        for (int r = 0; r < rows.size(); r++) {
            Row row = rows.get(r);
            for (int i = 0; i < row.columns().length; i++) {
                int entry = next[row.columns()[i]]++;
                rowOf[entry] = r;
                coefficient[entry] = row.coefficients()[i];
            }
        }
        out.write("COLUMNS\n    MARKER    'MARKER'                 'INTORG'\n");
        int entry = 0;
        for (int c = 0; c < columns.size(); c++) {
            BigDecimal cost = columns.get(c).cost();
            if (cost.signum() != 0 || entry == next[c]) {
                record("", columnName(c), OBJECTIVE, cost.stripTrailingZeros().toString());
            }
            for (; entry < next[c]; entry++) {
                record("", columnName(c), rowName(rowOf[entry]), Long.toString(coefficient[entry]));
            }
        }
        out.write("    MARKER    'MARKER'                 'INTEND'\n");
    }

    private void rightSides() throws IOException {
        out.write("RHS\n");
        for (int r = 0; r < rows.size(); r++) {
            if (rows.get(r).rhs() != 0) {
                record("", "RHS", rowName(r), Long.toString(rows.get(r).rhs()));
            }
        }
    }

    /** Every variable gets a bound, since readers take an integer variable without one for binary. */
    private void bounds() throws IOException {
        out.write("BOUNDS\n");
        for (int c = 0; c < columns.size(); c++) {
            OptionalLong lower = columns.get(c).lower();
            OptionalLong upper = columns.get(c).upper();
            if (lower.equals(upper)) {
                bound("FX", "FR", c, lower);
            } else {
                if (!lower.equals(LinearModel.ZERO)) {
                    bound("LO", "MI", c, lower);
                }
                bound("UP", "PL", c, upper);
            }
        }
    }

    private void bound(String finite, String infinite, int c, OptionalLong end) throws IOException {
        if (end.isPresent()) {
            record(finite, "BOUND", columnName(c), Long.toString(end.getAsLong()));
        } else {
            record(infinite, "BOUND", columnName(c), "");
        }
    }

    private void renamedColumns() throws IOException {
        MipComments.write(
                '*',
                IntStream.range(0, columns.size())
                        .filter(c -> columns.get(c).name().length() > LONGEST_NAME)
                        .mapToObj(c ->
                                "column " + columnName(c) + " " + columns.get(c).name()),
                out);
    }

    private void record(String kind, String first, String second, String number) throws IOException {
        String line = " " + rightPad(kind, 3) + rightPad(first, 10) + rightPad(second, 10) + number;
        out.append(line.stripTrailing()).append('\n');
    }

    private String rowName(int r) {
        return rows.get(r).name().length() > LONGEST_NAME
                ? "R" + r
                : rows.get(r).name();
    }

    private String columnName(int c) {
        return columns.get(c).name().length() > LONGEST_NAME
                ? "C" + c
                : columns.get(c).name();
    }
}
