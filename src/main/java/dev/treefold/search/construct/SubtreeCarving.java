package dev.treefold.search.construct;

import dev.treefold.search.model.IndexSort;
import dev.treefold.search.model.LeafPartition;
import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.WorkMeter;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * For many salesmen with many leaves each. From the leaves up, wherever what is left of a branch outgrows the budget, one
 * full subtree is carved out of it. A small tree knapsack chooses that subtree so as to lose least: its unused room, and
 * the edges that it shares with what stays behind.
 */
public final class SubtreeCarving {
    /** The knapsack chooses among about this many branches. Larger ones before them are taken as they come. */
    private static final int CHOICES = 40;

    private static final int FEWEST_CHOICES = 16;
    private static final int MAX_DEPTH = 200;

    private final ReducedTree tree;
    private final int nodesPerSubtree;
    private final WorkMeter work;

    /** What is left of each branch, with its edge. */
    private final long[] left;

    /** The children that had weight left when their parent was done, heaviest first, as lists that end in 0. */
    private final int[] firstChild;

    private final int[] nextSibling;

    /** The salesman, counted from 1, who took all that was left of a branch. */
    private final int[] taker;

    private int salesmen;

    /** The knapsack's state: the branches taken, and the best choice so far. */
    private final int[] taken = new int[MAX_DEPTH];

    private int[] best = {};
    private long leastLoss;
    private int nodes;

    /** The branches still to decide on once a list of siblings ends. */
    private record Pending(int vertex, @Nullable Pending outer) {}

    private SubtreeCarving(ReducedTree tree, int nodesPerSubtree, WorkMeter work) {
        this.tree = tree;
        this.nodesPerSubtree = nodesPerSubtree;
        this.work = work;
        left = tree.weight.clone();
        firstChild = new int[tree.size];
        nextSibling = new int[tree.size];
        taker = new int[tree.size];
    }

    /** Returns a cover within the budget, which must reach every leaf. */
    public static LeafPartition carve(ReducedTree tree, long budget, int nodesPerSubtree, WorkMeter work) {
        SubtreeCarving carving = new SubtreeCarving(tree, nodesPerSubtree, work);
        int[] children = new int[tree.size];
        for (int v = tree.size - 1; v >= 0; v--) {
            if (!tree.isLeaf(v)) {
                carving.finish(v, budget - tree.distance[v], children);
            }
        }
        int[] owner = carving.taker;
        for (int v = 1; v < tree.size; v++) {
            owner[v] = owner[v] == 0 ? owner[tree.parent[v]] : owner[v];
        }
        work.spend(30L * tree.size);
        return new LeafPartition(tree, owner);
    }

    /** Carves at a vertex until the rest fits. Children join the choice from both ends, heavy and light in turn. */
    private void finish(int vertex, long room, int[] children) {
        int count = 0;
        long total = 0;
        for (int child = vertex + 1; child < tree.end[vertex]; child = tree.end[child]) {
            children[count] = child;
            total += left[child];
            count += left[child] > 0 ? 1 : 0;
        }
        IndexSort.descending(children, 0, count, left);
        work.spend(20 + 30L * count);
        int[] active = {};
        int heavy = 0;
        int light = count;
        while (total > room) {
            IntStream.Builder joined = IntStream.builder();
            Arrays.stream(active).forEach(joined);
            long weight = weight(active);
            for (int size = active.length; heavy < light && (weight / 2 < room || size < FEWEST_CHOICES); size++) {
                int child = size % 2 == 0 ? children[heavy++] : children[--light];
                joined.add(child);
                weight += left[child];
            }
            active = joined.build().toArray();
            IndexSort.descending(active, 0, active.length, left);
            carveOne(vertex, active, weight, room);
            active = Arrays.stream(active).filter(child -> left[child] > 0).toArray();
            total -= weight - weight(active);
        }
        System.arraycopy(children, heavy, children, 0, light - heavy);
        System.arraycopy(active, 0, children, light - heavy, active.length);
        count = light - heavy + active.length;
        IndexSort.descending(children, 0, count, left);
        firstChild[vertex] = link(children, 0, count);
        left[vertex] = total == 0 ? 0 : total + tree.weight[vertex];
    }

    private long weight(int[] branches) {
        long sum = 0;
        for (int branch : branches) {
            sum += left[branch];
        }
        return sum;
    }

    private int link(int[] siblings, int from, int to) {
        for (int i = from; i < to; i++) {
            nextSibling[siblings[i]] = i + 1 < to ? siblings[i + 1] : 0;
        }
        return from < to ? siblings[from] : 0;
    }

    private void carveOne(int vertex, int[] branches, long weight, long room) {
        salesmen++;
        long free = room;
        long rest = weight;
        int from = 0;
        // Taking the largest as they come must leave the knapsack about half of what it chooses from.
        for (;
                from + CHOICES < branches.length
                        && free - left[branches[from]] > weight / branches.length * CHOICES / 4;
                from++) {
            free -= left[branches[from]];
            rest -= left[branches[from]];
            take(branches[from], vertex);
        }
        int first = link(branches, from, branches.length);
        best = left[first] <= free ? new int[] {first} : new int[0];
        leastLoss = free - weight(best);
        // Each round allows the opened edges to weigh twice as much, so cheap choices are all seen first.
        nodes = nodesPerSubtree;
        for (long allowed = 0; nodes > 0 && allowed / 2 < leastLoss; allowed = 2 * allowed + 1 + room / 4096) {
            int spare = nodes / 2;
            nodes -= spare;
            search(first, rest, null, free, 0, allowed, 0, 0);
            nodes += spare;
        }
        work.spend(12L * (nodesPerSubtree - nodes) + 60L * branches.length);
        for (int branch : best) {
            take(branch, vertex);
        }
    }

    /** Decides on a branch and its later siblings: each is taken whole, opened at the loss of its edge, or passed over. */
    private void search(
            int first,
            long weight,
            @Nullable Pending outer,
            long free,
            long shared,
            long allowed,
            int count,
            int depth) {
        if (count > 0 && free + shared < leastLoss) {
            leastLoss = free + shared;
            best = Arrays.copyOf(taken, count);
        }
        int branch = first;
        long rest = weight;
        Pending pending = outer;
        while (depth < MAX_DEPTH && nodes-- > 0 && shared + Math.max(0, free - rest) < leastLoss) {
            for (; branch == 0 && pending != null; pending = pending.outer) {
                branch = pending.vertex;
            }
            if (branch == 0) {
                return;
            }
            long edge = tree.weight[branch];
            if (left[branch] > 0 && left[branch] <= free) {
                taken[count] = branch;
                search(
                        nextSibling[branch],
                        rest - left[branch],
                        pending,
                        free - left[branch],
                        shared,
                        allowed,
                        count + 1,
                        depth + 1);
            }
            if (left[branch] > 0 && firstChild[branch] != 0 && edge < free && shared + edge <= allowed) {
                search(
                        firstChild[branch],
                        rest - edge,
                        new Pending(nextSibling[branch], pending),
                        free - edge,
                        shared + edge,
                        allowed,
                        count,
                        depth + 1);
            }
            rest -= left[branch];
            branch = nextSibling[branch];
        }
    }

    /** Gives what is left of a branch to the latest salesman, and lightens the branches above it, up to the top's child. */
    private void take(int branch, int top) {
        taker[branch] = salesmen;
        long gone = left[branch];
        left[branch] = 0;
        for (int v = tree.parent[branch]; v != top; v = tree.parent[v]) {
            gone += left[v] - gone == tree.weight[v] ? tree.weight[v] : 0;
            left[v] -= gone;
        }
    }
}
