package dev.treefold.audit;

import static dev.treefold.audit.TreeStatements.CERTIFICATE_SOUNDNESS;
import static dev.treefold.audit.TreeStatements.CONFIGURATION_CONSISTENCY;
import static dev.treefold.audit.TreeStatements.CONFIGURATION_COUNT;
import static dev.treefold.audit.TreeStatements.COVER_OPTIMAL;
import static dev.treefold.audit.TreeStatements.COVER_TO_ILP;
import static dev.treefold.audit.TreeStatements.ILP_TO_COVER;
import static dev.treefold.audit.TreeStatements.PADDING;
import static dev.treefold.audit.TreeStatements.STAR_SCHEDULING;
import static dev.treefold.audit.TreeStatements.THREE_PARTITION;
import static dev.treefold.audit.TreeStatements.TOUR_EQUIVALENCE;
import static dev.treefold.audit.TreeStatements.TREE_FOLD_FORM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.certificate.Certificate;
import dev.treefold.certificate.Step;
import dev.treefold.configuration.Configuration;
import dev.treefold.configuration.ConfigurationIlp;
import dev.treefold.configuration.ConfigurationIlp.Row;
import dev.treefold.configuration.IlpSolution;
import dev.treefold.configuration.PaddedTree;
import dev.treefold.configuration.Placement;
import dev.treefold.configuration.Reconstruction;
import dev.treefold.configuration.TreeFoldForm;
import dev.treefold.configuration.Variable;
import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.exact.ProfileSolver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.CertificateSoundness;
import dev.treefold.lemma.CertificateSoundness.Ruling;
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
import dev.treefold.limit.Limit;
import dev.treefold.program.Brick;
import dev.treefold.program.Node;
import dev.treefold.program.ProgramBuilder;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The checkers about trees can fail: each is handed code with a realistic mistake, and the drawn cases find it. */
class TreeFaultsTest extends FaultHunt {
    @Test
    void aTourThatGoesHomeAfterEveryTarget() {
        var caught = catches(TOUR_EQUIVALENCE, new TourEquivalence((tree, targets) -> {
            List<Integer> walk = new ArrayList<>(List.of(Tree.ROOT));
            for (int target : targets) {
                int[] up = IntStream.iterate(target, v -> v != Tree.ROOT, tree::parent)
                        .toArray();
                Arrays.stream(up).sorted().forEach(walk::add);
                Arrays.stream(up).map(tree::parent).forEach(walk::add);
            }
            return walk;
        }));
        assertThat(caught.counterexample()).contains("does not have the least length");
        assertThat(caught.input().tree().size()).isLessThanOrEqualTo(4);
    }

    @Test
    void dummiesThatWeighOne() {
        var caught = catches(PADDING, new Padding(tree -> {
            PaddedTree padded = PaddedTree.of(tree);
            Tree right = padded.tree();
            Tree heavy = Tree.ofParents(
                    IntStream.range(0, right.size()).map(right::parent).toArray(),
                    IntStream.range(0, right.size())
                            .mapToLong(v -> Math.max(1, right.weight(v)))
                            .toArray());
            return new Padding.Padded(
                    heavy, cover -> on(heavy, padded.pad(cover)), cover -> padded.restore(on(right, cover)));
        }));
        assertThat(caught.counterexample()).contains("before padding");
    }

    private static Cover on(Tree tree, Cover cover) {
        return Cover.of(
                tree, cover.subtrees().stream().map(subtree -> subtree.leaves()).toList());
    }

    @Test
    void zeroEdgesLeftUncontracted() {
        var caught = catches(PADDING, new Padding(tree -> {
            PaddedTree padded = PaddedTree.of(tree);
            return tree.leafCount() == tree.size() - 1
                    ? new Padding.Padded(tree, cover -> cover, cover -> cover)
                    : new Padding.Padded(padded.tree(), padded::pad, padded::restore);
        }));
        assertThat(caught.counterexample()).contains("not on a dummy path");
    }

    @Test
    void configurationsOfWeightExactlyBLeftOut() {
        assertThat(catches(CONFIGURATION_COUNT, new ConfigurationCount(TreeFaultsTest::belowBudget))
                        .counterexample())
                .contains("configurations are listed, of");
        assertThat(catches(
                                CONFIGURATION_CONSISTENCY,
                                new ConfigurationConsistency(
                                        TreeFaultsTest::belowBudget, Placement::of, ConfigurationIlp::isConsistent))
                        .counterexample())
                .contains("is not listed");
    }

