package dev.treefold.program.search;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Row sums of any size. Only the nonzero ones are stored: of hundreds of rows, a state leaves a few open. */
public final class RowSums {
    static final RowSums ZERO = new RowSums(new int[0], new BigInteger[0]);

    private final int[] rows;
    private final BigInteger[] values;
    private final int hash;

    private RowSums(int[] rows, BigInteger[] values) {
        this.rows = rows;
        this.values = values;
        int mixed = 0;
        for (int i = 0; i < rows.length; i++) {
            mixed = (mixed + rows[i]) * 0x9E3779B1 + values[i].hashCode();
        }
        hash = mixed;
    }

    static RowSums of(int row, BigInteger value) {
        return value.signum() == 0 ? ZERO : new RowSums(new int[] {row}, new BigInteger[] {value});
    }

    /** Returns the number of nonzero sums. */
    int size() {
        return rows.length;
    }

    int row(int index) {
        return rows[index];
    }

    BigInteger value(int index) {
        return values[index];
    }

    public BigInteger get(int row) {
        int index = Arrays.binarySearch(rows, row);
        return index < 0 ? BigInteger.ZERO : values[index];
    }

    RowSums plus(RowSums other) {
        return other.size() == 0 ? this : combine(other, BigInteger::add);
    }

    RowSums minus(RowSums other) {
        return other.size() == 0 ? this : combine(other, BigInteger::subtract);
    }

    RowSums times(BigInteger factor) {
        return combine(ZERO, (value, zero) -> value.multiply(factor));
    }

    /** Applies an operator, which must take two zeros to zero, row by row. */
    RowSums combine(RowSums other, BinaryOperator<BigInteger> operator) {
        int[] newRows = new int[size() + other.size()];
        BigInteger[] newValues = new BigInteger[newRows.length];
        int count = 0;
        for (int i = 0, j = 0; i < size() || j < other.size(); ) {
            int mine = i < size() ? rows[i] : Integer.MAX_VALUE;
            int theirs = j < other.size() ? other.rows[j] : Integer.MAX_VALUE;
            BigInteger value = operator.apply(
                    mine <= theirs ? values[i++] : BigInteger.ZERO,
                    theirs <= mine ? other.values[j++] : BigInteger.ZERO);
            if (value.signum() != 0) {
                newRows[count] = Math.min(mine, theirs);
                newValues[count++] = value;
            }
        }
        return new RowSums(Arrays.copyOf(newRows, count), Arrays.copyOf(newValues, count));
    }

    /** Keeps the rows from one number up to, and not including, another. */
    RowSums slice(int from, int to) {
        int first = position(from);
        int end = position(to);
        return new RowSums(Arrays.copyOfRange(rows, first, end), Arrays.copyOfRange(values, first, end));
    }

    /** Returns whether every sum from this row on is zero. */
    boolean endsBefore(int row) {
        return position(row) == size();
    }

    private int position(int row) {
        int index = Arrays.binarySearch(rows, row);
        return index < 0 ? -index - 1 : index;
    }

    /** Returns roughly the sum of the magnitudes. It guides searches and proves nothing. */
    double norm() {
        double norm = 0;
        for (BigInteger value : values) {
            norm += Math.abs(value.doubleValue());
        }
        return norm;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RowSums sums && Arrays.equals(rows, sums.rows) && Arrays.equals(values, sums.values);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
