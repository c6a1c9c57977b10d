package dev.treefold.lemma;

import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.bruteforce.GraverSteps;
import dev.treefold.lemma.bruteforce.LinearSystem;
import dev.treefold.lemma.bruteforce.PlainOptimum;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.Augmentation;
import dev.treefold.program.Step;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The number of steps in Theorem 2: from a point that costs Δ ≥ 1 more than a finite optimum, Graver-best augmentation
 * in N ≥ 2 variables reaches the optimum within (2N − 2)·ln Δ + 1 steps. The formula is ours.
 */
public final class StepCount implements Lemma<Position> {
    /** An augmentation algorithm. */
    @FunctionalInterface
    public interface Algorithm {
        /** Augments until it holds the point to be optimal, and reports each step. The listener may throw to end the run. */
        void run(Position start, Consumer<Step> steps, Limit limit);
    }

    private final Algorithm algorithm;

    /** Checks {@link Augmentation#optimise}. */
    public StepCount() {
        this((start, steps, limit) -> Augmentation.optimise(
                start.program(), start.point(), limit, (phase, step, cost) -> steps.accept(step)));
    }

    /** Checks another algorithm, whose steps must be Graver-best too. */
    public StepCount(Algorithm algorithm) {
        this.algorithm = algorithm;
    }

    @Override
    public Verdict check(Position input, Limit limit) {
        return input.withBestSteps(limit, (system, first) -> judge(input, system, first, limit));
    }

    private Verdict judge(Position input, LinearSystem system, GraverSteps first, Limit limit) {
        if (first.best().isEmpty() || system.size() < 2) {
            return Verdict.vacuous(system.size() < 2 ? "there are fewer than two variables" : "the point is optimal");
        }
        IntVector start = Assembly.join(input.point());
        IntVector optimal = PlainOptimum.descend(start, system, first.basis(), limit)
                .point()
                .orElseThrow();
        Function<IntVector, BigInteger> gap = x -> system.cost().dot(x.minus(optimal));
        long bound = bound(gap.apply(start), system.size(), limit);
        List<IntVector> points = new ArrayList<>(List.of(start));
        try {
            algorithm.run(
                    input,
                    step -> {
                        IntVector x = points.get(points.size() - 1);
                        String name = "step " + points.size() + ", " + step.length() + "·" + step.direction() + ",";
                        IntVector next = LinearSystem.joined(input.program(), step.direction())
                                .map(z -> x.plus(z.times(step.length())))
                                .filter(system::isFeasible)
                                .orElseThrow(() -> new WrongStep(name + " does not lead to a feasible point"));
                        GraverSteps best = GraverSteps.from(x, system, first.basis(), limit)
                                .orElseThrow();
                        BigInteger gain = system.cost().dot(x.minus(next));
                        if (gain.compareTo(best.gain().max(BigInteger.ONE)) < 0) {
                            throw new WrongStep(
                                    name + " gains " + gain + ", and the best along the Graver basis is " + best);
                        }
                        if (points.size() > bound) {
                            throw new WrongStep(name + " is past the bound of " + bound + " steps");
                        }
                        points.add(next);
                    },
                    limit);
        } catch (WrongStep wrong) {
            return Verdict.violated(String.valueOf(wrong.getMessage()));
        }
        List<BigInteger> gaps = points.stream().map(gap).toList();
        int steps = points.size() - 1;
        return gaps.get(steps).signum() != 0
                ? Verdict.violated("the gaps to the optimum are " + gaps + ", and then the algorithm stops")
                : Verdict.held("the gaps to the optimum are " + gaps + ", so the steps number " + steps
                                + ", against a bound of " + bound + " for " + system.size() + " variables")
                        .measuring("steps / bound", steps, bound)
                        .noting("three steps", steps >= 3)
                        .noting("a gap larger than the bound", gaps.get(0).compareTo(BigInteger.valueOf(bound)) > 0);
    }

    /** Counts the steps of a run that always closes just its share, rounded up. The logarithm is never below this. */
    private static long bound(BigInteger gap, int variables, Limit limit) {
        BigInteger shares = BigInteger.valueOf(2L * variables - 2);
        long steps = 0;
        for (BigInteger left = gap;
                left.signum() > 0;
                left = left.multiply(shares.subtract(BigInteger.ONE)).divide(shares)) {
            limit.spend(1);
            steps++;
        }
        return steps;
    }

    private static final class WrongStep extends RuntimeException {
        private static final long serialVersionUID = 1;

        WrongStep(String message) {
            super(message);
        }
    }
}
