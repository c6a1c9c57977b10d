package dev.treefold.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/** Runs {@code auto} for up to 10 s on cases that need no outside data: generated trees, and cutting stock. */
public final class GeneratedCoverBenchmark {
    private static final String COLUMNS =
            " | given | Treefold | s | verify s | gap |\n| --- | --- | --- | --- | --- | --- |";

    private GeneratedCoverBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        System.out.println("| tree" + COLUMNS);
        for (int size : new int[] {200, 2000, 20_000}) {
            run("bounded, n = " + size + ", d = 4", GeneratedTree.bounded(size, 4), "makespan", 6, 8, 16);
            run("bounded, n = " + size + ", d = 8", GeneratedTree.bounded(size, 8), "makespan", 12, 16);
        }
        run("three-partition, S = 40", GeneratedTree.threePartition(6, 40), "salesmen", 6);
        run("three-partition, S = 100", GeneratedTree.threePartition(20, 100), "salesmen", 20);
        run("random, n = 60", GeneratedTree.bushy(60, 100), "salesmen", 4, 12);
        run("random, n = 200", GeneratedTree.bushy(200, 100), "salesmen", 4, 12);
        run("deep, n = 200", GeneratedTree.arms(200, 20, 1), "salesmen", 4, 12);
        System.out.println("\n| pieces" + COLUMNS);
        int[] sizes = {1315, 985, 1742, 2210, 764, 1488};
        for (int times : new int[] {4, 40, 400, 4000}) {
            int[] counts = Arrays.stream(new int[] {52, 14, 26, 9, 41, 33})
                    .map(count -> count * times)
                    .toArray();
            run("" + Arrays.stream(counts).sum(), GeneratedTree.stock(sizes, counts), "makespan", 6000);
        }
    }

    private static void run(String name, GeneratedTree tree, String given, int... numbers)
            throws IOException, InterruptedException {
        Path file = tree.toFile();
        for (int number : numbers) {
            VerifiedRun run = VerifiedRun.of(file, given, number, 10);
            System.out.println("| " + name + (given.equals("salesmen") ? " | m = " : " | B = ") + number + " | "
                    + run.cells() + " | " + run.gap() + " |");
        }
    }
}
