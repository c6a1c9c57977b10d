package dev.treefold.audit;

import dev.treefold.lemma.Tightness;
import dev.treefold.lemma.Verdict;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What an audit found for one statement.
 *
 * @param features how many of the held cases had each feature
 * @param examples the first verdict of each kind but violated, in the order held, vacuous, skipped
 * @param violation the first violation, shrunk
 */
public record Tally(
        String id,
        long held,
        long vacuous,
        long skipped,
        long violated,
        List<Gauge> tightness,
        SortedMap<String, Long> features,
        List<Verdict> examples,
        Optional<Violation<?>> violation) {
    public Tally {
        tightness = List.copyOf(tightness);
        features = Collections.unmodifiableSortedMap(new TreeMap<>(features));
        examples = List.copyOf(examples);
    }

    /**
     * How tight one bound ran.
     *
     * @param cases how many cases were measured
     * @param reached how many of them met the bound with equality
     * @param nearest the one with the highest ratio, and of those the highest bound
     */
    public record Gauge(long cases, long reached, Tightness nearest) {
        static Gauge of(Tightness one) {
            return new Gauge(1, one.seen().equals(one.bound()) ? 1 : 0, one);
        }

        Gauge plus(Gauge other) {
            Tightness a = nearest;
            Tightness b = other.nearest;
            int order = a.seen().multiply(b.bound()).compareTo(b.seen().multiply(a.bound()));
            boolean keep = (order == 0 ? a.bound().compareTo(b.bound()) : order) >= 0;
            return new Gauge(cases + other.cases, reached + other.reached, keep ? a : b);
        }
    }

    public long cases() {
        return held + vacuous + skipped + violated;
    }
}
