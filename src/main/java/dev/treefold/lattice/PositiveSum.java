package dev.treefold.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;

/** The positive sum property: every integer z with Az = 0 is a sum of positive multiples of Graver vectors g ⊑ z. */
public final class PositiveSum {
    private PositiveSum() {}

    /** A positive multiple of one vector of a basis. */
    public record Term(BigInteger multiple, IntVector vector) {}

    /**
     * Writes a vector as a sum of terms that each conform to it, in the order of the basis. Zero has no terms.
     *
     * @throws IllegalArgumentException if something is left over: the vector is not in the kernel, or the list is not
     *     the whole Graver basis with both signs
     */
    public static List<Term> decompose(IntVector vector, List<IntVector> graverBasis) {
        List<Term> terms = new ArrayList<>();
        IntVector rest = vector;
        // One pass is enough: the rest only shrinks, so a vector that does not conform now never will.
        for (IntVector g : graverBasis) {
            if (g.conforms(rest)) {
                BigInteger multiple = largestMultiple(g, rest);
                terms.add(new Term(multiple, g));
                rest = rest.minus(g.times(multiple));
            }
        }
        Validate.isTrue(rest.isZero(), "%s is not a positive sum of this basis: %s is left over", vector, rest);
        return List.copyOf(terms);
    }

    /** Returns the largest k with k·part ⊑ whole, given that part ⊑ whole. */
    static BigInteger largestMultiple(IntVector part, IntVector whole) {
        return IntStream.range(0, part.size())
                .filter(i -> part.get(i).signum() != 0)
                .mapToObj(i -> whole.get(i).divide(part.get(i)))
                .min(BigInteger::compareTo)
                .orElseThrow(() -> new IllegalArgumentException("a basis cannot hold the zero vector"));
    }
}
