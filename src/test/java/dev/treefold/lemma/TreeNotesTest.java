package dev.treefold.lemma;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.treefold.audit.StoredCase;
import dev.treefold.certificate.Certificate;
import dev.treefold.certificate.CertificateChecker;
import dev.treefold.certificate.Step;
import dev.treefold.configuration.Configuration;
import dev.treefold.configuration.ConfigurationIlp;
import dev.treefold.configuration.Configurations;
import dev.treefold.configuration.IlpSolution;
import dev.treefold.configuration.PaddedTree;
import dev.treefold.configuration.PaperSolver;
import dev.treefold.configuration.Placement;
import dev.treefold.configuration.Reconstruction;
import dev.treefold.configuration.TreeFoldForm;
import dev.treefold.configuration.Variable;
import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.exact.ProfileSolver;
import dev.treefold.io.CaseJson;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.IlpInstance.Family;
import dev.treefold.lemma.bruteforce.IlpDefinition;
import dev.treefold.lemma.bruteforce.ProgramPoints;
import dev.treefold.lemma.bruteforce.Subtrees;
import dev.treefold.limit.Limit;
import dev.treefold.program.Brick;
import dev.treefold.program.ExhaustiveProgramSolver;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import dev.treefold.tree.TreeBuilder;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The worked examples and counterexamples of the proof notes about trees, figure by figure. */
class TreeNotesTest {
    /** Padded, its vertices r, a, b, c, d and d′ are 0 to 5. */
    private static final Tree EXAMPLE = tree("ra1 ab1 ac1 rd2");

    @Test
    void tourEquivalence() {
        Cover cover = Cover.ofOwners(EXAMPLE, new int[] {0, 1, 0});
        int[] tour = cover.subtrees().get(0).tour();
        assertThat(cover.subtrees().get(0).weight()).isEqualTo(4);
        assertThat(Arrays.stream(tour).mapToObj(EXAMPLE::name).collect(Collectors.joining()))
                .isEqualTo("rabardr");
        assertThat(length(tour)).isEqualTo(8);
        assertThat(length(Arrays.copyOf(tour, tour.length - 1))).isEqualTo(6);
    }

    private static long length(int[] walk) {
        return IntStream.range(1, walk.length)
                .mapToLong(i -> EXAMPLE.weight(Math.max(walk[i - 1], walk[i])))
                .sum();
    }

    @Test
    void padding() {
        Tree tree = tree("rz0 za1 ab1 ac1 rd2");
        PaddedTree padded = PaddedTree.of(tree);
        assertThat(padded.tree())
                .isEqualTo(Tree.ofParents(new int[] {0, 0, 1, 1, 0, 4}, new long[] {0, 1, 1, 1, 2, 0}));
        for (Tree each : List.of(tree, padded.tree())) {
            assertThat(IntStream.of(1, 2, 3).mapToLong(m -> least(each, m))).containsExactly(5L, 3L, 2L);
        }
        assertThat(least(tree("ra0 ab0 bc0"), 1)).isZero();
        assertThat(least(tree("ra1 ab1 ac1 rd2 de1"), 3)).isEqualTo(3);
    }

    @Test
    void configurationCount() {
        assertThat(Configurations.all(2, 2, Limit.none()))
                .map(Configuration::toString)
                .containsExactlyInAnyOrder("0(1(0))", "0(2(0))", "0(1(1))", "0(1(0) 1(0))");
        assertThat(IntStream.rangeClosed(1, 6)
                        .map(budget ->
                                Configurations.all(budget, budget, Limit.none()).size()))
                .containsExactly(1, 4, 12, 36, 107, 331);
        assertThat(least(tree("ra1 rb0 rc0 rd0"), 1)).isEqualTo(1);
    }

    @Test
    void configurationConsistency() {
        ConfigurationIlp ilp = ilp(EXAMPLE, 4, Family.OCCURRING);
        assertThat(ilp.configurations())
                .map(c -> c + " " + c.totalWeight())
                .containsExactlyInAnyOrder("0(1(1)) 2", "0(2(0)) 2", "0(1(1 1)) 3", "0(1(1) 2(0)) 4");
        assertThat(List.of(
                        new int[] {2}, new int[] {3}, new int[] {5}, new int[] {2, 3}, new int[] {2, 5}, new int[] {3, 5
                        }))
                .map(leaves -> Placement.of(ilp.padded(), leaves))
                .map(placement -> placement.configuration() + " " + placement.vertices())
                .containsExactly(
                        "0(1(1)) [0, 1, 2]",
                        "0(1(1)) [0, 1, 3]",
                        "0(2(0)) [0, 4, 5]",
                        "0(1(1 1)) [0, 1, 2, 3]",
                        "0(1(1) 2(0)) [0, 1, 2, 4, 5]",
                        "0(1(1) 2(0)) [0, 1, 3, 4, 5]");
        assertThat(ilp.configurations()).allMatch(c -> c.depth(c.size() - 1) == 2);
    }

