package dev.treefold.search.model;

import dev.treefold.certificate.Step;
import dev.treefold.tree.Tree;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The small tree of a coarse step, in the reduced tree's units. It keeps the forks of the heavy branches and a vertex
 * every so often along their paths. All else becomes equal lumps.
 */
public final class SkeletonRelaxation {
    /** A path ends where rounding it down to lumps takes off at most one part in this many. */
    private static final int ROUNDED_OFF = 80;

    public final Tree tree;
    public final long lump;
    private final List<Integer> keep;

    /** A branch is heavy if it weighs more than {@code heavy}. */
    public SkeletonRelaxation(ReducedTree whole, long heavy, long lump, WorkMeter work) {
        this.lump = lump;
        boolean[] kept = new boolean[whole.size];
        int[] anchor = new int[whole.size];
        long[] pool = new long[whole.size];
        kept[0] = true;
        for (int v = 1; v < whole.size; v++) {
            int parent = whole.parent[v];
            anchor[v] = kept[parent] ? parent : anchor[parent];
            if (whole.branch[v] <= heavy) {
                pool[anchor[v]] += whole.weight[v];
                continue;
            }
            // Heavier children come first, so the first two tell whether the heavy part ends, goes on or forks here.
            int second = whole.isLeaf(v) ? whole.end[v] : whole.end[v + 1];
            boolean ends = whole.isLeaf(v) || whole.branch[v + 1] <= heavy;
            boolean forks = second < whole.end[v] && whole.branch[second] > heavy;
            long length = whole.distance[v] - whole.distance[anchor[v]];
            kept[v] = ends || forks || (length >= lump && length % lump <= length / ROUNDED_OFF);
        }
        for (int v = whole.size - 1; v > 0; v--) {
            pool[anchor[v]] += kept[v] ? pool[v] % lump + (whole.distance[v] - whole.distance[anchor[v]]) % lump : 0;
        }
        keep = IntStream.range(0, whole.size).filter(v -> kept[v]).boxed().toList();
        int[] number = new int[whole.size];
        int[] parents =
                new int[keep.stream().mapToInt(v -> 1 + (int) (pool[v] / lump)).sum()];
        long[] weights = new long[parents.length];
        Arrays.fill(weights, lump);
        int next = 0;
        for (int v : keep) {
            number[v] = next;
            parents[next] = number[anchor[v]];
            weights[next++] = (whole.distance[v] - whole.distance[anchor[v]]) / lump * lump;
            Arrays.fill(parents, next, next + (int) (pool[v] / lump), number[v]);
            next += (int) (pool[v] / lump);
        }
        tree = Tree.ofParents(parents, weights);
        work.spend(20L * whole.size + 2000L * parents.length);
    }

    /** Wraps steps for the small tree. */
    public Step toStep(List<Step> steps) {
        return new Step.Coarse(lump, keep, steps);
    }
}
