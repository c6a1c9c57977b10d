package dev.treefold.lemma;

import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.bruteforce.GraverSteps;
import dev.treefold.lemma.bruteforce.LinearSystem;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.Augmentation;
import dev.treefold.program.Sparsity;
import dev.treefold.program.Step;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BiFunction;

/** If the optimum is finite, the dynamic program's step is feasible and at least as good as every step γg. */
public final class GraverBestStep implements Lemma<GraverBestStep.Case> {
    /**
     * Where to step from.
     *
     * @param step a step to check in place of the checker's own
     */
    public record Case(Position position, Optional<Step> step) {
        public Case(Position position) {
            this(position, Optional.empty());
        }
    }

    private final BiFunction<Position, Limit, Optional<Step>> search;

    /** Checks {@link Augmentation#graverBestStep}. */
    public GraverBestStep() {
        this((from, limit) -> Augmentation.graverBestStep(
                from.program(), from.point(), Sparsity.h(from.program().blocks(), limit), limit));
    }

    /** Checks another search, which returns nothing at an optimal point. */
    public GraverBestStep(BiFunction<Position, Limit, Optional<Step>> search) {
        this.search = search;
    }

    @Override
    public Verdict check(Case input, Limit limit) {
        Position from = input.position();
        return from.withBestSteps(
                limit,
                (system, best) -> input.step()
                        .or(() -> search.apply(from, limit))
                        .map(step -> judge(from, system, step, best))
                        .orElseGet(() -> best.gain().signum() > 0
                                ? Verdict.violated("the search finds no step, but there is " + best)
                                : Verdict.held("neither the search nor any Graver element improves the point")
                                        .noting("an optimal point", true)));
    }

    private static Verdict judge(Position from, LinearSystem system, Step step, GraverSteps best) {
        String name = "the step " + step.length() + "·" + step.direction();
        Optional<IntVector> move =
                LinearSystem.joined(from.program(), step.direction()).map(z -> z.times(step.length()));
        if (move.isEmpty() || !system.isFeasible(Assembly.join(from.point()).plus(move.get()))) {
            return Verdict.violated(name + " does not lead to a feasible point");
        }
        BigInteger gain = system.cost().dot(move.get()).negate();
        if (!gain.equals(step.gain())) {
            return Verdict.violated(name + " gains " + gain + ", not the " + step.gain() + " that it claims");
        }
        String comparison = name + " gains " + gain + ", and the best along the Graver basis is " + best;
        return gain.compareTo(best.gain()) < 0
                ? Verdict.violated(comparison)
                : Verdict.held(comparison)
                        .measuring("best Graver gain / gain", best.gain(), gain)
                        .noting("better than every Graver step", gain.compareTo(best.gain()) > 0)
                        .noting(
                                "three levels and three changed bricks",
                                from.program().blocks().size() >= 3 && step.changedBricks() >= 3);
    }
}
