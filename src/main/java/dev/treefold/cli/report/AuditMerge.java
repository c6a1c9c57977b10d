package dev.treefold.cli.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.audit.Tally;
import dev.treefold.io.Json;
import dev.treefold.io.Text;
import dev.treefold.io.json.ProgramField;
import dev.treefold.io.json.TallyJson;
import dev.treefold.io.text.Quoting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Joins the reports of the shards of one audit into the report that the whole run would have given. */
public final class AuditMerge {
    /** The fields that fix a run's cases and their limits. */
    private static final List<String> SETTINGS = List.of("seed", "tries", "size", "weight", "work", "input");

    private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/([1-9]\\d{0,8})");
    private static final int MAX_NAMED = 10;

    private final ObjectNode heading = Json.object();
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final Map<String, String> files = new HashMap<>();

    /** For each statement, the file that had each shard. Shard N is filed as 0, since it has the same cases. */
    private final Map<String, Map<Integer, String>> sources = new HashMap<>();

    private final List<String> interrupted = new ArrayList<>();
    private Optional<ProgramField> first = Optional.empty();

    /**
     * Adds one report.
     *
     * @throws dev.treefold.io.InputException if it is malformed, of another run, or has cases that are already counted
     */
    public void add(Text text) {
        ProgramField report = ProgramField.top(text.source(), Json.parse(text));
        if (report.field("format").isAbsent()) {
            throw report.error("this is not a report of 'audit --json'");
        }
        report.requireFormat(AuditReport.FORMAT);
        first = first.or(() -> Optional.of(report));
        requireSameRun(report, first.orElseThrow());
        SETTINGS.forEach(
                name -> report.field(name).ifPresent().ifPresent(setting -> heading.set(name, setting.value())));
        report.field("outOfScope").ifPresent().ifPresent(ids -> heading.set("outOfScope", ids.value()));
        int index = shard(report)[0] % shard(report)[1];
        if (!report.field("complete").value().asBoolean()) {
            interrupted.add(text.source());
        }
        for (ProgramField entry : report.field("lemmas").elements()) {
            Tally tally = TallyJson.read(entry);
            String earlier =
                    sources.computeIfAbsent(tally.id(), any -> new HashMap<>()).put(index, text.source());
            if (earlier != null) {
                throw report.error("it has the same cases of " + Quoting.quote(tally.id()) + " as " + earlier
                        + ", and they would count twice");
            }
            Tally sum = sum(tally, entry);
            if (tally.violation().isPresent() && sum.violation().equals(tally.violation())) {
                files.remove(tally.id());
                entry.field("violation")
                        .field("file")
                        .ifPresent()
                        .ifPresent(file -> files.put(tally.id(), file.value().asText()));
            }
        }
    }

    private Tally sum(Tally tally, ProgramField entry) {
        try {
            return tallies.merge(tally.id(), tally, Tally::plus);
        } catch (ArithmeticException e) {
            throw entry.error("the counts add up past 2^63");
        }
    }

    private static void requireSameRun(ProgramField report, ProgramField first) {
        for (String name : SETTINGS) {
            if (!report.field(name).value().equals(first.field(name).value())) {
                throw report.error(
                        "its " + name + " is " + spelt(report.field(name)) + ", but that of " + first.source() + " is "
                                + spelt(first.field(name)) + "; only the shards of one run can be merged");
            }
        }
        if (shard(report)[1] != shard(first)[1]) {
            throw report.error("it is one of " + shard(report)[1] + " shards, but " + first.source() + " is one of "
                    + shard(first)[1]);
        }
        if (hasSizes(report) != hasSizes(first)
                && !report.field("lemmas").value().isEmpty()
                && !first.field("lemmas").value().isEmpty()) {
            throw report.error(
                    "it comes from another release than " + first.source() + ", and releases draw different cases");
        }
    }

    private static boolean hasSizes(ProgramField report) {
        return report.value().path("lemmas").path(0).has("sizes");
    }

    private static String spelt(ProgramField setting) {
        return setting.isAbsent() ? "not given" : Quoting.quote(setting.value().asText());
    }

    private static int[] shard(ProgramField report) {
        Matcher parts = SHARD.matcher(
                report.field("shard").ifPresent().map(ProgramField::word).orElse("1/1"));
        if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
            throw report.field("shard").error("must be I/N, with I from 0 to N");
        }
        return new int[] {Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))};
    }

    /** Returns the joint report. It is complete only if every statement has all its shards, and none was interrupted. */
    public AuditReport report() {
        int shards = shard(first.orElseThrow())[1];
        List<String> missing = IntStream.rangeClosed(1, sources.isEmpty() ? 0 : shards)
                .filter(i -> sources.values().stream().anyMatch(seen -> !seen.containsKey(i % shards)))
                .limit(MAX_NAMED + 1L)
                .mapToObj(i -> i + "/" + shards)
                .toList();
        String named = missing.size() > MAX_NAMED
                ? String.join(", ", missing.subList(0, MAX_NAMED)) + " and more"
                : String.join(", ", missing);
        List<String> faults = new ArrayList<>();
        if (!missing.isEmpty()) {
            faults.add((missing.size() == 1 ? "shard " + named + " is" : "shards " + named + " are") + " missing");
        }
        if (!interrupted.isEmpty()) {
            faults.add("the run was cut short in " + String.join(", ", interrupted));
        }
        return new AuditReport(
                heading,
                List.copyOf(tallies.values()),
                files,
                Optional.of(String.join(", and ", faults)).filter(any -> !faults.isEmpty()));
    }
}
