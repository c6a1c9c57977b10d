package dev.treefold.program.certificate;

import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramAnswer.Status;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.certificate.ProgramCertificate.Kind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Checks any solver's answer against the program. It recomputes every number and calls no solver. */
public final class ProgramVerifier {
    private final TreeFoldProgram program;
    private final CertifiedAnswer claim;
    private final ProgramAnswer answer;
    private final List<String> problems = new ArrayList<>();
    private Optional<String> note = Optional.empty();

    private ProgramVerifier(TreeFoldProgram program, CertifiedAnswer claim) {
        this.program = program;
        this.claim = claim;
        answer = claim.answer();
    }

    /** Judges an answer, and allows its certificate {@link ProgramCertificateChecker#MAX_WORK}. */
    public static ProgramVerification verify(TreeFoldProgram program, CertifiedAnswer claim) {
        return verify(program, claim, Limit.ofWork(ProgramCertificateChecker.MAX_WORK));
    }

    /** Judges an answer. A certificate that cannot be checked within the limit leaves it valid but not certified. */
    public static ProgramVerification verify(TreeFoldProgram program, CertifiedAnswer claim, Limit limit) {
        return new ProgramVerifier(program, claim).verify(limit);
    }

    private ProgramVerification verify(Limit limit) {
        checkStatus();
        Optional<BigInteger> cost = cost();
        cost.ifPresent(this::checkNumbers);
        answer.ray()
                .flatMap(ray -> ProgramCertificateChecker.checkRay(program, ray))
                .ifPresent(cause -> problems.add("the ray does not hold: " + cause));
        claim.certificate()
                .flatMap(certificate -> contradiction(certificate, cost))
                .ifPresent(problems::add);
        // The steps may take long, and cannot save an answer that is invalid already.
        Optional<ProgramCertificate> sound = claim.certificate()
                .filter(certificate -> problems.isEmpty() && certificate.kind() != Kind.UNBOUNDED)
                .filter(certificate -> holds(certificate, limit));
        Optional<BigInteger> bound = sound.filter(certificate -> certificate.kind() == Kind.LOWER_BOUND)
                .map(ProgramCertificate::bound);
        boolean proved =
                switch (answer.status()) {
                    case OPTIMAL -> bound.isPresent() && bound.equals(cost);
                    case INFEASIBLE -> sound.isPresent() && sound.get().kind() == Kind.INFEASIBLE;
                    case UNBOUNDED -> cost.isPresent() && answer.ray().isPresent();
                    case FEASIBLE, UNKNOWN -> false;
                };
        return new ProgramVerification(problems, proved && problems.isEmpty(), bound, cost, note);
    }

    private void checkStatus() {
        Status status = answer.status();
        boolean needsPoint = status == Status.OPTIMAL || status == Status.FEASIBLE;
        if (status != Status.UNBOUNDED && needsPoint == answer.point().isEmpty()) {
            problems.add(despiteStatus(needsPoint ? "there are no bricks" : "there are bricks"));
        }
        if (status != Status.UNBOUNDED && answer.ray().isPresent()) {
            problems.add(despiteStatus("there is a ray"));
        }
        if (status == Status.UNBOUNDED && claim.lowerBound().isPresent()) {
            problems.add(despiteStatus("there is a lowerBound"));
        }
        if (answer.objective().isPresent() && answer.point().isEmpty()) {
            problems.add("there is an objective, but no bricks that have it");
        }
    }

    private String despiteStatus(String fact) {
        return "the status is " + answer.status().name().toLowerCase(Locale.ROOT) + ", but " + fact;
    }

    /** Returns the cost of the point, if there is one and it is feasible. */
    private Optional<BigInteger> cost() {
        Optional<String> violation = answer.point().flatMap(program::violation);
        violation.ifPresent(cause -> problems.add("the point is not feasible: " + cause));
        return violation.isPresent() ? Optional.empty() : answer.point().map(program::objective);
    }

    private void checkNumbers(BigInteger cost) {
        answer.objective()
                .filter(given -> !given.equals(cost))
                .ifPresent(given -> problems.add("the objective is given as " + given + ", but it is " + cost));
        claim.lowerBound()
                .filter(bound -> bound.compareTo(cost) > 0)
                .ifPresent(bound -> problems.add("the lowerBound " + bound + " is above the point's own cost " + cost));
    }

    /** Returns how the rest of the answer refutes the certificate's claim, whatever its steps are. */
    private Optional<String> contradiction(ProgramCertificate certificate, Optional<BigInteger> cost) {
        if (certificate.kind() == Kind.UNBOUNDED) {
            return answer.point().isPresent() && answer.ray().isPresent()
                    ? Optional.empty()
                    : Optional.of("the certificate claims unboundedness, which needs bricks and a ray");
        }
        if (answer.status() == Status.UNBOUNDED) {
            return Optional.of(despiteStatus("the certificate claims otherwise"));
        }
        return certificate.kind() == Kind.INFEASIBLE
                ? cost.map(any -> "the certificate claims that there is no point, but the bricks are one")
                : cost.filter(value -> value.compareTo(certificate.bound()) < 0)
                        .map(value -> "the certificate's bound " + certificate.bound()
                                + " is above the point's own cost " + value);
    }

    private boolean holds(ProgramCertificate certificate, Limit limit) {
        try {
            Optional<String> fault = ProgramCertificateChecker.check(program, certificate, limit);
            fault.ifPresent(cause -> problems.add("the certificate does not hold: " + cause));
            return fault.isEmpty();
        } catch (LimitReachedException e) {
            note = Optional.of("the certificate is too costly to check: " + e.getMessage());
            return false;
        } catch (OutOfMemoryError e) {
            // The checker limits each table but not their sum. All that it held is free again by now.
            note = Optional.of("the certificate is too costly to check in this heap; give Java more with -Xmx");
            return false;
        }
    }
}
