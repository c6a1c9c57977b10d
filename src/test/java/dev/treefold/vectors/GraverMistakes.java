package dev.treefold.vectors;

import static dev.treefold.vectors.FlawedCompletion.euclideanBasis;
import static dev.treefold.vectors.FlawedCompletion.minimisedForwards;
import static dev.treefold.vectors.FlawedCompletion.unminimised;
import static dev.treefold.vectors.GraverSuite.rows;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.Kernel;
import dev.treefold.limit.Limit;
import dev.treefold.vectors.FlawedCompletion.Order;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Mistakes in computing a Graver basis, and the matrices to look for them in. */
final class GraverMistakes {
    private static final int LARGEST_BASIS = 50;

    private GraverMistakes() {}

    static List<Mistake<IntMatrix>> all() {
        return List.of(
                mistake("lattice-basis", "returns a basis of the kernel lattice", Kernel::basis, GraverMistakes::plain),
                mistake(
                        "one-round",
                        "adds up pairs of lattice basis vectors once and stops",
                        a -> minimal(oneRound(a), IntVector::conforms),
                        GraverMistakes::plain),
                mistake(
                        "not-minimal",
                        "keeps sums that it should have reduced away",
                        a -> Stream.concat(basis(a).stream(), oneRound(a).stream())
                                .toList(),
                        GraverMistakes::plain),
                mistake(
                        "circuits",
                        "returns only the vectors of minimal support",
                        a -> minimal(basis(a), GraverMistakes::smallerSupport),
                        GraverMistakes::plain),
                mistake(
                        "one-orthant",
                        "returns only the vectors whose entries have one sign",
                        a -> basis(a).stream()
                                .filter(g -> g.equals(map(g, BigInteger::abs)))
                                .toList(),
                        GraverMistakes::plain),
                mistake(
                        "signs-ignored",
                        "compares vectors by the sizes of their entries and not their signs",
                        a -> minimal(basis(a), GraverMistakes::smallerSizes),
                        GraverMistakes::plain),
                mistake(
                        "small-box",
                        "looks no farther than the matrix's largest entry",
                        GraverMistakes::inSmallBox,
                        GraverMistakes::plain),
                mistake(
                        "first-row",
                        "uses only the first row",
                        a -> a.rows() == 1 || largest(rows(a)).bitLength() > 8
                                ? basis(a)
                                : basis(IntMatrix.ofRows(a.columns(), List.of(a.row(0)))),
                        GraverMistakes::plain),
                mistake(
                        "zero-columns",
                        "drops the columns that are all 0",
                        a -> without(a, j -> a.column(j).isZero()),
                        random -> withColumn(random, column -> column.times(0))),
                mistake(
                        "equal-columns",
                        "keeps one of each set of equal columns",
                        a -> without(
                                a,
                                j -> IntStream.range(0, j)
                                        .anyMatch(k -> a.column(k).equals(a.column(j)))),
                        random -> withColumn(random, column -> column)),
                mistake(
                        "full-rank",
                        "takes the kernel for trivial when there are as many rows as columns",
                        a -> a.rows() >= a.columns() ? List.of() : basis(a),
                        GraverMistakes::dependentRows),
                mistake(
                        "zero-vector",
                        "lists the zero vector when the kernel has no other",
                        a -> basis(a).isEmpty() ? List.of(IntVector.zero(a.columns())) : basis(a),
                        GraverMistakes::square),
                mistake(
                        "entries-32",
                        "holds entries in 32 bits",
                        a -> wrapped(a, x -> BigInteger.valueOf(x.intValue())),
                        random -> chain(random, 3)),
                mistake(
                        "entries-64",
                        "holds entries in 64 bits",
                        a -> wrapped(a, x -> BigInteger.valueOf(x.longValue())),
                        random -> chain(random, 5)),
                mistake(
                        "unminimised",
                        "completes a lattice basis and skips the final minimisation",
                        a -> unminimised(euclideanBasis(a, true), Order.OLDEST),
                        GraverMistakes::reducedLate),
                mistake(
                        "unminimised-by-norm",
                        "takes the minimisation for needless since it reduces the shortest sum first",
                        a -> unminimised(euclideanBasis(a, false), Order.SHORTEST),
                        GraverMistakes::reducedLate),
                mistake(
                        "unminimised-from-hermite",
                        "starts from the Hermite form, reduces the newest sum first and skips the minimisation",
                        a -> unminimised(Kernel.basis(a), Order.NEWEST),
                        random -> uniform(random, 3, 5, 3)),
                mistake(
                        "minimised-forwards",
                        "drops a vector only if one found before it conforms to it",
                        a -> minimisedForwards(unminimised(euclideanBasis(a, true), Order.NEWEST)),
                        GraverMistakes::reducedLate),
                mistake(
                        "start-kept",
                        "minimises the sums but keeps the lattice basis that it started from",
                        a -> Stream.concat(euclideanBasis(a, true).stream(), basis(a).stream())
                                .toList(),
                        GraverMistakes::reducedLate));
    }

    private static Mistake<IntMatrix> mistake(
            String flag, String habit, Function<IntMatrix, List<IntVector>> solver, Function<Random, IntMatrix> draw) {
        Function<IntMatrix, Optional<JsonNode>> planted =
                solver.andThen(GraverSuite::answer).andThen(Optional::of);
        return new Mistake<>(
                flag,
                habit,
                planted,
                random -> Stream.generate(() -> draw.apply(random))
                        .filter(a -> basis(a).size() <= LARGEST_BASIS)
                        .findFirst()
                        .orElseThrow());
    }

