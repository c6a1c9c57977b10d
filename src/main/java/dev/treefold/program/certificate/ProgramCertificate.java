package dev.treefold.program.certificate;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.lang3.Validate;

/**
 * A claim about a program, with its proof.
 *
 * @param bound the least cost, for a claim of a lower bound; otherwise 0
 * @param scale the common denominator of the prices: positive for a lower bound, and otherwise 0
 * @param steps the proof, in depth-first order. Unboundedness needs none, since the answer's point and ray prove it
 */
public record ProgramCertificate(Kind kind, BigInteger bound, BigInteger scale, List<ProofStep> steps) {
    /** What is claimed. */
    public enum Kind {
        /** No feasible point costs less than the bound. */
        LOWER_BOUND,
        /** There is no feasible point. */
        INFEASIBLE,
        /** Feasible points cost arbitrarily little. */
        UNBOUNDED
    }

    public ProgramCertificate {
        steps = List.copyOf(steps);
        Validate.isTrue(
                kind == Kind.LOWER_BOUND ? scale.signum() > 0 : scale.signum() == 0 && bound.signum() == 0,
                "a lower bound needs a positive scale, and no other claim has a scale or a bound");
        Validate.isTrue(kind != Kind.UNBOUNDED || steps.isEmpty(), "unboundedness has no steps");
    }

    public static ProgramCertificate ofBound(BigInteger bound, BigInteger scale, List<ProofStep> steps) {
        return new ProgramCertificate(Kind.LOWER_BOUND, bound, scale, steps);
    }

    public static ProgramCertificate ofInfeasibility(List<ProofStep> steps) {
        return new ProgramCertificate(Kind.INFEASIBLE, BigInteger.ZERO, BigInteger.ZERO, steps);
    }

    public static ProgramCertificate ofUnboundedness() {
        return new ProgramCertificate(Kind.UNBOUNDED, BigInteger.ZERO, BigInteger.ZERO, List.of());
    }
}