    private static ConfigurationIlp belowBudget(IlpInstance instance, Limit limit) {
        ConfigurationIlp ilp = instance.ilp(limit);
        return new ConfigurationIlp(
                ilp.padded(),
                ilp.configurations().stream()
                        .filter(c -> c.totalWeight() < instance.budget())
                        .toList());
    }

    @Test
    void oneConfigurationForEachSubtreeInPlaceOfEachClass() {
        var caught = catches(CONFIGURATION_COUNT, new ConfigurationCount((instance, limit) -> {
            ConfigurationIlp ilp = instance.ilp(limit);
            List<Configuration> listed = new ArrayList<>(ilp.configurations());
            listed.removeIf(c -> IntStream.range(0, c.size()).filter(c::isLeaf).count() == 1);
            Arrays.stream(ilp.padded().tree().leaves())
                    .forEach(leaf -> listed.add(Placement.of(ilp.padded(), leaf).configuration()));
            return instance.family() == IlpInstance.Family.ALL ? ilp : new ConfigurationIlp(ilp.padded(), listed);
        }));
        assertThat(caught.counterexample()).contains("listed twice");
    }

    @Test
    void theWeightTestDroppedFromConsistency() {
        var caught = catches(
                CONFIGURATION_CONSISTENCY,
                new ConfigurationConsistency(
                        IlpInstance::ilp,
                        Placement::of,
                        (ilp, x) -> ilp.padded().depth(x.vertex())
                                == ilp.configurations().get(x.configuration()).depth(x.location())));
        assertThat(caught.counterexample()).containsAnyOf("hold a weight of", "wrongly called consistent");
        assertThat(caught.input().tree().size()).isLessThanOrEqualTo(4);
    }

    @Test
    void verticesPlacedInTheTreesOrderNotTheConfigurations() {
        var caught = catches(
                CONFIGURATION_CONSISTENCY,
                new ConfigurationConsistency(
                        IlpInstance::ilp,
                        (padded, leaves) -> {
                            Placement right = Placement.of(padded, leaves);
                            return new Placement(
                                    right.configuration(),
                                    right.vertices().stream().sorted().toList());
                        },
                        ConfigurationIlp::isConsistent));
        assertThat(caught.counterexample()).contains("is inconsistent with location");
    }

    @Test
    void countsStoredAsFlags() {
        var caught = catches(COVER_TO_ILP, new CoverToIlp(ConfigurationIlp::rows, (ilp, cover) -> {
            Map<Variable, Integer> flags = new HashMap<>(ilp.fromCover(cover).values());
            flags.replaceAll((x, count) -> 1);
            return new IlpSolution(flags);
        }));
        assertThat(caught.counterexample()).contains("breaks (I)");
    }

    @Test
    void theLastChildMissingFromRowsOfI() {
        var caught = catches(
                COVER_TO_ILP,
                new CoverToIlp(
                        ilp -> ilp.rows().stream()
                                .map(row -> row.rhs() == 0 && row.plus().size() > 1
                                        ? new Row(
                                                row.name(),
                                                row.plus().subList(0, row.plus().size() - 1),
                                                row.minus(),
                                                0)
                                        : row)
                                .toList(),
                        ConfigurationIlp::fromCover));
        assertThat(caught.counterexample()).contains("breaks the row I[");
    }

    @Test
    void aRowOfILost() {
        var caught = catches(
                ILP_TO_COVER,
                new IlpToCover(
                        ilp -> {
                            List<Row> rows = new ArrayList<>(ilp.rows());
                            IntStream.range(0, rows.size())
                                    .filter(i -> rows.get(i).rhs() == 0)
                                    .max()
                                    .ifPresent(rows::remove);
                            return rows;
                        },
                        (ilp, x) -> Reconstruction.of(ilp, x).copies()));
        assertThat(caught.counterexample()).contains("the rows admit", "breaks (I)");
    }

    /** Only a folded solution shows this, so solutions made from covers would never catch it. */
    @Test
    void aReconstructionThatTakesEachCopyForIsomorphicToItsSubtree() {
        var caught = catches(
                ILP_TO_COVER,
                new IlpToCover(
                        ConfigurationIlp::rows,
                        (ilp, x) -> Reconstruction.of(ilp, x).copies().stream()
                                .map(copy -> copy.isFolded() ? Placement.of(ilp.padded(), copy.leaves()) : copy)
                                .toList()));
        assertThat(caught.counterexample()).contains("the copies count up to");
    }

