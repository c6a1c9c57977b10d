package dev.treefold.lemma;

import dev.treefold.lattice.Graver;
import dev.treefold.lattice.Hilbert;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.Kernel;
import dev.treefold.lattice.Pottier;
import dev.treefold.lemma.bruteforce.BoxSearch;
import dev.treefold.lemma.bruteforce.Hypotheses;
import dev.treefold.lemma.bruteforce.LinearSystem;
import dev.treefold.lemma.bruteforce.Minors;
import dev.treefold.lemma.bruteforce.OptionalWork;
import dev.treefold.limit.Limit;
import dev.treefold.program.Interval;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A.2's estimate of the Graver basis, in a classical form that is our choice. Let A have N columns, rank r, and no minor
 * above D in magnitude. Then no entry of a Graver element is above (N − r)·D, and its 1-norm is at most r + 1 times that.
 */
public final class GraverSize implements Lemma<IntMatrix> {
    private static final long WORK_ON_A_BOX = 30_000;
    private static final long WORK_ON_A_TWIN = 60_000;
    private static final BigInteger SMALL_BOX = BigInteger.TWO;

    private final BiFunction<IntMatrix, Limit, List<IntVector>> graver;
    private final boolean twinsToo;

    /** Checks {@link Graver#basis}, and where they are quick {@link Hilbert#basis} and the plain forms of both. */
    public GraverSize() {
        graver = Graver::basis;
        twinsToo = true;
    }

    /** Checks another routine that lists a Graver basis, with both signs. */
    public GraverSize(BiFunction<IntMatrix, Limit, List<IntVector>> graver) {
        this.graver = graver;
        twinsToo = false;
    }

    @Override
    public Verdict check(IntMatrix matrix, Limit limit) {
        Minors minors = Minors.of(matrix, limit);
        int rank = minors.rank();
        List<IntVector> basis = graver.apply(matrix, limit);
        if (rank == matrix.columns() && basis.isEmpty()) {
            return Verdict.vacuous(Hypotheses.NO_KERNEL);
        }
        BigInteger entry = IntStream.range(0, matrix.rows())
                .mapToObj(matrix::row)
                .map(GraverSize::maxNorm)
                .reduce(BigInteger.ZERO, BigInteger::max);
        if (minors.largest()
                        .pow(2)
                        .compareTo(
                                entry.pow(2).multiply(BigInteger.valueOf(rank)).pow(rank))
                > 0) {
            return Verdict.violated("the minor " + minors.largest() + " is above Hadamard's bound");
        }
        BigInteger entryBound = minors.largest().multiply(BigInteger.valueOf(matrix.columns() - (long) rank));
        BigInteger normBound = entryBound.multiply(BigInteger.valueOf(rank + 1L));
        // A box that reaches past the bound would show an element that breaks it, even if the list left that one out.
        Optional<List<IntVector>> pastBound = kernelInBox(matrix, entryBound.add(BigInteger.ONE), limit);
        List<IntVector> box =
                pastBound.or(() -> kernelInBox(matrix, SMALL_BOX, limit)).orElse(List.of());
        Optional<String> fault = basis.stream()
                .filter(g -> maxNorm(g).compareTo(entryBound) > 0 || oneNorm(g).compareTo(normBound) > 0)
                .findFirst()
                .map(g ->
                        g + " is past the bounds of " + entryBound + " on an entry and " + normBound + " on the 1-norm")
                .or(() -> faultOfList(matrix, basis, box, limit))
                .or(() -> twinsToo ? faultOfTwins(matrix, basis, limit) : Optional.empty());
        if (fault.isPresent()) {
            return Verdict.violated(fault.get());
        }
        IntVector tallest = Collections.max(basis, Comparator.comparing(GraverSize::maxNorm));
        IntVector longest = Collections.max(basis, Comparator.comparing(GraverSize::oneNorm));
        return Verdict.held("with rank " + rank + " and minors up to " + minors.largest() + ", the bounds are "
                        + entryBound + " on an entry and " + normBound + " on the 1-norm. Of the " + basis.size()
                        + " Graver elements, " + tallest + " has the largest entry and " + longest
                        + " the largest norm")
                .measuring("entry / (N-r)D", maxNorm(tallest), entryBound)
                .measuring("1-norm / (N-r)(r+1)D", oneNorm(longest), normBound)
                .noting("a search that reaches past the bound", pastBound.isPresent())
                .noting("dependent rows", rank < matrix.rows());
    }

    private static Optional<List<IntVector>> kernelInBox(IntMatrix matrix, BigInteger radius, Limit limit) {
        LinearSystem kernel = LinearSystem.kernelBelow(matrix, IntVector.zero(matrix.columns()))
                .within(Collections.nCopies(matrix.columns(), Interval.of(radius.negate(), radius)));
        return OptionalWork.within(WORK_ON_A_BOX, limit, part -> BoxSearch.points(kernel, part));
    }

    /** The list must be of kernel vectors, none below another, and have one below each kernel vector in the box. */
    private static Optional<String> faultOfList(
            IntMatrix matrix, List<IntVector> basis, List<IntVector> box, Limit limit) {
        limit.spend(basis.size() * ((long) basis.size() + box.size()) / 16);
        return basis.stream()
                .filter(g -> g.isZero()
                        || !matrix.times(g).isZero()
                        || basis.stream().filter(h -> h.conforms(g)).count() > 1)
                .findFirst()
                .map(g -> g + " is listed, but is not a minimal kernel vector")
                .or(() -> Stream.concat(box.stream(), Kernel.basis(matrix, limit).stream())
                        .filter(y -> !y.isZero() && basis.stream().noneMatch(g -> g.conforms(y)))
                        .findFirst()
                        .map(y -> "no listed element conforms to the kernel vector " + y));
    }

    private static Optional<String> faultOfTwins(IntMatrix matrix, List<IntVector> basis, Limit limit) {
        List<IntVector> hilbert = basis.stream()
                .filter(g -> IntStream.range(0, g.size()).allMatch(j -> g.get(j).signum() >= 0))
                .toList();
        return differing("Pottier's completion", basis, part -> Pottier.graver(matrix, part), limit)
                .or(() -> differing("the Hilbert basis", hilbert, part -> Hilbert.basis(matrix, part), limit))
                .or(() -> differing("the plain Hilbert basis", hilbert, part -> Pottier.hilbert(matrix, part), limit));
    }

    private static Optional<String> differing(
            String name, List<IntVector> right, Function<Limit, List<IntVector>> routine, Limit limit) {
        return OptionalWork.within(WORK_ON_A_TWIN, limit, routine)
                .filter(found -> !found.equals(right))
                .map(found -> name + " is " + found + ", not " + right);
    }

    private static BigInteger maxNorm(IntVector vector) {
        return magnitudes(vector).reduce(BigInteger.ZERO, BigInteger::max);
    }

    private static BigInteger oneNorm(IntVector vector) {
        return magnitudes(vector).reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static Stream<BigInteger> magnitudes(IntVector vector) {
        return IntStream.range(0, vector.size()).mapToObj(j -> vector.get(j).abs());
    }
}
