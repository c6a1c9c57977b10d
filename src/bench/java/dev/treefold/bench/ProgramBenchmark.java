package dev.treefold.bench;

import dev.treefold.io.ProgramJson;
import dev.treefold.io.Text;
import dev.treefold.limit.Limit;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.TreeFoldProgram;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/**
 * {@code ProgramBenchmark FOLDER [SECONDS]}: solves the programs that the folder's expected.csv lists under {@code
 * file}, {@code status} and {@code objective}, each within the limit (20 s by default). It fails if an answer differs.
 */
public final class ProgramBenchmark {
    private ProgramBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        Duration time = Duration.ofSeconds(args.length > 1 ? Long.parseLong(args[1]) : 20);
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        System.out.println("| program | levels | bricks | status | as expected | steps | seconds |");
        System.out.println("| --- | ---: | ---: | --- | --- | ---: | ---: |");
        boolean allMatch = true;
        try (Reader expected = Files.newBufferedReader(folder.resolve("expected.csv"))) {
            for (CSVRecord row : format.parse(expected)) {
                allMatch &= run(folder, row, time);
            }
        }
        System.exit(allMatch ? 0 : 1);
    }

    private static boolean run(Path folder, CSVRecord row, Duration time) throws IOException {
        String file = row.get("file");
        long start = System.nanoTime();
        TreeFoldProgram program = ProgramJson.read(new Text(file, Files.readString(folder.resolve(file))));
        AtomicLong steps = new AtomicLong();
        ProgramAnswer answer = new ProgramSolver()
                .withTrace((phase, step, value) -> steps.incrementAndGet())
                .solve(program, Limit.ofTime(time));
        String status = answer.status().name().toLowerCase(Locale.ROOT);
        boolean matches = status.equals(row.get("status"))
                && answer.objective().map(String::valueOf).orElse("").equals(row.get("objective"));
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %d | %s | %s | %d | %.2f |%n",
                file,
                program.blocks().size(),
                program.bricks().size(),
                status,
                matches ? "yes" : "NO",
                steps.get(),
                (System.nanoTime() - start) / 1e9);
        return matches;
    }
}
