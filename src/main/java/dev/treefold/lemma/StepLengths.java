package dev.treefold.lemma;

import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.bruteforce.GraverSteps;
import dev.treefold.limit.Limit;
import dev.treefold.program.Augmentation;
import dev.treefold.program.Sparsity;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Lemma 2: if the optimum is finite, a list of at most n·|H| numbers holds the length of a best Graver step. */
public final class StepLengths implements Lemma<Position> {
    /** Lists the lengths to try. */
    @FunctionalInterface
    public interface Recipe {
        Set<BigInteger> lengths(TreeFoldProgram program, List<IntVector> point, Set<IntVector> h, Limit limit);
    }

    private final Recipe recipe;

    /** Checks {@link Augmentation#stepLengths}. */
    public StepLengths() {
        this(Augmentation::stepLengths);
    }

    /** Checks another recipe. */
    public StepLengths(Recipe recipe) {
        this.recipe = recipe;
    }

    @Override
    public Verdict check(Position input, Limit limit) {
        return input.withBestSteps(limit, (system, steps) -> judge(input, steps, limit));
    }

    private Verdict judge(Position input, GraverSteps steps, Limit limit) {
        if (steps.best().isEmpty()) {
            return Verdict.vacuous("the point is optimal, so there is no best step");
        }
        Set<IntVector> h = Sparsity.h(input.program().blocks(), limit);
        Set<BigInteger> lengths = new TreeSet<>(recipe.lengths(input.program(), input.point(), h, limit));
        long most = (long) input.point().size() * h.size();
        if (lengths.size() > most) {
            return Verdict.violated("there are " + lengths.size() + " lengths, more than n|H| = " + most);
        }
        Optional<BigInteger> listed =
                steps.best().values().stream().filter(lengths::contains).findFirst();
        if (listed.isEmpty()) {
            return Verdict.violated("the best Graver step is " + steps + ", but the lengths are " + lengths);
        }
        return Verdict.held("a best Graver step has length " + listed.get() + ", which is among " + lengths)
                .measuring("lengths / n|H|", lengths.size(), most)
                .noting("a length that is not a power of two", listed.get().bitCount() > 1)
                .noting("three levels", input.program().blocks().size() >= 3);
    }
}
