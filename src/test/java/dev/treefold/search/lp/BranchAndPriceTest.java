package dev.treefold.search.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.treefold.certificate.CertificateChecker;
import dev.treefold.certificate.Step;
import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.generate.Choices;
import dev.treefold.generate.TreeArbitraries;
import dev.treefold.limit.Limit;
import dev.treefold.search.model.ReducedProblem;
import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.WorkMeter;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class BranchAndPriceTest {
    private static final WorkMeter FREE = units -> {};

    @Provide
    Arbitrary<List<Integer>> choices() {
        return Choices.lists();
    }

    @Provide
    Arbitrary<Tree> small() {
        return TreeArbitraries.upTo(13)
                .filter(tree -> ReducedTree.of(tree).leaves.length > 2 && tree.leafCount() <= 10);
    }

    /** A bound from the search alone is only as good as this routine, so it is held to the definition. */
    @Property(tries = 500)
    void pricingFindsASubtreeExactlyWhenOneBeatsTheThreshold(
            @ForAll("small") Tree tree, @ForAll("choices") List<Integer> drawn) {
        Choices choices = new Choices(drawn);
        ReducedTree reduced = ReducedTree.of(tree);
        List<NodeProblem.Assumption> links = new ArrayList<>();
        for (int i = choices.below(4); i > 0; i--) {
            int first = choices.below(reduced.leaves.length - 1);
            Step pair = new Step.Pair(
                    reduced.leaves[first], reduced.leaves[choices.between(first + 1, reduced.leaves.length)]);
            links.add(new NodeProblem.Assumption(pair, choices.flip()));
        }
        long budget = choices.between(reduced.radius(), reduced.total() + 1);
        NodeProblem node = NodeProblem.of(reduced, reduced.leaves.length + 1, budget, links, FREE)
                .orElseThrow();
        long[] prices = Arrays.stream(choices.several(node.size, -300, 1000))
                .asLongStream()
                .toArray();
        long dearest = dearestByListing(node, prices);
        PricingKnapsack pricing = new PricingKnapsack(node, FREE);
        pricing.setPrices(prices);
        assertThat(pricing.dearest(dearest, PricingKnapsack.EXACT)).isEmpty();
        assertThat(pricing.thinned()).isFalse();
        Optional<PricingKnapsack.PricedSubtree> offer = pricing.dearest(dearest - 1, PricingKnapsack.EXACT);
        assertThat(offer.map(PricingKnapsack.PricedSubtree::price).orElse(-1_000_000L))
                .isEqualTo(dearest);
    }

    private static long dearestByListing(NodeProblem node, long[] prices) {
        long dearest = -1_000_000;
        for (int odd = 1; odd < 1 << node.size; odd += 2) {
            int set = odd;
            int[] items = IntStream.range(0, node.size)
                    .filter(i -> (set >> i & 1) == 1)
                    .toArray();
            boolean rooted = Arrays.stream(items).allMatch(i -> i == 0 || (set >> node.parent[i] & 1) == 1);
            if (rooted
                    && Arrays.stream(items)
                            .allMatch(
                                    i -> node.mayEnd(i) || Arrays.stream(items).anyMatch(j -> node.parent[j] == i))
                    && Arrays.stream(items).mapToLong(i -> node.weight[i]).sum() <= node.budget
                    && node.links.stream().allMatch(link -> {
                        int held = (set >> link.first() & 1) + (set >> link.second() & 1);
                        return link.together() ? held != 1 : held != 2;
                    })) {
                dearest = Math.max(
                        dearest, Arrays.stream(items).mapToLong(i -> prices[i]).sum());
            }
        }
        return dearest;
    }

    /** The LP rarely needs to branch on a small tree, so this proof splits at random before it asks. */
    @Property(tries = 300)
    void pricesFoundUnderAnySplitsPassTheChecker(@ForAll("small") Tree tree, @ForAll("choices") List<Integer> drawn) {
        Choices choices = new Choices(drawn);
        Question question = Question.leastMakespan(2 + choices.below(3));
        ReducedProblem problem = new ReducedProblem(tree, question);
        long best = new ExhaustiveSolver()
                .solve(tree, question, Limit.none())
                .orElseThrow()
                .makespan();
        long bound = best / problem.tree.unit;
        List<Step> steps = new ArrayList<>();
        prove(problem, bound - 1, new ArrayList<>(), choices, steps);
        assertThat(CertificateChecker.check(tree, problem.certificate(bound, steps)))
                .isEmpty();
    }

    private static void prove(
            ReducedProblem problem, long value, List<NodeProblem.Assumption> path, Choices choices, List<Step> steps) {
        ReducedTree reduced = problem.tree;
        Optional<NodeProblem> node = NodeProblem.of(reduced, problem.salesmen(value), value, path, FREE);
        if (node.isEmpty()) {
            steps.add(new Step.Volume());
            return;
        }
        int first = choices.below(reduced.leaves.length - 1);
        Step split = choices.flip()
                ? new Step.Pair(
                        reduced.leaves[first], reduced.leaves[choices.between(first + 1, reduced.leaves.length)])
                : new Step.Count(choices.between(1, reduced.size), choices.between(1, 3));
        if (path.size() >= 3) {
            MasterRows rows = MasterRows.fitting(node.get(), 0, FREE).orElseThrow();
            Optional<Step.Prices> prices = new ColumnGeneration(node.get(), rows, ColumnGeneration.WarmStart.NONE, FREE)
                    .refute(Long.MAX_VALUE);
            if (prices.isPresent()) {
                steps.add(prices.get());
                return;
            }
            split = Branching.any(node.get()).orElseThrow().split();
        }
        steps.add(split);
        for (boolean side : new boolean[] {true, false}) {
            path.add(new NodeProblem.Assumption(split, side));
            prove(problem, value, path, choices, steps);
            path.remove(path.size() - 1);
        }
    }

    @Example
    void theSimplexCoversATriangleByHalves() {
        Simplex lp = new Simplex(new double[] {1, 1, 1}, FREE);
        for (int row = 0; row < 3; row++) {
            lp.setPenalty(row, 10);
            lp.add(new int[] {row, (row + 1) % 3}, new double[] {1, 1});
            lp.solve();
        }
        for (int row = 0; row < 3; row++) {
            assertThat(lp.value(row)).isCloseTo(0.5, within(1e-6));
            assertThat(lp.dual(row)).isCloseTo(0.5, within(1e-6));
        }
    }
}
