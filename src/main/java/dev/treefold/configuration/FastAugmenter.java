package dev.treefold.configuration;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;

/** Our own search in the place of Theorem 2, for the values of B at which λ and H are out of reach. */
final class FastAugmenter implements Augmenter {
    @Override
    public ProgramAnswer optimise(
            TreeFoldProgram program, List<IntVector> start, int goal, Limit limit, Consumer<String> lines) {
        return new ProgramSolver()
                .withTrace((phase, step, value) ->
                        lines.accept("A step leaves " + value + ". Bricks changed: " + step.changedBricks() + "."))
                .withGoal(BigInteger.valueOf(goal))
                .improve(program, start, limit);
    }
}
