package dev.treefold.program;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.Validate;

/**
 * The definition, run: counts through every point within the bounds, and leaves a branch only when a node whose bricks
 * are all chosen is violated. It shares no search code with the augmentation, so that each can check the other.
 */
public final class ExhaustiveProgramSolver {
    private ExhaustiveProgramSolver() {}

    /**
     * Returns an optimal or an infeasible answer.
     *
     * @throws IllegalArgumentException if a bound is infinite
     * @throws dev.treefold.limit.LimitReachedException if the limit ends the search
     */
    public static ProgramAnswer solve(TreeFoldProgram program, Limit limit) {
        List<Brick> bricks = program.bricks();
        Validate.isTrue(
                bricks.stream().flatMap(brick -> brick.bounds().stream()).allMatch(Interval::isFinite),
                "exhaustive search needs finite bounds");
        Optional<List<IntVector>> best = Optional.empty();
        List<IntVector> point = new ArrayList<>(List.of(first(bricks.get(0))));
        while (!point.isEmpty()) {
            limit.spend(program.nodes().size());
            if (lastBrickFits(program, point)) {
                if (point.size() < bricks.size()) {
                    point.add(first(bricks.get(point.size())));
                    continue;
                }
                if (best.isEmpty() || program.objective(point).compareTo(program.objective(best.get())) < 0) {
                    best = Optional.of(List.copyOf(point));
                }
            }
            advance(bricks, point);
        }
        return ProgramAnswer.proved(program, best, "every point was tried");
    }

    private static IntVector first(Brick brick) {
        return IntVector.of(brick.bounds().stream()
                .map(bound -> bound.lower().orElseThrow())
                .toList());
    }

    /** Moves the last brick on like an odometer. A brick that has been through all its values is dropped. */
    private static void advance(List<Brick> bricks, List<IntVector> point) {
        while (!point.isEmpty()) {
            IntVector values = point.remove(point.size() - 1);
            Brick brick = bricks.get(point.size());
            for (int j = 0; j < values.size(); j++) {
                if (values.get(j).compareTo(brick.bounds().get(j).upper().orElseThrow()) < 0) {
                    int turned = j;
                    IntVector first = first(brick);
                    point.add(IntVector.generate(
                            values.size(),
                            k -> k == turned
                                    ? values.get(k).add(BigInteger.ONE)
                                    : (k < turned ? first : values).get(k)));
                    return;
                }
            }
        }
    }

    private static boolean lastBrickFits(TreeFoldProgram program, List<IntVector> point) {
        int last = point.size() - 1;
        for (Node node : program.nodes()) {
            if (node.to() == point.size()) {
                IntVector residual = program.residual(node, point);
                for (int row = 0; row < residual.size(); row++) {
                    int sign = residual.get(row).signum();
                    if (program.sense() == TreeFoldProgram.Sense.EQUAL ? sign != 0 : sign < 0) {
                        return false;
                    }
                }
            }
        }
        return program.bricks().get(last).contains(point.get(last));
    }
}
