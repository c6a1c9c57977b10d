package dev.treefold.search;

import dev.treefold.certificate.Certificate;
import dev.treefold.certificate.Step;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A question on the reduced tree, as a value to minimise: the salesmen if the fewest are asked for, otherwise the
 * makespan. It translates results back to the user's tree.
 */
final class Problem {
    final Core core;
    final boolean countsSalesmen;
    final boolean decision;
    private final Tree tree;
    private final int salesmen;
    private final long ticks;

    Problem(Tree tree, Question question) {
        this.tree = tree;
        core = Core.of(tree);
        countsSalesmen = question.kind() == Question.Kind.FEWEST_SALESMEN;
        decision = question.kind() == Question.Kind.DECISION;
        salesmen = question.salesmenFor(tree);
        ticks = question.budgetFor(tree);
    }

    /** Returns how many salesmen a cover of at most this value may use. */
    int salesmen(long value) {
        return countsSalesmen ? (int) value : salesmen;
    }

    /** Returns what a subtree may weigh in a cover of at most this value. */
    long budget(long value) {
        return countsSalesmen ? ticks / core.unit : value;
    }

    /** Returns the largest value that the question admits. */
    long ceiling() {
        return countsSalesmen ? salesmen : ticks / core.unit;
    }

    long value(Plan plan) {
        return countsSalesmen ? plan.size() : plan.makespan;
    }

    /** Returns whether the plan keeps to the side of the question that is not minimised. */
    boolean fits(Plan plan) {
        return countsSalesmen ? plan.makespan <= budget(0) : plan.size() <= salesmen;
    }

    /** Returns the least value that the volume rule does not refute. */
    long volumeBound() {
        if (countsSalesmen) {
            Counts counts = new Counts(core, salesmen, budget(0));
            return counts.raiseNeeds() ? counts.need[0] : salesmen + 1L;
        }
        long radius = core.radius();
        long low = Math.max(radius, core.total() / salesmen);
        long high = Math.min(core.total(), low + radius + 1);
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (new Counts(core, salesmen, middle).raiseNeeds()) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Returns a bound in the terms of {@link Findings#searched}. */
    long toOriginal(long bound) {
        return countsSalesmen ? bound : bound * core.unit;
    }

    /** Returns the certificate that no cover has a value below the bound, from steps that refute the value before. */
    Certificate certificate(long bound, List<Step> steps) {
        List<Step> translated = steps.stream().map(this::translate).toList();
        return countsSalesmen
                ? new Certificate((int) bound - 1, ticks + 1, translated)
                : new Certificate(salesmen, bound * core.unit, translated);
    }

    private Step translate(Step step) {
        return switch (step.rule()) {
            case VOLUME -> step;
            case PRICES -> translate((Step.Prices) step);
            case LOADS -> translate((Step.Loads) step);
            case COUNT -> translate((Step.Count) step);
            case PAIR -> translate((Step.Pair) step);
        };
    }

    private Step translate(Step.Count count) {
        return new Step.Count(core.origin[count.vertex()], count.atMost());
    }

    private Step translate(Step.Pair pair) {
        return new Step.Pair(core.origin[pair.first()], core.origin[pair.second()]);
    }

    private Step translate(Step.Prices prices) {
        return new Step.Prices(byOrigin(prices.prices()), prices.rate() / core.unit);
    }

    private Step translate(Step.Loads loads) {
        List<Step.Bonus> bonuses = loads.bonuses().stream()
                .map(bonus -> new Step.Bonus(core.origin[bonus.vertex()], bonus.modulus(), bonus.cap(), bonus.price()))
                .toList();
        return new Step.Loads(byOrigin(loads.prices()), bonuses);
    }

    private Map<Integer, Long> byOrigin(Map<Integer, Long> prices) {
        Map<Integer, Long> byOrigin = new HashMap<>();
        prices.forEach((vertex, price) -> byOrigin.put(core.origin[vertex], price));
        return byOrigin;
    }

    Cover toCover(Plan plan) {
        int[] owner = new int[tree.size()];
        Arrays.fill(owner, -1);
        for (int leaf : core.leaves) {
            owner[core.origin[leaf]] = plan.owner[leaf];
        }
        // A weightless branch goes to a salesman who passes its top anyway.
        for (int v = tree.size() - 1; v > 0; v--) {
            owner[tree.parent(v)] = Math.max(owner[tree.parent(v)], owner[v]);
        }
        for (int v = 1; v < tree.size(); v++) {
            owner[v] = owner[v] < 0 ? owner[tree.parent(v)] : owner[v];
        }
        return Cover.ofOwners(
                tree, Arrays.stream(tree.leaves()).map(leaf -> owner[leaf]).toArray());
    }
}
