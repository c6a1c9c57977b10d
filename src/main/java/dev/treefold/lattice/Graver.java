package dev.treefold.lattice;

import dev.treefold.limit.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The Graver basis G(A): the ⊑-minimal nonzero integer vectors x with Ax = 0. */
public final class Graver {
    private Graver() {}

    /** Returns G(A), both signs of each vector, sorted, by project-and-lift. */
    public static List<IntVector> basis(IntMatrix matrix, Limit limit) {
        List<Integer> columns = IntStream.range(0, matrix.columns()).boxed().toList();
        return ProjectAndLift.minimalVectors(matrix, columns, true, limit);
    }

    /** Returns the same list as {@link #basis}, by Pottier's completion. */
    public static List<IntVector> plainBasis(IntMatrix matrix, Limit limit) {
        List<IntVector> found = new ArrayList<>();
        Footprint footprint = new Footprint(Footprint.allowance() / 2);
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
                    footprint.add(rest);
                    found.add(rest);
                    found.add(rest.negate());
                }
            }
        }
        return found.stream().filter(g -> isMinimal(g, found, limit)).sorted().toList();
    }

    private static boolean isMinimal(IntVector g, List<IntVector> vectors, Limit limit) {
        limit.spend(vectors.size());
        return vectors.stream().noneMatch(h -> h.conforms(g) && !h.equals(g));
    }
}
