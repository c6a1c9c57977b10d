package dev.treefold.audit;

import dev.treefold.audit.cases.CertificateCases;
import dev.treefold.audit.cases.ConfigurationCases;
import dev.treefold.audit.cases.CoverCases;
import dev.treefold.audit.cases.FormCases;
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

    public static final Statement<TourEquivalence.Case> TOUR_EQUIVALENCE = new Statement<>(
            "tour-equivalence",
            "the shortest closed walk through some vertices is twice their subtree",
            new TourEquivalence(),
            new TourCases(),
            12,
            WORK);

    public static final Statement<Tree> PADDING = new Statement<>(
            "padding", "contraction and padding keep the optimum", new Padding(), new PaddingCases(), 10, WORK);

    public static final Statement<IlpInstance> CONFIGURATION_COUNT = new Statement<>(
            "configuration-count",
            "Observation 1: there are at most 5^B configurations",
            new ConfigurationCount(),
            new ConfigurationCases(),
            10,
            WORK);

    public static final Statement<IlpInstance> CONFIGURATION_CONSISTENCY = new Statement<>(
            "configuration-consistency",
            "every pruned subtree within B maps consistently onto a configuration",
            new ConfigurationConsistency(),
            new ConfigurationCases(),
            10,
            WORK);

    public static final Statement<CoverToIlp.Case> COVER_TO_ILP = new Statement<>(
            "cover-to-ilp",
            "Lemma 3: a cover gives a solution of ILP(T) of no greater value",
            new CoverToIlp(),
            new CoverCases(),
            10,
            WORK);

    public static final Statement<IlpToCover.Case> ILP_TO_COVER = new Statement<>(
            "ilp-to-cover",
            "Lemma 4: any feasible solution of ILP(T) gives a cover",
            new IlpToCover(),
            new SolutionCases(),
            10,
            WORK);

    public static final Statement<TreeFoldCorrespondence.Case> TREE_FOLD_FORM = new Statement<>(
            "tree-fold-form",
            "A.7: ILP(T) is a tree-fold program, solution for solution",
            new TreeFoldCorrespondence(),
            new FormCases(),
            10,
            WORK);

    public static final Statement<CoverOptimal.Case> COVER_OPTIMAL = new Statement<>(
            "cover-optimal",
            "Theorem 1: the paper's pipeline finds the optimum",
            new CoverOptimal(),
            new QuestionCases(),
            10,
            WORK);

    public static final Statement<ThreePartition.Case> THREE_PARTITION = new Statement<>(
            "three-partition",
            "Theorem 3: 3-partition reduces to trees of height 2 with unit weights",
            new ThreePartition(),
            new TripleCases(),
            10,
            WORK);

    public static final Statement<StarScheduling.Case> STAR_SCHEDULING = new Statement<>(
            "star-scheduling",
            "on a star the problem is P||Cmax, and the program has two levels",
            new StarScheduling(),
            new JobCases(),
            8,
            WORK);

    public static final Statement<CertificateSoundness.Case> CERTIFICATE_SOUNDNESS = new Statement<>(
            "certificate-soundness",
            "no certificate that the checker accepts makes a false claim",
            new CertificateSoundness(),
            new CertificateCases(),
            11,
            WORK);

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
}
