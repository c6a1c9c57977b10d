package dev.treefold.oracle;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.solve.Claim;
import dev.treefold.tree.Question;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What the oracle knows about one problem: its edge cases, its answers and how its instances shrink.
 *
 * @param <I> an instance
 * @param <A> an answer, ours or anyone's
 */
public abstract sealed class Problem<I, A> permits CoverProblem, ProgramProblem, GraverProblem {
    /** The work that one proof may take. Unlike a time, it leaves the same instances unproved on every machine. */
    static final long PROOF_WORK = 30_000_000;

    Problem() {}

    /** Returns subtree cover. */
    public static Problem<CoverSample, Claim> cover() {
        return new CoverProblem();
    }

    /** Returns tree-fold programming. */
    public static Problem<TreeFoldProgram, ProgramAnswer> ip() {
        return new ProgramProblem();
    }

    /** Returns the Graver basis of a matrix. An answer may list either or both vectors of each pair, in any order. */
    public static Problem<IntMatrix, List<IntVector>> graver() {
        return new GraverProblem();
    }

    /** Returns the small instances that solvers tend to forget, the simplest first. */
    public abstract List<I> edgeCases();

    /** Returns a proved answer, or nothing if that takes more than a fixed amount of work or the limit ends. */
    public abstract Optional<A> prove(I instance, Limit limit);

    /** Returns what is wrong with an answer, given the proved one. Any valid answer of the same value is right. */
    public final Optional<String> fault(I instance, A proved, A actual) {
        return fault(instance, proved, actual, BigDecimal.ONE);
    }

    /** Returns instances of lower {@link #complexity}, lazily and the boldest cuts first. */
    public final Stream<I> smaller(I instance) {
        return moves(instance).stream().flatMap(move -> results(instance, move));
    }

    /** Returns a fixed number of non-negative measures, to be compared in order. */
    public abstract List<BigInteger> complexity(I instance);

    /** Only what is strictly simpler passes, which is why shrinking ends. */
    final Stream<I> results(I instance, Supplier<Stream<I>> move) {
        BigInteger[] before = complexity(instance).toArray(BigInteger[]::new);
        return move.get().filter(result -> Arrays.compare(complexity(result).toArray(BigInteger[]::new), before) < 0);
    }

    abstract Optional<String> fault(I instance, A proved, A actual, BigDecimal ratio);

    /** Each move offers a few variants of one change. */
    abstract List<Supplier<Stream<I>>> moves(I instance);

    /** Returns the families that brute force can solve up to {@link #defaultSize}. */
    abstract List<Family> defaultFamilies();

    abstract int defaultSize();

    abstract I draw(Family family, int size, long seed, Question.Kind kind);

    /** Returns the number of leaves, bricks or columns. */
    abstract int size(I instance);

    /** Returns whether the instance asks one of these questions, if it asks any. */
    boolean asksOneOf(I instance, List<Question.Kind> kinds) {
        return true;
    }

    /** Returns the least ratio under which an answer's value passes, if it is valid and there is such a ratio. */
    Optional<BigDecimal> ratio(I instance, A proved, A actual) {
        return Optional.empty();
    }
}
