package dev.treefold.audit;

import dev.treefold.audit.cases.BoxCases;
import dev.treefold.audit.cases.Cases;
import dev.treefold.audit.cases.ConvexCases;
import dev.treefold.audit.cases.MatrixCases;
import dev.treefold.audit.cases.PositionCases;
import dev.treefold.audit.cases.PositiveSumCases;
import dev.treefold.audit.cases.ProgramCases;
import dev.treefold.audit.cases.ProgramCertificateCases;
import dev.treefold.audit.cases.ShapeCases;
import dev.treefold.audit.cases.StepCases;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lemma.BrickSparsity;
import dev.treefold.lemma.GraverBestProgress;
import dev.treefold.lemma.GraverBestStep;
import dev.treefold.lemma.GraverOptimality;
import dev.treefold.lemma.GraverSize;
import dev.treefold.lemma.InitialSolution;
import dev.treefold.lemma.LeastLambda;
import dev.treefold.lemma.Lemma;
import dev.treefold.lemma.NFoldSparsity;
import dev.treefold.lemma.Position;
import dev.treefold.lemma.PositiveSumProperty;
import dev.treefold.lemma.PrefixForm;
import dev.treefold.lemma.ProgramCertificateSoundness;
import dev.treefold.lemma.RowRadius;
import dev.treefold.lemma.StepCount;
import dev.treefold.lemma.StepLengths;
import dev.treefold.lemma.TreeFoldOptimal;
import dev.treefold.program.TreeFoldProgram;
import java.util.List;

/** The statements about programs, each with its cases, for {@link Statement#checkedBy}. */
public final class ProgramStatements {
    private static final long WORK = 2_000_000;

    public static final Statement<PositiveSumProperty.Case> POSITIVE_SUM = about(
                    "positive-sum", new PositiveSumProperty(), new PositiveSumCases(), 7)
            .inPaper("A.2")
            .saying("Graver elements add up to any kernel vector without cancelling")
            .because("Some minimal kernel vector lies below the given one. Taking it away leaves a shorter kernel"
                    + " vector with the same signs, so the process ends at 0.");

    public static final Statement<IntMatrix> GRAVER_SIZE = about("graver-size", new GraverSize(), new MatrixCases(), 7)
            .inPaper("A.2")
            .saying("no entry of a Graver element is above (N-r) times the largest minor")
            .because("By Cramer's rule the entries of a circuit are at most the largest minor D. A Graver element is a"
                    + " conformal combination of at most N-r circuits, and no factor is above 1, or that circuit would"
                    + " lie below it.");

    public static final Statement<GraverOptimality.Case> GRAVER_OPTIMALITY = about(
                    "graver-optimality", new GraverOptimality(), new ConvexCases(), 6)
            .inPaper("A.2")
            .saying("any point that is not optimal has an improving Graver element")
            .because("The way to a better point is a conformal sum of Graver elements. Each of them keeps to the"
                    + " bounds on its own, and one must lower the cost.");

    public static final Statement<TreeFoldProgram> GRAVER_BEST_PROGRESS = about(
                    "graver-best-progress", new GraverBestProgress(), new BoxCases(), 6)
            .inPaper("A.2")
            .saying("the best Graver step closes at least 1/(2N-2) of the gap")
            .because("The way to the optimum is a conformal sum of at most 2N-2 multiples of Graver elements. Each is"
                    + " a feasible step, and their gains add up to the gap.");

    public static final Statement<TreeFoldProgram> BRICK_SPARSITY = about(
                    "brick-sparsity", new BrickSparsity(), ShapeCases.SPARSE, 30)
            .inPaper("Lemma 1")
            .saying("a Graver element has at most lambda nonzero bricks, whose sums lie in H")
            .because("Split each brick into Graver elements of the leaf block. Level by level, these group into"
                    + " minimal packets that cancel in that level's rows, and the blocks alone bound the size of a"
                    + " packet. At the root a minimal element is one packet.");

    public static final Statement<TreeFoldProgram> LEAST_LAMBDA = about(
                    "least-lambda", new LeastLambda(), ShapeCases.BLOCKS_ONLY, 30)
            .saying("no smaller lambda serves in Lemma 1, for any number of levels")
            .because("Give each packet of the recipe a node of its own, and each summand a brick. A kernel vector"
                    + " below the result takes each child whole or not at all, and no proper set of the children"
                    + " cancels.");

    public static final Statement<TreeFoldProgram> N_FOLD_SPARSITY = about(
                    "n-fold-sparsity", new NFoldSparsity(), ShapeCases.N_FOLD, 30)
            .inPaper("Lemma 5")
            .saying("Lemma 1 for two levels, where lambda bricks reach the bound")
            .because("Count how often each Graver element of the leaf block is used. For a minimal element these"
                    + " counts are a minimal way to cancel the root's rows, and there are finitely many of those. Each"
                    + " of them, spread over the bricks, is an element.");

