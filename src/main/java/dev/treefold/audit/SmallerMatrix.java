package dev.treefold.audit;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The steps by which numbers, vectors and matrices shrink, and the edits that they are made of. */
final class SmallerMatrix {
    private SmallerMatrix() {}

    /** Returns numbers nearer to 0, the nearest first. */
    static Stream<BigInteger> than(BigInteger value) {
        return Stream.of(
                        BigInteger.ZERO,
                        value.divide(BigInteger.TWO),
                        value.subtract(BigInteger.valueOf(value.signum())))
                .filter(nearer -> !nearer.equals(value))
                .distinct();
    }

    static Stream<IntVector> than(IntVector vector) {
        return indices(vector.size())
                .flatMap(j -> than(vector.get(j))
                        .map(entry -> IntVector.generate(vector.size(), k -> k == j ? entry : vector.get(k))));
    }

    /** Returns matrices of the same size with one entry nearer to 0. */
    static Stream<IntMatrix> than(IntMatrix matrix) {
        return Simpler.inOnePlace(rows(matrix), SmallerMatrix::than)
                .map(rows -> IntMatrix.ofRows(matrix.columns(), rows));
    }

    static Stream<Integer> indices(int size) {
        return IntStream.range(0, size).boxed();
    }

    static List<IntVector> rows(IntMatrix matrix) {
        return IntStream.range(0, matrix.rows()).mapToObj(matrix::row).toList();
    }

    static <T> List<T> replaced(List<T> list, int index, T element) {
        List<T> changed = new ArrayList<>(list);
        changed.set(index, element);
        return changed;
    }

    static <T> List<T> without(List<T> list, int index) {
        List<T> rest = new ArrayList<>(list);
        rest.remove(index);
        return rest;
    }

    static IntVector without(IntVector vector, int index) {
        return IntVector.generate(vector.size() - 1, j -> vector.get(j < index ? j : j + 1));
    }

    static IntMatrix withoutRow(IntMatrix matrix, int row) {
        return IntMatrix.ofRows(matrix.columns(), without(rows(matrix), row));
    }

    static IntMatrix withoutColumn(IntMatrix matrix, int column) {
        return IntMatrix.ofRows(
                matrix.columns() - 1,
                rows(matrix).stream().map(row -> without(row, column)).toList());
    }
}
