package dev.treefold.audit;

import dev.treefold.audit.cases.BoxCases;
import dev.treefold.audit.cases.ConvexCases;
import dev.treefold.audit.cases.PositionCases;
import dev.treefold.audit.cases.PositiveSumCases;
import dev.treefold.audit.cases.ProgramCases;
import dev.treefold.audit.cases.StepCases;
import dev.treefold.lemma.BrickSparsity;
import dev.treefold.lemma.GraverBestProgress;
import dev.treefold.lemma.GraverBestStep;
import dev.treefold.lemma.GraverOptimality;
import dev.treefold.lemma.InitialSolution;
import dev.treefold.lemma.NFoldSparsity;
import dev.treefold.lemma.Position;
import dev.treefold.lemma.PositiveSumProperty;
import dev.treefold.lemma.PrefixForm;
import dev.treefold.lemma.StepLengths;
import dev.treefold.lemma.TreeFoldOptimal;
import dev.treefold.program.TreeFoldProgram;
import java.util.List;

/** The statements about programs, each with its cases, for {@link Statement#checkedBy}. */
public final class ProgramStatements {
    private static final long WORK = 2_000_000;

    public static final Statement<PositiveSumProperty.Case> POSITIVE_SUM = new Statement<>(
            "positive-sum",
            "Graver elements add up to any kernel vector without cancelling",
            new PositiveSumProperty(),
            new PositiveSumCases(),
            7,
            WORK);

    public static final Statement<GraverOptimality.Case> GRAVER_OPTIMALITY = new Statement<>(
            "graver-optimality",
            "any point that is not optimal has an improving Graver element",
            new GraverOptimality(),
            new ConvexCases(),
            6,
            WORK);

    public static final Statement<TreeFoldProgram> GRAVER_BEST_PROGRESS = new Statement<>(
            "graver-best-progress",
            "the best Graver step closes at least 1/(2N-2) of the gap",
            new GraverBestProgress(),
            new BoxCases(),
            6,
            WORK);

    public static final Statement<TreeFoldProgram> BRICK_SPARSITY = new Statement<>(
            "brick-sparsity",
            "Lemma 1: a Graver element has at most lambda bricks, and their sums lie in H",
            new BrickSparsity(),
            ProgramCases.SPARSE,
            6,
            WORK);

    public static final Statement<TreeFoldProgram> N_FOLD_SPARSITY = new Statement<>(
            "n-fold-sparsity",
            "Lemma 5: the same for two levels, where lambda bricks reach the bound",
            new NFoldSparsity(),
            ProgramCases.N_FOLD,
            5,
            WORK);

    public static final Statement<Position> STEP_LENGTHS = new Statement<>(
            "step-lengths",
            "Lemma 2: at most n|H| numbers include the length of a best Graver step",
            new StepLengths(),
            new PositionCases(200),
            5,
            WORK);

    public static final Statement<TreeFoldProgram> PREFIX_FORM = new Statement<>(
            "prefix-form", "the prefix form has the same kernel", new PrefixForm(), ProgramCases.ANY_SHAPE, 8, WORK);

    public static final Statement<GraverBestStep.Case> GRAVER_BEST_STEP = new Statement<>(
            "graver-best-step",
            "no Graver step gains more than the dynamic program's",
            new GraverBestStep(),
            new StepCases(),
            5,
            WORK);

    public static final Statement<TreeFoldProgram> INITIAL_SOLUTION = new Statement<>(
            "initial-solution",
            "A.5: the auxiliary program has optimum 0 exactly when there is a feasible point",
            new InitialSolution(),
            ProgramCases.OFTEN_INFEASIBLE,
            5,
            WORK);

    public static final Statement<TreeFoldProgram> TREE_FOLD_OPTIMAL = new Statement<>(
            "tree-fold-optimal",
            "Theorem 2: augmentation finds the optimum of a tree-fold program",
            new TreeFoldOptimal(),
            ProgramCases.EVERY_STATUS,
            5,
            WORK);

    private ProgramStatements() {}

    static List<Statement<?>> all() {
        return List.of(
                POSITIVE_SUM,
                GRAVER_OPTIMALITY,
                GRAVER_BEST_PROGRESS,
                BRICK_SPARSITY,
                N_FOLD_SPARSITY,
                STEP_LENGTHS,
                PREFIX_FORM,
                GRAVER_BEST_STEP,
                INITIAL_SOLUTION,
                TREE_FOLD_OPTIMAL);
    }
}
