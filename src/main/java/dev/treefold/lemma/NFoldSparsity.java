package dev.treefold.lemma;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.bruteforce.ExtremalElement;
import dev.treefold.lemma.bruteforce.GraverBricks;
import dev.treefold.lemma.bruteforce.GraverElements;
import dev.treefold.lemma.bruteforce.Hypotheses;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.Sparsity;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Lemma 5, which is Lemma 1 for two levels, with our addition that λ is exact: once there are λ bricks, some Graver
 * element has λ nonzero ones. To check a λ that is only an upper bound, use {@link BrickSparsity}.
 */
public final class NFoldSparsity implements Lemma<TreeFoldProgram> {
    private final BiFunction<List<IntMatrix>, Limit, BrickSparsity.Bound> recipe;

    /** Checks the λ and H of {@link Sparsity}. */
    public NFoldSparsity() {
        this(BrickSparsity::reference);
    }

    /** Checks another recipe. It is shown the two blocks and not the number of bricks. */
    public NFoldSparsity(BiFunction<List<IntMatrix>, Limit, BrickSparsity.Bound> recipe) {
        this.recipe = recipe;
    }

    @Override
    public Verdict check(TreeFoldProgram program, Limit limit) {
        if (program.hasOwnBlocks()) {
            return Verdict.vacuous(Hypotheses.OWN_BLOCKS);
        }
        if (program.blocks().size() != 2) {
            return Verdict.vacuous("the program does not have two levels");
        }
        BrickSparsity.Bound bound = recipe.apply(program.blocks(), limit);
        GraverBricks census = new GraverBricks(program, bound, limit);
        Verdict verdict = census.verdict(elements(program, limit));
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

    /** A sample may miss the longest element, so that one is built, and added if it fits. */
    private static GraverElements elements(TreeFoldProgram program, Limit limit) {
        GraverElements drawn = GraverElements.of(program, limit);
        if (drawn.isWhole()) {
            return drawn;
        }
        int size = program.width() * program.bricks().size();
        Optional<IntVector> built = ExtremalElement.longest(program.blocks(), limit)
                .filter(element -> element.bricks().size() <= program.bricks().size() && element.isGraverElement(limit))
                .map(element -> Assembly.join(element.bricks()))
                .map(g -> Assembly.join(List.of(g, IntVector.zero(size - g.size()))));
        return new GraverElements(
                Stream.concat(built.stream(), drawn.elements().stream())
                        .distinct()
                        .toList(),
                false);
    }
}
