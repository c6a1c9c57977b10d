package dev.treefold.configuration;

import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.AugmentationSizes;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.tree.Cover;
import dev.treefold.tree.ExactSolver;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/**
 * Theorem 1: padding, configurations, ILP(T), its tree-fold form, augmentation and reconstruction. {@link #literal}
 * augments by Theorem 2 as printed, and reaches B = 2 or 3. The constructor puts a search of ours in that one stage, and
 * suits trees of any size whose makespan B is a few edges' worth.
 */
public final class PaperSolver implements ExactSolver {
    private final Augmenter augmenter;

    /** Solves the paper's tree-fold program with {@link dev.treefold.program.ProgramSolver}. */
    public PaperSolver() {
        this(new FastAugmenter());
    }

    private PaperSolver(Augmenter augmenter) {
        this.augmenter = augmenter;
    }

    /** Returns the algorithm as printed, in which no fast form takes part. */
    public static PaperSolver literal() {
        return literal(sizes -> {});
    }

    /** Returns {@link #literal()}, which then reports λ, |H| and the number of steps for each B that it tries. */
    public static PaperSolver literal(Consumer<AugmentationSizes> sizes) {
        return new PaperSolver(new LiteralAugmenter(sizes));
    }

    @Override
    public Optional<Cover> solve(Tree tree, Question question, Limit limit) {
        return answer(tree, question, limit, Narration.SILENT);
    }

    /** Does the same as {@link #solve}, and describes each stage and step as it comes, a line at a time. */
    public Optional<Cover> explain(Tree tree, Question question, Limit limit, Consumer<String> lines) {
        return answer(tree, question, limit, new Narration(Optional.of(lines)));
    }

    /**
     * Returns a cover by subtrees of weight at most B, the budget: by at most so many, or by the fewest if no number is
     * given. Each {@code told.stage(x)} describes x and returns it.
     */
    private Optional<Cover> cover(Tree tree, long budget, OptionalInt salesmen, Limit limit, Narration told) {
        told.budget(tree, budget);
        if (tree.radius() > budget) {
            return Optional.empty();
        }
        PaddedTree padded = told.padding(PaddedTree.of(tree)); // Section 2.3
        List<Configuration> used =
                told.configurations(Configurations.occurring(padded, budget, limit)); // Observation 1
        ConfigurationIlp ilp = new ConfigurationIlp(padded, used); // ILP(T)
        TreeFoldForm form = told.form(TreeFoldForm.of(ilp)); // A.7
        IlpSolution start = told.start(ilp.fromCover(onePerLeaf(padded.tree()))); // Lemma 3
        return optimise(form, start, salesmen, limit, told) // Theorem 2, in LiteralAugmenter
                .map(best -> told.reconstruction(Reconstruction.of(ilp, best))) // Lemma 4
                .map(Reconstruction::cover);
    }

    private static Cover onePerLeaf(Tree tree) {
        return Cover.ofOwners(tree, IntStream.range(0, tree.leafCount()).toArray());
    }

    /** Returns a solution with few enough subtrees or an optimal one, as asked, or nothing if even that has too many. */
    private Optional<IlpSolution> optimise(
            TreeFoldForm form, IlpSolution start, OptionalInt salesmen, Limit limit, Narration told) {
        ProgramAnswer answer =
                augmenter.optimise(form.program(), form.toPoint(start), salesmen.orElse(0), limit, told::detail);
        boolean enough = answer.objective().orElseThrow().intValueExact() <= salesmen.orElse(0);
        if (!enough && !answer.isProved()) {
            throw limit.isReached()
                    ? new LimitReachedException(answer.reason())
                    : ReductionLimits.exceeded(answer.reason());
        }
        told.end(answer, salesmen);
        return enough || salesmen.isEmpty() ? answer.point().map(form::toSolution) : Optional.empty();
    }

    private Optional<Cover> answer(Tree tree, Question question, Limit limit, Narration told) {
        int salesmen = question.salesmenFor(tree);
        LongFunction<Optional<Cover>> decide = budget -> cover(tree, budget, OptionalInt.of(salesmen), limit, told);
        return switch (question.kind()) {
            case FEWEST_SALESMEN -> cover(tree, question.budgetFor(tree), OptionalInt.empty(), limit, told);
            case DECISION -> decide.apply(question.budgetFor(tree));
            case LEAST_MAKESPAN -> Optional.of(MakespanSearch.least(tree, salesmen, decide, told));
        };
    }
}
