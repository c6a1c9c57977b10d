package dev.treefold.program.certificate;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * The verdict on an answer to a program.
 *
 * @param problems why the answer is invalid
 * @param certified whether the answer is valid and proves its optimal, infeasible or unbounded
 * @param certifiedBound the lower bound that a valid answer's certificate proves
 * @param objective the cost of the answer's point, worked out afresh, if that point is feasible
 * @param note why a certificate was neither confirmed nor refuted
 */
public record ProgramVerification(
        List<String> problems,
        boolean certified,
        Optional<BigInteger> certifiedBound,
        Optional<BigInteger> objective,
        Optional<String> note) {
    public ProgramVerification {
        problems = List.copyOf(problems);
    }

    /** Returns whether nothing is wrong. A status that is valid but not certified may still be false. */
    public boolean valid() {
        return problems.isEmpty();
    }
}
