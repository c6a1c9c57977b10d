package dev.treefold.lemma;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lemma.bruteforce.GraverBricks;
import dev.treefold.limit.Limit;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Lemma 5, which is Lemma 1 for two levels, with our addition that λ is exact: once there are λ bricks, some Graver
 * element has λ nonzero ones. To check a λ that is only an upper bound, use {@link BrickSparsity}.
 */
public final class NFoldSparsity implements Lemma<TreeFoldProgram> {
    private final BiFunction<List<IntMatrix>, Limit, BrickSparsity.Bound> recipe;

    /** Checks {@link BrickSparsity.Bound#of}. */
    public NFoldSparsity() {
        this(BrickSparsity.Bound::of);
    }

    /** Checks another recipe. It is shown the two blocks and not the number of bricks. */
    public NFoldSparsity(BiFunction<List<IntMatrix>, Limit, BrickSparsity.Bound> recipe) {
        this.recipe = recipe;
    }

    @Override
    public Verdict check(TreeFoldProgram program, Limit limit) {
        if (program.blocks().size() != 2) {
            return Verdict.vacuous("the program does not have two levels");
        }
        BrickSparsity.Bound bound = recipe.apply(program.blocks(), limit);
        GraverBricks census = new GraverBricks(program, bound, limit);
        Verdict verdict = census.verdict();
        if (!(verdict instanceof Verdict.Held held)) {
            return verdict;
        }
        int bricks = program.bricks().size();
        boolean reached = bound.lambda().equals(BigInteger.valueOf(census.mostBricks()));
        return !reached && bound.lambda().compareTo(BigInteger.valueOf(bricks)) <= 0
                ? Verdict.violated("lambda = " + bound.lambda() + " is not exact: with " + bricks
                        + " bricks, no Graver element has more than " + census.mostBricks() + " nonzero ones")
                : held.noting("lambda of 3 or more reached", reached && census.mostBricks() >= 3);
    }
}
