package dev.treefold.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.certificate.Step;
import dev.treefold.generate.TreeArbitraries;
import dev.treefold.io.AnswerJson;
import dev.treefold.io.Text;
import dev.treefold.limit.Limit;
import dev.treefold.search.construct.SubtreeCarving;
import dev.treefold.search.construct.TourSplitting;
import dev.treefold.search.model.ReducedProblem;
import dev.treefold.solve.Answer;
import dev.treefold.solve.Options;
import dev.treefold.solve.Proof;
import dev.treefold.solve.Treefold;
import dev.treefold.solve.Verifier;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** The methods that only large trees of some kind reach. Each answer goes through JSON to the verifier. */
class LargeInstancesTest {
    private static Answer solve(Tree tree, Question question, long work) {
        Answer answer = Treefold.solve(tree, question, Options.defaults().withLimit(Limit.ofWork(work)));
        var verdict =
                Verifier.verify(tree, question, AnswerJson.read(new Text("answer", AnswerJson.write(answer)), tree));
        assertThat(verdict.problems()).isEmpty();
        assertThat(verdict.certifiedBound()).isEqualTo(answer.lowerBound());
        return answer;
    }

    private static Step.Rule rule(Answer answer) {
        return answer.certificate().orElseThrow().steps().get(0).rule();
    }

    private static Tree tree(int size, IntUnaryOperator parent, IntUnaryOperator weight) {
        return Tree.ofParents(
                IntStream.range(0, size)
                        .map(v -> v == 0 ? 0 : parent.applyAsInt(v))
                        .toArray(),
                IntStream.range(0, size).map(weight).asLongStream().toArray());
    }

    @Example
    void aSmallBudgetIsSettledByNestedPricesForEveryQuestion() {
        Random random = new Random(1);
        int[] parents = new int[3000];
        long[] weights = new long[parents.length];
        long[] distance = new long[parents.length];
        List<Integer> open = new ArrayList<>(List.of(0));
        for (int v = 1; v < parents.length; v++) {
            parents[v] = open.get(random.nextInt(open.size()));
            weights[v] = 5 * (1 + random.nextLong(Math.min(3, 6 - distance[parents[v]] / 5)));
            distance[v] = distance[parents[v]] + weights[v];
            open.addAll(distance[v] < 30 ? List.of(v) : List.of());
        }
        Tree tree = Tree.ofParents(parents, weights);
        Answer fewest = solve(tree, Question.fewestSalesmen(50), 50_000_000);
        int salesmen = fewest.value().orElseThrow().intValueExact();
        Answer tooFew = solve(tree, Question.leastMakespan(salesmen - 1), 50_000_000);
        assertThat(tooFew.value()).contains(BigDecimal.valueOf(55));
        assertThat(List.of(fewest, tooFew, solve(tree, Question.decision(salesmen - 1, 50), 50_000_000)))
                .allMatch(answer -> answer.proof() == Proof.CERTIFICATE && rule(answer) == Step.Rule.NESTED);
        assertThat(solve(tree, Question.decision(salesmen, 50), 50_000_000).cover())
                .isPresent();
    }

    record Stock(List<Integer> sizes, List<Integer> counts) {
        Tree star(int stem) {
            int[] weights = IntStream.range(0, sizes.size())
                    .flatMap(s -> IntStream.generate(() -> sizes.get(s)).limit(counts.get(s)))
                    .toArray();
            return tree(weights.length + 2, v -> Math.min(1, v - 1), v -> v < 2 ? stem : weights[v - 2]);
        }
    }

    @Provide
    Arbitrary<Stock> stock() {
        return Combinators.combine(
                        Arbitraries.integers()
                                .between(50, 700)
                                .list()
                                .ofMinSize(1)
                                .ofMaxSize(6),
                        Arbitraries.integers().between(300, 900).list().ofSize(6))
                .as(Stock::new);
    }

    @Property(tries = 20)
    void cuttingStockIsProvedInLittleWork(@ForAll("stock") Stock stock, @ForAll @IntRange(max = 3) int stem) {
        Tree tree = stock.star(stem);
        Answer fewest = solve(tree, Question.fewestSalesmen(1000), 3_000_000);
        Answer least =
                solve(tree, Question.leastMakespan(fewest.value().orElseThrow().intValueExact()), 3_000_000);
        assertThat(List.of(fewest, least)).allMatch(answer -> answer.proof() == Proof.CERTIFICATE);
        assertThat(least.value().orElseThrow()).isLessThanOrEqualTo(BigDecimal.valueOf(1000));
    }

    /** The prices 11/48, 5/32, 7/24, 35/96, 1/8 and 1/4 call for 15,338 bins, and no pattern is priced above 1. */
    @Example
    void seventyThousandPiecesTakeNoMoreWorkThanFew() {
        Stock stock = new Stock(
                List.of(1315, 985, 1742, 2210, 764, 1488), List.of(20_800, 5600, 10_400, 3600, 16_400, 13_200));
        Answer answer = solve(stock.star(0), Question.fewestSalesmen(6000), 3_000_000);
        assertThat(answer.value()).contains(BigDecimal.valueOf(15_338));
        assertThat(answer.proof()).isEqualTo(Proof.CERTIFICATE);
    }

    @Example
    void longArmsAreBoundedOnACoarseTree() {
        Random random = new Random(1);
        Tree arms = tree(45_000, v -> Math.max(0, v - 3 * (1 + random.nextInt(5))), v -> 3 * (1 + random.nextInt(100)));
        Answer answer = solve(arms, Question.leastMakespan(2), 100_000_000);
        assertThat(rule(answer)).isEqualTo(Step.Rule.COARSE);
        assertThat(answer.value().orElseThrow().doubleValue())
                .isLessThan(1.015 * answer.lowerBound().orElseThrow().doubleValue());
    }

    @Provide
    Arbitrary<Tree> trees() {
        return TreeArbitraries.upTo(300);
    }

    @Property(tries = 200)
    void carvingKeepsToTheBudget(@ForAll("trees") Tree tree, @ForAll @IntRange(min = 1, max = 50) int parts) {
        Question question = Question.fewestSalesmen(tree.radius() + tree.totalWeight() / parts / 2);
        ReducedProblem problem = new ReducedProblem(tree, question);
        assertThat(question.admits(
                        problem.toCover(SubtreeCarving.carve(problem.tree, problem.budget(0), 500, units -> {}))))
                .isTrue();
    }

    @Example
    void carvingComesNearTheVolumeWhereSplittingATourDoesNot() {
        Random random = new Random(1);
        ReducedProblem problem = new ReducedProblem(
                tree(40_000, random::nextInt, v -> 1 + random.nextInt(100)), Question.fewestSalesmen(6000));
        long bound = problem.volumeBound();
        assertThat(TourSplitting.best(problem, bound).size()).isGreaterThan((int) (1.03 * bound));
        assertThat(SubtreeCarving.carve(problem.tree, 6000, 5000, units -> {}).size())
                .isLessThan((int) (1.01 * bound));
    }
}
