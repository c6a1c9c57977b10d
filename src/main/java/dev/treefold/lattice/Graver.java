package dev.treefold.lattice;

import dev.treefold.limit.Limit;
import java.util.ArrayList;
import java.util.List;

/** The Graver basis G(A): the ⊑-minimal nonzero integer vectors x with Ax = 0. */
public final class Graver {
    private Graver() {}

    /** Returns G(A), both signs of each vector, sorted. */
    public static List<IntVector> basis(IntMatrix matrix, Limit limit) {
        return plainBasis(matrix, limit);
    }

    /** Returns the same list as {@link #basis}, by Pottier's completion. */
    public static List<IntVector> plainBasis(IntMatrix matrix, Limit limit) {
        List<IntVector> found = new ArrayList<>();
        for (IntVector generator : Kernel.basis(matrix, limit)) {
            found.add(generator);
            found.add(generator.negate());
        }
        for (int i = 0; i < found.size(); i++) {
            for (int j = 0; j < i; j++) {
                IntVector rest = found.get(i).plus(found.get(j));
                for (IntVector g : found) {
                    limit.spend(1);
                    if (g.conforms(rest)) {
                        rest = rest.minus(g.times(PositiveSum.largestMultiple(g, rest)));
                    }
                }
                if (!rest.isZero()) {
                    found.add(rest);
                    found.add(rest.negate());
                }
            }
        }
        return found.stream()
                .filter(g -> found.stream().noneMatch(h -> !h.equals(g) && h.conforms(g)))
                .sorted()
                .toList();
    }
}
