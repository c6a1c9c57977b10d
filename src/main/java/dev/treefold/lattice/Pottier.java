package dev.treefold.lattice;

import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Graver and Hilbert bases by plain completion. {@link Graver} and {@link Hilbert} return the same lists, faster. */
public final class Pottier {
    private static final long BYTES_PER_VECTOR = 128;
    private static final long BYTES_PER_ENTRY = 16;

    private Pottier() {}

    /**
     * Returns G(A), both signs of each vector, sorted, by Pottier's completion: start from a basis of the kernel, and
     * add what is left of each sum of two members once the members that conform to it are taken away.
     */
    public static List<IntVector> graver(IntMatrix matrix, Limit limit) {
        List<IntVector> found = new ArrayList<>();
        for (IntVector generator : Kernel.basis(matrix, limit)) {
            found.addAll(List.of(generator, generator.negate()));
        }
        for (int i = 0; i < found.size(); i++) {
            for (int j = 0; j < i; j++) {
                IntVector rest = normalForm(found.get(i).plus(found.get(j)), found, limit);
                if (!rest.isZero()) {
                    found.addAll(List.of(rest, rest.negate()));
                    requireMemory(found.size(), matrix.columns());
                }
            }
        }
        return found.stream().filter(g -> isMinimal(g, found, limit)).sorted().toList();
    }

    private static IntVector normalForm(IntVector vector, List<IntVector> reducers, Limit limit) {
        IntVector rest = vector;
        for (IntVector g : reducers) {
            limit.spend(1);
            if (g.conforms(rest)) {
                rest = rest.minus(g.times(PositiveSum.largestMultiple(g, rest)));
            }
        }
        return rest;
    }

    private static boolean isMinimal(IntVector g, List<IntVector> vectors, Limit limit) {
        limit.spend(vectors.size());
        return vectors.stream().noneMatch(h -> h.conforms(g) && !h.equals(g));
    }

    /**
     * Returns the Hilbert basis of {q ≥ 0 : Aq = 0}, sorted, by Contejean and Devie's completion. It grows q from 0 by
     * one unit at a time, only in columns that point from Aq back towards 0, and drops q once it lies above a solution.
     */
    public static List<IntVector> hilbert(IntMatrix matrix, Limit limit) {
        List<IntVector> columns =
                IntStream.range(0, matrix.columns()).mapToObj(matrix::column).toList();
        Set<IntVector> basis = new TreeSet<>();
        Set<IntVector> frontier = Set.of(IntVector.zero(columns.size()));
        while (!frontier.isEmpty()) {
            Set<IntVector> next = new TreeSet<>();
            for (IntVector q : frontier) {
                limit.spend(columns.size());
                IntVector defect = matrix.times(q);
                Set<IntVector> below = imagesBelow(q, matrix, limit);
                for (int j = 0; j < columns.size(); j++) {
                    IntVector column = columns.get(j);
                    // No solution lies below q, so one lies below q + e_j just when column j cancels a part of q.
                    if (defect.plus(column).isZero()) {
                        basis.add(increment(q, j));
                    } else if ((q.isZero() || defect.dot(column).signum() < 0) && !below.contains(column.negate())) {
                        next.add(increment(q, j));
                    }
                }
                requireMemory((long) basis.size() + frontier.size() + next.size(), columns.size());
            }
            frontier = next;
        }
        return List.copyOf(basis);
    }

    /** Returns Ap for every p with 0 ≤ p ≤ q. */
    private static Set<IntVector> imagesBelow(IntVector q, IntMatrix matrix, Limit limit) {
        Set<IntVector> images = new HashSet<>(Set.of(IntVector.zero(matrix.rows())));
        for (int j = 0; j < q.size(); j++) {
            for (int copy = 0; copy < q.get(j).intValueExact(); copy++) {
                limit.spend(images.size());
                images.addAll(images.stream().map(matrix.column(j)::plus).toList());
                requireMemory(images.size(), matrix.rows());
            }
        }
        return images;
    }

    private static IntVector increment(IntVector q, int j) {
        return IntVector.generate(q.size(), i -> i == j ? q.get(i).add(BigInteger.ONE) : q.get(i));
    }

    private static void requireMemory(long vectors, int entries) {
        if (vectors > Runtime.getRuntime().maxMemory() / 2 / (BYTES_PER_VECTOR + BYTES_PER_ENTRY * entries)) {
            throw new LimitReachedException("the basis needs more than half of Java's memory; raise it with -Xmx");
        }
    }
}
