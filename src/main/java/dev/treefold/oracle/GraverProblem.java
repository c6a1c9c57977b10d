package dev.treefold.oracle;

import dev.treefold.generate.GraverMatrices;
import dev.treefold.generate.Shrinking;
import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Question;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The Graver basis of a matrix, as the oracle sees it. A proved answer is sorted and has both signs. */
final class GraverProblem extends Problem<IntMatrix, List<IntVector>> {
    private static final int DEFAULT_COLUMNS = 5;

    @Override
    public List<IntMatrix> edgeCases() {
        return Stream.of(new long[][][] {
                    {{1, -1}},
                    {{1}},
                    {{0}},
                    {{0, 0}},
                    {{4, 6}},
                    {{1, 0}, {0, 1}},
                    {{1, 2}, {2, 4}},
                    {{1, 1, 1}},
                    {{1, 0, 2}},
                    // Not every vector is a circuit, nor within the largest entry.
                    {{1, 2, 3}},
                    {{1, 3, 0}, {0, 1, 3}},
                    // Clearing the denominators of a rational basis spans only a part of the kernel.
                    {{2, 3, 5}},
                    {{1, 1, 1, 1}, {0, 1, 2, 3}},
                    // Here the usual bases of the kernel have a vector that completion keeps and that is not minimal.
                    {{-1, 1, 5, -3}, {3, 3, 1, 0}},
                    {{4, 5, 3, -5}, {4, -5, -2, 3}}
                })
                .map(IntMatrix::of)
                .toList();
    }

    @Override
    public Optional<List<IntVector>> prove(IntMatrix matrix, Limit limit) {
        try {
            return Optional.of(Graver.basis(matrix, limit.fork(PROOF_WORK)));
        } catch (LimitReachedException unproved) {
            return Optional.empty();
        }
    }

    @Override
    Optional<String> fault(IntMatrix matrix, List<IntVector> proved, List<IntVector> actual, BigDecimal ratio) {
        Set<IntVector> basis = new HashSet<>(proved);
        Set<IntVector> given = new HashSet<>(actual);
        return actual.stream()
                .filter(g -> !basis.contains(g))
                .findFirst()
                .map(g -> "the basis lists " + g + ", which " + flaw(matrix, proved, g))
                .or(() -> proved.stream()
                        .filter(g -> !given.contains(g) && !given.contains(g.negate()))
                        .findFirst()
                        .map(g -> "the basis misses " + g.negate()));
    }

    private static String flaw(IntMatrix matrix, List<IntVector> basis, IntVector g) {
        if (g.size() != matrix.columns()) {
            return "does not have one entry for each column";
        }
        if (g.isZero() || !matrix.times(g).isZero()) {
            return g.isZero() ? "is zero" : "is not in the kernel";
        }
        return basis.stream()
                .filter(h -> h.conforms(g))
                .findFirst()
                .map(h -> "is not minimal: " + h + " conforms to it")
                .orElseThrow(() -> new IllegalStateException(g + " refutes the oracle's basis of " + matrix));
    }

    @Override
    public List<BigInteger> complexity(IntMatrix matrix) {
        return List.of(
                BigInteger.valueOf(matrix.columns()),
                BigInteger.valueOf(matrix.rows()),
                Shrinking.rows(matrix).stream()
                        .flatMap(row -> Shrinking.entries(row).stream())
                        .map(BigInteger::abs)
                        .reduce(BigInteger.ZERO, BigInteger::add));
    }

    /** A matrix with a row fewer may have an enormous basis, so a move may not leave a much larger one. */
    @Override
    List<Supplier<Stream<IntMatrix>>> moves(IntMatrix matrix) {
        int pairs = Math.max(
                DEFAULT_COLUMNS * DEFAULT_COLUMNS,
                prove(matrix, Limit.none()).map(List::size).orElse(0));
        List<Integer> columns =
                Shrinking.indices(matrix.columns() > 1 ? matrix.columns() : 0).toList();
        List<Integer> rows =
                Shrinking.indices(matrix.rows() > 1 ? matrix.rows() : 0).toList();
        return Stream.<Supplier<Stream<IntMatrix>>>of(
                        () -> columns.stream().map(column -> Shrinking.withoutColumn(matrix, column)),
                        () -> rows.stream().map(row -> Shrinking.withoutRow(matrix, row)),
                        // Dropping a row and a column together keeps the kernel's rank.
                        () -> rows.stream()
                                .flatMap(row -> columns.stream()
                                        .map(column ->
                                                Shrinking.withoutColumn(Shrinking.withoutRow(matrix, row), column))),
                        () -> Shrinking.lower(matrix))
                .<Supplier<Stream<IntMatrix>>>map(
                        move -> () -> move.get().filter(smaller -> GraverMatrices.hasSmallBasis(smaller, pairs)))
                .toList();
    }

    @Override
    List<Family> defaultFamilies() {
        return List.of(MatrixFamily.values());
    }

    @Override
    int defaultSize() {
        return DEFAULT_COLUMNS;
    }

    @Override
    IntMatrix draw(Family family, int size, long seed, Question.Kind kind) {
        if (family instanceof MatrixFamily matrices) {
            return matrices.generate(size, seed);
        }
        throw new IllegalArgumentException(family.label() + " is not a family of matrices");
    }

    @Override
    int size(IntMatrix matrix) {
        return matrix.columns();
    }
}
