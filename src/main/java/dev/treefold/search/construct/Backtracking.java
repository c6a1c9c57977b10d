package dev.treefold.search.construct;

import dev.treefold.search.model.LeafPartition;
import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.WorkerState;
import java.util.Arrays;

/** Finds the best cover of a small tree by giving the leaves out one at a time. It proves nothing. */
public final class Backtracking {
    public static final int MAX_LEAVES = 16;
    private static final long MAX_NODES = 1_000_000;

    private final WorkerState worker;
    private final ReducedTree tree;

    /** For two leaves by rank, the weight that the later adds to a subtree whose last leaf is the earlier. */
    private final long[][] added;

    /** The weight that the leaves from a rank on must still add. */
    private final long[] ahead;

    private final long[] load;
    private final int[] last;
    private final int[] owner;
    private long nodes;
    private int salesmen;
    private long budget;

    private Backtracking(WorkerState worker) {
        this.worker = worker;
        tree = worker.problem.tree;
        int count = tree.leaves.length;
        added = new long[count][count];
        ahead = new long[count + 1];
        for (int later = count - 1; later > 0; later--) {
            int leaf = tree.leaves[later];
            for (int earlier = later - 1, fork = leaf; earlier >= 0; earlier--) {
                while (fork > tree.leaves[earlier]) {
                    fork = tree.parent[fork];
                }
                added[later][earlier] = tree.distance[leaf] - tree.distance[fork];
            }
            ahead[later] = ahead[later + 1] + added[later][later - 1];
        }
        load = new long[count];
        last = new int[count];
        owner = new int[tree.size];
    }

    public static void run(WorkerState worker) {
        Backtracking enumeration = new Backtracking(worker);
        enumeration.aim();
        enumeration.place(0, 0);
    }

    private void aim() {
        long target = Math.min(worker.target(), worker.problem.maxValue());
        salesmen = Math.min(worker.problem.salesmen(target), load.length);
        budget = worker.problem.budget(target);
    }

    private void place(int rank, int used) {
        long room = Math.min(salesmen - used, 8) * budget;
        for (int s = 0; s < used && room >= 0; s++) {
            room = load[s] > budget ? -1 : Math.min(tree.total(), room + budget - load[s]);
        }
        if (used > salesmen || (room < ahead[rank] && (room < 0 || salesmen - used <= 8)) || ++nodes > MAX_NODES) {
            return;
        }
        if (rank == load.length) {
            worker.offer(new LeafPartition(tree, Arrays.copyOf(owner, owner.length)));
            aim();
            return;
        }
        worker.spend(20);
        int leaf = tree.leaves[rank];
        for (int s = 0; s <= used; s++) {
            long extra = s == used ? tree.distance[leaf] : added[rank][last[s]];
            if (load[s] + extra <= budget) {
                int before = last[s];
                owner[leaf] = s;
                load[s] += extra;
                last[s] = rank;
                place(rank + 1, Math.max(used, s + 1));
                last[s] = before;
                load[s] -= extra;
            }
        }
    }
}
