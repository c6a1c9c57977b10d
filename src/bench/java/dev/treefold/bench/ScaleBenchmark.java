package dev.treefold.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** Runs {@code auto} on trees of a million vertices with a heap of 1 GiB: its first answer, and the whole command. */
public final class ScaleBenchmark {
    private static final int SIZE = 1_000_000;
    private static final int HEAVIEST = 100;
    private static final int SECONDS = 20;

    private ScaleBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        System.out.println("| shape | m | first answer (s) | its gap | whole command (s) | its gap | verify (s) |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
        run("bushy", GeneratedTree.bushy(SIZE, HEAVIEST), 8, 5000);
        run("deep", GeneratedTree.arms(SIZE, HEAVIEST, 1), 8);
        run("walk", GeneratedTree.walk(SIZE, HEAVIEST), 8);
        run("arms", GeneratedTree.arms(SIZE, HEAVIEST, 13), 8);
    }

    private static void run(String shape, GeneratedTree tree, int... salesmen)
            throws IOException, InterruptedException {
        Path file = tree.toFile();
        for (int m : salesmen) {
            Outcome first = ColdSolve.run(file, "salesmen", "" + m, 0, VerifiedRun.temporaryAnswer());
            VerifiedRun whole = VerifiedRun.ofCommand(file, "salesmen", m, SECONDS);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.2f | %.2f%% | %.1f | %s | %.1f |%n",
                    shape,
                    m,
                    first.seconds(),
                    first.gap(),
                    whole.outcome().seconds(),
                    whole.gap(),
                    whole.verifySeconds());
        }
    }
}
