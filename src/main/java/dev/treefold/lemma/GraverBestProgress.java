package dev.treefold.lemma;

import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.bruteforce.BoxSearch;
import dev.treefold.lemma.bruteforce.Hypotheses;
import dev.treefold.lemma.bruteforce.LinearSystem;
import dev.treefold.limit.Limit;
import dev.treefold.program.Brick;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * With N ≥ 2 variables, the best step γg closes at least 1/(2N − 2) of the gap to the optimum. A case is a program with
 * finite bounds, and every feasible point of it is tried.
 */
public final class GraverBestProgress implements Lemma<TreeFoldProgram> {
    /** Chooses a step along a Graver basis. */
    @FunctionalInterface
    public interface Rule {
        /**
         * Returns the whole step γg from a feasible point, or zero.
         *
         * @param variables the costs and bounds of all N variables
         */
        IntVector step(IntVector point, Brick variables, List<IntVector> basis);
    }

    private final BiFunction<IntMatrix, Limit, List<IntVector>> graver;
    private final Rule rule;

    /** Checks the best step along {@link Graver#basis}, with lengths from {@link Brick#longestStep}. */
    public GraverBestProgress() {
        this(Graver::basis, GraverBestProgress::bestStep);
    }

    /** Checks whether another basis, or another choice of step, makes as much progress. */
    public GraverBestProgress(BiFunction<IntMatrix, Limit, List<IntVector>> graver, Rule rule) {
        this.graver = graver;
        this.rule = rule;
    }

    private static IntVector bestStep(IntVector point, Brick variables, List<IntVector> basis) {
        return basis.stream()
                .filter(g -> variables.cost().dot(g).signum() < 0)
                .map(g -> g.times(variables.longestStep(point, g).orElseThrow()))
                .min(Comparator.comparing(variables.cost()::dot))
                .orElseGet(() -> IntVector.zero(point.size()));
    }

    @Override
    public Verdict check(TreeFoldProgram program, Limit limit) {
        LinearSystem system = LinearSystem.of(program, limit);
        if (system.atMost() || system.size() < 2) {
            return Verdict.vacuous(system.atMost() ? Hypotheses.INEQUALITIES : "there are fewer than two variables");
        }
        List<IntVector> points = BoxSearch.points(system, limit);
        SortedSet<BigInteger> values =
                points.stream().map(system.cost()::dot).collect(Collectors.toCollection(TreeSet::new));
        if (values.size() < 2) {
            return Verdict.vacuous("no feasible point has a gap to close");
        }
        List<IntVector> basis = graver.apply(system.matrix(), limit);
        Brick variables = new Brick(system.cost(), system.bounds());
        BigInteger shares = BigInteger.valueOf(2L * system.size() - 2);
        BigInteger worstGap = BigInteger.ZERO;
        BigInteger worstGain = BigInteger.ONE;
        for (IntVector x : points) {
            limit.spend((long) basis.size() * x.size());
            IntVector step = rule.step(x, variables, basis);
            if (step.size() != x.size() || !system.isFeasible(x.plus(step))) {
                return Verdict.violated("the step " + step + " from " + x + " is not feasible");
            }
            BigInteger gap = system.cost().dot(x).subtract(values.first());
            BigInteger gain = system.cost().dot(step).negate();
            if (gain.multiply(shares).compareTo(gap) < 0) {
                return Verdict.violated("the step " + step + " from " + x + " closes " + gain + " of a gap of " + gap
                        + ", less than 1/" + shares);
            }
            if (gap.multiply(worstGain).compareTo(worstGap.multiply(gain)) > 0) {
                worstGap = gap;
                worstGain = gain;
            }
        }
        return Verdict.held("from " + points.size() + " feasible points, the least share closed is " + worstGain
                        + " of " + worstGap + ", against 1/" + shares)
                .measuring("gap / (2N-2) gains", worstGap, worstGain.multiply(shares))
                .noting(
                        "a step that closes half the gap or less",
                        worstGain.shiftLeft(1).compareTo(worstGap) <= 0);
    }
}
