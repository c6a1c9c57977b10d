package dev.treefold.cli.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.audit.Statement;
import dev.treefold.audit.Statements;
import dev.treefold.audit.Tally;
import dev.treefold.audit.Tally.Gauge;
import dev.treefold.cli.terminal.Exit;
import dev.treefold.io.CaseJson;
import dev.treefold.io.Json;
import dev.treefold.io.Printable;
import dev.treefold.io.json.TallyJson;
import dev.treefold.io.text.Quoting;
import dev.treefold.io.text.Wording;
import dev.treefold.lemma.Tightness;
import dev.treefold.lemma.Verdict;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * An audit's tallies as a table or as JSON.
 *
 * @param heading what was run, as the first fields of the JSON
 * @param files where each statement's violation was saved, by id
 * @param shortfall why the run is not complete, if it is not
 */
public record AuditReport(
        ObjectNode heading, List<Tally> tallies, Map<String, String> files, Optional<String> shortfall) {
    public static final String FORMAT = "treefold/audit/1";

    private static final int MAX_BARS = 10;
    private static final int LONGEST_BAR = 30;

    private long total(ToLongFunction<Tally> count) {
        return tallies.stream().mapToLong(count).reduce(0, Math::addExact);
    }

    public int exit() {
        if (total(Tally::violated) > 0) {
            return Exit.CHECK_FAILED;
        }
        boolean onlySkips = total(Tally::skipped) > 0 && total(Tally::held) == 0;
        return shortfall.isPresent() || onlySkips ? Exit.LIMIT : Exit.OK;
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("format", FORMAT);
        json.setAll(heading);
        ArrayNode lemmas = json.put("complete", shortfall.isEmpty()).putArray("lemmas");
        tallies.forEach(tally -> TallyJson.write(tally, fileOf(tally), lemmas.addObject()));
        return json;
    }

    private Optional<String> fileOf(Tally tally) {
        return Optional.ofNullable(files.get(tally.id()));
    }

    /** Prints the table, then with {@code details} what each statement's cases were like, then the violations. */
    public void print(PrintWriter out, boolean details, boolean histograms) {
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("statement", "paper", "held", "vacuous", "skipped", "violated", "largest held")));
        for (Tally tally : tallies) {
            rows.add(List.of(
                    tally.id(),
                    Statements.named(tally.id()).flatMap(Statement::paperNumber).orElse("ours"),
                    "" + tally.held(),
                    "" + tally.vacuous(),
                    "" + tally.skipped(),
                    "" + tally.violated(),
                    largest(tally) + (tally.onParts() ? " (parts)" : "")));
        }
        int[] widths = IntStream.range(0, 2)
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        rows.forEach(row -> line(
                out,
                String.format(
                        Locale.ROOT, "%-" + widths[0] + "s  %-" + widths[1] + "s %8s %8s %8s %8s  %s", row.toArray())));
        if (tallies.stream().anyMatch(Tally::onParts)) {
            out.print(
                    "(parts): the whole input gave no held case, so the cases are small random parts of it. More --work may reach the whole.\n");
        }
        if (tallies.stream().anyMatch(tally -> !tally.tightness().isEmpty())) {
            out.print("\nHow near the held cases came to the bounds:\n");
        }
        tallies.forEach(tally -> tally.tightness()
                .forEach(gauge -> line(out, "  " + StringUtils.rightPad(tally.id(), widths[0]) + "  " + text(gauge))));
        tallies.stream()
                .filter(tally -> details && !tally.examples().isEmpty())
                .forEach(tally -> printDetails(out, tally, histograms));
        tallies.forEach(tally -> printViolation(out, tally));
        out.print('\n');
        line(out, summary());
    }

    private static String largest(Tally tally) {
        return tally.largest().entrySet().stream()
                .map(size -> size.getKey() + " " + size.getValue())
                .collect(Collectors.joining(", "));
    }

    private static void printDetails(PrintWriter out, Tally tally, boolean histograms) {
        out.print('\n');
        line(out, tally.id() + (tally.onParts() ? ", on parts of the input" : ""));
        tally.examples().forEach(verdict -> line(out, "  first " + TallyJson.kind(verdict) + ": " + verdict.text()));
        if (!tally.features().isEmpty()) {
            line(out, "  what the held cases covered, out of " + tally.held() + ":");
        }
        tally.features()
                .forEach((feature, count) -> line(out, String.format(Locale.ROOT, "  %8d  %s", count, feature)));
        if (histograms) {
            tally.sizes().forEach((name, counts) -> printHistogram(out, name, counts));
        }
    }

    private static void printHistogram(PrintWriter out, String name, SortedMap<Long, Long> counts) {
        long first = counts.firstKey();
        long step = (counts.lastKey() - first) / MAX_BARS + 1;
        long[] bars = new long[(int) ((counts.lastKey() - first) / step) + 1];
        counts.forEach((size, count) -> bars[(int) ((size - first) / step)] += count);
        long highest = Math.max(1, Arrays.stream(bars).max().orElseThrow());
        line(out, "  held cases by " + name + ":");
        for (int i = 0; i < bars.length; i++) {
            long from = first + i * step;
            long to = from + Math.min(step - 1, counts.lastKey() - from);
            String bar = "#".repeat((int) Math.ceil((double) LONGEST_BAR * bars[i] / highest));
            line(
                    out,
                    String.format(
                            Locale.ROOT,
                            "  %8s  %-" + LONGEST_BAR + "s %d",
                            from == to ? "" + from : from + "-" + to,
                            bar,
                            bars[i]));
        }
    }

    private static String text(Gauge gauge) {
        Tightness nearest = gauge.nearest();
        BigDecimal ratio = new BigDecimal(nearest.seen())
                .divide(new BigDecimal(nearest.bound()), new MathContext(2, RoundingMode.DOWN));
        return nearest.measure() + ": "
                + (gauge.reached() > 0
                        ? "equal in " + gauge.reached() + " of " + gauge.cases() + ", never above"
                        : "at most " + ratio.stripTrailingZeros().toPlainString());
    }

    private void printViolation(PrintWriter out, Tally tally) {
        tally.violation().ifPresent(violation -> {
            out.print("\n" + violation.statement().id() + " is violated by case " + violation.number()
                    + (violation.shrinks() > 0
                            ? ", shrunk in " + Wording.count(violation.shrinks(), "step", "steps")
                            : "")
                    + "\n");
            line(out, "  " + violation.counterexample());
            line(out, "  case: " + Json.write(CaseJson.write(violation).path("case")));
            fileOf(tally)
                    .ifPresent(path -> out.print("  replay: "
                            + Quoting.escape(ShellLine.treefold(List.of("audit", "--input", path))) + "\n"));
        });
        tally.examples().stream().filter(Verdict.Violated.class::isInstance).forEach(crash -> {
            out.print('\n');
            line(out, tally.id() + " is violated: " + crash.text());
        });
    }

    private String summary() {
        long violated = total(Tally::violated);
        long cases = total(Tally::cases);
        String run = heading.propertyStream()
                .filter(field -> field.getValue().isValueNode())
                .map(field -> field.getKey() + " " + field.getValue().asText())
                .collect(Collectors.joining(", "));
        return shortfall.map(reason -> "Incomplete: " + reason + ". ").orElse("")
                + (violated == 0 ? "No violation" : violated == 1 ? "1 violation" : violated + " violations") + " in "
                + cases + (cases == 1 ? " case" : " cases") + ", of which " + total(Tally::held) + " held (" + run
                + ").";
    }

    /** Shortens a long witness or case. The JSON and the saved file have all of it. */
    private static void line(PrintWriter out, String text) {
        out.print(Printable.line(text).stripTrailing() + "\n");
    }
}
