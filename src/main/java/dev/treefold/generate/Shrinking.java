package dev.treefold.generate;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The steps by which numbers, lists, vectors and matrices shrink, and the edits that they are made of. */
public final class Shrinking {
    private Shrinking() {}

    /** A few smaller numbers. Trying every one would take a weight near 2^53 down a step at a time. */
    public static Stream<Long> lower(long number) {
        long power = Long.highestOneBit(number);
        return Stream.of(0L, 1L, number / 2, power, power + 1, number <= 32 ? number - 1 : number - number / 4)
                .filter(smaller -> smaller >= 0 && smaller < number)
                .distinct();
    }

    /** A few numbers nearer to 0, of the same sign. */
    public static Stream<BigInteger> lower(BigInteger number) {
        BigInteger size = number.abs();
        return Stream.of(
                        ZERO,
                        ONE,
                        size.shiftRight(10),
                        size.shiftRight(1),
                        size.bitLength() < 5 ? size.subtract(ONE) : ZERO)
                .filter(smaller -> smaller.signum() >= 0 && smaller.compareTo(size) < 0)
                .distinct()
                .map(smaller -> number.signum() < 0 ? smaller.negate() : smaller);
    }

    public static Stream<IntVector> lower(IntVector vector) {
        return inOnePlace(entries(vector), Shrinking::lower).map(IntVector::of);
    }

    /** Matrices of the same size with one entry nearer to 0. */
    public static Stream<IntMatrix> lower(IntMatrix matrix) {
        return inOnePlace(rows(matrix), Shrinking::lower).map(rows -> IntMatrix.ofRows(matrix.columns(), rows));
    }

    /** Matrices with a column or a row fewer, or with one entry nearer to 0. */
    public static Stream<IntMatrix> smaller(IntMatrix matrix) {
        return Stream.of(
                        indices(matrix.columns()).map(column -> withoutColumn(matrix, column)),
                        indices(matrix.rows()).map(row -> withoutRow(matrix, row)),
                        lower(matrix))
                .flatMap(Function.identity());
    }

    public static <T> Stream<List<T>> withoutOne(List<T> list) {
        return indices(list.size()).map(i -> without(list, i, i + 1));
    }

    /** Replaces one entry at a time by each of its simpler forms. */
    public static <T> Stream<List<T>> inOnePlace(List<T> list, Function<T, Stream<T>> simpler) {
        return indices(list.size()).flatMap(i -> simpler.apply(list.get(i)).map(entry -> with(list, i, entry)));
    }

    public static Stream<Integer> indices(int size) {
        return IntStream.range(0, size).boxed();
    }

    public static List<BigInteger> entries(IntVector vector) {
        return indices(vector.size()).map(vector::get).toList();
    }

    public static List<IntVector> rows(IntMatrix matrix) {
        return indices(matrix.rows()).map(matrix::row).toList();
    }

    public static <T> List<T> with(List<T> list, int index, T element) {
        List<T> changed = new ArrayList<>(list);
        changed.set(index, element);
        return changed;
    }

    public static <T> List<T> without(List<T> list, int from, int to) {
        List<T> rest = new ArrayList<>(list);
        rest.subList(from, Math.min(to, list.size())).clear();
        return rest;
    }

    public static IntVector without(IntVector vector, int index) {
        return IntVector.of(without(entries(vector), index, index + 1));
    }

    public static IntMatrix withoutRow(IntMatrix matrix, int row) {
        return IntMatrix.ofRows(matrix.columns(), without(rows(matrix), row, row + 1));
    }

    public static IntMatrix withoutColumn(IntMatrix matrix, int column) {
        return IntMatrix.ofRows(
                matrix.columns() - 1,
                rows(matrix).stream().map(row -> without(row, column)).toList());
    }
}
