package dev.treefold.oracle;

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
 * What the oracle knows about one of the two problems: its edge cases, its answers and how its instances shrink.
 *
 * @param <I> an instance
 * @param <A> an answer, ours or anyone's
 */
public abstract sealed class Problem<I, A> permits CoverProblem, ProgramProblem {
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

    /** Returns whether the instance is within the size and, if it asks a question, asks one of these. */
    abstract boolean fits(I instance, int size, List<Question.Kind> kinds);
}
