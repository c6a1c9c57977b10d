package dev.treefold.search;

import dev.treefold.certificate.Certificate;
import dev.treefold.certificate.Step;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.List;

/** The {@code auto} method. */
public final class Search {
    private Search() {}

    /** Hands in a cover and a bound. */
    public static void run(Tree tree, Question question, Limit limit, Findings findings) {
        Problem problem = new Problem(tree, question);
        long bound = problem.volumeBound();
        findings.certificate(problem.certificate(bound, List.of(new Step.Volume())));
        if (bound <= problem.ceiling()) {
            Cover cover = problem.toCover(Cutting.best(problem, bound));
            findings.cover(cover);
        }
        if (tree.leafCount() <= 12) {
            new dev.treefold.exact.ExhaustiveSolver()
                    .solve(tree, question, limit)
                    .ifPresentOrElse(
                            cover -> {
                                findings.cover(cover);
                                if (question.kind() != Question.Kind.DECISION) {
                                    findings.searched(problem.countsSalesmen ? cover.size() : cover.makespan());
                                }
                            },
                            () -> findings.searched(Long.MAX_VALUE));
        }
    }

    /** Returns the best bound that the volume rule gives on its own. */
    public static Certificate volumeBound(Tree tree, Question question) {
        Problem problem = new Problem(tree, question);
        return problem.certificate(problem.volumeBound(), List.of(new Step.Volume()));
    }
}
