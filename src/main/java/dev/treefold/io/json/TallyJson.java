package dev.treefold.io.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.treefold.audit.StoredCase;
import dev.treefold.audit.Tally;
import dev.treefold.audit.Violation;
import dev.treefold.io.CaseJson;
import dev.treefold.lemma.Tightness;
import dev.treefold.lemma.Verdict;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** One statement's entry in the report of {@code audit}. spec/audit.md defines the format. */
public final class TallyJson {
    private static final Map<String, Function<String, Verdict>> KINDS = Map.of(
            "held",
            Verdict::held,
            "vacuous",
            Verdict::vacuous,
            "skipped",
            Verdict.Skipped::new,
            "violated",
            Verdict::violated);

    private TallyJson() {}

    /** Returns a verdict's kind in one word. */
    public static String kind(Verdict verdict) {
        return verdict.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** Writes a tally, with the file that its violation went to. */
    public static void write(Tally tally, Optional<String> file, ObjectNode json) {
        json.put("id", tally.id())
                .put("held", tally.held())
                .put("vacuous", tally.vacuous())
                .put("skipped", tally.skipped())
                .put("violated", tally.violated());
        if (tally.onParts()) {
            json.put("onParts", true);
        }
        tally.largest().forEach(json.putObject("largest")::put);
        ObjectNode sizes = json.putObject("sizes");
        tally.sizes().forEach((name, counts) -> {
            ObjectNode histogram = sizes.putObject(name);
            counts.forEach((size, count) -> histogram.put(size.toString(), count));
        });
        ArrayNode tightness = json.putArray("tightness");
        for (Tally.Gauge gauge : tally.tightness()) {
            tightness
                    .addObject()
                    .put("measure", gauge.nearest().measure())
                    .put("cases", gauge.cases())
                    .put("reached", gauge.reached())
                    .put("seen", gauge.nearest().seen())
                    .put("bound", gauge.nearest().bound());
        }
        tally.features().forEach(json.putObject("features")::put);
        ObjectNode examples = json.putObject("examples");
        tally.examples().forEach(verdict -> examples.put(kind(verdict), verdict.text()));
        tally.exampleNumbers().forEach(json.putArray("exampleNumbers")::add);
        tally.violation().ifPresent(violation -> {
            ObjectNode found = json.putObject("violation")
                    .put("number", violation.number())
                    .put("shrinks", violation.shrinks());
            file.ifPresent(path -> found.put("file", path));
            found.setAll(CaseJson.write(violation));
        });
    }

    /** Reads what {@link #write} wrote, now or before there were sizes. */
    public static Tally read(ProgramField json) {
        SortedMap<String, Long> features = new TreeMap<>();
        fields(json.field("features"), (name, count) -> features.put(name, count(count)));
        SortedMap<String, SortedMap<Long, Long>> sizes = new TreeMap<>();
        fields(
                json.field("sizes"),
                (name, histogram) -> fields(
                        histogram,
                        (size, count) -> sizes.computeIfAbsent(name, any -> new TreeMap<>())
                                .put(
                                        count(new ProgramField(count.source(), count.place(), TextNode.valueOf(size))),
                                        count(count))));
        List<Verdict> examples = new ArrayList<>();
        fields(
                json.field("examples"),
                (kind, text) -> examples.add(Optional.ofNullable(KINDS.get(kind))
                        .orElseThrow(() -> text.error("is no kind of verdict"))
                        .apply(text.value().asText())));
        List<Long> numbers = json.field("exampleNumbers")
                .ifPresent()
                .map(given -> given.elements().stream().map(TallyJson::count).toList())
                .orElse(Collections.nCopies(examples.size(), 0L));
        if (numbers.size() != examples.size()) {
            throw json.field("exampleNumbers").error("needs one number for each example");
        }
        return new Tally(
                json.field("id").word(),
                count(json.field("held")),
                count(json.field("vacuous")),
                count(json.field("skipped")),
                count(json.field("violated")),
                json.field("tightness").elements().stream()
                        .map(TallyJson::gauge)
                        .toList(),
                features,
                examples,
                json.field("violation").ifPresent().map(TallyJson::violation),
                numbers,
                sizes,
                json.field("onParts").value().asBoolean());
    }

    private static void fields(ProgramField object, BiConsumer<String, ProgramField> action) {
        object.value().fieldNames().forEachRemaining(name -> action.accept(name, object.field(name)));
    }

    /** Reads a number from 0 that fits a {@code long}. */
    public static long count(ProgramField field) {
        BigInteger value = field.integer();
        if (value.signum() < 0 || value.bitLength() >= Long.SIZE) {
            throw field.error("must be a count, from 0 to 2^63 - 1");
        }
        return value.longValue();
    }

    private static Tally.Gauge gauge(ProgramField json) {
        BigInteger seen = json.field("seen").integer();
        BigInteger bound = json.field("bound").integer();
        if (seen.signum() < 0 || bound.signum() <= 0 || seen.compareTo(bound) > 0) {
            throw json.error("must have a positive bound, and a value from 0 to that");
        }
        return new Tally.Gauge(
                count(json.field("cases")),
                count(json.field("reached")),
                new Tightness(json.field("measure").value().asText(), seen, bound));
    }

    private static Violation<?> violation(ProgramField json) {
        long number = count(json.field("number"));
        ObjectNode stored = ((ObjectNode) json.value()).deepCopy().without(List.of("number", "shrinks", "file"));
        return violation(CaseJson.read(json.source() + ": " + json.place(), stored), json, number);
    }

    private static <C> Violation<C> violation(StoredCase<C> stored, ProgramField json, long number) {
        return new Violation<>(
                stored.statement(),
                stored.input(),
                json.field("counterexample").value().asText(),
                number,
                (int) Math.min(Integer.MAX_VALUE, count(json.field("shrinks"))));
    }
}
