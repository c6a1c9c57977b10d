package dev.treefold.lemma;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.bruteforce.GraverBricks;
import dev.treefold.limit.Limit;
import dev.treefold.program.Sparsity;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * Lemma 1: each Graver element of a tree-fold matrix is a conformal sum of at most λ elements of G(A_τ), each in one
 * brick. So it has at most λ nonzero bricks, and every sum of some of its bricks lies in H. Only a case's blocks and
 * shape matter, and every element of the Graver basis of its assembled matrix is tried.
 */
public final class BrickSparsity implements Lemma<TreeFoldProgram> {
    /** What is claimed for some blocks, whatever the shape: λ, and the test for membership in H. */
    public record Bound(BigInteger lambda, Predicate<IntVector> h) {
        /** Returns the λ and H of {@link Sparsity}. */
        public static Bound of(List<IntMatrix> blocks, Limit limit) {
            BigInteger lambda = Sparsity.lambda(blocks, limit);
            return new Bound(lambda, Sparsity.sums(blocks, lambda, limit)::contains);
        }
    }

    private final BiFunction<List<IntMatrix>, Limit, Bound> recipe;

    /** Checks {@link Bound#of}. */
    public BrickSparsity() {
        this(Bound::of);
    }

    /** Checks another recipe. It is shown the blocks and not the shape. */
    public BrickSparsity(BiFunction<List<IntMatrix>, Limit, Bound> recipe) {
        this.recipe = recipe;
    }

    @Override
    public Verdict check(TreeFoldProgram program, Limit limit) {
        return new GraverBricks(program, recipe.apply(program.blocks(), limit), limit).verdict();
    }
}
