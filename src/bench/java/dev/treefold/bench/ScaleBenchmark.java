package dev.treefold.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.cli.Main;
import dev.treefold.io.Json;
import dev.treefold.io.Text;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;

/**
 * Runs {@code auto} with 8 salesmen and a heap of 1 GiB on large random trees with weights from 1 to 100. It times the
 * first answer at two sizes a factor of ten apart, and the whole command with {@code --time-limit 10} at the larger.
 */
public final class ScaleBenchmark {
    private static final int SIZE = 1_000_000;

    private ScaleBenchmark() {}

    private enum Shape {
        /** The parent is any earlier vertex. */
        BUSHY,
        /** The parent is one of the five vertices before. */
        DEEP,
        /** The tree of a random walk, about a thousand edges deep. */
        WALK,
        /** Thirteen deep trees of equal size under one root, which 8 salesmen cannot share evenly. */
        ARMS
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        System.out.println("| shape | first answer, 10^5 vertices (s) | first answer, 10^6 (s) | its gap"
                + " | whole command, 10^6 (s) | its gap |\n| --- | --- | --- | --- | --- | --- |");
        Path file = Files.createTempFile("treefold", ".csv");
        Path answer = Files.createTempFile("treefold", ".json");
        try {
            for (Shape shape : Shape.values()) {
                write(shape, SIZE / 10, file);
                Outcome small = ColdSolve.run(file, "salesmen", "8", 0, answer);
                write(shape, SIZE, file);
                Outcome large = ColdSolve.run(file, "salesmen", "8", 0, answer);
                long start = System.nanoTime();
                String output =
                        ColdSolve.java(Main.class, "solve", file.toString(), "-m", "8", "--time-limit", "10", "--json");
                double seconds = (System.nanoTime() - start) / 1e9;
                JsonNode json = Json.parse(new Text("solve", output));
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %.2f | %.2f | %.3f%% | %.1f | %.3f%% |%n",
                        shape.name().toLowerCase(Locale.ROOT),
                        small.seconds(),
                        large.seconds(),
                        large.gap(),
                        seconds,
                        100
                                * (json.path("value").asDouble()
                                                / json.path("lowerBound").asDouble()
                                        - 1));
            }
        } finally {
            Files.delete(file);
            Files.delete(answer);
        }
    }

    private static void write(Shape shape, int size, Path file) throws IOException {
        Random random = new Random(1);
        int[] parents = new int[size];
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("parent,child,weight\n");
            for (int v = 1; v < size; v++) {
                parents[v] = switch (shape) {
                    case BUSHY -> random.nextInt(v);
                    case DEEP -> Math.max(0, v - 1 - random.nextInt(5));
                    case WALK -> climb(parents, v - 1, random);
                    case ARMS -> Math.max(0, v - 13 * (1 + random.nextInt(5)));
                };
                out.write(parents[v] + "," + v + "," + (1 + random.nextInt(100)) + "\n");
            }
        }
    }

    private static int climb(int[] parents, int from, Random random) {
        int at = from;
        while (at > 0 && random.nextBoolean()) {
            at = parents[at];
        }
        return at;
    }
}
