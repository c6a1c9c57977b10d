package dev.treefold.search;

/**
 * Cuts the leaves, in depth-first order, into runs of one salesman each. It takes linear time, and its makespan is at
 * most the radius plus an m-th of the total weight.
 */
final class Cutting {
    private Cutting() {}

    /** Returns the best such plan, given a bound that the question admits. */
    static Plan best(Problem problem, long bound) {
        Core core = problem.core;
        int[] owner = new int[core.size];
        long low = problem.budget(bound);
        if (!problem.countsSalesmen) {
            int salesmen = problem.salesmen(bound);
            long high = Math.min(core.total(), core.total() / salesmen + core.radius() + 1);
            while (low < high) {
                long middle = (low + high) >>> 1;
                if (cut(core, middle, owner) <= salesmen) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
        }
        cut(core, low, owner);
        return new Plan(core, owner);
    }

    private static int cut(Core core, long budget, int[] owner) {
        int salesman = 0;
        long load = 0;
        for (int v = 0; v < core.size; v++) {
            load += core.weight[v];
            if (core.isLeaf(v)) {
                if (load > budget) {
                    salesman++;
                    load = core.distance[v];
                }
                owner[v] = salesman;
            }
        }
        return salesman + 1;
    }
}