    @Test
    void consistencyWithoutTheWeightTest() {
        ConfigurationConsistency depthOnly = new ConfigurationConsistency(
                IlpInstance::ilp,
                Placement::of,
                (ilp, x) -> ilp.padded().depth(x.vertex())
                        == ilp.configurations().get(x.configuration()).depth(x.location()));
        Tree star = tree("ra1 rb3 rc3");
        assertThat(number(ilp(star, 4, Family.OCCURRING), "0(1 3)")).isNotNegative();
        assertThat(Subtrees.weightAbove(star, List.of(2, 3))).isEqualTo(6);
        assertThat(depthOnly
                        .check(new IlpInstance(star, 4, Family.OCCURRING), Limit.none())
                        .toString())
                .contains("lets the locations of 0(1) hold a weight of 3");
    }

    @Test
    void coverToIlp() {
        ConfigurationIlp ilp = ilp(EXAMPLE, 4, Family.OCCURRING);
        PaddedTree padded = ilp.padded();
        int p = number(ilp, "0(1(1))");
        int q = number(ilp, "0(2(0))");
        IlpSolution x = ilp.fromCover(Cover.ofOwners(padded.tree(), new int[] {0, 1, 2}));
        assertThat(x).isEqualTo(solution(new int[][] {
            {0, p, 0, 2}, {1, p, 1, 2}, {2, p, 2, 1}, {3, p, 2, 1}, {0, q, 0, 1}, {4, q, 1, 1}, {5, q, 2, 1}
        }));
        assertThat(x.value()).isEqualTo(3);

        IlpDefinition definition = new IlpDefinition(ilp);
        assertThat(definition.violation(ilp.count(List.of(Placement.of(padded, 2, 3), Placement.of(padded, 2, 5)))))
                .contains("(II): the leaf 2 is at 2 locations");
        IlpSolution pruned = ilp.count(List.of(Placement.of(padded, 2, 3), Placement.of(padded, 5)));
        assertThat(definition.violation(pruned)).isEmpty();
        assertThat(pruned.value()).isEqualTo(2);
    }

    @Test
    void ilpToCoverFolds() {
        ConfigurationIlp ilp = ilp(tree("ra1 ab1 ac1"), 4, Family.ALL);
        int f = number(ilp, "0(1(1) 1(1))");
        IlpSolution x = solution(new int[][] {{0, f, 0, 1}, {1, f, 1, 1}, {2, f, 2, 1}, {1, f, 3, 1}, {3, f, 4, 1}});
        assertThat(new IlpDefinition(ilp).violation(x)).isEmpty();
        Reconstruction reconstruction = Reconstruction.of(ilp, x);
        assertThat(reconstruction.copies()).map(Placement::vertices).containsExactly(List.of(0, 1, 2, 1, 3));
        assertThat(reconstruction.cover().makespan()).isEqualTo(3);
    }

    @Test
    void theFoldedSolutionReplaysFromItsFile() throws IOException {
        JsonNode json = new ObjectMapper()
                .readTree(Path.of("spec/examples/folded-solution.json").toFile());
        StoredCase<?> stored = CaseJson.read("example", json);
        assertThat(replay(stored).text())
                .startsWith("every solution gives a cover (1 checked, 1 folded, values from 1 to 1)");
        assertThat(CaseJson.write(stored).toString()).isEqualTo(json.toString());
    }

    private static <C> Verdict replay(StoredCase<C> stored) {
        return stored.statement().check(stored.input(), stored.statement().defaultWork());
    }

