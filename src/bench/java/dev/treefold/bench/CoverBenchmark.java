package dev.treefold.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Runs {@code auto} and CP-SAT, one after the other, on each row of a cases.csv, and has {@code verify} check our
 * answers. Arguments: CASES.csv [SECONDS [PLOT.svg [PAGE.md]]]. The columns are {@code tree}, which names trees/NAME.csv
 * beside the file and has whole weights, {@code given}, {@code value} and, optionally, {@code best_known}.
 *
 * <p>Given a page that holds an earlier table, it takes CP-SAT's results from there, names each cover that has got
 * worse, and rewrites the rows.
 */
public final class CoverBenchmark {
    private CoverBenchmark() {}

    private record Row(String label, VerifiedRun run, Outcome peer, OptionalLong known) {
        Outcome ours() {
            return run.outcome();
        }

        String line() {
            return label + run.cells() + " | " + peer.cells() + " | " + (known.isEmpty() ? "" : known.getAsLong())
                    + " |";
        }
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Path cases = Path.of(args[0]).toAbsolutePath();
        double seconds = args.length > 1 ? Double.parseDouble(args[1]) : 10;
        List<String> page = new ArrayList<>(args.length > 3 ? Files.readAllLines(Path.of(args[3])) : List.of());
        List<Row> rows = new ArrayList<>();
        List<String> worse = new ArrayList<>();
        System.out.println("| tree | given | Treefold | s | verify s | CP-SAT | s | best known |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- | --- |");
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .setSkipHeaderRecord(true)
                .get();
        try (CSVParser parser = format.parse(Files.newBufferedReader(cases))) {
            for (CSVRecord line : parser) {
                Row row = run(
                        cases.resolveSibling("trees").resolve(line.get("tree") + ".csv"), line, seconds, page, worse);
                System.out.println(row.line());
                page.replaceAll(old -> old.startsWith(row.label()) ? row.line() : old);
                rows.add(row);
            }
        }
        summarise(rows);
        if (args.length > 2) {
            Files.writeString(
                    Path.of(args[2]),
                    ProofPlot.draw(proofTimes(rows, Row::ours), proofTimes(rows, Row::peer), rows.size(), seconds));
        }
        if (args.length > 3) {
            System.out.println("\nCovers worse than the page had: " + (worse.isEmpty() ? "none" : worse));
            Files.write(Path.of(args[3]), page);
        }
    }

    private static Row run(Path tree, CSVRecord line, double seconds, List<String> page, List<String> worse)
            throws IOException, InterruptedException {
        String given = line.get("given");
        String number = line.get("value");
        String label = "| " + line.get("tree") + (given.equals("salesmen") ? " | m = " : " | B = ") + number + " | ";
        VerifiedRun ours = VerifiedRun.of(tree, given, Long.parseLong(number), seconds);
        Optional<String[]> earlier =
                page.stream().filter(old -> old.startsWith(label)).findFirst().map(old -> old.split("\\|", -1));
        earlier.map(cells -> value(Outcome.parse(cells[3], cells[4])))
                .filter(before -> value(ours.outcome()) > before)
                .ifPresent(before -> worse.add(label + value(ours.outcome()) + " against " + before));
        Outcome peer = earlier.isPresent()
                ? Outcome.parse(earlier.get()[6], earlier.get()[7])
                : CpSatModel.solve(ColdSolve.read(tree), ColdSolve.question(given, number), seconds);
        String known = line.isSet("best_known") ? line.get("best_known") : "";
        return new Row(
                label, ours, peer, known.isEmpty() ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(known)));
    }

    private static void summarise(List<Row> rows) {
        System.out.printf("%n| of %d cases | Treefold | CP-SAT |%n| --- | --- | --- |%n", rows.size());
        compare(rows, "proved optimal", (row, one, other) -> one.proved());
        System.out.printf(
                "| by a certificate that `verify` confirms in under 5 s | %d | |%n",
                count(rows, row -> row.ours().proved() && row.run().verifySeconds() < 5));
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
