package dev.treefold.program.certificate;

import dev.treefold.program.ProgramAnswer;
import java.math.BigInteger;
import java.util.Optional;

/**
 * An answer to a program with its lower bound and its certificate.
 *
 * @param lowerBound no feasible point costs less; absent if no finite bound is known, or if there is no point at all
 * @param certificate it may prove less than the answer says, if a search proved the rest
 */
public record CertifiedAnswer(
        ProgramAnswer answer, Optional<BigInteger> lowerBound, Optional<ProgramCertificate> certificate) {
    /** Returns an answer that has no certificate. */
    public static CertifiedAnswer of(ProgramAnswer answer) {
        return new CertifiedAnswer(answer, answer.objective().filter(any -> answer.isProved()), Optional.empty());
    }

    /** Returns whether the status needs a proof, and the certificate claims all that it says. */
    public boolean restsOnCertificate() {
        return certificate
                .filter(proof -> switch (proof.kind()) {
                    case LOWER_BOUND ->
                        answer.status() == ProgramAnswer.Status.OPTIMAL
                                && answer.objective().equals(Optional.of(proof.bound()));
                    case INFEASIBLE -> answer.status() == ProgramAnswer.Status.INFEASIBLE;
                    case UNBOUNDED -> answer.status() == ProgramAnswer.Status.UNBOUNDED;
                })
                .isPresent();
    }
}
