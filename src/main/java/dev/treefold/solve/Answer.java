package dev.treefold.solve;

import dev.treefold.certificate.Certificate;
import dev.treefold.program.AugmentationSizes;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.Optional;

/** An immutable, checked answer to a question about a tree. */
public final class Answer {
    private final Objective objective;
    private final Status status;
    private final Proof proof;
    private final Optional<Cover> cover;
    private final long lowerBound;
    private final Optional<Certificate> certificate;
    private final Optional<String> note;
    private final Optional<AugmentationSizes> sizes;

    Answer(
            Objective objective,
            Status status,
            Proof proof,
            Optional<Cover> cover,
            long lowerBound,
            Optional<Certificate> certificate,
            Optional<String> note) {
        this.objective = objective;
        this.status = status;
        this.proof = proof;
        this.cover = cover;
        this.lowerBound = lowerBound;
        this.certificate = certificate;
        this.note = note;
        this.sizes = Optional.empty();
    }

    /** Copies an answer of the literal method, with its sizes. */
    Answer(Answer answer, AugmentationSizes sizes) {
        this.objective = answer.objective;
        this.status = answer.status;
        this.proof = answer.proof;
        this.cover = answer.cover;
        this.lowerBound = answer.lowerBound;
        this.certificate = answer.certificate;
        this.note = answer.note;
        this.sizes = Optional.of(sizes);
    }

    public Tree tree() {
        return objective.tree();
    }

    public Question question() {
        return objective.question();
    }

    public Status status() {
        return status;
    }

    public Proof proof() {
        return proof;
    }

    /** Returns the cover, which is there exactly when the status is optimal or feasible. */
    public Optional<Cover> cover() {
        return cover;
    }

    /** Returns the cover's makespan in the input's units or its salesmen, as asked. A yes-or-no answer has neither. */
    public Optional<BigDecimal> value() {
        return measured().map(found -> objective.toUnits(objective.of(found)));
    }

    /** Returns a proved bound on the best {@link #value}, whenever there is a value. */
    public Optional<BigDecimal> lowerBound() {
        return measured().map(found -> objective.toUnits(lowerBound));
    }

    private Optional<Cover> measured() {
        return cover.filter(found -> question().kind() != Question.Kind.DECISION);
    }

    /** Returns a confirmed certificate. It may prove less than the answer says if a search proved the rest. */
    public Optional<Certificate> certificate() {
        return certificate;
    }

    /** Returns why the question is not settled, if it is not, and what would serve. */
    public Optional<String> note() {
        return note;
    }

    /** Returns, for {@link Method#LITERAL} only, how large Theorem 2 was at the last B that came to it. */
    public Optional<AugmentationSizes> sizes() {
        return sizes;
    }

    @Override
    public String toString() {
        return "Answer[" + status
                + value().map(value -> ", value " + value.toPlainString()).orElse("")
                + lowerBound()
                        .map(bound -> ", lower bound " + bound.toPlainString())
                        .orElse("")
                + ", proof " + proof + note.map(text -> ", " + text).orElse("") + "]";
    }
}
