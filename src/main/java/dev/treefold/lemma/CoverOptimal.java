package dev.treefold.lemma;

import dev.treefold.configuration.PaperSolver;
import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.exact.ProfileSolver;
import dev.treefold.lemma.bruteforce.OptionalWork;
import dev.treefold.lemma.bruteforce.Subtrees;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Cover;
import dev.treefold.tree.ExactSolver;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Theorem 1: the paper's pipeline, from padding to reconstruction, finds the optimum. */
public final class CoverOptimal implements Lemma<CoverOptimal.Case> {
    /** A question about a tree. */
    public record Case(Tree tree, Question question) {}

    private static final long WORK_ON_SECOND_OPINION = 30_000;

    private final ExactSolver solver;
    private final Map<String, ExactSolver> others;

    /** Checks {@link PaperSolver}, and where they are quick its literal form and {@link ProfileSolver}. */
    public CoverOptimal() {
        solver = new PaperSolver();
        others = new TreeMap<>(
                Map.of("the literal method", PaperSolver.literal(), "load profiles", new ProfileSolver()));
    }

    /** Checks another solver. */
    public CoverOptimal(ExactSolver solver) {
        this.solver = solver;
        others = Map.of();
    }

    @Override
    public Verdict check(Case input, Limit limit) {
        Optional<Cover> best = new ExhaustiveSolver().solve(input.tree(), input.question(), limit);
        Verdict verdict = judge(input, solver.solve(input.tree(), input.question(), limit), best);
        for (Map.Entry<String, ExactSolver> other : others.entrySet()) {
            Optional<Verdict> second = OptionalWork.within(
                    WORK_ON_SECOND_OPINION,
                    limit,
                    part -> judge(input, other.getValue().solve(input.tree(), input.question(), part), best));
            if (verdict instanceof Verdict.Held held && second.isPresent()) {
                verdict = second.get() instanceof Verdict.Violated
                        ? Verdict.violated(
                                "by " + other.getKey() + ", " + second.get().text())
                        : held.noting("a cover by " + other.getKey() + " too", best.isPresent());
            }
        }
        return verdict;
    }

    private static Verdict judge(Case input, Optional<Cover> found, Optional<Cover> best) {
        Question question = input.question();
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
                ? Verdict.held("the solver finds " + cover + ", and exhaustive search nothing better")
                        .noting("least makespan", question.kind() == Question.Kind.LEAST_MAKESPAN)
                        .noting("several subtrees", cover.size() > 1)
                        .noting("zero weight", Subtrees.hasZeroWeight(input.tree()))
                : Verdict.violated("the solver finds " + cover + ", but the optimum is " + best.get());
    }
}
