package dev.treefold.io.mip;

import dev.treefold.io.text.Wording;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A minimisation over integers, ready for a solver's file. Its names are made of letters, digits and
 * underscores by the code that builds it; users' text appears only in the legend.
 *
 * @param legend what the numbers in the names stand for
 */
public record LinearModel(List<String> heading, List<Column> columns, List<Row> rows, Legend legend) {
    static final int MOST_COLUMNS = 2_000_000;
    static final int MOST_COEFFICIENTS = 9_000_000;
    static final OptionalLong ZERO = OptionalLong.of(0);

    /** Every file opens with this, since a solver that stops early still says "optimal". */
    private static final List<String> GAP_WARNING = List.of(
            "Many MIP solvers stop at a relative gap of 1e-4 and call that optimal, which",
            "can be too high once the objective passes 10,000 steps. Set the gap to 0:",
            "  HiGHS   mip_rel_gap=0                  Gurobi  MIPGap=0",
            "  CPLEX   set mip tolerances mipgap 0    SCIP    set limits gap 0",
            "  CBC     ratioGap 0                     GLPK    --mipgap 0");

    /** Lines that are made as they are written, since there is one for every vertex. */
    @FunctionalInterface
    interface Legend {
        Stream<String> lines();
    }

    enum Relation {
        EQUAL,
        AT_MOST
    }

    record Column(String name, BigDecimal cost, OptionalLong lower, OptionalLong upper) {}

    @SuppressWarnings("ArrayRecordComponent") // There may be millions of rows, and they are never compared.
    record Row(String name, int[] columns, long[] coefficients, Relation relation, long rhs) {}

    /** The left side of a row. Each column may be added once. */
    static final class Sum {
        private final IntStream.Builder columns = IntStream.builder();
        private final LongStream.Builder coefficients = LongStream.builder();

        Sum plus(long coefficient, int column) {
            if (coefficient != 0) {
                columns.add(column);
                coefficients.add(coefficient);
            }
            return this;
        }
    }

    static void requireColumns(long count) {
        require(count, MOST_COLUMNS, "variables");
    }

    static void require(long count, int most, String what) {
        if (count > most) {
            throw new ModelTooLargeException("it needs more than " + Wording.count(most, what, what));
        }
    }

    static final class Builder {
        private final List<Column> columns = new ArrayList<>();
        private final List<Row> rows = new ArrayList<>();
        private long coefficients;
        private int nothing = -1;

        /** Adds a non-negative variable and returns its number. */
        int column(String name, BigDecimal cost, OptionalLong upper) {
            return column(name, cost, ZERO, upper);
        }

        int column(String name, BigDecimal cost, OptionalLong lower, OptionalLong upper) {
            requireColumns(columns.size() + 1L);
            columns.add(new Column(name, cost, lower, upper));
            return columns.size() - 1;
        }

        /** Adds a row, unless it has no variable and holds anyway. */
        void row(String name, Sum sum, Relation relation, long rhs) {
            int[] used = sum.columns.build().toArray();
            if (used.length > 0) {
                coefficients += used.length;
                require(coefficients, MOST_COEFFICIENTS, "coefficients");
                rows.add(new Row(name, used, sum.coefficients.build().toArray(), relation, rhs));
            } else if (relation == Relation.EQUAL ? rhs != 0 : rhs < 0) {
                row(name, nothing(), relation, rhs);
            }
        }

        /** LP syntax has no empty sum, so a variable that is fixed at 0 stands in. */
        private Sum nothing() {
            nothing = nothing < 0 ? column("nothing", BigDecimal.ZERO, ZERO) : nothing;
            return new Sum().plus(1, nothing);
        }

        LinearModel build(List<String> heading, Legend legend) {
            if (rows.isEmpty()) {
                // Nor has it a model without rows.
                row("none", nothing(), Relation.EQUAL, 0);
            }
            return new LinearModel(
                    Stream.concat(heading.stream(), GAP_WARNING.stream()).toList(), columns, rows, legend);
        }
    }
}
