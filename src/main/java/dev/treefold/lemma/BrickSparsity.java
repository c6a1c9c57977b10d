package dev.treefold.lemma;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.bruteforce.GraverBricks;
import dev.treefold.lemma.bruteforce.GraverElements;
import dev.treefold.lemma.bruteforce.Hypotheses;
import dev.treefold.lemma.bruteforce.OptionalWork;
import dev.treefold.limit.Limit;
import dev.treefold.program.Sparsity;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Lemma 1: each Graver element of a tree-fold matrix is a conformal sum of at most λ elements of G(A_τ), each in one
 * brick. So it has at most λ nonzero bricks, and every sum of some of its bricks lies in H. Only a case's blocks and
 * shape matter, and every element of the Graver basis of its assembled matrix is tried, or a sample if they are many.
 */
public final class BrickSparsity implements Lemma<TreeFoldProgram> {
    private static final long WORK_TO_LIST_H = 30_000;

    /** What is claimed for some blocks, whatever the shape: λ, and the test for membership in H. */
    public record Bound(BigInteger lambda, Predicate<IntVector> h) {
        /** Returns the λ and H of {@link Sparsity}. */
        public static Bound of(List<IntMatrix> blocks, Limit limit) {
            BigInteger lambda = Sparsity.lambda(blocks, limit);
            return new Bound(lambda, Sparsity.sums(blocks, lambda, limit)::contains);
        }
    }

    private final BiFunction<List<IntMatrix>, Limit, Bound> recipe;

    /** Checks the λ and H of {@link Sparsity}. */
    public BrickSparsity() {
        this(BrickSparsity::reference);
    }

    /** Checks another recipe. It is shown the blocks and not the shape. */
    public BrickSparsity(BiFunction<List<IntMatrix>, Limit, Bound> recipe) {
        this.recipe = recipe;
    }

    @Override
    public Verdict check(TreeFoldProgram program, Limit limit) {
        if (program.hasOwnBlocks()) {
            return Verdict.vacuous(Hypotheses.OWN_BLOCKS);
        }
        return new GraverBricks(program, recipe.apply(program.blocks(), limit), limit)
                .verdict(GraverElements.of(program, limit));
    }

    /** Where H is too large to list, only the sums of as few elements as a question needs are listed. */
    static Bound reference(List<IntMatrix> blocks, Limit limit) {
        BigInteger lambda = Sparsity.lambda(blocks, limit);
        Map<BigInteger, Set<IntVector>> listed = new HashMap<>();
        Predicate<IntVector> piecemeal = sum -> Stream.concat(
                        Stream.iterate(BigInteger.TWO, k -> k.compareTo(lambda) < 0, k -> k.add(k.shiftRight(1))),
                        Stream.of(lambda))
                .anyMatch(summands -> listed.computeIfAbsent(summands, k -> Sparsity.sums(blocks, k, limit))
                        .contains(sum));
        return new Bound(
                lambda,
                OptionalWork.within(WORK_TO_LIST_H, limit, part -> Sparsity.h(blocks, part))
                        .<Predicate<IntVector>>map(h -> h::contains)
                        .orElse(piecemeal));
    }
}
