package dev.treefold.audit;

import dev.treefold.audit.cases.Cases;
import dev.treefold.audit.cases.CertificateCases;
import dev.treefold.audit.cases.CoverCases;
import dev.treefold.audit.cases.FormCases;
import dev.treefold.audit.cases.IlpCases;
import dev.treefold.audit.cases.JobCases;
import dev.treefold.audit.cases.PaddingCases;
import dev.treefold.audit.cases.QuestionCases;
import dev.treefold.audit.cases.SolutionCases;
import dev.treefold.audit.cases.TourCases;
import dev.treefold.audit.cases.TripleCases;
import dev.treefold.lemma.CertificateSoundness;
import dev.treefold.lemma.ConfigurationConsistency;
import dev.treefold.lemma.ConfigurationCount;
import dev.treefold.lemma.CoverOptimal;
import dev.treefold.lemma.CoverToIlp;
import dev.treefold.lemma.IlpInstance;
import dev.treefold.lemma.IlpToCover;
import dev.treefold.lemma.Lemma;
import dev.treefold.lemma.Padding;
import dev.treefold.lemma.StarScheduling;
import dev.treefold.lemma.ThreePartition;
import dev.treefold.lemma.TourEquivalence;
import dev.treefold.lemma.TreeFoldCorrespondence;
import dev.treefold.tree.Tree;
import java.util.List;

/** The statements about trees, each with its cases, for {@link Statement#checkedBy}. */
public final class TreeStatements {
    private static final long WORK = 20_000_000;

    public static final Statement<TourEquivalence.Case> TOUR_EQUIVALENCE = about(
                    "tour-equivalence", new TourEquivalence(), new TourCases(), 30)
            .inPaper("Section 1")
            .saying("the shortest closed walk through some vertices is twice their subtree")
            .because("A closed walk crosses each edge above a target at least twice, and a depth-first walk crosses"
                    + " just those, twice each.");

    public static final Statement<Tree> PADDING = about("padding", new Padding(), new PaddingCases(), 12)
            .inPaper("Section 2.3")
            .saying("contraction and padding keep the optimum")
            .because("An edge of weight 0 costs nothing. So whoever visits one of its ends can visit the other, and a"
                    + " cover carries over in both directions.");

    public static final Statement<IlpInstance> CONFIGURATION_COUNT = about(
                    "configuration-count", new ConfigurationCount(), new IlpCases(), 40)
            .inPaper("Observation 1")
            .saying("there are at most 5^B configurations")
            .because("Without its dummies, a configuration is a tree with positive weights that total at most B. Even"
                    + " as ordered trees, there are at most 5^B of those.");

    public static final Statement<IlpInstance> CONFIGURATION_CONSISTENCY = about(
                    "configuration-consistency", new ConfigurationConsistency(), new IlpCases(10), 30)
            .inPaper("Section 2.3")
            .saying("every pruned subtree within B maps consistently onto a configuration")
            .because("A pruned subtree of the padded tree has all its leaves at the full height and weighs at most B."
                    + " So it is isomorphic to a configuration, and an isomorphism keeps depths, weights and parents.");

    public static final Statement<CoverToIlp.Case> COVER_TO_ILP = about(
                    "cover-to-ilp", new CoverToIlp(), new CoverCases(), 100)
            .inPaper("Lemma 3")
            .saying("a cover gives a solution of ILP(T) of no greater value")
            .because("Prune the cover until each leaf is in one subtree, and count the subtrees that put each vertex"
                    + " at each location. A location below v holds one child of v, which is (I), and each leaf is"
                    + " counted once, which is (II).");

    public static final Statement<IlpToCover.Case> ILP_TO_COVER = about(
                    "ilp-to-cover", new IlpToCover(), new SolutionCases(), 100)
            .inPaper("Lemma 4")
            .saying("any feasible solution of ILP(T) gives a cover")
            .because("Open the copies at the root and go down. By (I) the children of a vertex offer just as many"
                    + " places as the copies there need, and by (II) every leaf is reached. A copy that folds only gets"
                    + " lighter.");

    public static final Statement<TreeFoldCorrespondence.Case> TREE_FOLD_FORM = about(
                    "tree-fold-form", new TreeFoldCorrespondence(), new FormCases(), 40)
            .inPaper("A.7")
            .saying("ILP(T) is a tree-fold program, solution for solution")
            .because("By (I) each variable is a sum of leaves' variables. What is left of (I) says that below each"
                    + " vertex the children of a location are used equally often, and those rows depend only on the"
                    + " depth.");

    public static final Statement<CoverOptimal.Case> COVER_OPTIMAL = about(
                    "cover-optimal", new CoverOptimal(), new QuestionCases(), 20)
            .inPaper("Theorem 1")
            .saying("the paper's pipeline finds the optimum")
            .because("By Lemmas 3 and 4 the optimum of ILP(T) is the fewest subtrees within B. By A.7 it is a tree-"
                    + " fold program, which Theorem 2 solves.");

    public static final Statement<ThreePartition.Case> THREE_PARTITION = about(
                    "three-partition", new ThreePartition(), new TripleCases(), 10)
            .inPaper("Theorem 3")
            .saying("3-partition reduces to trees of height 2 with unit weights")
            .because("The edges weigh exactly n times S + 3, so no edge can be shared and every subtree is full. The"
                    + " numbers lie between S/4 and S/2, so each subtree has three whole branches.");

    public static final Statement<StarScheduling.Case> STAR_SCHEDULING = about(
                    "star-scheduling", new StarScheduling(), new JobCases(), 8)
            .inPaper("Section 1")
            .saying("on a star the problem is P||Cmax, and the program has two levels")
            .because("No two leaves of a star share an edge, so a subtree weighs the sum of its leaves, as a machine"
                    + " does of its jobs. The star has height 1, so its program has two levels.");

    public static final Statement<CertificateSoundness.Case> CERTIFICATE_SOUNDNESS = about(
                    "certificate-soundness", new CertificateSoundness(), new CertificateCases(), 11)
            .saying("no certificate that the checker accepts makes a false claim")
            .because("Every cover falls on one side of each split. Each rule that closes a case adds up inequalities"
                    + " that every cover in that case satisfies, and reaches a contradiction.");

    private TreeStatements() {}

    static List<Statement<?>> all() {
        return List.of(
                TOUR_EQUIVALENCE,
                PADDING,
                CONFIGURATION_COUNT,
                CONFIGURATION_CONSISTENCY,
                COVER_TO_ILP,
                ILP_TO_COVER,
                TREE_FOLD_FORM,
                COVER_OPTIMAL,
                THREE_PARTITION,
                STAR_SCHEDULING,
                CERTIFICATE_SOUNDNESS);
    }

    private static <C> Statement<C> about(String id, Lemma<C> checker, Cases<C> cases, int size) {
        return new Statement<>(new Statement.Description(id, "", "", ""), checker, cases, size, WORK);
    }
}
