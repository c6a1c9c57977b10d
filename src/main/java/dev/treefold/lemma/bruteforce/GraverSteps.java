package dev.treefold.lemma.bruteforce;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The best steps γg from a feasible point, found by trying every element of a Graver basis.
 *
 * @param gain how far each of them lowers the cost; 0 if no element improves the point
 * @param best the length γ of each, by its element g
 * @param basis the elements that were tried
 */
public record GraverSteps(BigInteger gain, SortedMap<IntVector, BigInteger> best, List<IntVector> basis) {
    /** Returns nothing if some element improves the point without end. */
    public static Optional<GraverSteps> from(IntVector x, LinearSystem system, List<IntVector> basis, Limit limit) {
        BigInteger most = BigInteger.ZERO;
        SortedMap<IntVector, BigInteger> best = new TreeMap<>();
        for (IntVector g : basis) {
            limit.spend(g.size());
            BigInteger slope = system.cost().dot(g);
            if (slope.signum() < 0) {
                Optional<BigInteger> length = system.longestStep(x, g);
                if (length.isEmpty()) {
                    return Optional.empty();
                }
                BigInteger gain = slope.negate().multiply(length.get());
                if (gain.compareTo(most) > 0) {
                    most = gain;
                    best.clear();
                }
                if (gain.signum() > 0 && gain.equals(most)) {
                    best.put(g, length.get());
                }
            }
        }
        return Optional.of(new GraverSteps(most, best, basis));
    }

    /** Returns one best step γg, given that there is one. */
    public IntVector step() {
        return best.firstKey().times(Objects.requireNonNull(best.get(best.firstKey())));
    }

    @Override
    public String toString() {
        return best.isEmpty() ? "no step" : best.get(best.firstKey()) + "·" + best.firstKey() + " with gain " + gain;
    }
}