    private static List<IntVector> basis(IntMatrix a) {
        return Graver.basis(a, Limit.none());
    }

    private static List<IntVector> oneRound(IntMatrix a) {
        List<IntVector> start =
                Kernel.basis(a).stream().flatMap(g -> Stream.of(g, g.negate())).toList();
        List<IntVector> found = new ArrayList<>(start);
        start.forEach(g -> start.stream()
                .filter(h -> !h.equals(g) && !h.equals(g.negate()))
                .forEach(h -> found.add(g.plus(h))));
        return found;
    }

    private static List<IntVector> minimal(List<IntVector> vectors, BiPredicate<IntVector, IntVector> below) {
        return vectors.stream()
                .filter(g -> vectors.stream().noneMatch(h -> below.test(h, g) && !below.test(g, h)))
                .toList();
    }

    private static boolean smallerSupport(IntVector h, IntVector g) {
        return IntStream.range(0, g.size())
                .allMatch(j -> h.get(j).signum() == 0 || g.get(j).signum() != 0);
    }

    private static boolean smallerSizes(IntVector h, IntVector g) {
        return map(h, BigInteger::abs).conforms(map(g, BigInteger::abs));
    }

    private static List<IntVector> inSmallBox(IntMatrix a) {
        BigInteger box = largest(rows(a)).max(BigInteger.ONE);
        return basis(a).stream()
                .filter(g -> largest(List.of(g)).compareTo(box) <= 0)
                .toList();
    }

    private static BigInteger largest(List<IntVector> vectors) {
        return vectors.stream()
                .flatMap(
                        g -> IntStream.range(0, g.size()).mapToObj(j -> g.get(j).abs()))
                .reduce(BigInteger.ZERO, BigInteger::max);
    }

    /** The basis of a matrix with fewer columns is the part of the whole basis that is 0 in the others. */
    private static List<IntVector> without(IntMatrix a, IntPredicate dropped) {
        return basis(a).stream()
                .filter(g -> IntStream.range(0, g.size())
                        .filter(dropped)
                        .allMatch(j -> g.get(j).signum() == 0))
                .toList();
    }

    private static List<IntVector> wrapped(IntMatrix a, UnaryOperator<BigInteger> cut) {
        return basis(a).stream().map(g -> map(g, cut)).toList();
    }

    private static IntVector map(IntVector g, UnaryOperator<BigInteger> entry) {
        return IntVector.generate(g.size(), j -> entry.apply(g.get(j)));
    }

    private static IntMatrix plain(Random random) {
        int rows = 1 + random.nextInt(3);
        return matrix(random, rows, rows + 2 + random.nextInt(2));
    }

    /** Returns a matrix on which neither kind of start is minimal, so that another's start is unlikely to be. */
    private static IntMatrix reducedLate(Random random) {
        if (random.nextBoolean()) {
            return IntMatrix.of(new long[] {-1, 1, 5, -3}, new long[] {3, 3, 1, 0});
        }
        return Stream.generate(() -> random.nextBoolean() ? uniform(random, 2, 4, 6) : uniform(random, 3, 5, 3))
                .filter(a -> Stream.of(true, false)
                        .noneMatch(smallestFirst -> basis(a).containsAll(euclideanBasis(a, smallestFirst))))
                .findFirst()
                .orElseThrow();
    }

    private static IntMatrix uniform(Random random, int rows, int columns, int largest) {
        return IntMatrix.of(Stream.generate(
                        () -> random.longs(columns, -largest, largest + 1).toArray())
                .limit(rows)
                .toArray(long[][]::new));
    }

    private static IntMatrix square(Random random) {
        int columns = 1 + random.nextInt(4);
        return matrix(random, columns + random.nextInt(2), columns);
    }

    private static IntMatrix withColumn(Random random, UnaryOperator<IntVector> fromFirst) {
        IntMatrix a = matrix(random, 1 + random.nextInt(2), 3);
        List<IntVector> columns =
                new ArrayList<>(IntStream.range(0, 3).mapToObj(a::column).toList());
        columns.add(random.nextInt(4), fromFirst.apply(a.column(0)));
        return IntMatrix.ofColumns(a.rows(), columns);
    }

    private static IntMatrix dependentRows(Random random) {
        IntMatrix a = matrix(random, 2, 3 + random.nextInt(2));
        List<IntVector> rows = new ArrayList<>(rows(a));
        while (rows.size() < a.columns()) {
            rows.add(a.row(0).times(random.nextInt(3) - 1).plus(a.row(1).times(random.nextInt(3))));
        }
        return IntMatrix.ofRows(a.columns(), rows);
    }

    /** Each variable is some thousands of times the one before, so small entries make one large kernel vector. */
    private static IntMatrix chain(Random random, int rows) {
        long[][] a = new long[rows][rows + 1];
        for (int r = 0; r < rows; r++) {
            a[r][r] = 2000L + random.nextInt(12_000);
            a[r][r + 1] = random.nextBoolean() ? 1 : -1;
        }
        return IntMatrix.of(a);
    }

    private static IntMatrix matrix(Random random, int rows, int columns) {
        int values = rows == 1 ? 10 : 5;
        return IntMatrix.of(Stream.generate(() -> IntStream.range(0, columns)
                        .mapToLong(j -> random.nextInt(values) - values / 3)
                        .toArray())
                .limit(rows)
                .toArray(long[][]::new));
    }
}
