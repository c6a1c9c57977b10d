package dev.treefold.kit;

import dev.treefold.oracle.CoverSample;
import dev.treefold.oracle.Problem;
import dev.treefold.solve.Claim;
import dev.treefold.solve.Status;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The tests of an exact subtree cover solver. A test class implements {@link #solve} and inherits them. */
public interface CoverContract {
    /**
     * Returns each subtree's leaves, as the tree numbers them, or nothing if the question admits no cover. The cover
     * must be a best one unless the question is yes-or-no.
     */
    Optional<List<int[]>> solve(Tree tree, Question question);

    /** Returns the random instances. Override it, annotation included, for another size or fewer families. */
    @Provide
    default Arbitrary<CoverSample> coverSamples() {
        return Samples.covers(10);
    }

    /** Returns the edge cases, each of which is tried once. */
    @Provide
    default Arbitrary<CoverSample> coverEdgeCases() {
        return Arbitraries.of(Problem.cover().edgeCases());
    }

    @Property
    default void coversEdgeCases(@ForAll("coverEdgeCases") CoverSample sample) {
        Contracts.check(Problem.cover(), sample, this::claim);
    }

    @Property
    default void coversRandomTrees(@ForAll("coverSamples") CoverSample sample) {
        Contracts.check(Problem.cover(), sample, this::claim);
    }

    private Claim claim(CoverSample sample) {
        Tree tree = sample.tree();
        return solve(tree, sample.question())
                .map(groups -> Claim.of(
                        Status.FEASIBLE,
                        groups.stream()
                                .map(leaves -> Arrays.stream(leaves)
                                        .mapToObj(tree::name)
                                        .toList())
                                .toList()))
                .orElseGet(() -> Claim.of(Status.INFEASIBLE, List.of()));
    }
}
