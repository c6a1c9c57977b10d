package dev.treefold.search.construct;

import dev.treefold.search.model.LeafPartition;
import dev.treefold.search.model.ReducedProblem;
import dev.treefold.search.model.ReducedTree;

/**
 * Cuts the leaves, in depth-first order, into runs of one salesman each. It takes linear time, and its makespan is at
 * most the radius plus an m-th of the total weight.
 */
public final class TourSplitting {
    private TourSplitting() {}

    /** Returns the best such cover, given a bound that the question admits. */
    public static LeafPartition best(ReducedProblem problem, long bound) {
        ReducedTree tree = problem.tree;
        int[] owner = new int[tree.size];
        long low = problem.budget(bound);
        if (!problem.countsSalesmen) {
            int salesmen = problem.salesmen(bound);
            long high = Math.min(tree.total(), tree.total() / salesmen + tree.radius() + 1);
            while (low < high) {
                long middle = (low + high) >>> 1;
                if (cut(tree, middle, owner) <= salesmen) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
        }
        cut(tree, low, owner);
        return new LeafPartition(tree, owner);
    }

    private static int cut(ReducedTree tree, long budget, int[] owner) {
        int salesman = 0;
        long load = 0;
        for (int v = 0; v < tree.size; v++) {
            load += tree.weight[v];
            if (tree.isLeaf(v)) {
                if (load > budget) {
                    salesman++;
                    load = tree.distance[v];
                }
                owner[v] = salesman;
            }
        }
        return salesman + 1;
    }
}
