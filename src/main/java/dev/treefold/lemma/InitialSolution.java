package dev.treefold.lemma;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.bruteforce.BoxSearch;
import dev.treefold.lemma.bruteforce.Hypotheses;
import dev.treefold.lemma.bruteforce.LinearSystem;
import dev.treefold.lemma.bruteforce.OptionalWork;
import dev.treefold.lemma.bruteforce.PlainOptimum;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.Augmentation;
import dev.treefold.program.AuxiliaryProgram;
import dev.treefold.program.Interval;
import dev.treefold.program.Node;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A.5: the auxiliary program has the same shape, a known feasible point and no negative cost. Its optimum is 0 exactly
 * when the original is feasible, and a point of cost 0 is then a feasible point of the original with slack appended.
 */
public final class InitialSolution implements Lemma<TreeFoldProgram> {
    private static final long WORK_TO_LIST = 30_000;

    private static final long WORK_TO_SOLVE = 300_000;

    /** A.5 adds two columns for each row, and its λ is out of reach for wider bricks than this. */
    private static final int MAX_AUXILIARY_WIDTH = 5;

    private final Function<TreeFoldProgram, AuxiliaryProgram> construction;
    private final boolean solvedToo;

    /** Checks {@link AuxiliaryProgram#of}, and on the narrowest programs its use in {@link Augmentation#solve}. */
    public InitialSolution() {
        construction = AuxiliaryProgram::of;
        solvedToo = true;
    }

    /** Checks another construction, whose cost must not be negative anywhere within its bounds. */
    public InitialSolution(Function<TreeFoldProgram, AuxiliaryProgram> construction) {
        this.construction = construction;
        solvedToo = false;
    }

    /** Returns the answer of the whole plain algorithm, if it is within reach. */
    static Optional<ProgramAnswer> plainAnswer(TreeFoldProgram program, Limit limit) {
        int rows = program.blocks().stream().mapToInt(IntMatrix::rows).sum();
        return program.width() + 2L * rows <= MAX_AUXILIARY_WIDTH
                ? OptionalWork.within(WORK_TO_SOLVE, limit, part -> Augmentation.solve(program, part))
                        .filter(ProgramAnswer::isProved)
                : Optional.empty();
    }

    @Override
    public Verdict check(TreeFoldProgram program, Limit limit) {
        if (program.hasOwnBlocks()) {
            return Verdict.vacuous(Hypotheses.OWN_BLOCKS);
        }
        LinearSystem original = LinearSystem.of(program, limit);
        if (original.atMost() || original.bounds().stream().anyMatch(Interval::isEmpty)) {
            return Verdict.vacuous(
                    original.atMost() ? Hypotheses.INEQUALITIES : "a lower bound is above its upper bound");
        }
        AuxiliaryProgram auxiliary = construction.apply(program);
        if (!shape(auxiliary.program()).equals(shape(program))) {
            return Verdict.violated("the auxiliary program has another shape");
        }
        LinearSystem system = LinearSystem.of(auxiliary.program(), limit);
        Optional<IntVector> start =
                LinearSystem.joined(auxiliary.program(), auxiliary.start()).filter(system::isFeasible);
        if (start.isEmpty()) {
            return Verdict.violated("the start " + auxiliary.start() + " is not feasible for the auxiliary program");
        }
        Optional<List<Interval>> cheapest = cheapestCorner(system);
        Optional<BigInteger> floor =
                cheapest.map(corner -> costOf(corner, system)).filter(cost -> cost.signum() >= 0);
        if (floor.isEmpty()) {
            return Verdict.violated("the auxiliary cost is negative somewhere within the bounds");
        }
        List<IntVector> free =
                floor.get().signum() > 0 ? List.of() : somePoints(system.within(cheapest.orElseThrow()), limit);
        for (IntVector x : free) {
            limit.spend((long) original.size() * original.matrix().rows());
            List<IntVector> point = auxiliary.restrict(Assembly.split(auxiliary.program(), x));
            if (LinearSystem.joined(program, point).filter(original::isFeasible).isEmpty()) {
                return Verdict.violated("an auxiliary point of cost 0 gives " + point + ", which is not feasible");
            }
        }
        List<IntVector> missed = free.isEmpty() ? somePoints(original, limit) : List.of();
        if (!missed.isEmpty()) {
            return Verdict.violated("the auxiliary optimum is positive, but " + Assembly.split(program, missed.get(0))
                    + " is feasible");
        }
        Optional<ProgramAnswer> solved = solvedToo ? plainAnswer(program, limit) : Optional.empty();
        if (solved.filter(answer -> answer.point().isEmpty() != free.isEmpty()).isPresent()) {
            return Verdict.violated("the program is " + (free.isEmpty() ? "infeasible" : "feasible")
                    + ", but augmenting its auxiliary program finds otherwise");
        }
        BigInteger slack = system.cost().dot(start.get());
        return Verdict.held("the start costs " + slack + ", and the optimum is "
                        + (free.isEmpty() ? "positive: the program is infeasible" : "0: the program is feasible"))
                .noting("infeasible", free.isEmpty())
                .noting("solved by the plain algorithm too", solved.isPresent())
                .noting("feasible, from a start with slack", !free.isEmpty() && slack.signum() > 0)
                .noting("three levels", program.blocks().size() >= 3);
    }

    private static List<Integer> shape(TreeFoldProgram program) {
        return program.nodes().stream().map(Node::depth).toList();
    }

    /** Fixes every variable that has a cost at its cheap end, if all of them have one. */
    private static Optional<List<Interval>> cheapestCorner(LinearSystem system) {
        List<Interval> corner = new ArrayList<>(system.bounds());
        for (int j = 0; j < corner.size(); j++) {
            int sign = system.cost().get(j).signum();
            if (sign != 0) {
                Optional<BigInteger> end =
                        sign > 0 ? corner.get(j).lower() : corner.get(j).upper();
                if (end.isEmpty()) {
                    return Optional.empty();
                }
                corner.set(j, new Interval(end, end));
            }
        }
        return Optional.of(corner);
    }

    private static BigInteger costOf(List<Interval> corner, LinearSystem system) {
        return system.cost()
                .dot(IntVector.generate(
                        corner.size(), j -> corner.get(j).lower().orElse(BigInteger.ZERO)));
    }

    /** Returns every feasible point, or just one of them if they cannot be listed. */
    private static List<IntVector> somePoints(LinearSystem system, Limit limit) {
        return OptionalWork.within(WORK_TO_LIST, limit, part -> BoxSearch.points(system, part))
                .orElseGet(() ->
                        PlainOptimum.byDescent(system, limit).point().stream().toList());
    }
}
