package dev.treefold.solve;

import dev.treefold.certificate.Certificate;
import dev.treefold.certificate.CertificateChecker;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.search.Findings;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import java.util.Optional;
import java.util.function.Consumer;

/** The best cover and the best bound of one run. Every status is derived here, and only from what has been checked. */
final class CheckedBounds implements Findings {
    private final Objective objective;
    private final Limit limit;
    private final Consumer<Progress> progress;
    private Optional<Cover> cover = Optional.empty();
    private Optional<Certificate> certificate = Optional.empty();
    private long certifiedBound;
    private long searchedBound;

    CheckedBounds(Objective objective, Limit limit, Consumer<Progress> progress) {
        this.objective = objective;
        this.limit = limit;
        this.progress = progress;
    }

    @Override
    public void cover(Cover offered) {
        if (!offered.tree().equals(objective.tree())) {
            throw new IllegalStateException("a solver covered another tree");
        }
        boolean better = cover.isEmpty() || objective.of(offered) < objective.of(cover.get());
        if (better && objective.question().admits(offered)) {
            cover = Optional.of(offered);
            report();
        }
    }

    /**
     * {@inheritDoc}
     *
     * <p>The first is checked whatever the time, since every answer is owed a bound. A later one that the limit cuts
     * short counts for nothing.
     */
    @Override
    public void certificate(Certificate offered) {
        long bound = boundOf(offered);
        if (certificate.isPresent() && bound <= certifiedBound) {
            return;
        }
        Optional<String> problem;
        try {
            problem = CertificateChecker.check(objective.tree(), offered, certificate.isEmpty() ? Limit.none() : limit);
        } catch (LimitReachedException tooLong) {
            return;
        }
        if (problem.isPresent()) {
            throw new IllegalStateException("the checker rejected the search's certificate: " + problem.get());
        }
        certificate = Optional.of(offered);
        certifiedBound = bound;
        report();
    }

    private long boundOf(Certificate offered) {
        Question question = objective.question();
        Question measured = objective.countsSalesmen()
                ? question
                : Question.leastMakespan(question.salesmen().orElseThrow());
        return offered.lowerBound(objective.tree(), measured);
    }

    @Override
    public void searched(long lowerBound) {
        searchedBound = Math.max(searchedBound, lowerBound);
        report();
    }

    long bound() {
        return Math.max(certifiedBound, searchedBound);
    }

    private void report() {
        cover.ifPresent(best -> {
            if (objective.of(best) < bound()) {
                throw new IllegalStateException("a cover beats the lower bound");
            }
            progress.accept(new Progress(objective.toUnits(objective.of(best)), objective.toUnits(bound())));
        });
    }

    /** Returns the answer so far. The reason for stopping is kept only if the question is still open. */
    Answer answer(Optional<String> stoppedBecause) {
        boolean decision = objective.question().kind() == Question.Kind.DECISION;
        if (decision && cover.isPresent()) {
            return new Answer(objective, Status.FEASIBLE, Proof.NONE, cover, 0, Optional.empty(), Optional.empty());
        }
        long settles = cover.map(objective::of).orElse(objective.ceiling() + 1);
        if (bound() < settles) {
            Status status = cover.isPresent() ? Status.FEASIBLE : Status.UNKNOWN;
            Optional<Certificate> shown = certificate.filter(any -> cover.isPresent());
            return new Answer(objective, status, Proof.NONE, cover, bound(), shown, stoppedBecause);
        }
        Status status = cover.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE;
        boolean certified = certificate.isPresent() && certifiedBound >= settles;
        Optional<Certificate> shown = certificate.filter(any -> certified || cover.isPresent());
        Proof proof = certified ? Proof.CERTIFICATE : Proof.SEARCH;
        return new Answer(objective, status, proof, cover, settles, shown, Optional.empty());
    }
}
