package dev.treefold.bench;

import dev.treefold.io.Json;
import dev.treefold.io.ProgramJson;
import dev.treefold.oracle.Family;
import dev.treefold.oracle.ProgramFamily;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * {@code ProgramScaleBenchmark [SECONDS [FAMILY...]]}: time and memory at 10^4 and 10^5 bricks, with a heap of 2 GiB. By
 * default each run has 60 s, and the families are those of the applications. It fails if an answer is invalid.
 */
public final class ProgramScaleBenchmark {
    private static final String HEAP = "2g";
    private static final long SEED = 1;

    private ProgramScaleBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        double seconds = args.length > 0 ? Double.parseDouble(args[0]) : 60;
        List<ProgramFamily> families = args.length > 1
                ? Stream.of(args)
                        .skip(1)
                        .map(label -> (ProgramFamily) Family.labelled(label).orElseThrow())
                        .toList()
                : Stream.of(ProgramFamily.values())
                        .filter(ProgramFamily::isApplication)
                        .toList();
        System.out.println("| family | bricks | status | gap | certified | read s | solve s | verify s | live MiB |");
        System.out.println("| --- | ---: | --- | ---: | --- | ---: | ---: | ---: | ---: |");
        boolean allValid = true;
        for (ProgramFamily family : families) {
            allValid &= measure(family, 10_000, seconds);
            allValid &= measure(family, 100_000, seconds);
        }
        System.exit(allValid ? 0 : 1);
    }

    private static boolean measure(ProgramFamily family, int bricks, double seconds)
            throws IOException, InterruptedException {
        Path file = Files.createTempFile("treefold-program", ".json");
        try {
            Files.writeString(file, Json.write(ProgramJson.write(family.generate(bricks, SEED))));
            ColdProgramRun run = ColdProgramRun.of(file, seconds, HEAP);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,d | %s | %s | %s | %.2f | %.2f | %.2f | %d |%n",
                    family.label(),
                    bricks,
                    run.outcome().word() + (run.valid() ? "" : " **INVALID**"),
                    run.outcome().gapCell(),
                    run.certified() ? "yes" : "no",
                    run.reading(),
                    run.outcome().seconds(),
                    run.verifying(),
                    ColdProgramRun.peakLiveMemory(file, seconds, HEAP));
            return run.valid();
        } finally {
            Files.delete(file);
        }
    }
}
