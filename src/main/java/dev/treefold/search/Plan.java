package dev.treefold.search;

import java.util.Arrays;

/** A cover of a {@link Core}, with the salesmen numbered from 0 and none idle. */
final class Plan {
    /** The salesman of each leaf, by vertex. Entries of inner vertices mean nothing. */
    final int[] owner;

    final long[] loads;
    final long makespan;

    /** Takes over the array, and renumbers its salesmen. */
    Plan(Core core, int[] owner) {
        this.owner = owner;
        int highest = 0;
        for (int leaf : core.leaves) {
            highest = Math.max(highest, owner[leaf]);
        }
        int[] number = new int[highest + 1];
        int[] previous = new int[highest + 1];
        long[] load = new long[highest + 1];
        int[] path = new int[core.size];
        int length = 0;
        int used = 0;
        for (int v = 0; v < core.size; v++) {
            while (v > 0 && path[length - 1] != core.parent[v]) {
                length--;
            }
            path[length++] = v;
            if (core.isLeaf(v)) {
                number[owner[v]] = number[owner[v]] == 0 ? ++used : number[owner[v]];
                int salesman = number[owner[v]] - 1;
                owner[v] = salesman;
                int found = Arrays.binarySearch(path, 0, length, previous[salesman]);
                load[salesman] += core.distance[v] - core.distance[path[found >= 0 ? found : -found - 2]];
                previous[salesman] = v;
            }
        }
        loads = Arrays.copyOf(load, used);
        makespan = Arrays.stream(loads).max().orElseThrow();
    }

    /** Returns owners in which the lightest salesman's leaves have gone to his neighbour in the numbering. */
    int[] withoutLightest(Core core) {
        int lightest = 0;
        for (int s = 1; s < loads.length; s++) {
            lightest = loads[s] < loads[lightest] ? s : lightest;
        }
        int[] fewer = owner.clone();
        for (int leaf : core.leaves) {
            fewer[leaf] -= owner[leaf] >= Math.max(1, lightest) ? 1 : 0;
        }
        return fewer;
    }

    int size() {
        return loads.length;
    }
}
