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
                    "tour-equivalence", new TourEquivalence(), new TourCases(), 12)
            .saying("the shortest closed walk through some vertices is twice their subtree");

    public static final Statement<Tree> PADDING =
            about("padding", new Padding(), new PaddingCases(), 10).saying("contraction and padding keep the optimum");

    public static final Statement<IlpInstance> CONFIGURATION_COUNT = about(
                    "configuration-count", new ConfigurationCount(), new IlpCases(), 10)
            .saying("Observation 1: there are at most 5^B configurations");

    public static final Statement<IlpInstance> CONFIGURATION_CONSISTENCY = about(
                    "configuration-consistency", new ConfigurationConsistency(), new IlpCases(), 10)
            .saying("every pruned subtree within B maps consistently onto a configuration");

    public static final Statement<CoverToIlp.Case> COVER_TO_ILP = about(
                    "cover-to-ilp", new CoverToIlp(), new CoverCases(), 10)
            .saying("Lemma 3: a cover gives a solution of ILP(T) of no greater value");

    public static final Statement<IlpToCover.Case> ILP_TO_COVER = about(
                    "ilp-to-cover", new IlpToCover(), new SolutionCases(), 10)
            .saying("Lemma 4: any feasible solution of ILP(T) gives a cover");

    public static final Statement<TreeFoldCorrespondence.Case> TREE_FOLD_FORM = about(
                    "tree-fold-form", new TreeFoldCorrespondence(), new FormCases(), 10)
            .saying("A.7: ILP(T) is a tree-fold program, solution for solution");

    public static final Statement<CoverOptimal.Case> COVER_OPTIMAL = about(
                    "cover-optimal", new CoverOptimal(), new QuestionCases(), 10)
            .saying("Theorem 1: the paper's pipeline finds the optimum");

    public static final Statement<ThreePartition.Case> THREE_PARTITION = about(
                    "three-partition", new ThreePartition(), new TripleCases(), 10)
            .saying("Theorem 3: 3-partition reduces to trees of height 2 with unit weights");

    public static final Statement<StarScheduling.Case> STAR_SCHEDULING = about(
                    "star-scheduling", new StarScheduling(), new JobCases(), 8)
            .saying("on a star the problem is P||Cmax, and the program has two levels");

    public static final Statement<CertificateSoundness.Case> CERTIFICATE_SOUNDNESS = about(
                    "certificate-soundness", new CertificateSoundness(), new CertificateCases(), 11)
            .saying("no certificate that the checker accepts makes a false claim");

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
        return new Statement<>(id, "", checker, cases, size, WORK);
    }
}
