package dev.treefold.bench;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/**
 * {@code ProgramBenchmark FOLDER [SECONDS [HEAP [HIGHS_SECONDS]]]}: gives each program in the folder's expected.csv to
 * Treefold (10 s and 2g by default) and to HiGHS (as long by default, and 0 leaves it out). It fails if an answer is invalid
 * or contradicts the expected one or HiGHS's.
 */
public final class ProgramBenchmark {
    private ProgramBenchmark() {}

    private record Row(String name, ProgramOutcome expected, ColdProgramRun run, Optional<ProgramOutcome> highs) {
        ProgramOutcome ours() {
            return run.outcome();
        }

        List<String> alarms() {
            List<String> alarms = new ArrayList<>();
            if (!run.valid()) {
                alarms.add("**INVALID**");
            }
            if (ours().contradicts(expected)) {
                alarms.add("**CONTRADICTS THE EXPECTED ANSWER**");
            }
            if (highs.filter(ours()::contradicts).isPresent()) {
                alarms.add("**CONTRADICTS HIGHS**");
            }
            return alarms;
        }

        String cells() {
            return String.format(
                    Locale.ROOT,
                    "| %s | %d | %s | %s | %s | %s | %s | %.2f | %.2f | %.2f | %s | %s |",
                    name,
                    run.bricks(),
                    (ours().word() + " " + String.join(" ", alarms())).strip(),
                    ProgramOutcome.text(ours().objective()),
                    ProgramOutcome.text(ours().bound()),
                    ours().gapCell(),
                    run.certified() ? "yes" : "no",
                    ours().seconds(),
                    run.whole(),
                    run.verifying(),
                    highs.map(peer -> (peer.word() + " " + ProgramOutcome.text(peer.objective())).strip())
                            .orElse(""),
                    highs.map(peer -> String.format(Locale.ROOT, "%.2f", peer.seconds()))
                            .orElse(""));
        }
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Path.of(args[0]);
        double seconds = args.length > 1 ? Double.parseDouble(args[1]) : 10;
        String heap = args.length > 2 ? args[2] : "2g";
        double highsSeconds = args.length > 3 ? Double.parseDouble(args[3]) : seconds;
        System.out.println("| program | bricks | status | objective | bound | gap | certified | solve s | whole s"
                + " | verify s | HiGHS | HiGHS s |");
        System.out.println("| --- | ---: | --- | ---: | ---: | ---: | --- | ---: | ---: | ---: | --- | ---: |");
        List<Row> rows = new ArrayList<>();
        try (Reader table = Files.newBufferedReader(folder.resolve("expected.csv"))) {
            for (CSVRecord line : CSVFormat.DEFAULT.builder().setHeader().get().parse(table)) {
                String file = line.get("file");
                Path program = folder.resolve(Files.exists(folder.resolve(file)) ? file : file + ".gz");
                Row row = new Row(
                        file.replaceFirst("\\.json(\\.gz)?$", ""),
                        ProgramOutcome.of(line.get("status"), line.get("objective"), "", 0),
                        ColdProgramRun.of(program, seconds, heap),
                        highsSeconds > 0 ? Optional.of(HighsRun.of(program, highsSeconds)) : Optional.empty());
                System.out.println(row.cells());
                rows.add(row);
            }
        }
        printTotals(rows);
        System.exit(rows.stream().allMatch(row -> row.alarms().isEmpty()) ? 0 : 1);
    }

    private static void printTotals(List<Row> rows) {
        System.out.printf("%n| of %d programs | Treefold | HiGHS |%n| --- | ---: | ---: |%n", rows.size());
        compare("a point, or a proof that there is none", rows, outcome -> outcome.hasPoint() || outcome.proved());
        compare("proved", rows, ProgramOutcome::proved);
        count("certified by `verify`", rows, row -> row.run().certified());
        count(
                "proved, or within 0.01% or 1 of the bound",
                rows, row -> row.ours().isClose());
        count(
                "`verify` took more than a second, and longer than the solve",
                rows,
                row -> row.run().verifying() > Math.max(1, row.ours().seconds()));
        count(
                "invalid, or in contradiction to another answer",
                rows,
                row -> !row.alarms().isEmpty());
        List<Row> raced = rows.stream().filter(row -> row.highs().isPresent()).toList();
        printRatio("all, each for as long as it ran", raced);
        printRatio(
                "those that both prove",
                raced.stream()
                        .filter(row ->
                                row.ours().proved() && row.highs().orElseThrow().proved())
                        .toList());
    }

    private static void compare(String what, List<Row> rows, Predicate<ProgramOutcome> holds) {
        List<ProgramOutcome> peer =
                rows.stream().flatMap(row -> row.highs().stream()).toList();
        System.out.printf(
                "| %s | %d | %s |%n",
                what,
                rows.stream().map(Row::ours).filter(holds).count(),
                peer.isEmpty() ? "" : peer.stream().filter(holds).count());
    }

    private static void count(String what, List<Row> rows, Predicate<Row> holds) {
        System.out.printf("| %s | %d | |%n", what, rows.stream().filter(holds).count());
    }

    private static void printRatio(String which, List<Row> rows) {
        rows.stream()
                .mapToDouble(row -> Math.log(
                        row.ours().seconds() / row.highs().orElseThrow().seconds()))
                .average()
                .ifPresent(mean -> System.out.printf(
                        Locale.ROOT,
                        "%nTreefold's time over HiGHS's, in the geometric mean of %s (%d): %.2f%n",
                        which,
                        rows.size(),
                        Math.exp(mean)));
    }
}
