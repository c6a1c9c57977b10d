package dev.treefold.search.lp;

import dev.treefold.certificate.Step;
import dev.treefold.search.model.CountBounds;
import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.WorkMeter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One case of a proof, as the LP sees it. A vertex that only one subtree can pass is an <em>atom</em>: it is taken with
 * all below it. The <em>items</em> are the atoms and the vertices above them, numbered in depth-first order.
 */
public final class NodeProblem {
    public final ReducedTree tree;
    final int salesmen;
    public final long budget;
    public final int size;
    public final int[] vertex;
    public final int[] parent;
    public final int[] end;

    /** An atom's weight includes all below it. */
    public final long[] weight;

    public final int[] need;
    final int[] most;
    final List<AtomPair> links = new ArrayList<>();

    /** The item that each vertex is, or lies in. */
    final int[] itemOf;

    /** One side of a split: "at most" or "together" if it is the first. */
    record Assumption(Step split, boolean first) {}

    /** Two atoms that are known to be together, or known to be apart. */
    record AtomPair(int first, int second, boolean together) {}

    private NodeProblem(ReducedTree tree, int salesmen, long budget, CountBounds counts, List<Assumption> pairs) {
        this.tree = tree;
        this.salesmen = salesmen;
        this.budget = budget;
        itemOf = new int[tree.size];
        int[] visible = new int[tree.size];
        int count = 0;
        for (int v = 0; v < tree.size; v++) {
            boolean hidden = v > 0 && counts.most[tree.parent[v]] == 1;
            visible[count] = v;
            itemOf[v] = hidden ? count - 1 : count++;
        }
        size = count;
        vertex = Arrays.copyOf(visible, size);
        parent = new int[size];
        end = new int[size];
        weight = new long[size];
        need = new int[size];
        most = new int[size];
        for (int i = 0; i < size; i++) {
            int v = vertex[i];
            parent[i] = i == 0 ? -1 : itemOf[tree.parent[v]];
            end[i] = itemOf[tree.end[v] - 1] + 1;
            need[i] = counts.need[v];
            most[i] = counts.most[v];
            weight[i] = most[i] == 1 ? tree.branch[v] : tree.weight[v];
        }
        for (Assumption assumption : pairs) {
            Step.Pair pair = (Step.Pair) assumption.split();
            links.add(new AtomPair(itemOf[pair.first()], itemOf[pair.second()], assumption.first()));
        }
    }

    /** Returns the case, or nothing if the volume rule closes it. */
    public static Optional<NodeProblem> of(
            ReducedTree tree, int salesmen, long budget, List<Assumption> assumptions, WorkMeter work) {
        work.spend(40L * tree.size + 5L * assumptions.size());
        CountBounds counts = new CountBounds(tree, salesmen, budget);
        List<Assumption> pairs = new ArrayList<>();
        for (Assumption assumption : assumptions) {
            boolean isPair =
                    switch (assumption.split().rule()) {
                        case PAIR -> true;
                        case COUNT -> false;
                        case VOLUME, PRICES, LOADS, NESTED, COARSE ->
                            throw new IllegalArgumentException("only a split can be assumed");
                    };
            if (isPair) {
                pairs.add(assumption);
            } else {
                counts.assume((Step.Count) assumption.split(), assumption.first());
            }
        }
        return counts.raiseNeeds() && counts.lowerLimits()
                ? Optional.of(new NodeProblem(tree, salesmen, budget, counts, pairs))
                : Optional.empty();
    }

    /** Sums numbers on the vertices by item. */
    public double[] toItems(double[] byVertex) {
        double[] sums = new double[size];
        for (int v = 0; v < tree.size; v++) {
            sums[itemOf[v]] += byVertex[v];
        }
        return sums;
    }

    /** Returns whether a subtree may take the item and nothing below it. */
    public boolean mayEnd(int item) {
        return isAtom(item) || tree.loose[vertex[item]];
    }

    boolean isAtom(int item) {
        return end[item] == item + 1;
    }
}
