package dev.treefold.lemma;

import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.Kernel;
import dev.treefold.lattice.PositiveSum;
import dev.treefold.lattice.PositiveSum.Term;
import dev.treefold.lemma.bruteforce.BoxSearch;
import dev.treefold.lemma.bruteforce.LinearSystem;
import dev.treefold.lemma.bruteforce.OptionalWork;
import dev.treefold.limit.Limit;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;

/** Every nonzero integer z with Az = 0 is a sum of positive multiples of Graver elements g ⊑ z. */
public final class PositiveSumProperty implements Lemma<PositiveSumProperty.Case> {
    /** The basis is also tried on every kernel vector below z with entries up to this size, if they are few. */
    private static final BigInteger SMALL = BigInteger.valueOf(6);

    private static final long WORK_ON_SMALL_VECTORS = 20_000;

    /**
     * A matrix and a vector.
     *
     * @param terms a decomposition to check in place of the checker's own
     */
    public record Case(IntMatrix matrix, IntVector vector, Optional<List<Term>> terms) {
        public Case {
            Validate.isTrue(vector.size() == matrix.columns(), "the vector needs %d entries", matrix.columns());
            terms = terms.map(List::copyOf);
        }

        public Case(IntMatrix matrix, IntVector vector) {
            this(matrix, vector, Optional.empty());
        }
    }

    private final BiFunction<IntMatrix, Limit, List<IntVector>> graver;
    private final BiFunction<IntVector, List<IntVector>, List<Term>> decomposition;

    /** Checks {@link Graver#basis} and {@link PositiveSum#decompose}. */
    public PositiveSumProperty() {
        this(Graver::basis, PositiveSum::decompose);
    }

    /**
     * Checks other routines.
     *
     * @param graver lists a Graver basis, with both signs
     * @param decomposition writes a vector in that basis, or throws an {@link IllegalArgumentException} if it cannot
     */
    public PositiveSumProperty(
            BiFunction<IntMatrix, Limit, List<IntVector>> graver,
            BiFunction<IntVector, List<IntVector>, List<Term>> decomposition) {
        this.graver = graver;
        this.decomposition = decomposition;
    }

    @Override
    public Verdict check(Case input, Limit limit) {
        IntVector z = input.vector();
        if (z.isZero() || !input.matrix().times(z).isZero()) {
            return Verdict.vacuous(z.isZero() ? "the vector is zero" : "the vector is not in the kernel");
        }
        if (input.terms().isPresent()) {
            return judge(input.matrix(), z, input.terms().get(), limit);
        }
        List<IntVector> basis = graver.apply(input.matrix(), limit);
        Optional<IntVector> missed = missedBelow(input.matrix(), z, basis, limit);
        if (missed.isPresent()) {
            return Verdict.violated("no element of the basis conforms to the kernel vector " + missed.get());
        }
        List<Term> terms;
        try {
            terms = decomposition.apply(z, basis);
        } catch (IllegalArgumentException e) {
            return Verdict.violated(z + " was not decomposed: " + e.getMessage());
        }
        return judge(input.matrix(), z, terms, limit);
    }

    /** A long z can often do without a missing element, whereas that element itself cannot. */
    private static Optional<IntVector> missedBelow(IntMatrix matrix, IntVector z, List<IntVector> basis, Limit limit) {
        IntVector corner = IntVector.generate(z.size(), j -> z.get(j).min(SMALL).max(SMALL.negate()));
        limit.spend(basis.size());
        List<IntVector> below =
                basis.stream().filter(g -> !g.isZero() && g.conforms(corner)).toList();
        return OptionalWork.within(
                        WORK_ON_SMALL_VECTORS,
                        limit,
                        part -> BoxSearch.points(LinearSystem.kernelBelow(matrix, corner), part))
                .orElse(List.of())
                .stream()
                .filter(y -> !y.isZero() && below.stream().noneMatch(g -> g.conforms(y)))
                .findFirst();
    }

    private static Verdict judge(IntMatrix matrix, IntVector z, List<Term> terms, Limit limit) {
        String claim = z + " = "
                + (terms.isEmpty()
                        ? "0"
                        : terms.stream().map(PositiveSumProperty::text).collect(Collectors.joining(" + ")));
        IntVector sum = IntVector.zero(z.size());
        for (Term term : terms) {
            Optional<String> fault = fault(matrix, z, term, limit);
            if (fault.isPresent()) {
                return Verdict.violated("in " + claim + ", the term " + text(term) + " " + fault.get());
            }
            sum = sum.plus(term.vector().times(term.multiple()));
        }
        if (!sum.equals(z)) {
            return Verdict.violated("in " + claim + ", the terms add up to " + sum);
        }
        return Verdict.held(claim)
                .noting("three or more terms", terms.size() >= 3)
                .noting(
                        "a multiple past 64 bits",
                        terms.stream().anyMatch(term -> term.multiple().bitLength() > Long.SIZE))
                .noting(
                        "a term that is not a circuit",
                        terms.stream().anyMatch(term -> !isCircuit(matrix, term.vector(), limit)));
    }

    private static String text(Term term) {
        return term.multiple() + "·" + term.vector();
    }

    private static Optional<String> fault(IntMatrix matrix, IntVector z, Term term, Limit limit) {
        IntVector g = term.vector();
        if (term.multiple().signum() <= 0) {
            return Optional.of("has a multiple that is not positive");
        }
        if (g.size() != z.size() || g.isZero() || !matrix.times(g).isZero()) {
            return Optional.of("is not a nonzero kernel vector");
        }
        for (int j = 0; j < z.size(); j++) {
            // The sizes need no test: parts of one sign are no larger than their sum.
            if (g.get(j).signum() != 0 && g.get(j).signum() != z.get(j).signum()) {
                return Optional.of("does not have the vector's sign in entry " + j);
            }
        }
        return smallerThan(matrix, g, limit).map(y -> "is not minimal: the kernel vector " + y + " lies below it");
    }

    /** Below a circuit lie only its own fractions, which spares a search among its possibly huge entries. */
    private static Optional<IntVector> smallerThan(IntMatrix matrix, IntVector g, Limit limit) {
        BigInteger divisor = IntStream.range(0, g.size()).mapToObj(g::get).reduce(BigInteger.ZERO, BigInteger::gcd);
        if (!divisor.equals(BigInteger.ONE)) {
            return Optional.of(IntVector.generate(g.size(), j -> g.get(j).divide(divisor)));
        }
        return isCircuit(matrix, g, limit)
                ? Optional.empty()
                : BoxSearch.points(LinearSystem.kernelBelow(matrix, g), limit).stream()
                        .filter(y -> !y.isZero() && !y.equals(g))
                        .findFirst();
    }

    private static boolean isCircuit(IntMatrix matrix, IntVector g, Limit limit) {
        List<IntVector> support = IntStream.range(0, g.size())
                .filter(j -> g.get(j).signum() != 0)
                .mapToObj(matrix::column)
                .toList();
        return Kernel.basis(IntMatrix.ofColumns(matrix.rows(), support), limit).size() == 1;
    }
}
