package dev.treefold.cli.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.audit.Tally;
import dev.treefold.audit.Tally.Gauge;
import dev.treefold.audit.Violation;
import dev.treefold.cli.terminal.Exit;
import dev.treefold.io.CaseJson;
import dev.treefold.io.Json;
import dev.treefold.io.Printable;
import dev.treefold.lemma.Tightness;
import dev.treefold.lemma.Verdict;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/**
 * An audit's tallies as a table or as JSON.
 *
 * @param heading what was run, as the first fields of the JSON
 * @param files where each statement's violation was saved, by id
 * @param complete false if the run was interrupted
 */
public record AuditReport(ObjectNode heading, List<Tally> tallies, Map<String, Path> files, boolean complete) {
    static final String FORMAT = "treefold/audit/1";

    private long total(ToLongFunction<Tally> count) {
        return tallies.stream().mapToLong(count).sum();
    }

    public int exit() {
        if (total(Tally::violated) > 0) {
            return Exit.CHECK_FAILED;
        }
        boolean onlySkips = total(Tally::skipped) > 0 && total(Tally::held) == 0;
        return !complete || onlySkips ? Exit.LIMIT : Exit.OK;
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("format", FORMAT);
        json.setAll(heading);
        ArrayNode lemmas = json.put("complete", complete).putArray("lemmas");
        tallies.forEach(tally -> describe(tally, lemmas.addObject()));
        return json;
    }

    private void describe(Tally tally, ObjectNode json) {
        json.put("id", tally.id())
                .put("held", tally.held())
                .put("vacuous", tally.vacuous())
                .put("skipped", tally.skipped())
                .put("violated", tally.violated());
        ArrayNode tightness = json.putArray("tightness");
        for (Gauge gauge : tally.tightness()) {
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
        tally.violation().ifPresent(violation -> {
            ObjectNode found = json.putObject("violation")
                    .put("number", violation.number())
                    .put("shrinks", violation.shrinks());
            fileOf(tally).ifPresent(file -> found.put("file", file));
            found.setAll(CaseJson.write(violation));
        });
    }

    private static String kind(Verdict verdict) {
        return verdict instanceof Verdict.Held ? "held" : verdict instanceof Verdict.Vacuous ? "vacuous" : "skipped";
    }

    private Optional<String> fileOf(Tally tally) {
        return Optional.ofNullable(files.get(tally.id())).map(Path::toString);
    }

    /** Prints the table, then with {@code details} each statement's features and examples, then the violations. */
    public void print(PrintWriter out, boolean details) {
        int width = tallies.stream().mapToInt(tally -> tally.id().length()).reduce("statement".length(), Math::max);
        String row = "%-" + width + "s %8s %8s %8s %8s  %s";
        line(out, String.format(Locale.ROOT, row, "statement", "held", "vacuous", "skipped", "violated", "tightness"));
        for (Tally tally : tallies) {
            List<String> gauges =
                    tally.tightness().stream().map(AuditReport::text).toList();
            String first = gauges.isEmpty() ? "" : gauges.get(0);
            line(
                    out,
                    String.format(
                            Locale.ROOT,
                            row,
                            tally.id(),
                            tally.held(),
                            tally.vacuous(),
                            tally.skipped(),
                            tally.violated(),
                            first));
            gauges.stream()
                    .skip(1)
                    .forEach(gauge -> line(out, String.format(Locale.ROOT, row, "", "", "", "", "", gauge)));
        }
        for (Tally tally : tallies) {
            if (details && !tally.examples().isEmpty()) {
                out.print("\n" + tally.id() + "\n");
                tally.examples().forEach(verdict -> line(out, "  first " + kind(verdict) + ": " + verdict.text()));
                tally.features()
                        .forEach((feature, count) -> line(out, "  " + feature + ": " + count + " of " + tally.held()));
            }
        }
        tallies.forEach(tally -> tally.violation().ifPresent(violation -> print(out, violation, fileOf(tally))));
        out.print("\n" + summary() + "\n");
    }

    private static String text(Gauge gauge) {
        Tightness nearest = gauge.nearest();
        BigDecimal ratio = new BigDecimal(nearest.seen())
                .divide(new BigDecimal(nearest.bound()), new MathContext(2, RoundingMode.DOWN));
        return nearest.measure() + ": "
                + (gauge.reached() > 0
                        ? "reached in " + gauge.reached() + " of " + gauge.cases()
                        : "at most " + ratio.stripTrailingZeros().toPlainString());
    }

    private static void print(PrintWriter out, Violation<?> violation, Optional<String> file) {
        out.print("\n" + violation.statement().id() + " is violated by case " + violation.number()
                + (violation.shrinks() > 0
                        ? ", shrunk in " + violation.shrinks() + (violation.shrinks() == 1 ? " step" : " steps")
                        : "")
                + "\n");
        line(out, "  " + violation.counterexample());
        line(out, "  case: " + Json.write(CaseJson.write(violation).path("case")));
        file.ifPresent(path -> out.print("  replay: " + ShellLine.treefold(List.of("audit", "--input", path)) + "\n"));
    }

    private String summary() {
        long violated = total(Tally::violated);
        long cases = total(Tally::cases);
        String run = heading.propertyStream()
                .map(field -> field.getKey() + " " + field.getValue().asText())
                .collect(Collectors.joining(", "));
        return (complete ? "" : "Interrupted. ")
                + (violated == 0 ? "No violation" : violated == 1 ? "1 violation" : violated + " violations")
                + " in " + cases + (cases == 1 ? " case" : " cases") + ", of which " + total(Tally::held) + " held ("
                + run + ").";
    }

    /** Shortens a long witness or case. The JSON and the saved file have all of it. */
    private static void line(PrintWriter out, String text) {
        out.print(Printable.line(text).stripTrailing() + "\n");
    }
}
