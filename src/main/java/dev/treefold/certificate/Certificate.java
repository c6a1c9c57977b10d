package dev.treefold.certificate;

import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.List;

/**
 * The claim that no cover has at most {@code salesmen} subtrees that all weigh less than {@code below} ticks, with its
 * proof. The methods here say what follows from the claim; only {@link CertificateChecker} says whether it holds.
 */
public record Certificate(int salesmen, long below, List<Step> steps) {
    public Certificate {
        steps = List.copyOf(steps);
    }

    /** Returns whether the claim leaves no cover that the question admits. */
    public boolean provesInfeasible(Tree tree, Question question) {
        return salesmen >= question.salesmenFor(tree) && below > question.budgetFor(tree);
    }

    /**
     * Returns the bound that the claim puts on the question's value: ticks of makespan, or else a number of salesmen.
     * A claim about too few salesmen or too small a makespan gives only the trivial bound.
     */
    public long lowerBound(Tree tree, Question question) {
        if (question.kind() == Question.Kind.LEAST_MAKESPAN) {
            return salesmen >= question.salesmenFor(tree) ? below : 0;
        }
        return below > question.budgetFor(tree) ? salesmen + 1L : 1;
    }
}
