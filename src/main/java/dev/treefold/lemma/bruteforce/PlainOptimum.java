package dev.treefold.lemma.bruteforce;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.Kernel;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.Interval;
import dev.treefold.program.ProgramAnswer;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The true answer to a small program, found with no use of its tree-fold structure: by listing every point, or where
 * the bounds are too wide for that, by descent along the Graver basis of the whole matrix.
 *
 * @param point a feasible point, if there is one; optimal unless the program is unbounded
 */
public record PlainOptimum(ProgramAnswer.Status status, Optional<IntVector> point) {
    private static final long WORK_TO_LIST = 30_000;
    private static final PlainOptimum INFEASIBLE = new PlainOptimum(ProgramAnswer.Status.INFEASIBLE, Optional.empty());

    public static PlainOptimum of(LinearSystem system, Limit limit) {
        return OptionalWork.within(WORK_TO_LIST, limit, part -> byListing(system, part))
                .orElseGet(() -> byDescent(system, limit));
    }

    public static PlainOptimum byListing(LinearSystem system, Limit limit) {
        return BoxSearch.points(system, limit).stream()
                .min(Comparator.comparing(system.cost()::dot))
                .map(x -> new PlainOptimum(ProgramAnswer.Status.OPTIMAL, Optional.of(x)))
                .orElse(INFEASIBLE);
    }

    public static PlainOptimum byDescent(LinearSystem original, Limit limit) {
        LinearSystem system = original.asEquations(limit);
        Optional<IntVector> solution =
                system.bounds().stream().anyMatch(Interval::isEmpty) ? Optional.empty() : latticePoint(system, limit);
        if (solution.isEmpty()) {
            return INFEASIBLE;
        }
        List<IntVector> basis = system.movableBasis(limit);
        IntVector x = nearestToBounds(solution.get(), system, basis, limit);
        if (!system.isWithinBounds(x)) {
            return INFEASIBLE;
        }
        PlainOptimum end = descend(x, system, basis, limit);
        return new PlainOptimum(end.status(), end.point().map(y -> IntVector.generate(original.size(), y::get)));
    }

    /** Takes best steps along the Graver basis from a feasible point of a system of equations. */
    public static PlainOptimum descend(IntVector start, LinearSystem system, List<IntVector> basis, Limit limit) {
        IntVector x = start;
        Optional<GraverSteps> steps = GraverSteps.from(x, system, basis, limit);
        while (steps.isPresent() && steps.get().gain().signum() > 0) {
            x = x.plus(steps.get().step());
            steps = GraverSteps.from(x, system, basis, limit);
        }
        return new PlainOptimum(
                steps.isPresent() ? ProgramAnswer.Status.OPTIMAL : ProgramAnswer.Status.UNBOUNDED, Optional.of(x));
    }

    /** A variable with a single value gets a row of its own, which holds it there. */
    private static IntMatrix withFixedRows(LinearSystem system) {
        Stream<IntVector> own = IntStream.range(0, system.matrix().rows()).mapToObj(system.matrix()::row);
        Stream<IntVector> units =
                fixed(system).mapToObj(j -> IntVector.generate(system.size(), k -> BigInteger.valueOf(k == j ? 1 : 0)));
        return IntMatrix.ofRows(system.size(), Stream.concat(own, units).toList());
    }

    private static IntStream fixed(LinearSystem system) {
        return IntStream.range(0, system.size()).filter(system::isFixed);
    }

    private static Optional<IntVector> latticePoint(LinearSystem system, Limit limit) {
        List<BigInteger> values = fixed(system)
                .mapToObj(j -> system.bounds().get(j).lower().orElseThrow())
                .toList();
        limit.spend((long) values.size() * system.size());
        return Kernel.solve(withFixedRows(system), Assembly.join(List.of(system.rhs(), IntVector.of(values))), limit);
    }

    /** The distance to the bounds is separable convex, so a point that no element brings nearer is nearest. */
    private static IntVector nearestToBounds(IntVector start, LinearSystem system, List<IntVector> basis, Limit limit) {
        IntVector x = start;
        BigInteger distance = distance(x, system);
        while (distance.signum() > 0) {
            IntVector from = x;
            BigInteger before = distance;
            for (IntVector g : basis) {
                BigInteger reached = before;
                for (IntVector step = g; ; step = step.plus(step)) {
                    limit.spend(g.size());
                    BigInteger next = distance(from.plus(step), system);
                    if (next.compareTo(reached) >= 0) {
                        break;
                    }
                    reached = next;
                    if (next.compareTo(distance) < 0) {
                        distance = next;
                        x = from.plus(step);
                    }
                }
            }
            if (distance.equals(before)) {
                break;
            }
        }
        return x;
    }

    private static BigInteger distance(IntVector x, LinearSystem system) {
        BigInteger sum = BigInteger.ZERO;
        for (int j = 0; j < x.size(); j++) {
            BigInteger value = x.get(j);
            Interval bound = system.bounds().get(j);
            sum = sum.add(bound.lower().orElse(value).subtract(value).max(BigInteger.ZERO))
                    .add(value.subtract(bound.upper().orElse(value)).max(BigInteger.ZERO));
        }
        return sum;
    }
}