    @Test
    void aReconstructionThatNeverUsesUpAPlace() {
        var caught = catches(ILP_TO_COVER, new IlpToCover(ConfigurationIlp::rows, (ilp, x) -> {
            Map<Configuration, Placement> first = new HashMap<>();
            return Reconstruction.of(ilp, x).copies().stream()
                    .map(copy -> first.computeIfAbsent(copy.configuration(), any -> copy))
                    .toList();
        }));
        assertThat(caught.counterexample()).contains("leave out vertex");
    }

    @Test
    void theCostOnEveryColumn() {
        var caught = catches(TREE_FOLD_FORM, formWith(brick -> new Brick(ones(brick), brick.bounds())));
        assertThat(caught.counterexample()).contains("which costs");
    }

    @Test
    void boundsThatIgnoreTheWeights() {
        var caught = catches(
                TREE_FOLD_FORM,
                formWith(brick ->
                        Brick.of(brick.cost(), IntVector.zero(brick.cost().size()), ones(brick))));
        assertThat(caught.counterexample()).contains("breaks (I");
    }

    @Test
    void theRowsOfDepthThreeAndMoreLost() {
        var caught = catches(TREE_FOLD_FORM, new TreeFoldCorrespondence(ilp -> {
            TreeFoldForm form = TreeFoldForm.of(ilp);
            List<IntMatrix> blocks = new ArrayList<>(form.program().blocks());
            for (int depth = 3; depth < blocks.size() - 1; depth++) {
                blocks.set(depth, IntMatrix.ofRows(form.program().width(), List.of()));
            }
            return new TreeFoldCorrespondence.Form(
                    rebuilt(form.program(), blocks, brick -> brick),
                    form::toPoint,
                    point -> form.program().isFeasible(point) ? form.toSolution(point) : leafValues(form, point));
        }));
        assertThat(PaddedTree.of(caught.input().instance().tree()).height()).isGreaterThanOrEqualTo(4);
    }

    private static IntVector ones(Brick brick) {
        return IntVector.generate(brick.cost().size(), column -> BigInteger.ONE);
    }

    private static TreeFoldCorrespondence formWith(UnaryOperator<Brick> change) {
        return new TreeFoldCorrespondence(ilp -> {
            TreeFoldForm form = TreeFoldForm.of(ilp);
            return new TreeFoldCorrespondence.Form(
                    rebuilt(form.program(), form.program().blocks(), change),
                    form::toPoint,
                    point -> form.program().isFeasible(point) ? form.toSolution(point) : leafValues(form, point));
        });
    }

    /** Stands in for the sums upwards, which refuse a point that the right program does not have. */
    private static IlpSolution leafValues(TreeFoldForm form, List<IntVector> point) {
        Map<Variable, Integer> values = new HashMap<>();
        int[] leaves = form.ilp().padded().tree().leaves();
        List<TreeFoldForm.Column> columns = form.columns();
        for (int i = 0; i < leaves.length; i++) {
            for (int c = 0; c < columns.size(); c++) {
                values.put(
                        new Variable(
                                leaves[i],
                                columns.get(c).configuration(),
                                columns.get(c).location()),
                        point.get(i).get(c).intValue());
            }
        }
        return new IlpSolution(values);
    }

    private static TreeFoldProgram rebuilt(
            TreeFoldProgram program, List<IntMatrix> blocks, UnaryOperator<Brick> change) {
        ProgramBuilder builder = TreeFoldProgram.withBlocks(blocks);
        for (Node node : program.nodes()) {
            if (program.isLeaf(node)) {
                builder.leaf(node.rhs(), change.apply(program.bricks().get(node.from())));
            } else {
                builder.node(
                        node.depth(), IntVector.zero(blocks.get(node.depth()).rows()));
            }
        }
        return builder.build();
    }

    @Test
    void aSearchThatStopsAtItsFirstCover() {
        var caught = catches(
                COVER_OPTIMAL,
                new CoverOptimal((tree, question, limit) -> new ExhaustiveSolver()
                        .solve(
                                tree,
                                Question.decision(question.salesmenFor(tree), tree.toUnits(question.budgetFor(tree))),
                                limit)));
        assertThat(caught.counterexample()).contains("but the optimum is");
    }

