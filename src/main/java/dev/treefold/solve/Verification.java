package dev.treefold.solve;

import dev.treefold.tree.Cover;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The verdict on a {@link Claim}.
 *
 * @param problems why the claim is invalid; a long list is cut, and its last entry says by how much
 * @param certified whether the claim is valid and its certificate proves its optimal or infeasible
 * @param certifiedBound the lower bound on the value that a valid claim's certificate proves
 * @param cover the claimed cover, weighed afresh, if its subtrees do share out the leaves
 * @param note why a certificate was neither confirmed nor refuted
 */
public record Verification(
        List<String> problems,
        boolean certified,
        Optional<BigDecimal> certifiedBound,
        Optional<Cover> cover,
        Optional<String> note) {
    public Verification {
        problems = List.copyOf(problems);
    }

    /** Returns the verdict on a claim that is turned away before its cover is looked at. */
    public static Verification rejected(String problem) {
        return new Verification(List.of(problem), false, Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** Returns whether nothing is wrong. An optimal or infeasible that is valid but not certified may still be false. */
    public boolean valid() {
        return problems.isEmpty();
    }
}
