package dev.treefold.search.nested;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.certificate.CertificateChecker;
import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.generate.TreeArbitraries;
import dev.treefold.limit.Limit;
import dev.treefold.search.model.ReducedProblem;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;

class NestedSearchTest {
    private static Arbitrary<Tree> light(int edges) {
        return Arbitraries.of(0L, 1L, 1L)
                .flatMap(
                        least -> TreeArbitraries.upTo(edges, Arbitraries.longs().between(least, 3)))
                .filter(tree -> tree.leafCount() > 1 && tree.radius() < tree.totalWeight());
    }

    @Provide
    Arbitrary<Tree> small() {
        return light(18).filter(tree -> tree.leafCount() <= 10);
    }

    @Provide
    Arbitrary<Tree> large() {
        return light(150).filter(tree -> tree.radius() <= 14);
    }

    private record Found(long bound, Cover cover) {}

    /** The checker must confirm the bound of every effort. */
    private static Found solve(Tree tree, Question question) {
        ReducedProblem problem = new ReducedProblem(tree, question);
        BranchClass[] classes = BranchClass.of(problem.tree, (int) problem.budget(0), units -> {});
        NestedDecomposition decomposition = new NestedDecomposition();
        long bound = 0;
        for (int effort : new int[] {0, NestedDecomposition.FULL_EFFORT}) {
            CostBound derivation = decomposition.count(classes[0], effort);
            bound = derivation.bound;
            assertThat(CertificateChecker.check(tree, problem.certificate(bound, List.of(derivation.toStep()))))
                    .isEmpty();
        }
        Cover cover =
                problem.toCover(new NestedDive().cover(classes[0], (int) bound).toPartition(problem.tree, classes));
        assertThat(question.admits(cover)).isTrue();
        return new Found(bound, cover);
    }

    @Property(tries = 300)
    void theBoundAndTheCoverEncloseTheOptimum(@ForAll("small") Tree tree, @ForAll @IntRange(max = 6) int room) {
        Question question = Question.fewestSalesmen(tree.radius() + room);
        int fewest = new ExhaustiveSolver()
                .solve(tree, question, Limit.none())
                .orElseThrow()
                .size();
        Found found = solve(tree, question);
        assertThat(fewest).isBetween((int) found.bound, found.cover.size());
        nearlyAlways(found);
    }

    @Property(tries = 100)
    void largerTreesAreNearlyAlwaysSettled(@ForAll("large") Tree tree, @ForAll @IntRange(max = 6) int room) {
        nearlyAlways(solve(tree, Question.fewestSalesmen(tree.radius() + room)));
    }

    private static void nearlyAlways(Found found) {
        Statistics.collect(found.cover.size() == found.bound);
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 90));
    }
}
