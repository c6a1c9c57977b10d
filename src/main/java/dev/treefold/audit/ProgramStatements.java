package dev.treefold.audit;

import dev.treefold.audit.cases.BoxCases;
import dev.treefold.audit.cases.Cases;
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
import dev.treefold.lemma.Lemma;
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

    public static final Statement<PositiveSumProperty.Case> POSITIVE_SUM = about(
                    "positive-sum", new PositiveSumProperty(), new PositiveSumCases(), 7)
            .saying("Graver elements add up to any kernel vector without cancelling");

    public static final Statement<GraverOptimality.Case> GRAVER_OPTIMALITY = about(
                    "graver-optimality", new GraverOptimality(), new ConvexCases(), 6)
            .saying("any point that is not optimal has an improving Graver element");

    public static final Statement<TreeFoldProgram> GRAVER_BEST_PROGRESS = about(
                    "graver-best-progress", new GraverBestProgress(), new BoxCases(), 6)
            .saying("the best Graver step closes at least 1/(2N-2) of the gap");

    public static final Statement<TreeFoldProgram> BRICK_SPARSITY = about(
                    "brick-sparsity", new BrickSparsity(), ProgramCases.SPARSE, 6)
            .saying("Lemma 1: a Graver element has at most lambda bricks, and their sums lie in H");

    public static final Statement<TreeFoldProgram> N_FOLD_SPARSITY = about(
                    "n-fold-sparsity", new NFoldSparsity(), ProgramCases.N_FOLD, 5)
            .saying("Lemma 5: the same for two levels, where lambda bricks reach the bound");

    public static final Statement<Position> STEP_LENGTHS = about(
                    "step-lengths", new StepLengths(), new PositionCases(200), 5)
            .saying("Lemma 2: at most n|H| numbers include the length of a best Graver step");

    public static final Statement<TreeFoldProgram> PREFIX_FORM = about(
                    "prefix-form", new PrefixForm(), ProgramCases.ANY_SHAPE, 8)
            .saying("the prefix form has the same kernel");

    public static final Statement<GraverBestStep.Case> GRAVER_BEST_STEP = about(
                    "graver-best-step", new GraverBestStep(), new StepCases(), 5)
            .saying("no Graver step gains more than the dynamic program's");

    public static final Statement<TreeFoldProgram> INITIAL_SOLUTION = about(
                    "initial-solution", new InitialSolution(), ProgramCases.OFTEN_INFEASIBLE, 5)
            .saying("A.5: the auxiliary program has optimum 0 exactly when there is a feasible point");

    public static final Statement<TreeFoldProgram> TREE_FOLD_OPTIMAL = about(
                    "tree-fold-optimal", new TreeFoldOptimal(), ProgramCases.EVERY_STATUS, 5)
            .saying("Theorem 2: augmentation finds the optimum of a tree-fold program");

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

    private static <C> Statement<C> about(String id, Lemma<C> checker, Cases<C> cases, int size) {
        return new Statement<>(id, "", checker, cases, size, WORK);
    }
}
