package dev.treefold.lemma;

import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.bruteforce.GraverSteps;
import dev.treefold.lemma.bruteforce.LinearSystem;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.Augmentation;
import dev.treefold.program.Sparsity;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Lemma 2: if the optimum is finite, a list of at most n·|H| numbers holds the length of every best Graver step. */
public final class StepLengths implements Lemma<Position> {
    /** Lists the lengths to try. */
    @FunctionalInterface
    public interface Recipe {
        Set<BigInteger> lengths(TreeFoldProgram program, List<IntVector> point, Set<IntVector> h, Limit limit);
    }

    private final Recipe recipe;
    private final boolean everyElement;

    /** Checks {@link Augmentation#stepLengths}, whose list holds the longest step along every other element too. */
    public StepLengths() {
        recipe = Augmentation::stepLengths;
        everyElement = true;
    }

    /** Checks another recipe. */
    public StepLengths(Recipe recipe) {
        this.recipe = recipe;
        everyElement = false;
    }

    @Override
    public Verdict check(Position input, Limit limit) {
        return input.withBestSteps(limit, (system, steps) -> judge(input, system, steps, limit));
    }

    private Verdict judge(Position input, LinearSystem system, GraverSteps steps, Limit limit) {
        if (steps.best().isEmpty()) {
            return Verdict.vacuous("the point is optimal, so there is no best step");
        }
        Set<IntVector> h = Sparsity.h(input.program().blocks(), limit);
        Set<BigInteger> lengths = new TreeSet<>(recipe.lengths(input.program(), input.point(), h, limit));
        long most = (long) input.point().size() * h.size();
        if (lengths.size() > most) {
            return Verdict.violated("there are " + lengths.size() + " lengths, more than n|H| = " + most);
        }
        IntVector x = Assembly.join(input.point());
        Stream<IntVector> others = everyElement ? steps.basis().stream() : Stream.empty();
        for (IntVector g : Stream.concat(steps.best().keySet().stream(), others).toList()) {
            limit.spend(g.size());
            Optional<BigInteger> missed =
                    system.longestStep(x, g).filter(length -> length.signum() > 0 && !lengths.contains(length));
            if (missed.isPresent()) {
                return Verdict.violated((steps.best().containsKey(g)
                                ? "a best Graver step is "
                                : "the longest step along an element is ")
                        + missed.get() + "·" + g + ", but the lengths are " + lengths);
            }
        }
        Set<BigInteger> best = new TreeSet<>(steps.best().values());
        return Verdict.held("a best Graver step is " + steps + ". The lengths of all "
                        + steps.best().size() + " best steps, " + best + ", are among those that the " + h.size()
                        + " members of H give: " + lengths)
                .measuring("lengths / n|H|", lengths.size(), most)
                .noting(
                        "a best length that is not a power of two",
                        best.stream().anyMatch(length -> length.bitCount() > 1))
                .noting("several best steps", steps.best().size() > 1)
                .noting("three levels", input.program().blocks().size() >= 3);
    }
}
