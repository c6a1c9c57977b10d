package dev.treefold.bench;

import dev.treefold.io.Instance;
import dev.treefold.io.InstanceJson;
import dev.treefold.io.ReadOptions;
import dev.treefold.io.Text;
import dev.treefold.io.TreeFile;
import dev.treefold.tree.Tree;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;

/**
 * Times the reading of a random tree in each general format. Each reading has a fresh JVM with a heap of 1 GiB, as
 * a user's run does. The argument is the number of vertices, a million by default.
 */
public final class ReadingBench {
    private ReadingBench() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int size = args.length > 0 ? Integer.parseInt(args[0]) : 1_000_000;
        Random random = new Random(1);
        int[] parents = new int[size];
        long[] weights = new long[size];
        for (int v = 1; v < size; v++) {
            parents[v] = random.nextInt(v);
            weights[v] = random.nextInt(100_000);
        }
        Tree tree = Tree.ofParents(parents, weights);
        System.out.println("| format | vertices | seconds | heap afterwards (MiB) |\n| --- | --- | --- | --- |");
        for (String format : List.of("csv", "json", "newick")) {
            Path file = Files.createTempFile("treefold", "." + format);
            try {
                try (Writer out = Files.newBufferedWriter(file)) {
                    switch (format) {
                        case "csv" -> writeEdges(parents, weights, out);
                        case "json" -> InstanceJson.write(new Instance(tree, Optional.empty()), out);
                        default -> writeNewick(tree, out);
                    }
                }
                String java =
                        Path.of(System.getProperty("java.home"), "bin", "java").toString();
                String classes = System.getProperty("java.class.path");
                new ProcessBuilder(java, "-Xmx1g", "-cp", classes, Once.class.getName(), format, file.toString())
                        .inheritIO()
                        .start()
                        .waitFor();
            } finally {
                Files.delete(file);
            }
        }
    }

    /** The rows name their parents in random order, which is the hard case for looking names up. */
    private static void writeEdges(int[] parents, long[] weights, Writer out) throws IOException {
        out.write("parent,child,weight\n");
        for (int v = 1; v < parents.length; v++) {
            out.write(parents[v] + "," + v + "," + weights[v] + "\n");
        }
    }

    private static void writeNewick(Tree tree, Writer out) throws IOException {
        for (int v = 0; v < tree.size(); v++) {
            if (!tree.isLeaf(v)) {
                out.write('(');
                continue;
            }
            out.write(tree.name(v) + ":" + tree.weight(v));
            for (int up = tree.parent(v); up >= 0 && tree.end(up) == v + 1; up = tree.parent(up)) {
                out.write(")" + tree.name(up) + ":" + tree.weight(up));
            }
            out.write(v + 1 < tree.size() ? ',' : ';');
        }
    }

    /** Reads one file and prints its row. */
    static final class Once {
        private Once() {}

        public static void main(String[] args) throws IOException {
            long start = System.nanoTime();
            Tree tree;
            try (InputStream in = Files.newInputStream(Path.of(args[1]))) {
                tree = TreeFile.parse(Text.read(args[1], in), ReadOptions.warningTo(System.err::println))
                        .instance()
                        .tree();
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            System.gc();
            long heap =
                    Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
            System.out.printf(Locale.ROOT, "| %s | %,d | %.2f | %d |%n", args[0], tree.size(), seconds, heap >> 20);
        }
    }
}
