package dev.treefold.audit;

import dev.treefold.audit.Tally.Gauge;
import dev.treefold.lemma.Verdict;
import dev.treefold.limit.LimitReachedException;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Gathers one statement's verdicts from any thread. Its tally does not depend on the order in which they come. */
final class TallyBuilder<C> {
    private final Statement<C> statement;
    private final Kind held = new Kind();
    private final Kind vacuous = new Kind();
    private final Kind skipped = new Kind();
    private final SortedMap<String, Gauge> gauges = new TreeMap<>();
    private final SortedMap<String, Long> features = new TreeMap<>();
    private long violated;
    private Optional<Violation<C>> firstViolation = Optional.empty();

    TallyBuilder(Statement<C> statement) {
        this.statement = statement;
    }

    private static final class Kind {
        private long count;
        private final TreeMap<Long, Verdict> first = new TreeMap<>();

        void add(long number, Verdict verdict) {
            count++;
            first.put(number, verdict);
            first.tailMap(first.firstKey(), false).clear();
        }
    }

    synchronized void add(long number, C input, Verdict verdict) {
        if (verdict instanceof Verdict.Held witness) {
            held.add(number, verdict);
            witness.tightness().forEach(one -> gauges.merge(one.measure(), Gauge.of(one), Gauge::plus));
            witness.features().forEach(feature -> features.merge(feature, 1L, Long::sum));
        } else if (verdict instanceof Verdict.Violated) {
            violated++;
            firstViolation = firstViolation
                    .filter(earlier -> earlier.number() < number)
                    .or(() -> Optional.of(new Violation<>(statement, input, verdict.text(), number, 0)));
        } else {
            (verdict instanceof Verdict.Vacuous ? vacuous : skipped).add(number, verdict);
        }
    }

    /** Counts a case that was too large even to be made. */
    synchronized void skip(long number, LimitReachedException cause) {
        skipped.add(number, new Verdict.Skipped(String.valueOf(cause.getMessage())));
    }

    synchronized Tally tally(UnaryOperator<Violation<C>> shrinker) {
        return new Tally(
                statement.id(),
                held.count,
                vacuous.count,
                skipped.count,
                violated,
                List.copyOf(gauges.values()),
                features,
                Stream.of(held, vacuous, skipped)
                        .flatMap(kind -> kind.first.values().stream())
                        .toList(),
                firstViolation.map(shrinker));
    }
}
