package dev.treefold.vectors;

import dev.treefold.generate.Shrinking;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Pottier's completion as people write it, without its last step, which drops the members that are not minimal. */
public final class FlawedCompletion {
    private FlawedCompletion() {}

    /** The order in which sums are taken from the queue. */
    public enum Order {
        OLDEST,
        NEWEST,
        SHORTEST
    }

    /** Returns all that the completion of a lattice basis keeps, in the order found. */
    public static List<IntVector> unminimised(List<IntVector> basis, Order order) {
        List<IntVector> found = new ArrayList<>();
        List<IntVector> sums = new ArrayList<>();
        basis.forEach(g -> keep(g, found, sums));
        while (!sums.isEmpty()) {
            IntVector rest = sums.remove(
                    switch (order) {
                        case OLDEST -> 0;
                        case NEWEST -> sums.size() - 1;
                        case SHORTEST ->
                            sums.indexOf(Collections.min(sums, Comparator.comparing(FlawedCompletion::norm)));
                    });
            for (IntVector g : found) {
                while (g.conforms(rest)) {
                    rest = rest.minus(g);
                }
            }
            if (!rest.isZero()) {
                keep(rest, found, sums);
            }
        }
        return found;
    }

    /** The sums with -g are the negatives of those with g, and would be reduced alike. */
    private static void keep(IntVector g, List<IntVector> found, List<IntVector> sums) {
        found.forEach(h -> sums.add(g.plus(h)));
        found.addAll(List.of(g, g.negate()));
    }

    /**
     * Returns a basis of the kernel by Euclid's algorithm on the columns, row by row. Unlike the Hermite form, it often
     * has a vector that is not minimal.
     *
     * @param smallestFirst whether the column with the smallest entry divides the others, or each the next
     */
    public static List<IntVector> euclideanBasis(IntMatrix matrix, boolean smallestFirst) {
        List<IntVector> basis = new ArrayList<>(Shrinking.indices(matrix.columns())
                .map(j -> IntVector.generate(matrix.columns(), k -> k == j ? BigInteger.ONE : BigInteger.ZERO))
                .toList());
        for (IntVector row : Shrinking.rows(matrix)) {
            List<IntVector> open = new ArrayList<>(
                    basis.stream().filter(g -> row.dot(g).signum() != 0).toList());
            basis.removeAll(open);
            while (open.size() > 1) {
                if (smallestFirst) {
                    open.sort(Comparator.comparing(g -> row.dot(g).abs()));
                } else {
                    Collections.swap(open, 0, 1);
                }
                IntVector divisor = open.get(0);
                for (int j = smallestFirst ? open.size() - 1 : 1; j > 0; j--) {
                    open.set(
                            j, open.get(j).minus(divisor.times(floorQuotient(row.dot(open.get(j)), row.dot(divisor)))));
                }
                open.stream().filter(g -> row.dot(g).signum() == 0).forEach(basis::add);
                open.removeAll(basis);
            }
        }
        return basis;
    }

    private static BigInteger floorQuotient(BigInteger a, BigInteger b) {
        return new BigDecimal(a)
                .divide(new BigDecimal(b), 0, RoundingMode.FLOOR)
                .toBigInteger();
    }

    /** Drops only the members that an earlier one conforms to. */
    static List<IntVector> minimisedForwards(List<IntVector> found) {
        return IntStream.range(0, found.size())
                .filter(i -> found.subList(0, i).stream().noneMatch(h -> h.conforms(found.get(i))))
                .mapToObj(found::get)
                .toList();
    }

    private static BigInteger norm(IntVector g) {
        return Shrinking.entries(g).stream().map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add);
    }
}
