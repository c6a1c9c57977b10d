package dev.treefold.audit.cases;

import dev.treefold.audit.Fields;
import dev.treefold.audit.Subject;
import dev.treefold.generate.Parts;
import dev.treefold.generate.SplitMix64;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Question;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a statement's cases come from, how they shrink and how they are stored. Nothing here may read a clock. */
public interface Cases<C> {
    /** Draws a case. The size, at least 1, bounds a tree's vertices or a matrix's columns. */
    C draw(SplitMix64 random, int size);

    /** Returns cases one step simpler, the boldest first. No chain of such steps may be endless. */
    Stream<C> shrink(C input);

    /** Returns every case on trees up to these bounds in a fixed order, if the statement is about trees. */
    default Optional<Stream<C>> all(int vertices, int maxWeight) {
        return Optional.empty();
    }

    /**
     * Returns the cases on a user's instance, if the statement is about such a thing. The stream may be endless: the
     * audit takes as many as it has tries. Work on the instance must be spent from the limit, or done in the checker.
     */
    Optional<Stream<C>> on(Subject subject, SplitMix64 random, Limit limit);

    /** Returns a small part of an instance. That of a tree keeps the salesmen, but not a makespan meant for the whole. */
    default Subject part(Subject subject, SplitMix64 random) {
        if (subject instanceof Subject.OfTree whole) {
            return new Subject.OfTree(
                    Parts.of(random, whole.tree()),
                    whole.question()
                            .filter(question -> question.salesmen().isPresent())
                            .map(question ->
                                    Question.leastMakespan(question.salesmen().orElseThrow())));
        }
        return subject instanceof Subject.OfProgram whole
                ? new Subject.OfProgram(Parts.of(random, whole.program()))
                : new Subject.OfMatrix(Parts.of(random, ((Subject.OfMatrix) subject).matrix()));
    }

    /** Measures a case that held. */
    CaseProfile profile(C input);

    void write(C input, Fields.Writer out);

    /** Reads what {@link #write} wrote. An {@link IllegalArgumentException} is reported as bad input. */
    C read(Fields.Reader in);
}
