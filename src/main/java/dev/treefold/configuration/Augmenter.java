package dev.treefold.configuration;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.TreeFoldProgram;
import java.util.List;
import java.util.function.Consumer;

/** The stage of Theorem 1 that solves the tree-fold program, from a feasible point. */
interface Augmenter {
    /**
     * Returns the best point reached, which is proved optimal unless a limit was reached or it meets the goal.
     *
     * @param goal a cost at which it may stop
     * @param lines where it describes its steps
     */
    ProgramAnswer optimise(
            TreeFoldProgram program, List<IntVector> start, int goal, Limit limit, Consumer<String> lines);
}
