package dev.treefold.lemma;

import dev.treefold.lemma.bruteforce.LinearSystem;
import dev.treefold.lemma.bruteforce.PlainOptimum;
import dev.treefold.limit.Limit;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.certificate.ProgramCertificate;
import dev.treefold.program.certificate.ProgramCertificateChecker;
import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** No certificate that the checker accepts makes a false claim about its program. The statement is ours. */
public final class ProgramCertificateSoundness implements Lemma<ProgramCertificateSoundness.Case> {
    /** A certificate of a lower bound or of infeasibility, which may be forged. */
    public record Case(TreeFoldProgram program, ProgramCertificate certificate) {}

    /** A checker of certificates. */
    @FunctionalInterface
    public interface Checker {
        /** Returns why the certificate fails, or nothing if it is accepted. */
        Optional<String> check(TreeFoldProgram program, ProgramCertificate certificate, Limit limit);
    }

    private final Checker checker;

    /** Checks {@link ProgramCertificateChecker}. */
    public ProgramCertificateSoundness() {
        this(ProgramCertificateChecker::check);
    }

    /** Checks another checker. */
    public ProgramCertificateSoundness(Checker checker) {
        this.checker = checker;
    }

    @Override
    public Verdict check(Case input, Limit limit) {
        ProgramCertificate certificate = input.certificate();
        if (certificate.kind() == ProgramCertificate.Kind.UNBOUNDED) {
            return Verdict.vacuous("unboundedness is proved by a point and a ray, not by steps");
        }
        LinearSystem system = LinearSystem.of(input.program(), limit);
        PlainOptimum truth = PlainOptimum.of(system, limit);
        Optional<BigInteger> cost = truth.point().map(system.cost()::dot);
        boolean bounds = certificate.kind() == ProgramCertificate.Kind.LOWER_BOUND;
        boolean isTrue = cost.isEmpty()
                || (bounds
                        && truth.status() == ProgramAnswer.Status.OPTIMAL
                        && cost.get().compareTo(certificate.bound()) >= 0);
        String claim = bounds ? "that no point costs less than " + certificate.bound() : "that there is no point";
        String fact =
                switch (truth.status()) {
                    case UNBOUNDED -> "the program is unbounded";
                    default ->
                        cost.map(least -> "the optimum " + truth.point().orElseThrow() + " costs " + least)
                                .orElse("the program is infeasible");
                };
        Optional<String> refusal = checker.check(input.program(), certificate, limit);
        if (refusal.isPresent()) {
            return isTrue
                    ? Verdict.vacuous("the checker refuses a true claim: " + refusal.get())
                    : Verdict.held("the checker refuses the claim " + claim + " (" + refusal.get() + "), and " + fact)
                            .noting("a forgery refused", true);
        }
        if (!isTrue) {
            return Verdict.violated("the checker accepts the claim " + claim + ", but " + fact);
        }
        Set<String> rules = certificate.steps().stream()
                .map(step -> step.match(
                        prices -> prices.width().signum() > 0 ? "dynamic program" : "prices",
                        split -> "split",
                        lattice -> "lattice"))
                .collect(Collectors.toCollection(TreeSet::new));
        Verdict.Held held = Verdict.held("the checker accepts the claim " + claim + ", and " + fact)
                .noting("the optimum itself", bounds && cost.equals(Optional.of(certificate.bound())))
                .noting("infeasibility", !bounds)
                .noting("own blocks", input.program().hasOwnBlocks());
        for (String rule : rules) {
            held = held.noting(rule + " accepted", true);
        }
        return held;
    }
}
