package dev.treefold.lemma.bruteforce;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.SlackForm;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds the routines on which Theorem 2's algorithm leans against the checkers' own reading of a program. */
public record ProgramDefinition(TreeFoldProgram program, LinearSystem system, Limit limit) {
    private static final long WORK_ON_SLACK_FORM = 100_000;
    private static final int MAX_NEIGHBOURS = 24;

    /** Compares the program's test of feasibility with the definition, at a point and a unit step away from it. */
    public Optional<String> faultOfFeasibility(IntVector x) {
        Stream<IntVector> neighbours = IntStream.range(0, Math.min(x.size(), MAX_NEIGHBOURS))
                .mapToObj(i ->
                        IntVector.generate(x.size(), j -> j == x.size() - 1 - i ? BigInteger.ONE : BigInteger.ZERO))
                .flatMap(unit -> Stream.of(x.plus(unit), x.minus(unit)));
        return Stream.concat(Stream.of(x), neighbours)
                .filter(y -> program.isFeasible(Assembly.split(program, y)) != system.isFeasible(y))
                .findFirst()
                .map(y ->
                        "the point " + y + " is wrongly called " + (system.isFeasible(y) ? "infeasible" : "feasible"));
    }

    /** The slack form must have the same points at the same costs or, where they cannot be listed, the same optimum. */
    public Optional<String> faultOfSlackForm(PlainOptimum truth) {
        if (!system.atMost()) {
            return Optional.empty();
        }
        SlackForm form = SlackForm.of(program);
        return OptionalWork.within(WORK_ON_SLACK_FORM, limit, part -> hasSamePoints(form, part))
                .or(() -> OptionalWork.within(WORK_ON_SLACK_FORM, limit, part -> hasSameOptimum(form, truth, part)))
                .filter(same -> !same)
                .map(any -> "the slack form has other feasible points or other costs: " + form.program());
    }

    private boolean hasSamePoints(SlackForm form, Limit part) {
        LinearSystem slack = LinearSystem.of(form.program(), part);
        List<IntVector> original = BoxSearch.points(system, part);
        List<IntVector> points = BoxSearch.points(slack, part);
        return !slack.atMost()
                && points.stream()
                        .allMatch(y -> slack.cost().dot(y).equals(system.cost().dot(restricted(form, y))))
                && points.stream()
                        .map(y -> restricted(form, y))
                        .sorted()
                        .toList()
                        .equals(original);
    }

    private boolean hasSameOptimum(SlackForm form, PlainOptimum truth, Limit part) {
        PlainOptimum other = PlainOptimum.byDescent(LinearSystem.of(form.program(), part), part);
        Optional<IntVector> point = other.point().map(y -> restricted(form, y));
        return other.status() == truth.status()
                && point.stream().allMatch(system::isFeasible)
                && (truth.status() != ProgramAnswer.Status.OPTIMAL
                        || point.map(system.cost()::dot).equals(truth.point().map(system.cost()::dot)));
    }

    private static IntVector restricted(SlackForm form, IntVector y) {
        return Assembly.join(form.restrict(Assembly.split(form.program(), y)));
    }
}
