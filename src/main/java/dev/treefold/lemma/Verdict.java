package dev.treefold.lemma;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** What a checker says of one case. Only {@link Held} is evidence for the statement. */
public sealed interface Verdict {
    /** Returns the witness, the counterexample or the reason, in words. */
    String text();

    static Held held(String witness) {
        return new Held(witness, List.of(), List.of());
    }

    static Verdict vacuous(String reason) {
        return new Vacuous(reason);
    }

    static Verdict violated(String counterexample) {
        return new Violated(counterexample);
    }

    /**
     * The hypotheses were met, and so was the conclusion.
     *
     * @param text the witness
     * @param features what made the case interesting, such as {@code folded copy}
     */
    record Held(String text, List<Tightness> tightness, List<String> features) implements Verdict {
        public Held {
            tightness = List.copyOf(tightness);
            features = features.stream().distinct().toList();
        }

        /** Adds how near the case came to a bound. A bound of 0 has no ratio and is left out. */
        public Held measuring(String measure, long seen, long bound) {
            return measuring(measure, BigInteger.valueOf(seen), BigInteger.valueOf(bound));
        }

        /** See {@link #measuring(String, long, long)}. */
        public Held measuring(String measure, BigInteger seen, BigInteger bound) {
            return bound.signum() == 0
                    ? this
                    : new Held(text, with(tightness, new Tightness(measure, seen, bound)), features);
        }

        /** Adds a feature if the case has it. */
        public Held noting(String feature, boolean present) {
            return present ? new Held(text, tightness, with(features, feature)) : this;
        }

        private static <T> List<T> with(List<T> list, T last) {
            return Stream.concat(list.stream(), Stream.of(last)).toList();
        }
    }

    /** A hypothesis was not met, so the statement had nothing to say. The text names it. */
    record Vacuous(String text) implements Verdict {}

    /** The case was past a limit on work or size, which the text names. */
    record Skipped(String text) implements Verdict {}

    /** The hypotheses were met and the conclusion was not. The text is the counterexample. */
    record Violated(String text) implements Verdict {}
}
