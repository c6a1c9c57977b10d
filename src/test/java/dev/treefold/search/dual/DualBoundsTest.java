package dev.treefold.search.dual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.treefold.certificate.CertificateChecker;
import dev.treefold.certificate.Step;
import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.generate.Choices;
import dev.treefold.generate.TreeArbitraries;
import dev.treefold.limit.Limit;
import dev.treefold.search.construct.ProfileBeamSearch;
import dev.treefold.search.model.LeafPartition;
import dev.treefold.search.model.ReducedProblem;
import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.WorkMeter;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DualBoundsTest {
    private static final WorkMeter FREE = units -> {};

    private static Cover optimum(Tree tree, Question question) {
        return new ExhaustiveSolver().solve(tree, question, Limit.none()).orElseThrow();
    }

    @Provide
    Arbitrary<List<Integer>> choices() {
        return Choices.lists();
    }

    @Provide
    Arbitrary<Tree> light() {
        return TreeArbitraries.upTo(16, Arbitraries.longs().between(0, 3))
                .filter(tree -> ReducedTree.of(tree).leaves.length > 2 && tree.leafCount() <= 10);
    }

    @Property
    void scaledPricesAndBoundedProfilesEncloseTheOptimum(
            @ForAll("light") Tree tree, @ForAll("choices") List<Integer> drawn) {
        Choices choices = new Choices(drawn);
        Question question = Question.fewestSalesmen(tree.radius() + choices.below(5));
        ReducedProblem problem = new ReducedProblem(tree, question);
        int budget = (int) problem.budget(0);
        int fewest = optimum(tree, question).size();
        IterativeScaling scaling = new IterativeScaling(IterativeScaling.openNode(problem.tree, budget, FREE), FREE);
        scaling.cool(0.0005, 15);
        assertThat(scaling.bound()).isBetween(0.5 * fewest, fewest + 1e-9);
        LeafPartition cover =
                ProfileBeamSearch.cover(problem.tree, budget, scaling.costsAfter(), 64, new SplittableRandom(1), FREE);
        assertThat(question.admits(problem.toCover(cover))).isTrue();
        assertThat(cover.size()).isBetween(fewest, fewest + 1);
    }

    @Provide
    Arbitrary<Tree> smallWeights() {
        return Combinators.combine(TreeArbitraries.upTo(16, Arbitraries.longs().between(1, 3)), Arbitraries.of(1L, 7L))
                .as((tree, unit) -> Tree.ofParents(
                        IntStream.range(0, tree.size())
                                .map(v -> Math.max(0, tree.parent(v)))
                                .toArray(),
                        IntStream.range(0, tree.size())
                                .mapToLong(v -> unit * tree.weight(v))
                                .toArray()))
                .filter(tree -> tree.leafCount() > 2 && tree.leafCount() <= 10);
    }

    @Property
    void pricesOfLoadsRefuteExactlyWhatTheCheckerAccepts(
            @ForAll("smallWeights") Tree tree, @ForAll("choices") List<Integer> drawn) {
        Choices choices = new Choices(drawn);
        Question question = Question.fewestSalesmen(tree.radius() + choices.between(0L, tree.radius()));
        ReducedProblem problem = new ReducedProblem(tree, question);
        int budget = (int) problem.budget(0);
        int fewest = optimum(tree, question).size();
        LoadScaling scaling = new LoadScaling(problem.tree, budget, FREE);
        scaling.cool(0.0002, 8);
        assertThat(scaling.rows.bound()).isBetween(0.5 * fewest, fewest + 1e-9);
        assertThat(scaling.rows.refutation(fewest)).isEmpty();
        int tooFew = (int) (scaling.rows.bound() - 1e-6);
        List<Step> steps = List.of(scaling.rows.refutation(tooFew).orElseThrow());
        assertThat(CertificateChecker.check(tree, problem.certificate(tooFew + 1, steps)))
                .isEmpty();
        assertThat(CertificateChecker.check(tree, problem.certificate(fewest + 1, steps)))
                .isPresent();
        LeafPartition cover =
                ProfileBeamSearch.cover(problem.tree, budget, scaling.costsAfter(), 64, new SplittableRandom(1), FREE);
        assertThat(question.admits(problem.toCover(cover))).isTrue();
        assertThat(cover.size()).isBetween(fewest, fewest + 1);
    }

    /** Thirty jobs of 4 leave a room of 3 each. A fork of three unit leaves takes two rooms, or 1.5 in a plain LP. */
    @Example
    void pricesOfLoadsSeePastThePlainRelaxation() {
        var builder = Tree.rootedAt("r");
        IntStream.range(0, 30).forEach(job -> builder.edge("r", "job" + job, 4));
        IntStream.range(0, 20).forEach(fork -> builder.edge("r", "fork" + fork, 1));
        IntStream.range(0, 60).forEach(leaf -> builder.edge("fork" + leaf / 3, "leaf" + leaf, 1));
        ReducedTree reduced = ReducedTree.of(builder.build());
        IterativeScaling plain = new IterativeScaling(IterativeScaling.openNode(reduced, 7, FREE), FREE);
        plain.cool(0.0002, 30);
        LoadScaling byLoad = new LoadScaling(reduced, 7, FREE);
        byLoad.cool(0.0002, 30);
        assertThat(plain.bound()).isCloseTo(30, within(0.1));
        assertThat(byLoad.rows.bound()).isCloseTo(100 / 3.0, within(0.1));
    }

    @Example
    void loadsAreNotPricedWhereAWeightlessBranchWasDropped() {
        int[] parents = {0, 0, 1, 1, 0};
        assertThat(LoadGraph.suits(ReducedTree.of(Tree.ofParents(parents, new long[] {0, 1, 1, 1, 1})), 3))
                .isTrue();
        assertThat(LoadGraph.suits(ReducedTree.of(Tree.ofParents(parents, new long[] {0, 1, 1, 0, 1})), 3))
                .isFalse();
    }
}
