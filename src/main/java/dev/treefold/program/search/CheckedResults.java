package dev.treefold.program.search;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.Step;
import dev.treefold.program.Trace;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.certificate.CertifiedAnswer;
import dev.treefold.program.certificate.ProgramCertificate;
import dev.treefold.program.certificate.ProgramCertificateChecker;
import dev.treefold.program.search.mip.Results;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;

/** The best point and the best bound of one run. Every status is derived here, and only from what has been checked. */
final class CheckedResults implements Results {
    private final TreeFoldProgram program;
    private final Trace trace;
    private final Optional<BigInteger> goal;
    private final ProgramSolver.GapListener progress;
    private final Limit limit;

    private Optional<List<IntVector>> point = Optional.empty();
    private Optional<BigInteger> objective = Optional.empty();
    private Optional<List<IntVector>> ray = Optional.empty();
    private Optional<ProgramCertificate> certificate = Optional.empty();
    private Optional<ProgramAnswer> searched = Optional.empty();

    CheckedResults(
            TreeFoldProgram program,
            Trace trace,
            Optional<BigInteger> goal,
            ProgramSolver.GapListener progress,
            Limit limit) {
        this.program = program;
        this.trace = trace;
        this.goal = goal;
        this.progress = progress;
        this.limit = limit;
    }

    /** Takes a point that the caller already has, which is therefore no step. */
    void start(List<IntVector> first) {
        point = Optional.of(first);
        objective = Optional.of(program.objective(first));
    }

    @Override
    public boolean offer(List<IntVector> offered) {
        if (!program.isFeasible(offered)) {
            return false;
        }
        BigInteger cost = program.objective(offered);
        if (objective.filter(best -> best.compareTo(cost) <= 0).isEmpty()) {
            Optional<List<IntVector>> before = point;
            BigInteger gain = objective.orElse(cost).subtract(cost);
            point = Optional.of(offered);
            objective = Optional.of(cost);
            List<IntVector> direction = before.map(old -> IntStream.range(0, old.size())
                            .mapToObj(i -> offered.get(i).minus(old.get(i)))
                            .toList())
                    .orElse(offered);
            trace.stepped(
                    before.isEmpty() ? Trace.Phase.FEASIBILITY : Trace.Phase.OPTIMALITY,
                    new Step(BigInteger.ONE, direction, gain),
                    before.isEmpty() ? BigInteger.ZERO : cost);
            report();
        }
        return true;
    }

    /** Steps that break a rule or are too costly to check count for nothing: floating point wrote them. */
    @Override
    public void offer(ProgramCertificate steps) {
        Limit part = limit.fork(ProgramCertificateChecker.MAX_WORK);
        offer(steps, part);
        limit.spend(part.spent());
    }

    void offer(ProgramCertificate steps, Limit part) {
        Optional<BigInteger> proved;
        try {
            proved = ProgramCertificateChecker.provedBound(program, steps, part);
        } catch (IllegalArgumentException | LimitReachedException e) {
            return;
        }
        if (steps.kind() == ProgramCertificate.Kind.INFEASIBLE) {
            certificate = proved.filter(least -> least.signum() <= 0).isEmpty() ? Optional.of(steps) : certificate;
        } else if (proved.isPresent()
                && !isInfeasible()
                && lowerBound()
                        .filter(known -> known.compareTo(proved.get()) >= 0)
                        .isEmpty()) {
            certificate = Optional.of(ProgramCertificate.ofBound(proved.get(), steps.scale(), steps.steps()));
        }
        report();
    }

    void offerRay(List<IntVector> direction) {
        ray = ray.or(() -> Optional.of(direction)
                .filter(any ->
                        ProgramCertificateChecker.checkRay(program, direction).isEmpty()));
    }

    /** Takes the answer of an exact search that writes no certificate. */
    void searched(ProgramAnswer answer) {
        Validate.validState(answer.point().map(this::offer).orElse(true), "the search made an infeasible point");
        answer.ray().ifPresent(this::offerRay);
        searched = Optional.of(answer).filter(ProgramAnswer::isProved).or(() -> searched);
        report();
    }

    private void report() {
        boolean beaten = objective.isPresent()
                && (isInfeasible() || objective.get().compareTo(bound().orElse(objective.get())) < 0);
        Validate.validState(!beaten, "a point beats the lower bound");
        progress.improved(objective, bound());
    }

    @Override
    public Optional<List<IntVector>> point() {
        return point;
    }

    @Override
    public Optional<BigInteger> objective() {
        return objective;
    }

    @Override
    public Optional<BigInteger> lowerBound() {
        return certificate
                .filter(proof -> proof.kind() == ProgramCertificate.Kind.LOWER_BOUND)
                .map(ProgramCertificate::bound);
    }

    private Optional<BigInteger> bound() {
        return searched.flatMap(ProgramAnswer::objective).or(this::lowerBound);
    }

    private boolean isInfeasible() {
        return certificate
                .filter(proof -> proof.kind() == ProgramCertificate.Kind.INFEASIBLE)
                .isPresent();
    }

    private boolean isOptimal() {
        return objective.isPresent() && objective.equals(lowerBound());
    }

    private boolean meetsGoal() {
        return goal.isPresent() && objective.isPresent() && objective.get().compareTo(goal.get()) <= 0;
    }

    boolean isProvedBySearch() {
        return searched.isPresent();
    }

    @Override
    public boolean isSettled() {
        return isInfeasible() || isOptimal() || meetsGoal() || (ray.isPresent() && point.isPresent());
    }

    /** Returns the answer so far. The reason for stopping is kept only if the question is still open. */
    CertifiedAnswer answer(String stoppedBecause) {
        if (ray.isPresent() && point.isPresent()) {
            return new CertifiedAnswer(
                    ProgramAnswer.unbounded(point.get(), ray.get()),
                    Optional.empty(),
                    Optional.of(ProgramCertificate.ofUnboundedness()));
        }
        if (isInfeasible() || isOptimal()) {
            String reason = isOptimal() ? "the lower bound meets the cost" : "the certificate rules out every point";
            return new CertifiedAnswer(ProgramAnswer.proved(program, point, reason), lowerBound(), certificate);
        }
        if (searched.isPresent()) {
            return new CertifiedAnswer(
                    ProgramAnswer.proved(program, point, searched.get().reason()),
                    objective,
                    certificate.filter(any -> point.isPresent()));
        }
        return new CertifiedAnswer(
                ProgramAnswer.unproved(program, point, meetsGoal() ? "the goal was reached" : stoppedBecause),
                lowerBound(),
                certificate);
    }
}
