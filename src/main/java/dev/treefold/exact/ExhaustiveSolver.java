package dev.treefold.exact;

import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Cover;
import dev.treefold.tree.ExactSolver;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The definition, run: tries the partitions of the leaves one by one and keeps the best. It leaves a branch only when
 * a part is already too heavy or there are already too many parts. The time grows with the Bell number of the leaves.
 */
public final class ExhaustiveSolver implements ExactSolver {
    /** The most leaves this method takes. */
    public static final int MAX_LEAVES = 16;

    public ExhaustiveSolver() {}

    @Override
    public Optional<Cover> solve(Tree tree, Question question, Limit limit) {
        if (tree.leafCount() > MAX_LEAVES) {
            throw new LimitReachedException("the exhaustive method takes at most " + MAX_LEAVES
                    + " leaves and this tree has " + tree.leafCount() + "; use --method auto");
        }
        Partitions partitions = new Partitions(tree, question, limit);
        partitions.place(0, 0, 0);
        return partitions.best;
    }

    /** Returns the weight of every set of leaves, as a bit mask: the sum of the edges above at least one of them. */
    private static long[] weighLeafSets(Tree tree) {
        int[] leaves = tree.leaves();
        int[] leavesBelow = new int[tree.size()];
        for (int i = 0; i < leaves.length; i++) {
            leavesBelow[leaves[i]] = 1 << i;
        }
        Map<Integer, Long> edgesAbove = new HashMap<>();
        for (int v = tree.size() - 1; v != Tree.ROOT; v--) {
            leavesBelow[tree.parent(v)] |= leavesBelow[v];
            edgesAbove.merge(leavesBelow[v], tree.weight(v), Long::sum);
        }
        long[] weights = new long[1 << leaves.length];
        edgesAbove.forEach((below, weight) -> {
            for (int set = 0; set < weights.length; set++) {
                weights[set] += (set & below) == 0 ? 0 : weight;
            }
        });
        return weights;
    }

    private static final class Partitions {
        private final Tree tree;
        private final Question question;
        private final Limit limit;
        private final long[] weights;
        private final int[] parts;
        private final int[] owners;
        private int salesmen;
        private long budget;
        private Optional<Cover> best = Optional.empty();

        Partitions(Tree tree, Question question, Limit limit) {
            this.tree = tree;
            this.question = question;
            this.limit = limit;
            weights = weighLeafSets(tree);
            parts = new int[tree.leafCount()];
            owners = new int[tree.leafCount()];
            salesmen = question.salesmenFor(tree);
            budget = question.budgetFor(tree);
        }

        /** Puts the leaf into each of the parts in use, then into a new one. */
        void place(int leaf, int used, long makespan) {
            limit.spend(1);
            if (used > salesmen || makespan > budget) {
                return;
            }
            if (leaf == owners.length) {
                best = Optional.of(Cover.ofOwners(tree, owners));
                demandBetterThan(used, makespan);
                return;
            }
            for (int part = 0; part <= used; part++) {
                owners[leaf] = part;
                parts[part] ^= 1 << leaf;
                place(leaf + 1, Math.max(used, part + 1), Math.max(makespan, weights[parts[part]]));
                parts[part] ^= 1 << leaf;
            }
        }

        private void demandBetterThan(int used, long makespan) {
            switch (question.kind()) {
                case LEAST_MAKESPAN -> budget = makespan - 1;
                case FEWEST_SALESMEN -> salesmen = used - 1;
                case DECISION -> salesmen = 0;
            }
        }
    }
}
