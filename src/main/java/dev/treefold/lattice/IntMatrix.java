package dev.treefold.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;

/** An immutable matrix of integers of any size. It may have no rows or no columns. */
public final class IntMatrix {
    private final int columns;
    private final List<IntVector> rows;

    private IntMatrix(int columns, List<IntVector> rows) {
        Validate.isTrue(columns >= 0, "the number of columns cannot be negative");
        for (IntVector row : rows) {
            Validate.isTrue(row.size() == columns, "every row must have %d entries", columns);
        }
        this.columns = columns;
        this.rows = rows;
    }

    /** Returns the matrix with these rows, of which there must be at least one. */
    public static IntMatrix of(long[]... rows) {
        Validate.isTrue(rows.length > 0, "a matrix without rows needs its width: use ofRows");
        return ofRows(rows[0].length, Arrays.stream(rows).map(IntVector::of).toList());
    }

    /** Returns the matrix with these rows, each of {@code columns} entries. */
    public static IntMatrix ofRows(int columns, List<IntVector> rows) {
        return new IntMatrix(columns, List.copyOf(rows));
    }

    /** Returns the matrix with these columns, each of {@code rows} entries. */
    public static IntMatrix ofColumns(int rows, List<IntVector> columns) {
        Validate.isTrue(columns.stream().allMatch(c -> c.size() == rows), "every column must have %d entries", rows);
        IntMatrix transpose = ofRows(rows, columns);
        return ofRows(
                columns.size(),
                IntStream.range(0, rows).mapToObj(transpose::column).toList());
    }

    public int rows() {
        return rows.size();
    }

    public int columns() {
        return columns;
    }

    public BigInteger get(int row, int column) {
        return row(row).get(column);
    }

    public IntVector row(int row) {
        return rows.get(row);
    }

    public IntVector column(int column) {
        Objects.checkIndex(column, columns);
        return IntVector.generate(rows(), row -> get(row, column));
    }

    /** Returns the product Ax. */
    public IntVector times(IntVector x) {
        Validate.isTrue(x.size() == columns, "the vector must have %d entries", columns);
        return IntVector.generate(rows(), row -> row(row).dot(x));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IntMatrix matrix && columns == matrix.columns && rows.equals(matrix.rows);
    }

    @Override
    public int hashCode() {
        return Objects.hash(columns, rows);
    }

    @Override
    public String toString() {
        return rows() + "x" + columns + " " + rows;
    }
}
