package dev.treefold.tree;

import dev.treefold.limit.Limit;
import java.util.Optional;

/** A complete method for all three questions. */
@FunctionalInterface
public interface ExactSolver {
    /**
     * Returns a cover that the question admits, with the least makespan or the fewest salesmen if it asks for that, or
     * nothing if no such cover exists.
     *
     * @throws dev.treefold.limit.LimitReachedException if the limit, or one of the method's own, ends the search
     */
    Optional<Cover> solve(Tree tree, Question question, Limit limit);
}
