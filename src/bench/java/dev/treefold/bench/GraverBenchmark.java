package dev.treefold.bench;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Times {@code java -jar target/treefold.jar graver} beside {@code 4ti2-graver -p 64} on every .mat file of a folder,
 * and compares their bases as sets up to sign. A time is the median wall-clock time of whole processes, run in turns.
 *
 * <p>Arguments: FOLDER [RUNS]. It exits with 1 if any bases differ or Treefold fails.
 */
public final class GraverBenchmark {
    private static final Path JAR = Path.of("target", "treefold.jar").toAbsolutePath();
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final int TIMEOUT_SECONDS = 600;

    private GraverBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length == 0 || !Files.exists(JAR)) {
            System.err.println("usage: GraverBenchmark FOLDER [RUNS], after mvn -DskipTests package");
            System.exit(2);
        }
        int runs = args.length > 1 ? Integer.parseInt(args[1]) : 3;
        List<Path> matrices;
        try (Stream<Path> files = Files.list(Path.of(args[0]))) {
            matrices = files.filter(file -> file.toString().endsWith(".mat"))
                    .sorted()
                    .toList();
        }
        System.out.println("| matrix | pairs | Treefold (s) | 4ti2 (s) | 4ti2 / Treefold | bases |");
        System.out.println("| --- | ---: | ---: | ---: | ---: | --- |");
        boolean passed = true;
        for (Path matrix : matrices) {
            Path folder = Files.createTempDirectory("treefold-graver");
            try {
                passed &= compare(matrix, folder, runs);
            } finally {
                delete(folder);
            }
        }
        System.exit(passed ? 0 : 1);
    }

    private static boolean compare(Path matrix, Path folder, int runs) throws IOException, InterruptedException {
        Files.copy(matrix, folder.resolve("a.mat"));
        double[] ours = new double[runs];
        double[] theirs = new double[runs];
        for (int run = 0; run < runs; run++) {
            ours[run] = seconds(folder, "treefold.gra", JAVA, "-jar", JAR.toString(), "graver", "a.mat");
            theirs[run] = seconds(folder, "4ti2.log", "4ti2-graver", "-q", "-p", "64", "a");
        }
        double our = median(ours);
        double their = median(theirs);
        Set<List<BigInteger>> basis = bothSigns(folder.resolve("treefold.gra"));
        boolean answered = !Double.isNaN(our);
        boolean comparable = answered && !Double.isNaN(their) && Files.exists(folder.resolve("a.gra"));
        boolean same = comparable && basis.equals(bothSigns(folder.resolve("a.gra")));
        String verdict = !answered ? "Treefold failed" : !comparable ? "4ti2 failed" : same ? "equal" : "DIFFERENT";
        if (comparable && !same) {
            // In 64 bits 4ti2 wraps without a word, so its exact mode has the last say.
            same = !Double.isNaN(seconds(folder, "4ti2.log", "4ti2-graver", "-q", "-p", "gmp", "a"))
                    && basis.equals(bothSigns(folder.resolve("a.gra")));
            verdict = same ? "equal with -p gmp only" : verdict;
        }
        System.out.printf(
                "| %s | %d | %s | %s | %s | %s |%n",
                matrix.getFileName(), basis.size() / 2, shown(our), shown(their), shown(their / our), verdict);
        return answered && (same || !comparable);
    }

    /** Returns how long a command took, or NaN if it failed or ran out of time. */
    private static double seconds(Path folder, String output, String... command)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve(output).toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
        return process.exitValue() == 0 ? (System.nanoTime() - start) / 1e9 : Double.NaN;
    }

    /** Returns NaN if any run failed. */
    private static double median(double[] times) {
        Arrays.sort(times);
        return Double.isNaN(times[times.length - 1]) ? Double.NaN : times[times.length / 2];
    }

    private static String shown(double number) {
        return Double.isNaN(number) ? "-" : String.format(Locale.ROOT, "%.2f", number);
    }

    private static Set<List<BigInteger>> bothSigns(Path basis) throws IOException {
        return Files.readAllLines(basis).stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> Arrays.stream(line.strip().split("\\s+"))
                        .map(BigInteger::new)
                        .toList())
                .flatMap(g -> Stream.of(g, g.stream().map(BigInteger::negate).toList()))
                .collect(Collectors.toSet());
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
