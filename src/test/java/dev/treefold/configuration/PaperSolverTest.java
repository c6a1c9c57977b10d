package dev.treefold.configuration;

import static dev.treefold.configuration.StagesTest.limit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.generate.TreeArbitraries;
import dev.treefold.generate.TreeArbitraries.Posed;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class PaperSolverTest {
    private static final PaperSolver SOLVER = new PaperSolver();

    @Provide
    Arbitrary<Posed> questions() {
        return TreeArbitraries.posed(
                Arbitraries.oneOf(TreeArbitraries.upTo(5), TreeArbitraries.upTo(9, Arbitraries.of(1L, 1L, 2L))));
    }

    private static Tree tree(int size, IntUnaryOperator parent, IntToLongFunction weight) {
        return Tree.ofParents(
                IntStream.range(0, size).map(parent).toArray(),
                IntStream.range(0, size).mapToLong(weight).toArray());
    }

    @Property(tries = 150)
    void agreesWithExhaustiveSearch(@ForAll("questions") Posed posed) {
        Question question = posed.question();
        Optional<Cover> cover = SOLVER.solve(posed.tree(), question, Limit.ofWork(50_000_000));
        Optional<Cover> expected = new ExhaustiveSolver().solve(posed.tree(), question, limit());
        assertThat(cover.map(question::admits)).isEqualTo(expected.map(any -> true));
        switch (question.kind()) {
            case LEAST_MAKESPAN -> assertThat(cover.map(Cover::makespan)).isEqualTo(expected.map(Cover::makespan));
            case FEWEST_SALESMEN -> assertThat(cover.map(Cover::size)).isEqualTo(expected.map(Cover::size));
            case DECISION -> {}
        }
    }

    /** No answer shows that the prices or the ordering of twins have stopped helping, but the growth of the work does. */
    @Test
    void theWorkOnWideTreesGrowsNoFasterThanTheCubeOfTheirSize() {
        // k edges of weight 2 and 2k of weight 1 fill k subtrees of weight 4.
        assertPolynomial(k -> k, k -> tree(3 * k + 1, v -> 0, v -> v % 3 == 0 ? 2 : 1));
        // Below a stem of weight 1 there is room for 3, so the same edges fill 4k / 3.
        assertPolynomial(k -> 4 * k / 3, k -> tree(3 * k + 2, v -> v == 1 ? 0 : 1, v -> v % 3 == 0 ? 2 : 1));
        // k paths of weight 3 each need an edge of weight 1 that k edges of weight 2 could take too.
        assertPolynomial(k -> 3 * k / 2, k -> tree(4 * k + 1, v -> v > 3 * k ? v - 3 * k : 0, v -> v > 2 * k ? 2 : 1));
    }

    private static void assertPolynomial(IntUnaryOperator salesmen, IntFunction<Tree> trees) {
        Limit small = Limit.none();
        assertThat(SOLVER.solve(trees.apply(18), Question.fewestSalesmen(4), small)
                        .map(Cover::size))
                .contains(salesmen.applyAsInt(18));
        assertThat(SOLVER.solve(trees.apply(36), Question.fewestSalesmen(4), Limit.ofWork(8 * small.spent()))
                        .map(Cover::size))
                .contains(salesmen.applyAsInt(36));
    }

    @Test
    void pathsThatDifferOnlyNearTheRootAreToldApart() {
        // Two paths of six edges, of weights 6 and 7, cannot share a subtree of weight 12.
        Tree tree = tree(13, v -> v == 7 ? 0 : Math.max(0, v - 1), v -> v == 7 ? 2 : 1);
        assertThat(SOLVER.solve(tree, Question.fewestSalesmen(12), limit()).map(Cover::size))
                .contains(2);
        assertThat(SOLVER.solve(tree, Question.fewestSalesmen(13), limit()).map(Cover::size))
                .contains(1);
    }

    private static List<String> explain(Tree tree, Question question) {
        List<String> lines = new ArrayList<>();
        assertThat(SOLVER.explain(tree, question, limit(), lines::add))
                .isEqualTo(SOLVER.solve(tree, question, limit()));
        return lines;
    }

    @Test
    void explainsEveryStage() {
        Tree tree = Tree.rootedAt("r")
                .edge("r", "a", 1)
                .edge("a", "b", 1)
                .edge("a", "c", 1)
                .edge("r", "d", 2)
                .edge("d", "e", 0)
                .build();
        assertThat(explain(tree, Question.fewestSalesmen(3)))
                .containsExactly(
                        "B = 3",
                        "  1. Padding (Section 2.3) puts every leaf at depth 2. Vertices: 6 (dummies: 1; edges of weight 0 contracted: 1).",
                        "  2. Configurations that occur (Observation 1): 3. Each shows a location's weight, then its children in brackets.",
                        "     0(1(1))",
                        "     0(2(0))",
                        "     0(1(1 1))",
                        "  3. ILP(T) (Section 2.3) counts the subtrees that have each vertex at each location. Variables: 13; rows: 10.",
                        "  4. The tree-fold form (A.7) keeps the leaves' variables. Bricks: 3; variables in each: 4; rows in each"
                                + " block, from the root down: [0, 1, 1].",
                        "  5. Augmentation starts at 3, one subtree per leaf (Lemma 3).",
                        "     A step leaves 2. Bricks changed: 2.",
                        "     It ends at 2: a search that cut off no state found nothing better.",
                        "  6. Reconstruction (Lemma 4) lays the configurations on the tree. Subtrees: 2; folded: 0; makespan: 3.");
        assertThat(explain(tree, Question.decision(1, 3)))
                .last()
                .isEqualTo("  So 1 cannot cover the tree within this B (Lemma 3).");
        assertThat(explain(tree, Question.decision(3, 3))).contains("     It ends at 3: the goal was reached.");
        assertThat(explain(tree, Question.decision(3, 1)))
                .containsExactly("B = 1", "  A vertex lies at distance 2, so there is no cover.");
        assertThat(explain(tree(5, v -> 0, v -> v), Question.decision(4, 9)))
                .hasSize(21)
                .contains("     and 2 more");
        assertThat(explain(tree(5, v -> 0, v -> v), Question.decision(4, 7))).noneMatch(line -> line.endsWith("more"));
    }

    @Test
    void theLeastMakespanIsSoughtInUnitsOfTheCommonDivisor() {
        long[] weights = {0, 2100, 2200, 2200};
        List<String> lines = explain(tree(4, v -> 0, v -> weights[v]), Question.leastMakespan(2));
        assertThat(lines.get(0)).startsWith("The least makespan is a multiple of 100, and at least 3300 ");
        assertThat(lines.stream().filter(line -> line.startsWith("B = ")).map(line -> line.substring(4)))
                .containsExactly("3300", "3400", "3500", "3700", "3900", "4200", "4600");
    }

    @Test
    void aLargeMakespanIsRefusedQuickly() {
        assertRefused(tree(41, v -> 0, v -> 1000 + v * v), 20_000, "3000 leaf locations");
        assertRefused(tree(1002, v -> v - 1, v -> 1), 2000, "1000 levels");
        assertRefused(tree(1600, v -> v < 1000 ? v - 1 : 0, v -> 1), 1000, "500000 padded vertices");
        assertRefused(tree(2001, v -> 0, v -> 1), 75, "5000000 variables");
    }

    private static void assertRefused(Tree tree, long budget, String reason) {
        assertThatThrownBy(() -> SOLVER.solve(tree, Question.fewestSalesmen(budget), Limit.ofWork(200_000)))
                .isInstanceOf(LimitReachedException.class)
                .hasMessageContainingAll(reason, "--method auto");
    }

    @Test
    void aLimitIsNotBlamedOnTheMakespan() {
        assertThatThrownBy(() ->
                        SOLVER.solve(tree(41, v -> 0, v -> 1 + v % 2), Question.fewestSalesmen(4), Limit.ofWork(1000)))
                .isInstanceOf(LimitReachedException.class)
                .hasMessage("the work limit was reached");
    }
}
