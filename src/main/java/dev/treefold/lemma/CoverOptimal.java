package dev.treefold.lemma;

import dev.treefold.configuration.PaperSolver;
import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.lemma.bruteforce.Subtrees;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Cover;
import dev.treefold.tree.ExactSolver;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.Optional;

/** Theorem 1: the paper's pipeline, from padding to reconstruction, finds the optimum. */
public final class CoverOptimal implements Lemma<CoverOptimal.Case> {
    /** A question about a tree. */
    public record Case(Tree tree, Question question) {}

    private final ExactSolver solver;

    /** Checks {@link PaperSolver}. */
    public CoverOptimal() {
        this(new PaperSolver());
    }

    /** Checks another solver. */
    public CoverOptimal(ExactSolver solver) {
        this.solver = solver;
    }

    @Override
    public Verdict check(Case input, Limit limit) {
        Question question = input.question();
        Optional<Cover> best = new ExhaustiveSolver().solve(input.tree(), question, limit);
        Optional<Cover> found = solver.solve(input.tree(), question, limit);
        if (found.isEmpty()) {
            return best.map(cover -> Verdict.violated("the solver finds no cover, but there is " + cover))
                    .orElseGet(() -> Verdict.held("there is no cover").noting("no cover", true));
        }
        Cover cover = found.get();
        if (best.isEmpty() || !cover.tree().equals(input.tree()) || !question.admits(cover)) {
            return Verdict.violated("the solver's " + cover + " does not answer the question");
        }
        boolean optimal =
                switch (question.kind()) {
                    case LEAST_MAKESPAN -> cover.makespan() == best.get().makespan();
                    case FEWEST_SALESMEN -> cover.size() == best.get().size();
                    case DECISION -> true;
                };
        return optimal
                ? Verdict.held(cover.toString())
                        .noting("least makespan", question.kind() == Question.Kind.LEAST_MAKESPAN)
                        .noting("several subtrees", cover.size() > 1)
                        .noting("zero weight", Subtrees.hasZeroWeight(input.tree()))
                : Verdict.violated("the solver finds " + cover + ", but the optimum is " + best.get());
    }
}
