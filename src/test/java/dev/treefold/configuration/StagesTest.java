package dev.treefold.configuration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.generate.TreeArbitraries;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.Interval;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Subtree;
import dev.treefold.tree.Tree;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class StagesTest {
    /** root–a–{l1, l2} with unit weights. */
    private static final PaddedTree FORK =
            PaddedTree.of(Tree.ofParents(new int[] {0, 0, 1, 1}, new long[] {0, 1, 1, 1}));

    static Limit limit() {
        return Limit.ofWork(5_000_000);
    }

    @Provide
    Arbitrary<Tree> trees() {
        return TreeArbitraries.upTo(7, Arbitraries.of(0L, 1L, 1L, 2L));
    }

    private static ConfigurationIlp ilp(PaddedTree padded, long budget) {
        return new ConfigurationIlp(padded, Configurations.occurring(padded, budget, limit()));
    }

    private static List<String> codes(List<Configuration> configurations) {
        return configurations.stream().map(Configuration::toString).toList();
    }

    @Test
    void paddingContractsZeroEdgesAndLevelsTheLeaves() {
        Tree tree = Tree.ofParents(new int[] {0, 0, 1, 2, 3, 0, 5}, new long[] {0, 0, 2, 3, 0, 4, 0});
        PaddedTree padded = PaddedTree.of(tree);
        assertThat(padded).hasToString("PaddedTree[root 0, 0-1:2, 1-2:3, 0-3:4, 3-4:0]");
        assertThat(padded.height()).isEqualTo(2);
        assertThat(IntStream.range(0, 7).map(padded::image)).containsExactly(0, 0, 1, 2, 2, 3, 3);
        assertThat(IntStream.range(0, 5).map(v -> padded.origin(v).orElse(-9))).containsExactly(0, 2, 3, 5, -9);
        assertThat(padded.origin(0)).isEqualTo(OptionalInt.of(0));
        assertThat(padded)
                .isEqualTo(PaddedTree.of(tree))
                .hasSameHashCodeAs(tree)
                .isNotEqualTo(FORK);
        Cover cover = Cover.ofOwners(tree, new int[] {0, 1});
        assertThatIllegalArgumentException().isThrownBy(() -> padded.restore(cover));
        assertThatIllegalArgumentException().isThrownBy(() -> FORK.pad(cover));
        assertThatIllegalArgumentException().isThrownBy(() -> ilp(padded, 9).fromCover(cover));
    }

    @Test
    void allConfigurationsAreListedLightestFirst() {
        assertThat(codes(Configurations.all(0, 5, limit()))).containsExactly("0");
        assertThat(codes(Configurations.all(1, 3, limit())))
                .containsExactly("0(1)", "0(1 1)", "0(2)", "0(1 1 1)", "0(1 2)", "0(3)");
        assertThat(codes(Configurations.all(2, 2, limit())))
                .containsExactly("0(1(0))", "0(1(0) 1(0))", "0(1(1))", "0(2(0))");
        // With as many levels as B these are the forests of weighted rooted trees: 1, 3, 8 and 24 of weight 1 to 4.
        assertThat(Configurations.all(4, 4, limit())).hasSize(1 + 3 + 8 + 24);
        assertThat(Configurations.all(3, 0, limit())).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> Configurations.all(-1, 1, limit()));
        assertThatIllegalArgumentException().isThrownBy(() -> Configurations.all(1, -1, limit()));
        assertThatThrownBy(() -> Configurations.all(1001, 0, limit())).hasMessageContaining("1000 levels");
        assertThatThrownBy(() -> Configurations.all(1000, 12, limit())).hasMessageContaining("50000 locations");
        assertThatThrownBy(() -> Configurations.all(2, 5, Limit.ofWork(10))).isInstanceOf(LimitReachedException.class);
    }

    @Property(tries = 80)
    void theConfigurationsThatOccurAreThoseOfTheLeafSets(
            @ForAll("trees") Tree tree, @ForAll @IntRange(max = 5) int budget) {
        PaddedTree padded = PaddedTree.of(tree);
        int[] leaves = padded.tree().leaves();
        Set<Configuration> expected = new HashSet<>();
        for (int mask = 1; mask < 1 << leaves.length; mask++) {
            int set = mask;
            int[] chosen = IntStream.range(0, leaves.length)
                    .filter(i -> (set >> i & 1) == 1)
                    .map(i -> leaves[i])
                    .toArray();
            Placement placement = Placement.of(padded, chosen);
            Configuration configuration = placement.configuration();
            assertThat(placement.isFolded()).isFalse();
            assertThat(placement.leaves()).containsExactlyInAnyOrder(chosen);
            for (int k = 1; k < configuration.size(); k++) {
                int v = placement.vertices().get(k);
                assertThat(padded.tree().weight(v)).isEqualTo(configuration.weight(k));
                assertThat(padded.tree().parent(v))
                        .isEqualTo(placement.vertices().get(configuration.parent(k)));
            }
            if (placement.vertices().stream().mapToLong(padded.tree()::weight).sum() <= budget) {
                expected.add(configuration);
            }
        }
        assertThat(Configurations.occurring(padded, budget, limit())).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(new HashSet<>(Configurations.all(padded.height(), budget, limit())).containsAll(expected))
                .isTrue();
    }

    @Property(tries = 80)
    void aCoverSurvivesEveryStageAndBack(
            @ForAll("trees") Tree tree, @ForAll @Size(7) List<@IntRange(max = 2) Integer> owners) {
        Cover original = Cover.ofOwners(
                tree, IntStream.range(0, tree.leafCount()).map(owners::get).toArray());
        PaddedTree padded = PaddedTree.of(tree);
        Cover cover = padded.pad(original);
        assertThat(cover.size()).isLessThanOrEqualTo(original.size());
        ConfigurationIlp ilp = ilp(padded, original.makespan());
        IlpSolution solution = ilp.fromCover(cover);
        assertThat(ilp.violation(solution)).isEmpty();
        assertThat(solution.value()).isEqualTo(cover.size());
        TreeFoldForm form = TreeFoldForm.of(ilp);
        List<IntVector> point = form.toPoint(solution);
        assertThat(form.program().objective(point)).isEqualTo(cover.size());
        assertThat(form.toSolution(point)).isEqualTo(solution);
        Reconstruction reconstruction = Reconstruction.of(ilp, solution);
        assertThat(ilp.count(reconstruction.copies())).isEqualTo(solution);
        assertThat(reconstruction.cover().size()).isEqualTo(cover.size());
        assertThat(reconstruction.cover().makespan()).isLessThanOrEqualTo(original.makespan());
        assertThat(padded.restore(cover).subtrees().stream().map(Subtree::weight))
                .containsExactlyInAnyOrderElementsOf(
                        cover.subtrees().stream().map(Subtree::weight).toList());
    }

    @Test
    void theIlpOfAForkCanBeRead() {
        ConfigurationIlp ilp = ilp(FORK, 3);
        assertThat(codes(ilp.configurations())).containsExactly("0(1(1))", "0(1(1 1))");
        assertThat(ilp.variables())
                .hasToString(
                        "[x[0,0,0], x[0,1,0], x[1,0,1], x[1,1,1], x[2,0,2], x[2,1,2], x[2,1,3], x[3,0,2], x[3,1,2],"
                                + " x[3,1,3]]")
                .isSorted();
        assertThat(ilp.rows().stream().map(row -> row.name() + row.plus() + row.minus() + row.rhs()))
                .containsExactly(
                        "I[0,0,1][x[1,0,1]][x[0,0,0]]0",
                        "I[0,1,1][x[1,1,1]][x[0,1,0]]0",
                        "I[1,0,2][x[2,0,2], x[3,0,2]][x[1,0,1]]0",
                        "I[1,1,2][x[2,1,2], x[3,1,2]][x[1,1,1]]0",
                        "I[1,1,3][x[2,1,3], x[3,1,3]][x[1,1,1]]0",
                        "II[2][x[2,0,2], x[2,1,2], x[2,1,3]][]1",
                        "II[3][x[3,0,2], x[3,1,2], x[3,1,3]][]1");
        TreeFoldForm form = TreeFoldForm.of(ilp);
        assertThat(form.columns())
                .containsExactly(
                        new TreeFoldForm.Column(0, 2), new TreeFoldForm.Column(1, 2), new TreeFoldForm.Column(1, 3));
        assertThat(form.program().blocks())
                .containsExactly(
                        IntMatrix.ofRows(3, List.of()),
                        IntMatrix.of(new long[] {0, 1, -1}),
                        IntMatrix.of(new long[] {1, 1, 1}));
        assertThat(form.program().bricks().get(0).cost()).isEqualTo(IntVector.of(1, 1, 0));
        assertThat(form.program().bricks().get(0).bounds()).containsOnly(Interval.of(0, 1));
        assertThat(form)
                .isEqualTo(TreeFoldForm.of(ilp))
                .hasSameHashCodeAs(ilp)
                .isNotEqualTo(TreeFoldForm.of(ilp(FORK, 2)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> form.toSolution(List.of(IntVector.of(0, 1, 0), IntVector.of(0, 1, 0))));
    }

    @Test
    void aRowWithVariablesOnOneSideOnlyIsKept() {
        ConfigurationIlp ilp = new ConfigurationIlp(
                FORK,
                Configurations.all(2, 3, limit()).stream()
                        .filter(c -> List.of("0(1(2))", "0(2(1))", "0(3(0))").contains(c.toString()))
                        .toList());
        assertThat(ilp.rows().stream()
                        .filter(row -> row.name().startsWith("I[1"))
                        .map(row -> "" + row.plus() + row.minus()))
                .containsExactly("[][x[1,0,1]]", "[x[2,1,2], x[3,1,2]][]");
    }

    @Test
    void aViolationNamesItsConstraint() {
        ConfigurationIlp ilp = ilp(FORK, 3);
        IlpSolution solution = ilp.fromCover(Cover.ofOwners(FORK.tree(), new int[] {0, 0}));
        for (int[] x : new int[][] {{0, 0, 1}, {4, 0, 0}, {-1, 0, 0}, {0, 2, 0}, {0, 0, 3}}) {
            assertThat(ilp.violation(with(solution, new Variable(x[0], x[1], x[2]), 1))
                            .orElseThrow())
                    .startsWith("(III)");
        }
        assertThat(ilp.violation(with(solution, new Variable(0, 0, 1), 0))).isEmpty();
        assertThat(ilp.violation(with(solution, new Variable(0, 0, 0), -1))).contains("(IV): x[0,0,0] is negative");
        assertThat(ilp.violation(with(solution, new Variable(0, 0, 0), 1))).contains("row I[0,0,1] does not hold");
        assertThat(ilp.violation(new IlpSolution(Map.of()))).contains("row II[2] does not hold");
        assertThatIllegalArgumentException().isThrownBy(() -> Reconstruction.of(ilp, new IlpSolution(Map.of())));
        assertThatIllegalArgumentException().isThrownBy(() -> ilp(FORK, 2).count(List.of(Placement.of(FORK, 2, 3))));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ConfigurationIlp(FORK, Configurations.all(1, 1, limit())));
        assertThatIllegalArgumentException().isThrownBy(() -> Placement.of(FORK));
        assertThatIllegalArgumentException().isThrownBy(() -> Placement.of(FORK, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Placement(ilp.configurations().get(0), List.of(0)));
    }

    private static IlpSolution with(IlpSolution solution, Variable variable, int value) {
        Map<Variable, Integer> values = new HashMap<>(solution.values());
        values.put(variable, value);
        return new IlpSolution(values);
    }

    @Test
    void aFoldedCopyIsLighterThanItsConfiguration() {
        ConfigurationIlp ilp = new ConfigurationIlp(FORK, Configurations.all(2, 4, limit()));
        Configuration twoPaths =
                ilp.configurations().get(codes(ilp.configurations()).indexOf("0(1(1) 1(1))"));
        assertThat(IntStream.range(0, 5).map(twoPaths::first)).containsExactly(2, 2, 2, 4, 4);
        assertThat(Arrays.stream(twoPaths.children(0))).containsExactly(1, 3);
        assertThat(twoPaths.parent(Configuration.ROOT)).isEqualTo(-1);
        assertThat(twoPaths).hasSameHashCodeAs("0(1(1) 1(1))");
        Placement folded = new Placement(twoPaths, List.of(0, 1, 2, 1, 3));
        IlpSolution solution = ilp.count(List.of(folded));
        Reconstruction reconstruction = Reconstruction.of(ilp, solution);
        assertThat(reconstruction.copies()).containsExactly(folded).allMatch(Placement::isFolded);
        assertThat(reconstruction.cover().makespan()).isEqualTo(3).isLessThan(twoPaths.totalWeight());
        TreeFoldForm form = TreeFoldForm.of(ilp);
        assertThat(form.toSolution(form.toPoint(solution))).isEqualTo(solution);
    }
}
