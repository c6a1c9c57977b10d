package dev.treefold.search.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.generate.TreeArbitraries;
import dev.treefold.search.construct.BestFitPacking;
import dev.treefold.search.model.LeafPartition;
import dev.treefold.search.model.ReducedProblem;
import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.WorkMeter;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class LargeNeighbourhoodSearchTest {
    private static final WorkMeter FREE = units -> {};

    @Provide
    Arbitrary<Tree> large() {
        return TreeArbitraries.upTo(120).filter(tree -> ReducedTree.of(tree).leaves.length > 2);
    }

    @Property(tries = 40)
    void packingAndNeighbourhoodSearchKeepToTheBudgetOfTheUnreducedTree(@ForAll("large") Tree tree) {

        Question question = Question.fewestSalesmen(tree.radius() + tree.totalWeight() / 30);
        ReducedProblem problem = new ReducedProblem(tree, question);
        LeafPartition packed = BestFitPacking.pack(problem.tree, problem.budget(0), FREE);
        assertThat(question.admits(problem.toCover(packed))).isTrue();
        int[] alone = IntStream.range(0, problem.tree.size).toArray();
        LargeNeighbourhoodSearch neighbourhoods = new LargeNeighbourhoodSearch(
                problem.tree, new LeafPartition(problem.tree, alone), problem.budget(0), new SplittableRandom(1), FREE);
        for (int step = 0; step < 5; step++) {
            neighbourhoods.step(20);
        }
        assertThat(question.admits(problem.toCover(neighbourhoods.cover()))).isTrue();
        assertThat(neighbourhoods.cover().size()).isEqualTo(neighbourhoods.size());
    }
}
