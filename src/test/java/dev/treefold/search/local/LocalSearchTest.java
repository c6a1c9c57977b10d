package dev.treefold.search.local;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.generate.Choices;
import dev.treefold.generate.TreeArbitraries;
import dev.treefold.search.construct.TourSplitting;
import dev.treefold.search.model.LeafPartition;
import dev.treefold.search.model.ReducedProblem;
import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.WorkMeter;
import dev.treefold.search.model.WorkerState;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class LocalSearchTest {
    private static final WorkMeter FREE = units -> {};

    @Provide
    Arbitrary<List<Integer>> choices() {
        return Choices.lists();
    }

    @Provide
    Arbitrary<Tree> large() {
        return TreeArbitraries.upTo(120).filter(tree -> ReducedTree.of(tree).leaves.length > 2);
    }

    @Property
    void aSwapIsPricedAsItTurnsOut(@ForAll("large") Tree tree, @ForAll("choices") List<Integer> drawn) {
        Choices choices = new Choices(drawn);
        ReducedTree reduced = ReducedTree.of(tree);
        AnnealingState state = new AnnealingState(reduced, 3, choices.several(reduced.size, 0, 3));
        for (int move = 0; move < 50; move++) {
            int vertex = choices.between(1, reduced.size);
            int other = choices.between(1, reduced.size);
            int giver = state.owner[reduced.firstLeaf(vertex)];
            int taker = state.owner[reduced.firstLeaf(other)];
            if (giver != taker && other >= reduced.end[vertex]) {
                int fork = state.fork(giver, vertex);
                long predicted = state.load(giver)
                        - state.shed(giver, vertex, fork)
                        + state.gain(giver, taker, other, vertex, fork);
                state.move(giver, taker, vertex);
                state.move(taker, giver, other);
                assertThat(state.load(giver)).isEqualTo(predicted);
            }
        }
        assertThat(state.makespan()).isEqualTo(new LeafPartition(reduced, state.owner.clone()).makespan);
        assertThat(state.passing).isEqualTo(new AnnealingState(reduced, 3, state.owner).passing);
    }

    @Property
    void aCoarseCoverWeighsNoMoreOnTheWholeTree(@ForAll("large") Tree tree, @ForAll("choices") List<Integer> drawn) {
        Choices choices = new Choices(drawn);
        ReducedTree reduced = ReducedTree.of(tree);
        Coarsening coarsening = new Coarsening(reduced, reduced.total() / choices.between(1, 40), FREE);
        assertThat(coarsening.tree.total()).isEqualTo(reduced.total());
        LeafPartition coarse = new LeafPartition(coarsening.tree, choices.several(coarsening.tree.size, 0, 3));
        int[] fine = coarsening.lift(coarse.owner);
        assertThat(new LeafPartition(coarsening.tree, coarsening.project(fine)).loads)
                .isEqualTo(coarse.loads);
        assertThat(new LeafPartition(reduced, fine).makespan).isLessThanOrEqualTo(coarse.makespan);
    }

    @Example
    void theLegsOfACaterpillarAreClustered() {
        assertThat(new Coarsening(caterpillar(4000), 100, FREE).tree.leaves).hasSizeBetween(20, 21);
    }

    private static ReducedTree caterpillar(int size) {
        int[] parents =
                IntStream.range(0, size).map(v -> Math.max(0, v - 1 - v % 2)).toArray();
        return ReducedTree.of(Tree.ofParents(
                parents, LongStream.range(0, size).map(v -> Math.min(v, 1)).toArray()));
    }

    /** A move cannot be interrupted, so one that took quadratic time would overrun the limit on a deep tree. */
    @Example
    void mergingTwoInterleavedSalesmenVisitsEachVertexOnce() {
        int size = 4000;
        ReducedTree reduced = caterpillar(size);
        AnnealingState state = new AnnealingState(
                reduced, 2, IntStream.range(0, reduced.size).map(v -> v % 2).toArray());
        assertThat(Arrays.stream(state.passing).filter(count -> count == 2)).hasSizeGreaterThan(size / 3);
        state.move(0, 1, 1);
        assertThat(state.steps).isLessThanOrEqualTo(reduced.size);
        assertThat(state.load(0)).isZero();
        assertThat(state.load(1)).isEqualTo(size - 1);
    }

    @Example
    void meetingInTheMiddleFindsAPerfectSplitOfHugeWeights() {
        long[] weights =
                new SplittableRandom(1).longs(25, 1, 1_000_000_000_000L).toArray();
        weights[0] = 0;
        weights[24] = Math.abs(Arrays.stream(weights, 1, 12).sum()
                - Arrays.stream(weights, 12, 24).sum());
        Tree tree = Tree.ofParents(new int[25], weights);
        ReducedProblem problem = new ReducedProblem(tree, Question.leastMakespan(2));
        LeafPartition start = TourSplitting.best(problem, problem.volumeBound());
        WorkerState worker = new WorkerState(problem, start, new WorkerState.ProvedBound(0, List.of()), () -> {});
        new MeetInTheMiddle(worker, new SplittableRandom(1)).improve(start, 10_000_000);
        assertThat(start.makespan).isGreaterThan(tree.totalWeight() / 2);
        assertThat(worker.incumbent().makespan).isEqualTo(tree.totalWeight() / 2);
    }
}
