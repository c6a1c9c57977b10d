package dev.treefold.lattice;

import dev.treefold.limit.Limit;
import java.util.List;
import java.util.stream.IntStream;

/** The Hilbert basis of {q ≥ 0 : Aq = 0}: its nonzero integer members that are not the sum of two others. */
public final class Hilbert {
    private Hilbert() {}

    /** Returns the Hilbert basis, sorted. */
    public static List<IntVector> basis(IntMatrix matrix, Limit limit) {
        return Graver.basis(matrix, limit).stream()
                .filter(g -> IntStream.range(0, g.size()).allMatch(i -> g.get(i).signum() >= 0))
                .toList();
    }
}
