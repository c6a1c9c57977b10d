package dev.treefold.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.cli.Main;
import dev.treefold.io.Json;
import dev.treefold.io.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Runs {@code auto} and CP-SAT, one after the other, on each row of a cases.csv, and has {@code verify} check our
 * answers. Arguments: CASES.csv [SECONDS [PLOT.svg]]. The columns are {@code tree}, which names trees/NAME.csv beside
 * the file and has whole weights, {@code given}, {@code value} and, optionally, {@code best_known}.
 */
public final class CoverBenchmark {
    private CoverBenchmark() {}

    private record Row(Outcome ours, boolean certified, double verifySeconds, Outcome peer, OptionalLong known) {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path cases = Path.of(args[0]).toAbsolutePath();
        double seconds = args.length > 1 ? Double.parseDouble(args[1]) : 10;
        List<Row> rows = new ArrayList<>();
        System.out.println("| tree | given | Treefold | s | verify s | CP-SAT | s | best known |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- | --- |");
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .setSkipHeaderRecord(true)
                .get();
        try (CSVParser parser = format.parse(Files.newBufferedReader(cases))) {
            for (CSVRecord line : parser) {
                rows.add(run(cases.resolveSibling("trees").resolve(line.get("tree") + ".csv"), line, seconds));
            }
        }
        summarise(rows);
        if (args.length > 2) {
            Files.writeString(
                    Path.of(args[2]),
                    ProofPlot.draw(proofTimes(rows, Row::ours), proofTimes(rows, Row::peer), rows.size(), seconds));
        }
    }

    private static Row run(Path tree, CSVRecord line, double seconds) throws IOException, InterruptedException {
        String given = line.get("given");
        String number = line.get("value");
        Path answer = Files.createTempFile("treefold", ".json");
        try {
            Outcome ours = ColdSolve.run(tree, given, number, seconds, answer);
            long start = System.nanoTime();
            String verdict = ColdSolve.java(
                    Main.class, "verify", tree.toString(), answer.toString(), "--" + given, number, "--json");
            double verifySeconds = (System.nanoTime() - start) / 1e9;
            JsonNode json = Json.parse(new Text("verify", verdict));
            Outcome peer = CpSatModel.solve(ColdSolve.read(tree), ColdSolve.question(given, number), seconds);
            String known = line.isSet("best_known") ? line.get("best_known") : "";
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s = %s | %s | %.1f | %s | %s |%n",
                    line.get("tree"),
                    given.equals("salesmen") ? "m" : "B",
                    number,
                    ours.cells(),
                    verifySeconds,
                    peer.cells(),
                    known);
            return new Row(
                    ours,
                    json.path("certified").asBoolean(),
                    verifySeconds,
                    peer,
                    known.isEmpty() ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(known)));
        } finally {
            Files.delete(answer);
        }
    }

    private static void summarise(List<Row> rows) {
        System.out.printf("%n| of %d cases | Treefold | CP-SAT |%n| --- | --- | --- |%n", rows.size());
        compare(rows, "proved optimal", (row, one, other) -> one.proved());
        System.out.printf(
                "| by a certificate that `verify` confirms in under 5 s | %d | |%n",
                count(rows, row -> row.certified() && row.verifySeconds() < 5));
        compare(rows, "no cover found", (row, one, other) -> one.value().isEmpty());
        compare(
                rows,
                "no cover, or one above the best known",
                (row, one, other) ->
                        one.value().isEmpty() || value(one) > row.known().orElse(Long.MAX_VALUE));
        compare(rows, "gap above 3%", (row, one, other) -> one.gap() > 3);
        compare(rows, "a better cover than the other's", (row, one, other) -> value(one) < value(other));
        compare(rows, "a better bound than the other's", (row, one, other) -> one.bound() > other.bound());
        compare(
                rows,
                "proved by both, and sooner",
                (row, one, other) -> one.proved() && other.proved() && one.seconds() < other.seconds());
        compare(
                rows,
                "a bound above some cover (wrong)",
                (row, one, other) ->
                        one.bound() > Math.min(value(other), row.known().orElse(Long.MAX_VALUE)));
        List<Row> slow = rows.stream()
                .filter(row -> row.peer().proved() && row.peer().seconds() > 1)
                .toList();
        double meanLog = slow.stream()
                .mapToDouble(row -> Math.log(row.peer().seconds() / row.ours().seconds()))
                .average()
                .orElse(Double.NaN);
        System.out.printf(
                Locale.ROOT,
                "%nLargest gap: %.2f%%. On the %d cases that CP-SAT proves in over a second, Treefold proves %d and is"
                        + " %.1f times faster in the geometric mean.%n",
                rows.stream().mapToDouble(row -> row.ours().gap()).max().orElse(0),
                slow.size(),
                count(slow, row -> row.ours().proved()),
                Math.exp(meanLog));
    }

    private interface Finding {
        boolean holds(Row row, Outcome one, Outcome other);
    }

    private static void compare(List<Row> rows, String label, Finding finding) {
        System.out.printf(
                "| %s | %d | %d |%n",
                label,
                count(rows, row -> finding.holds(row, row.ours(), row.peer())),
                count(rows, row -> finding.holds(row, row.peer(), row.ours())));
    }

    private static long value(Outcome outcome) {
        return outcome.value().orElse(Long.MAX_VALUE);
    }

    private static long count(List<Row> rows, Predicate<Row> test) {
        return rows.stream().filter(test).count();
    }

    private static double[] proofTimes(List<Row> rows, Function<Row, Outcome> solver) {
        return rows.stream()
                .map(solver)
                .filter(Outcome::proved)
                .mapToDouble(Outcome::seconds)
                .sorted()
                .toArray();
    }
}