    @Test
    void ilpToCoverNeedsEveryRowAndIntegers() {
        Tree star = tree("ra1 rb1 rc1");
        ConfigurationIlp ilp = ilp(star, 2, Family.OCCURRING);
        int d = number(ilp, "0(1 1)");
        assertThat(fewest(star, 2)).isEqualTo(2);
        IlpSolution crowded = solution(new int[][] {{0, d, 0, 1}, {1, d, 1, 1}, {2, d, 2, 1}, {3, d, 2, 1}});
        assertThat(crowded.value()).isEqualTo(1);
        assertThat(ilp.rows().stream().filter(row -> !row.holds(crowded)).map(ConfigurationIlp.Row::name))
                .containsExactly("I[0," + d + ",2]");

        IlpSolution doubled = solution(new int[][] {
            {0, d, 0, 3}, {1, d, 1, 1}, {1, d, 2, 1}, {2, d, 1, 1}, {2, d, 2, 1}, {3, d, 1, 1}, {3, d, 2, 1}
        });
        assertThat(ilp.rows())
                .allMatch(row ->
                        new ConfigurationIlp.Row(row.name(), row.plus(), row.minus(), 2 * row.rhs()).holds(doubled));
    }

    @Test
    void treeFoldForm() {
        ConfigurationIlp ilp = ilp(EXAMPLE, 3, Family.OCCURRING);
        TreeFoldProgram program = TreeFoldForm.of(ilp).program();
        assertThat(ilp.configurations())
                .map(Configuration::toString)
                .containsExactly("0(1(1))", "0(2(0))", "0(1(1 1))");
        assertThat(program.blocks())
                .containsExactly(
                        IntMatrix.ofRows(4, List.of()),
                        IntMatrix.of(new long[] {0, 0, 1, -1}),
                        IntMatrix.of(new long[] {1, 1, 1, 1}));
        assertThat(program.bricks()).containsExactly(brick(1, 0, 1, 1), brick(1, 0, 1, 1), brick(0, 1, 0, 0));
        ProgramPoints points = new ProgramPoints(program, Limit.none());
        List<String> found = new ArrayList<>();
        points.visit(Optional.empty(), Limit.none(), y -> found.add(Arrays.toString(y) + " " + points.cost(y)));
        assertThat(found)
                .containsExactlyInAnyOrder(
                        "[1, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0] 3",
                        "[0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0] 2",
                        "[0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0] 2");
    }

    private static Brick brick(long... upper) {
        return Brick.of(IntVector.of(1, 1, 1, 0), IntVector.zero(4), IntVector.of(upper));
    }

    @Test
    void treeFoldBoundsCompareWholePaths() {
        Tree tree = tree("ra1 ab1 rc2 cd1 re2 eg1");
        ConfigurationIlp ilp = ilp(tree, 5, Family.OCCURRING);
        TreeFoldForm form = TreeFoldForm.of(ilp);
        int light = form.columns().indexOf(new TreeFoldForm.Column(number(ilp, "0(1(1) 2(1))"), 2));
        assertThat(Subtrees.weightAbove(tree, List.of(4, 6))).isEqualTo(6);
        assertThat(form.program().bricks())
                .map(brick -> brick.bounds().get(light).upper().orElseThrow().intValue())
                .containsExactly(1, 0, 0);
    }

    @Test
    void coverOptimal() {
        assertThat(IntStream.rangeClosed(1, 5)
                        .map(budget -> new PaperSolver()
                                .solve(EXAMPLE, Question.fewestSalesmen(budget), Limit.none())
                                .map(Cover::size)
                                .orElse(0)))
                .containsExactly(0, 3, 2, 2, 1);
        assertThat(IntStream.rangeClosed(2, 5)
                        .map(budget -> ilp(EXAMPLE, budget, Family.OCCURRING)
                                .configurations()
                                .size()))
                .containsExactly(2, 3, 4, 5);

        Tree star = tree("ra3 rb3 rc2 rd2 re2 rf2");
        assertThat(Cover.ofOwners(star, new int[] {0, 0, 1, 1, 1, 2}).subtrees())
                .map(subtree -> subtree.weight())
                .containsExactly(6L, 6L, 2L);
        assertThat(fewest(star, 7)).isEqualTo(2);
    }

    @Test
    void threePartition() {
        assertThat(leastForTwo(4, 4, 4, 4, 5, 5)).isEqualTo(16);
        assertThat(leastForTwo(4, 4, 4, 4, 4, 6)).isEqualTo(17);
        assertThat(leastForTwo(4, 4, 3, 1, 1, 1)).isEqualTo(10);
        int[] numbers = {4, 4, 3, 1, 1, 1};
        assertThat(IntStream.range(0, 64)
                        .filter(set -> Integer.bitCount(set) == 3)
                        .map(set -> IntStream.range(0, 6)
                                .map(i -> (set >> i & 1) * numbers[i])
                                .sum()))
                .doesNotContain(7);
    }

