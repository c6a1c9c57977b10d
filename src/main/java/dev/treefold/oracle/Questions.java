package dev.treefold.oracle;

import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Question.Kind;
import dev.treefold.tree.Tree;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses questions whose answers are not obvious. */
final class Questions {
    private Questions() {}

    /** Returns the question of this kind, leaving out whichever number it asks for. */
    static Question of(Kind kind, int salesmen, long makespan) {
        return switch (kind) {
            case LEAST_MAKESPAN -> Question.leastMakespan(salesmen);
            case FEWEST_SALESMEN -> Question.fewestSalesmen(makespan);
            case DECISION -> Question.decision(salesmen, makespan);
        };
    }

    /** The budget mostly lies between an easy bound and an easy cover, and so near the optimum. */
    static CoverSample about(Tree tree, Kind kind, Dice dice) {
        int leaves = tree.leafCount();
        int salesmen = salesmen(leaves, dice);
        int[] runs = IntStream.range(0, leaves)
                .map(i -> (int) ((long) i * salesmen / leaves))
                .toArray();
        long enough = Cover.ofOwners(tree, runs).makespan();
        long needed = Math.max(tree.radius(), tree.totalWeight() / salesmen);
        long budget = dice.oneIn(3)
                ? dice.pick(List.of(enough, Math.max(0, enough - 1), tree.radius(), Math.max(0, tree.radius() - 1)))
                : dice.between(needed, enough);
        return new CoverSample(tree, of(kind, salesmen, budget));
    }

    static int salesmen(int leaves, Dice dice) {
        return dice.oneIn(8) ? dice.between(1, Math.min(leaves + 1, 4 + leaves / 8)) : dice.between(2, 2 + leaves / 5);
    }
}
