package dev.treefold.audit;

import dev.treefold.audit.cases.CaseProfile;
import dev.treefold.lemma.Tightness;
import dev.treefold.lemma.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;

/**
 * What an audit found for one statement.
 *
 * @param features how many of the held cases had each feature
 * @param examples the first verdict of each kind, in the order held, vacuous, skipped, violated. The last is there only
 *     where the reference code failed while a case was made, so that there is no case to show
 * @param violation the first violation, shrunk
 * @param exampleNumbers the place in its run, from 0, of each example
 * @param sizes for each measure of size, such as {@code bricks}, how many of the held cases had each value
 * @param onParts whether the cases were made from parts of a user's instance, because the whole gave none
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
        Optional<Violation<?>> violation,
        List<Long> exampleNumbers,
        SortedMap<String, SortedMap<Long, Long>> sizes,
        boolean onParts) {
    private static final List<Class<?>> KINDS =
            List.of(Verdict.Held.class, Verdict.Vacuous.class, Verdict.Skipped.class, Verdict.Violated.class);

    public Tally {
        Validate.isTrue(examples.size() == exampleNumbers.size(), "every example needs one number");
        tightness = List.copyOf(tightness);
        features = Collections.unmodifiableSortedMap(new TreeMap<>(features));
        examples = List.copyOf(examples);
        exampleNumbers = List.copyOf(exampleNumbers);
        SortedMap<String, SortedMap<Long, Long>> copies = new TreeMap<>();
        sizes.forEach((name, counts) -> copies.put(name, Collections.unmodifiableSortedMap(new TreeMap<>(counts))));
        sizes = Collections.unmodifiableSortedMap(copies);
    }

    /** Makes a tally that knows nothing of sizes. */
    public Tally(
            String id,
            long held,
            long vacuous,
            long skipped,
            long violated,
            List<Gauge> tightness,
            SortedMap<String, Long> features,
            List<Verdict> examples,
            Optional<Violation<?>> violation) {
        this(
                id,
                held,
                vacuous,
                skipped,
                violated,
                tightness,
                features,
                examples,
                violation,
                Collections.nCopies(examples.size(), 0L),
                new TreeMap<>(),
                false);
    }

    /** Returns the tally of no cases. */
    static Tally empty(String id, boolean onParts) {
        return new Tally(
                id,
                0,
                0,
                0,
                0,
                List.of(),
                new TreeMap<>(),
                List.of(),
                Optional.empty(),
                List.of(),
                new TreeMap<>(),
                onParts);
    }

    /** Returns the tally of one case, which has no profile unless it held. */
    static Tally of(String id, long number, Verdict verdict, CaseProfile profile) {
        SortedMap<String, Long> features = new TreeMap<>();
        SortedMap<String, SortedMap<Long, Long>> sizes = new TreeMap<>();
        profile.features().forEach(feature -> features.put(feature, 1L));
        profile.sizes().forEach((name, size) -> sizes.put(name, new TreeMap<>(Map.of(size, 1L))));
        List<Gauge> gauges = new ArrayList<>();
        if (verdict instanceof Verdict.Held witness) {
            witness.features().forEach(feature -> features.put(feature, 1L));
            witness.tightness().forEach(one -> gauges.add(Gauge.of(one)));
        }
        long[] counts = KINDS.stream()
                .mapToLong(kind -> kind.isInstance(verdict) ? 1 : 0)
                .toArray();
        return new Tally(
                id,
                counts[0],
                counts[1],
                counts[2],
                counts[3],
                gauges,
                features,
                List.of(verdict),
                Optional.empty(),
                List.of(number),
                sizes,
                false);
    }

    static Tally of(Violation<?> violation) {
        return new Tally(
                violation.statement().id(), 0, 0, 0, 1, List.of(), new TreeMap<>(), List.of(), Optional.of(violation));
    }

    Tally with(Violation<?> shrunk) {
        return new Tally(
                id,
                held,
                vacuous,
                skipped,
                violated,
                tightness,
                features,
                examples,
                Optional.of(shrunk),
                exampleNumbers,
                sizes,
                onParts);
    }

    /**
     * Returns the tally of both sets of cases, such as two shards of one run. The order of adding does not matter.
     *
     * @throws ArithmeticException if a count would pass 2^63
     */
    public Tally plus(Tally other) {
        Validate.isTrue(id.equals(other.id), "the tallies are of %s and of %s", id, other.id);
        SortedMap<String, Gauge> gauges = new TreeMap<>();
        SortedMap<String, SortedMap<Long, Long>> bothSizes = new TreeMap<>(sizes);
        other.sizes.forEach((name, counts) -> bothSizes.merge(name, counts, Tally::sum));
        SortedMap<Integer, Map.Entry<Long, Verdict>> first = new TreeMap<>();
        for (Tally tally : List.of(this, other)) {
            tally.tightness.forEach(gauge -> gauges.merge(gauge.nearest().measure(), gauge, Gauge::plus));
            for (int i = 0; i < tally.examples.size(); i++) {
                Verdict example = tally.examples.get(i);
                first.merge(
                        KINDS.indexOf(example.getClass()),
                        Map.entry(tally.exampleNumbers.get(i), example),
                        BinaryOperator.minBy(Map.Entry.comparingByKey()));
            }
        }
        return new Tally(
                id,
                Math.addExact(held, other.held),
                Math.addExact(vacuous, other.vacuous),
                Math.addExact(skipped, other.skipped),
                Math.addExact(violated, other.violated),
                List.copyOf(gauges.values()),
                sum(features, other.features),
                first.values().stream().map(Map.Entry::getValue).toList(),
                Stream.concat(violation.stream(), other.violation.stream())
                        .min(Comparator.comparingLong(Violation::number)),
                first.values().stream().map(Map.Entry::getKey).toList(),
                bothSizes,
                onParts || other.onParts);
    }

    private static <K> SortedMap<K, Long> sum(SortedMap<K, Long> one, SortedMap<K, Long> other) {
        SortedMap<K, Long> sum = new TreeMap<>(one);
        other.forEach((key, count) -> sum.merge(key, count, Math::addExact));
        return sum;
    }

    /** Returns the largest value of each measure of size among the held cases. They need not come from one case. */
    public SortedMap<String, Long> largest() {
        SortedMap<String, Long> largest = new TreeMap<>();
        sizes.forEach((name, counts) -> counts.keySet().forEach(size -> largest.merge(name, size, Math::max)));
        return largest;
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
            return new Gauge(Math.addExact(cases, other.cases), Math.addExact(reached, other.reached), keep ? a : b);
        }
    }

    public long cases() {
        return held + vacuous + skipped + violated;
    }
}
