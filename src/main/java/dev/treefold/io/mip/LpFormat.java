package dev.treefold.io.mip;

import dev.treefold.io.mip.LinearModel.Column;
import dev.treefold.io.mip.LinearModel.Relation;
import dev.treefold.io.mip.LinearModel.Row;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** CPLEX's LP syntax, kept to the part that CBC and GLPK read alike. */
public final class LpFormat {
    private static final int WIDTH = 80;

    private final Writer out;
    private int written;

    private LpFormat(Writer out) {
        this.out = out;
    }

    public static void write(LinearModel model, Writer out) throws IOException {
        MipComments.write('\\', model.heading().stream(), out);
        LpFormat format = new LpFormat(out);
        format.objective(model);
        format.rows(model);
        format.domains(model.columns());
        out.write("End\n");
        MipComments.write('\\', model.legend().lines(), out);
    }

    /** A variable that is in no row is named here, or else a reader complains of its bounds. */
    private void objective(LinearModel model) throws IOException {
        out.write("Minimize\n");
        word("cost:");
        List<Column> columns = model.columns();
        BitSet inRows = new BitSet();
        model.rows().forEach(row -> Arrays.stream(row.columns()).forEach(inRows::set));
        List<Column> named = IntStream.range(0, columns.size())
                .filter(c -> columns.get(c).cost().signum() != 0 || !inRows.get(c))
                .mapToObj(columns::get)
                .toList();
        // The syntax has no empty objective.
        for (Column column : named.isEmpty() ? columns.subList(0, 1) : named) {
            term(column.cost(), column);
        }
        endLine();
    }

    private void rows(LinearModel model) throws IOException {
        out.write("Subject To\n");
        for (Row row : model.rows()) {
            word(row.name() + ":");
            for (int i = 0; i < row.columns().length; i++) {
                term(BigDecimal.valueOf(row.coefficients()[i]), model.columns().get(row.columns()[i]));
            }
            word((row.relation() == Relation.EQUAL ? "= " : "<= ") + row.rhs());
            endLine();
        }
    }

    private void domains(List<Column> columns) throws IOException {
        out.write("Bounds\n");
        for (Column column : columns) {
            OptionalLong lower = column.lower();
            if (column.upper().isPresent()) {
                String least = lower.isPresent() ? Long.toString(lower.getAsLong()) : "-inf";
                out.write(" " + least + " <= " + column.name() + " <= "
                        + column.upper().getAsLong() + "\n");
            } else if (!lower.equals(LinearModel.ZERO)) {
                out.write(" " + column.name() + (lower.isPresent() ? " >= " + lower.getAsLong() : " free") + "\n");
            }
        }
        out.write("Generals\n");
        for (Column column : columns) {
            word(column.name());
        }
        endLine();
    }

    private void term(BigDecimal coefficient, Column column) throws IOException {
        BigDecimal size = coefficient.abs();
        word((coefficient.signum() < 0 ? "- " : "+ ")
                + (size.compareTo(BigDecimal.ONE) == 0 ? "" : size.toPlainString() + " ")
                + column.name());
    }

    private void word(String word) throws IOException {
        if (written + 1 + word.length() > WIDTH) {
            endLine();
        }
        out.append(' ').append(word);
        written += 1 + word.length();
    }

    private void endLine() throws IOException {
        out.write('\n');
        written = 0;
    }
}
