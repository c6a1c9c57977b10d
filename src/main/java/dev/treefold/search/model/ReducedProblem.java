package dev.treefold.search.model;

import dev.treefold.certificate.Certificate;
import dev.treefold.certificate.Step;
import dev.treefold.certificate.edit.Renumbering;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.Arrays;
import java.util.List;

/**
 * A question on the reduced tree, as a value to minimise: the salesmen if the fewest are asked for, otherwise the
 * makespan. It translates results back to the user's tree.
 */
public final class ReducedProblem {
    public final ReducedTree tree;
    public final boolean countsSalesmen;
    public final boolean decision;
    private final Tree original;
    private final int salesmen;
    private final long ticks;

    public ReducedProblem(Tree original, Question question) {
        this.original = original;
        tree = ReducedTree.of(original);
        countsSalesmen = question.kind() == Question.Kind.FEWEST_SALESMEN;
        decision = question.kind() == Question.Kind.DECISION;
        salesmen = question.salesmenFor(original);
        ticks = question.budgetFor(original);
    }

    /** Returns how many salesmen a cover of at most this value may use. */
    public int salesmen(long value) {
        return countsSalesmen ? (int) value : salesmen;
    }

    /** Returns what a subtree may weigh in a cover of at most this value. */
    public long budget(long value) {
        return countsSalesmen ? ticks / tree.unit : value;
    }

    /** Returns the largest value that the question admits. */
    public long maxValue() {
        return countsSalesmen ? salesmen : ticks / tree.unit;
    }

    public long value(LeafPartition cover) {
        return countsSalesmen ? cover.size() : cover.makespan;
    }

    /** Returns whether the cover keeps to the side of the question that is not minimised. */
    public boolean fits(LeafPartition cover) {
        return countsSalesmen ? cover.makespan <= budget(0) : cover.size() <= salesmen;
    }

    /** Returns the least value that the volume rule does not refute. */
    public long volumeBound() {
        if (countsSalesmen) {
            CountBounds counts = new CountBounds(tree, salesmen, budget(0));
            return counts.raiseNeeds() ? counts.need[0] : salesmen + 1L;
        }
        long radius = tree.radius();
        long low = Math.max(radius, tree.total() / salesmen);
        long high = Math.min(tree.total(), low + radius + 1);
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (new CountBounds(tree, salesmen, middle).raiseNeeds()) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Returns a bound in the terms of {@link dev.treefold.search.Findings#searched}. */
    public long toOriginal(long bound) {
        return countsSalesmen ? bound : bound * tree.unit;
    }

    /** Returns the certificate that no cover has a value below the bound, from steps that refute the value before. */
    public Certificate certificate(long bound, List<Step> steps) {
        List<Step> translated = steps.stream().map(this::translate).toList();
        return countsSalesmen
                ? new Certificate((int) bound - 1, ticks + 1, translated)
                : new Certificate(salesmen, bound * tree.unit, translated);
    }

    private Step translate(Step step) {
        Step moved = new Renumbering(v -> tree.origin[v]).apply(step);
        // Of all that the steps say, only a lump and a rate are counted in ticks.
        if (moved instanceof Step.Coarse coarse) {
            return new Step.Coarse(
                    coarse.lump() * tree.unit,
                    coarse.keep(),
                    coarse.steps().stream().map(this::inTicks).toList());
        }
        return inTicks(moved);
    }

    private Step inTicks(Step moved) {
        return moved instanceof Step.Prices prices
                ? new Step.Prices(prices.prices(), prices.rate() / tree.unit)
                : moved;
    }

    public Cover toCover(LeafPartition cover) {
        int[] owner = new int[original.size()];
        Arrays.fill(owner, -1);
        for (int leaf : tree.leaves) {
            owner[tree.origin[leaf]] = cover.owner[leaf];
        }
        // A weightless branch goes to a salesman who passes its top anyway.
        for (int v = original.size() - 1; v > 0; v--) {
            owner[original.parent(v)] = Math.max(owner[original.parent(v)], owner[v]);
        }
        for (int v = 1; v < original.size(); v++) {
            owner[v] = owner[v] < 0 ? owner[original.parent(v)] : owner[v];
        }
        return Cover.ofOwners(
                original,
                Arrays.stream(original.leaves()).map(leaf -> owner[leaf]).toArray());
    }
}