    public static final Statement<TreeFoldProgram> ROW_RADIUS = about(
                    "row-radius", new RowRadius(), ShapeCases.SPARSE, 16)
            .saying("the blocks bound each row sum over any bricks of a Graver element")
            .because("The recipe for lambda, with each summand weighed by its positive part in the row, bounds the sum"
                    + " of the row's positive terms. The negative of a Graver element is one too, so the same bound"
                    + " holds for the negative terms.");

    public static final Statement<Position> STEP_LENGTHS = about(
                    "step-lengths", new StepLengths(), new PositionCases(200, 200), 12)
            .inPaper("Lemma 2")
            .saying("at most n|H| numbers include the length of every best Graver step")
            .because("A best step goes on until the bounds of some brick stop it. By Lemma 1 its part in that brick is"
                    + " a member of H, so its length is the longest that this brick allows for this member.");

    public static final Statement<TreeFoldProgram> PREFIX_FORM = about(
                    "prefix-form", new PrefixForm(), ShapeCases.ANY_BLOCKS, 16)
            .inPaper("Section 2.2")
            .saying("the prefix form has the same kernel")
            .because("The nodes of one level cut the bricks into consecutive runs. A block vanishes on the sum of"
                    + " every run exactly when it vanishes on every prefix that ends with a run.");

    public static final Statement<GraverBestStep.Case> GRAVER_BEST_STEP = about(
                    "graver-best-step", new GraverBestStep(), new StepCases(), 10)
            .inPaper("Section 2.2")
            .saying("no Graver step gains more than the dynamic program's")
            .because("By Lemma 1 the bricks and the prefix sums of a Graver element lie in H, and by Lemma 2 the best"
                    + " step's length is tried. So that step is one of the paths, and the dynamic program takes the"
                    + " cheapest.");

    public static final Statement<Position> STEP_COUNT = about(
                    "step-count", new StepCount(), new PositionCases(30, 14), 6)
            .inPaper("A.2")
            .saying("Theorem 2 takes at most (2N-2) ln(gap) + 1 Graver-best steps")
            .because("Each Graver-best step closes at least 1/(2N-2) of the gap. So the gap falls geometrically, and a"
                    + " whole number below 1 is 0.");

    public static final Statement<TreeFoldProgram> INITIAL_SOLUTION = about(
                    "initial-solution", new InitialSolution(), ProgramCases.OFTEN_INFEASIBLE, 5)
            .inPaper("A.5")
            .saying("the auxiliary program has optimum 0 exactly when there is a feasible point")
            .because("Slack columns take up what a point within the bounds lacks in each row, and they alone have a"
                    + " cost. So cost 0 means no slack, which leaves a feasible point of the original.");

    public static final Statement<TreeFoldProgram> TREE_FOLD_OPTIMAL = about(
                    "tree-fold-optimal", new TreeFoldOptimal(), ProgramCases.EVERY_STATUS, 6)
            .inPaper("Theorem 2")
            .saying("augmentation finds the optimum of a tree-fold program")
            .because("A.5 gives a feasible point, if there is one. The dynamic program finds a ray or an improving"
                    + " step whenever a Graver element is one, so augmentation stops only at an optimum.");

    public static final Statement<ProgramCertificateSoundness.Case> PROGRAM_CERTIFICATE_SOUNDNESS = about(
                    "program-certificate-soundness",
                    new ProgramCertificateSoundness(),
                    new ProgramCertificateCases(),
                    4)
            .saying("an accepted certificate's claim about a program is true")
            .because(
                    "Prices on rows change no feasible point's cost. From the leaves up, each point of a subtree either"
                            + " costs at least a threshold or is listed, so at the root every point costs at least the bound.");

    private ProgramStatements() {}

    static List<Statement<?>> all() {
        return List.of(
                POSITIVE_SUM,
                GRAVER_SIZE,
                GRAVER_OPTIMALITY,
                GRAVER_BEST_PROGRESS,
                BRICK_SPARSITY,
                LEAST_LAMBDA,
                N_FOLD_SPARSITY,
                ROW_RADIUS,
                STEP_LENGTHS,
                PREFIX_FORM,
                GRAVER_BEST_STEP,
                STEP_COUNT,
                INITIAL_SOLUTION,
                TREE_FOLD_OPTIMAL,
                PROGRAM_CERTIFICATE_SOUNDNESS);
    }

    private static <C> Statement<C> about(String id, Lemma<C> checker, Cases<C> cases, int size) {
        return new Statement<>(new Statement.Description(id, "", "", ""), checker, cases, size, WORK);
    }
}