    private static long leastForTwo(Integer... numbers) {
        Tree tree =
                ThreePartition.reduce(new ThreePartition.Case(List.of(numbers))).tree();
        return new ProfileSolver()
                .solve(tree, Question.leastMakespan(2), Limit.none())
                .orElseThrow()
                .makespan();
    }

    @Test
    void starScheduling() {
        Tree star = tree("ra1 rb1 rc2");
        ConfigurationIlp ilp = ilp(star, 2, Family.OCCURRING);
        TreeFoldProgram program = TreeFoldForm.of(ilp).program();
        assertThat(least(star, 2)).isEqualTo(2);
        assertThat(ilp.configurations()).map(Configuration::toString).containsExactly("0(1)", "0(1 1)", "0(2)");
        assertThat(program.blocks())
                .containsExactly(IntMatrix.of(new long[] {0, 1, -1, 0}), IntMatrix.of(new long[] {1, 1, 1, 1}));
        assertThat(program.bricks()).hasSize(3);
        assertThat(ExhaustiveProgramSolver.solve(program, Limit.none()).objective())
                .contains(BigInteger.TWO);

        Tree stem = tree("ra2 ab1 ac1");
        assertThat(least(stem, 1)).isEqualTo(4);
        assertThat(TreeFoldForm.of(ilp(stem, 4, Family.OCCURRING)).program().blocks())
                .hasSize(3);
    }

    @Test
    void certificateSoundness() {
        List<Step> volume = List.of(new Step.Volume());
        assertThat(CertificateChecker.check(tree("ra2 rb2 rc3"), new Certificate(2, 4, volume)))
                .isEmpty();
        Tree star = tree("ra3 rb3 rc4");
        assertThat(CertificateChecker.check(star, new Certificate(2, 6, volume)))
                .isPresent();
        assertThat(CertificateChecker.check(star, priced(6, Map.of(1, 1L, 2, 1L, 3, 1L))))
                .isEmpty();
    }

    @Test
    void aNegativePriceMultipliesTheUpperLimit() {
        Tree tree = tree("ra1 ab2 ac2 rd4 re4");
        assertThat(least(tree, 2)).isEqualTo(7);
        assertThat(CertificateChecker.check(tree, priced(8, Map.of(1, -1L, 2, 1L, 3, 1L, 4, 1L, 5, 1L)))
                        .orElseThrow())
                .contains("more than the 0");

        List<Step> steps =
                List.of(new Step.Count(1, 2), new Step.Prices(Map.of(1, -2L, 2, 3L, 3, 3L), 0), new Step.Volume());
        assertThat(CertificateSoundness.rule(tree("ra1 ab1 ac1"), new Certificate(2, 3, steps), Limit.none()))
                .isEqualTo(new CertificateSoundness.Ruling(false, 1));
    }

    private static Certificate priced(long below, Map<Integer, Long> prices) {
        return new Certificate(2, below, List.of(new Step.Prices(prices, 0)));
    }

    /** Reads edges such as "ra1": two one-letter ends and a weight. */
    static Tree tree(String edges) {
        TreeBuilder builder = Tree.rootedAt("r");
        Arrays.stream(edges.split(" ", -1))
                .forEach(edge ->
                        builder.edge(edge.substring(0, 1), edge.substring(1, 2), Long.parseLong(edge.substring(2))));
        return builder.build();
    }

    private static ConfigurationIlp ilp(Tree tree, long budget, Family family) {
        return new IlpInstance(tree, budget, family).ilp(Limit.none());
    }

    private static int number(ConfigurationIlp ilp, String configuration) {
        return ilp.configurations().stream()
                .map(Configuration::toString)
                .toList()
                .indexOf(configuration);
    }

    /** Each entry is a vertex, a configuration, a location and a value. */
    private static IlpSolution solution(int[][] entries) {
        Map<Variable, Integer> values = new HashMap<>();
        Arrays.stream(entries).forEach(entry -> values.put(new Variable(entry[0], entry[1], entry[2]), entry[3]));
        return new IlpSolution(values);
    }

    private static long least(Tree tree, int salesmen) {
        return best(tree, Question.leastMakespan(salesmen)).makespan();
    }

    private static int fewest(Tree tree, long budget) {
        return best(tree, Question.fewestSalesmen(budget)).size();
    }

    private static Cover best(Tree tree, Question question) {
        return new ExhaustiveSolver().solve(tree, question, Limit.none()).orElseThrow();
    }
}
