package dev.treefold.solve;

import dev.treefold.configuration.PaperSolver;
import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.exact.ProfileSolver;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.AugmentationSizes;
import dev.treefold.search.Search;
import dev.treefold.tree.Cover;
import dev.treefold.tree.ExactSolver;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.commons.lang3.Validate;

/**
 * Solves subtree cover.
 *
 * <pre>{@code
 * Tree tree = Tree.rootedAt("depot").edge("depot", "a", 4).edge("a", "b", 3).edge("depot", "c", 6).build();
 * Answer answer = Treefold.solve(tree, Question.leastMakespan(2));
 * }</pre>
 */
public final class Treefold {
    private Treefold() {}

    /** Solves with {@link Options#defaults}. */
    public static Answer solve(Tree tree, Question question) {
        return solve(tree, question, Options.defaults());
    }

    /**
     * Returns what the method could establish within the limit. Reaching a limit is no error: the status is then
     * feasible or unknown, and {@link Answer#note} says why.
     *
     * @throws IllegalArgumentException if an epsilon comes with another method or question than its own
     */
    public static Answer solve(Tree tree, Question question, Options options) {
        Validate.isTrue(
                options.epsilon().isEmpty()
                        || (options.method() == Method.PROFILES && question.kind() == Question.Kind.LEAST_MAKESPAN),
                "epsilon goes with the profiles method and the least makespan only");
        AtomicReference<AugmentationSizes> sizes = new AtomicReference<>(AugmentationSizes.NONE);
        Answer answer = run(tree, question, options, sizes::set);
        return options.method() == Method.LITERAL ? new Answer(answer, Objects.requireNonNull(sizes.get())) : answer;
    }

    private static Answer run(Tree tree, Question question, Options options, Consumer<AugmentationSizes> sizes) {
        Limit limit = options.startLimit();
        Objective objective = new Objective(tree, question);
        CheckedBounds bounds = new CheckedBounds(objective, limit, options.progress());
        try {
            if (options.epsilon().isPresent()) {
                approximate(objective, options.epsilon().get(), limit, bounds);
            } else if (options.method() == Method.AUTO) {
                Search.run(tree, question, limit, bounds);
            } else {
                Optional<Cover> best = reference(options, sizes).solve(tree, question, limit);
                best.ifPresent(bounds::cover);
                if (best.isEmpty()) {
                    bounds.searched(objective.ceiling() + 1);
                } else if (question.kind() != Question.Kind.DECISION) {
                    bounds.searched(objective.of(best.get()));
                }
            }
            return bounds.answer(Optional.empty());
        } catch (LimitReachedException e) {
            return bounds.answer(Optional.of(advise(String.valueOf(e.getMessage()), options.method(), limit)));
        }
    }

    private static ExactSolver reference(Options options, Consumer<AugmentationSizes> sizes) {
        return switch (options.method()) {
            case EXHAUSTIVE -> new ExhaustiveSolver();
            case PROFILES -> new ProfileSolver();
            case PAPER -> explained(new PaperSolver(), options);
            case LITERAL -> explained(PaperSolver.literal(sizes), options);
            case AUTO -> throw new IllegalArgumentException("auto is not a reference method");
        };
    }

    private static ExactSolver explained(PaperSolver solver, Options options) {
        return options.explanation()
                .<ExactSolver>map(lines -> (tree, question, limit) -> solver.explain(tree, question, limit, lines))
                .orElse(solver);
    }

    private static void approximate(Objective objective, BigDecimal epsilon, Limit limit, CheckedBounds bounds) {
        Tree tree = objective.tree();
        bounds.certificate(Search.volumeBound(tree, objective.question()));
        ProfileSolver.Approximation found = new ProfileSolver()
                .approximate(tree, objective.question().salesmenFor(tree), epsilon, bounds.bound(), limit);
        bounds.cover(found.cover());
        bounds.searched(found.lowerBound());
    }

    /** A method that outgrows a size of its own gives its own advice. */
    private static String advise(String reason, Method method, Limit limit) {
        if (method == Method.AUTO || !limit.isReached()) {
            return reason;
        }
        return reason + "; --method auto gives a cover and a bound for any tree";
    }
}
