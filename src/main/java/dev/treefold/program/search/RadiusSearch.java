package dev.treefold.program.search;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.Step;
import dev.treefold.program.Trace;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Augmentation within a radius that doubles until it holds every Graver element, which is the proof. It first brings a
 * solution of Ax = b within the bounds, then lowers its cost. If a limit ends a run, the next run goes on from there.
 */
public final class RadiusSearch {
    /** Short steps can zigzag for ever along a ray that only a wider radius shows, so they get this many turns. */
    private static final int STEPS_BEFORE_WIDENING = 500;

    private final TreeFoldProgram program;
    private final IncumbentPoint incumbent;
    private final Trace trace;
    private final Optional<BigInteger> cap;
    private final boolean finite;
    private List<IntVector> outside = List.of();
    private BigInteger length = BigInteger.ONE;

    public RadiusSearch(TreeFoldProgram program, IncumbentPoint incumbent, Trace trace, Optional<BigInteger> cap) {
        this.program = program;
        this.incumbent = incumbent;
        this.trace = trace;
        this.cap = cap;
        finite = program.bricks().stream()
                .flatMap(brick -> brick.bounds().stream())
                .allMatch(Interval::isFinite);
    }

    /** Without the proved radius the search improves and widens, and proves no optimum. */
    public ProgramAnswer run(Optional<Radius> proved, Limit limit) {
        if (incumbent.point().isEmpty() && outside.isEmpty()) {
            Optional<List<IntVector>> solution = LatticePoint.of(program, limit);
            if (solution.isEmpty()) {
                return incumbent.proved("the equations have no integer solution, even without the bounds");
            }
            outside = solution.get();
        }
        List<IntVector> basis = Radius.leafBasis(program.blocks(), limit);
        StackedBlocks columns = new StackedBlocks(program.blocks());
        RowSums largest =
                basis.stream().map(columns::times).reduce(RowSums.ZERO, (a, b) -> a.combine(b, BigInteger::max));
        BigInteger summands = BigInteger.ONE;
        while (true) {
            Radius tried = new Radius(summands, largest.times(summands));
            Radius radius = proved.map(tried::min).orElse(tried);
            boolean complete = proved.equals(Optional.of(radius));
            StepSearch search = new StepSearch(program, basis, radius, limit);
            if (incumbent.point().isEmpty()) {
                if (enterBounds(search)) {
                    summands = BigInteger.ONE;
                    continue;
                }
            } else {
                Optional<Step> ray = finite ? Optional.empty() : search.best(BigInteger.ONE, this::costIfUnlimited);
                if (ray.isPresent()) {
                    return ProgramAnswer.unbounded(
                            incumbent.point().orElseThrow(), ray.get().direction());
                }
                long steps = finite || complete ? Long.MAX_VALUE : STEPS_BEFORE_WIDENING;
                descend(search, this::costIfInside, incumbent::take, incumbent::meetsGoal, steps);
                if (incumbent.meetsGoal()) {
                    return incumbent.atGoal();
                }
            }
            if (complete) {
                String what = incumbent.point().isEmpty() ? "comes nearer to the bounds" : "lowers the cost";
                return incumbent.proved("no step within lambda = " + radius.summands() + " " + what);
            }
            if (cap.equals(Optional.of(summands))) {
                return incumbent.unproved("the radius " + summands + " is below "
                        + proved.map(known -> "lambda = " + known.summands()).orElse("every proved bound"));
            }
            BigInteger doubled = summands.add(summands);
            summands = doubled.min(cap.orElse(doubled));
        }
    }

    private boolean enterBounds(StepSearch search) {
        Consumer<Step> take = step -> {
            outside = step.applyTo(outside);
            trace.stepped(Trace.Phase.FEASIBILITY, step, distance());
        };
        BooleanSupplier inside = () -> distance().signum() == 0;
        descend(search, this::distanceChange, take, inside, Long.MAX_VALUE);
        if (inside.getAsBoolean()) {
            incumbent.start(outside);
        }
        return inside.getAsBoolean();
    }

    /** Doubles the length after a step and halves it after a miss, until a search at length 1 finds nothing. */
    private void descend(
            StepSearch search, StepSearch.Measure measure, Consumer<Step> take, BooleanSupplier done, long steps) {
        for (long taken = 0; taken < steps && !done.getAsBoolean(); ) {
            Optional<Step> step = search.best(length, measure);
            if (step.isPresent()) {
                take.accept(step.get());
                taken++;
                length = length.shiftLeft(1);
            } else if (length.equals(BigInteger.ONE)) {
                return;
            } else {
                length = length.shiftRight(1);
            }
        }
    }

    private BigInteger distance() {
        return IntStream.range(0, outside.size())
                .mapToObj(i -> distance(program.bricks().get(i), outside.get(i)))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static BigInteger distance(Brick brick, IntVector values) {
        BigInteger sum = BigInteger.ZERO;
        for (int j = 0; j < values.size(); j++) {
            sum = sum.add(brick.bounds()
                    .get(j)
                    .nearest(values.get(j))
                    .subtract(values.get(j))
                    .abs());
        }
        return sum;
    }

    /** Returns whether values that keep to the bounds still do after a change. Most moves fail early, so this is lazy. */
    private static boolean allows(Brick brick, IntVector values, IntVector change) {
        for (int j = 0; j < values.size(); j++) {
            if (change.get(j).signum() != 0
                    && !brick.bounds().get(j).contains(values.get(j).add(change.get(j)))) {
                return false;
            }
        }
        return true;
    }

    private Optional<BigInteger> distanceChange(int i, IntVector added) {
        Brick brick = program.bricks().get(i);
        return Optional.of(distance(brick, outside.get(i).plus(added)).subtract(distance(brick, outside.get(i))));
    }

    private Optional<BigInteger> costIfInside(int i, IntVector added) {
        Brick brick = program.bricks().get(i);
        boolean inside = allows(brick, incumbent.point().orElseThrow().get(i), added);
        return inside ? Optional.of(brick.cost().dot(added)) : Optional.empty();
    }

    private Optional<BigInteger> costIfUnlimited(int i, IntVector added) {
        Brick brick = program.bricks().get(i);
        boolean unlimited =
                brick.longestStep(incumbent.point().orElseThrow().get(i), added).isEmpty();
        return unlimited ? Optional.of(brick.cost().dot(added)) : Optional.empty();
    }
}