    @Test
    void noCoverWhenTheUncontractedHeightIsAboveB() {
        var caught = catches(COVER_OPTIMAL, new CoverOptimal((tree, question, limit) -> {
            long height = IntStream.range(0, tree.size())
                    .mapToLong(v -> IntStream.iterate(v, u -> u != Tree.ROOT, tree::parent)
                            .count())
                    .max()
                    .orElseThrow();
            return height > question.budgetFor(tree)
                    ? Optional.empty()
                    : new ExhaustiveSolver().solve(tree, question, limit);
        }));
        assertThat(caught.counterexample()).contains("finds no cover");
    }

    @Test
    void aMakespanThatIsOffInTheReduction() {
        assertThat(catches(THREE_PARTITION, makespanPlus(-3)).counterexample()).contains("but no cover does");
        assertThat(catches(THREE_PARTITION, makespanPlus(1)).counterexample())
                .containsAnyOf("no triples exist", "not three whole branches");
    }

    private static ThreePartition makespanPlus(int error) {
        return new ThreePartition(input -> {
            ThreePartition.Reduced right = ThreePartition.reduce(input);
            return new ThreePartition.Reduced(right.tree(), right.salesmen(), right.makespan() + error);
        });
    }

    @Test
    void longestJobFirstTakenForOptimal() {
        var caught = catches(
                STAR_SCHEDULING,
                new StarScheduling(
                        (star, question, limit) -> {
                            long[] loads = new long[question.salesmenFor(star)];
                            int[] owners = new int[star.leafCount()];
                            for (int job : Arrays.stream(star.leaves())
                                    .boxed()
                                    .sorted(Comparator.comparing(star::weight).reversed())
                                    .toList()) {
                                owners[job - 1] = IntStream.range(0, loads.length)
                                        .boxed()
                                        .min(Comparator.comparing(i -> loads[i]))
                                        .orElseThrow();
                                loads[owners[job - 1]] += star.weight(job);
                            }
                            return Optional.of(Cover.ofOwners(star, owners));
                        },
                        ilp -> TreeFoldForm.of(ilp).program()));
        assertThat(caught.counterexample()).contains("the best schedule ends at");
        assertThat(caught.input().jobs()).hasSizeGreaterThanOrEqualTo(5);
    }

    @Test
    void theTopBlockOfAStarLost() {
        var caught = catches(STAR_SCHEDULING, new StarScheduling(new ProfileSolver(), ilp -> {
            TreeFoldProgram right = TreeFoldForm.of(ilp).program();
            return rebuilt(
                    right,
                    List.of(
                            IntMatrix.ofRows(right.width(), List.of()),
                            right.blocks().get(1)),
                    brick -> brick);
        }));
        assertThat(caught.counterexample()).contains("but the program gives");
    }

    @Test
    void aCheckerThatForgetsOpenCases() {
        var caught = catches(CERTIFICATE_SOUNDNESS, new CertificateSoundness((tree, certificate, limit) -> {
            int passed = CertificateSoundness.rule(tree, certificate, limit).stepsPassed();
            return new Ruling(passed == certificate.steps().size(), passed);
        }));
        assertThat(caught.counterexample()).contains("its claim is false");
        assertThat(caught.input().certificate().steps()).isEmpty();
    }

    @Test
    void aCheckerWhoseBudgetIsOneTooSmall() {
        var caught = catches(
                CERTIFICATE_SOUNDNESS,
                new CertificateSoundness((tree, claim, limit) -> CertificateSoundness.rule(
                        tree,
                        new Certificate(claim.salesmen(), Math.max(0, claim.below() - 1), claim.steps()),
                        limit)));
        assertThat(caught.counterexample()).containsAnyOf("its claim is false", "closes a case that holds");
    }

    /** The mistake shows inside a rejected certificate, where the claim alone would hide it. */
    @Test
    void aCheckerThatReadsAtMostAsFewerThan() {
        var caught = catches(CERTIFICATE_SOUNDNESS, new CertificateSoundness((tree, claim, limit) -> {
            List<Step> shifted = claim.steps().stream()
                    .map(step -> step instanceof Step.Count count
                            ? new Step.Count(count.vertex(), Math.max(0, count.atMost() - 1))
                            : step)
                    .toList();
            return CertificateSoundness.rule(tree, new Certificate(claim.salesmen(), claim.below(), shifted), limit);
        }));
        assertThat(caught.counterexample()).contains("closes a case that holds");
    }
}
