package dev.treefold.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;

/**
 * {@code ServeBenchmark [LINES [LONG_RUN]]}: pipes ten-leaf instances through {@code serve} in target/treefold.jar,
 * which must be built first. Each cell of the first table times LINES different instances (10,000 by default) in one
 * process that a mixed batch of five times as many has warmed. The second table follows the heap of a process with
 * 32 MiB over LONG_RUN lines (a million). It fails if any line is left unsettled.
 */
public final class ServeBenchmark {
    private static final List<String> QUESTIONS = List.of("least-makespan", "fewest-salesmen", "decision");
    private static final List<String> FAMILIES =
            List.of("", "stars", "caterpillars", "bushy", "deep", "huge-weights", "twins", "tight", "planted");
    private static final Pattern AFTER_COLLECTION = Pattern.compile("->(\\d+)M\\(");
    private static final int PARTS = 5;

    private ServeBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        speed(args.length > 0 ? Integer.parseInt(args[0]) : 10_000);
        System.out.println();
        memory(args.length > 1 ? Integer.parseInt(args[1]) : 1_000_000);
    }

    private static void speed(int lines) throws IOException, InterruptedException {
        Process serve = start(List.of(), "serve");
        try (BufferedReader answers = serve.inputReader(UTF_8)) {
            rate(serve, answers, generate(5 * lines, "--seed 0").readAllBytes(), 5 * lines);
            System.out.println("| family | least makespan, lines/s | fewest salesmen, lines/s | decision, lines/s |");
            System.out.println("| --- | ---: | ---: | ---: |");
            for (String family : FAMILIES) {
                System.out.print("| " + (family.isEmpty() ? "all, mixed" : family) + " |");
                for (String question : QUESTIONS) {
                    String flags = "--question " + question + (family.isEmpty() ? "" : " --family " + family);
                    byte[] batch = generate(lines, flags).readAllBytes();
                    System.out.printf(Locale.ROOT, " %,.0f |", rate(serve, answers, batch, lines));
                }
                System.out.println();
            }
        } finally {
            serve.destroy();
            serve.waitFor();
        }
    }

    private static double rate(Process serve, BufferedReader answers, byte[] batch, int lines) throws IOException {
        long start = System.nanoTime();
        CompletableFuture<Void> feeding = CompletableFuture.runAsync(() -> {
            try {
                OutputStream in = serve.getOutputStream();
                in.write(batch);
                in.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        readSettled(answers, lines);
        feeding.join();
        return lines * 1e9 / (System.nanoTime() - start);
    }

    private static void memory(int lines) throws IOException, InterruptedException {
        Path log = Files.createTempFile("treefold-gc", ".log");
        List<Process> pipeline = ProcessBuilder.startPipeline(List.of(
                treefold(List.of(), "generate --count " + lines),
                treefold(List.of("-Xmx32m", "-Xlog:gc:file=" + log + "::filecount=0"), "serve")));
        System.out.println("| lines answered | least heap after a collection since the row above, MiB |");
        System.out.println("| ---: | ---: |");
        try (BufferedReader answers = pipeline.get(1).inputReader(UTF_8)) {
            int seen = 0;
            for (int part = 1; part <= PARTS; part++) {
                readSettled(answers, lines / PARTS);
                String collections = Files.readString(log);
                String least = AFTER_COLLECTION
                        .matcher(collections.substring(seen))
                        .results()
                        .map(match -> Integer.valueOf(match.group(1)))
                        .min(Integer::compare)
                        .map(String::valueOf)
                        .orElse("no collection");
                seen = collections.length();
                System.out.printf(Locale.ROOT, "| %,d | %s |%n", lines / PARTS * part, least);
            }
        } finally {
            pipeline.forEach(Process::destroy);
            pipeline.get(1).waitFor();
            Files.delete(log);
        }
    }

    private static void readSettled(BufferedReader answers, int lines) throws IOException {
        for (int i = 0; i < lines; i++) {
            String answer = answers.readLine();
            // A note says why a question is still open.
            if (answer == null || answer.contains("\"error\"") || answer.contains("\"note\"")) {
                throw new IllegalStateException("an instance was not settled: " + answer);
            }
        }
    }

    private static InputStream generate(int count, String flags) throws IOException {
        return start(List.of(), "generate --size 10 --count " + count + " " + flags)
                .getInputStream();
    }

    private static Process start(List<String> javaFlags, String words) throws IOException {
        return treefold(javaFlags, words).start();
    }

    private static ProcessBuilder treefold(List<String> javaFlags, String words) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(javaFlags);
        command.addAll(List.of("-jar", "target/treefold.jar"));
        command.addAll(List.of(words.split(" ", -1)));
        return new ProcessBuilder(command).redirectError(Redirect.INHERIT);
    }
}
