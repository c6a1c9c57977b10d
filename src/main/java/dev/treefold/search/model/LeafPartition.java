package dev.treefold.search.model;

import java.util.Arrays;

/** A cover of a {@link ReducedTree}, with the salesmen numbered from 0 and none idle. */
public final class LeafPartition {
    /** The salesman of each leaf, by vertex. Entries of inner vertices mean nothing. */
    public final int[] owner;

    public final long[] loads;
    public final long makespan;

    /** Takes over the array, and renumbers its salesmen. */
    public LeafPartition(ReducedTree tree, int[] owner) {
        this.owner = owner;
        int highest = 0;
        for (int leaf : tree.leaves) {
            highest = Math.max(highest, owner[leaf]);
        }
        int[] number = new int[highest + 1];
        int[] previous = new int[highest + 1];
        long[] load = new long[highest + 1];
        int[] path = new int[tree.size];
        int length = 0;
        int used = 0;
        for (int v = 0; v < tree.size; v++) {
            while (v > 0 && path[length - 1] != tree.parent[v]) {
                length--;
            }
            path[length++] = v;
            if (tree.isLeaf(v)) {
                number[owner[v]] = number[owner[v]] == 0 ? ++used : number[owner[v]];
                int salesman = number[owner[v]] - 1;
                owner[v] = salesman;
                int found = Arrays.binarySearch(path, 0, length, previous[salesman]);
                load[salesman] += tree.distance[v] - tree.distance[path[found >= 0 ? found : -found - 2]];
                previous[salesman] = v;
            }
        }
        loads = Arrays.copyOf(load, used);
        makespan = Arrays.stream(loads).max().orElseThrow();
    }

    /** Returns owners in which the lightest salesman's leaves have gone to his neighbour in the numbering. */
    public int[] withoutLightest(ReducedTree tree) {
        int lightest = 0;
        for (int s = 1; s < loads.length; s++) {
            lightest = loads[s] < loads[lightest] ? s : lightest;
        }
        int[] fewer = owner.clone();
        for (int leaf : tree.leaves) {
            fewer[leaf] -= owner[leaf] >= Math.max(1, lightest) ? 1 : 0;
        }
        return fewer;
    }

    public int size() {
        return loads.length;
    }
}
