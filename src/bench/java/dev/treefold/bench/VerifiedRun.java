package dev.treefold.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.cli.Main;
import dev.treefold.io.Json;
import dev.treefold.io.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalLong;

/** A run of {@code auto} whose bound is the one that the {@code verify} command confirms, and how long that took. */
record VerifiedRun(Outcome outcome, double verifySeconds) {
    /** {@code given} is "salesmen" or "makespan". The time leaves out starting Java and reading. */
    static VerifiedRun of(Path tree, String given, long number, double seconds)
            throws IOException, InterruptedException {
        Path answer = temporaryAnswer();
        return verify(
                tree,
                answer,
                ColdSolve.run(tree, given, "" + number, seconds, answer).seconds());
    }

    /** The same through the {@code solve} command, timed as a whole. */
    static VerifiedRun ofCommand(Path tree, String given, long number, int seconds)
            throws IOException, InterruptedException {
        Path answer = temporaryAnswer();
        long start = System.nanoTime();
        ColdSolve.java(
                Main.class,
                "solve",
                tree.toString(),
                "--" + given,
                "" + number,
                "--time-limit",
                "" + seconds,
                "-o",
                answer.toString());
        return verify(tree, answer, (System.nanoTime() - start) / 1e9);
    }

    static Path temporaryAnswer() throws IOException {
        Path answer = Files.createTempFile("treefold", ".json");
        answer.toFile().deleteOnExit();
        return answer;
    }

    private static VerifiedRun verify(Path tree, Path answer, double seconds) throws IOException, InterruptedException {
        long start = System.nanoTime();
        String report = ColdSolve.java(Main.class, "verify", tree.toString(), answer.toString(), "--json");
        double verifySeconds = (System.nanoTime() - start) / 1e9;
        JsonNode verdict = Json.parse(new Text("verify", report));
        long value = Json.parse(new Text("answer", Files.readString(answer)))
                .path("value")
                .asLong();
        return new VerifiedRun(
                new Outcome(verdict.path("certifiedBound").asLong(), OptionalLong.of(value), seconds), verifySeconds);
    }

    /** Returns three table cells: the outcome's two, and the time to verify. */
    String cells() {
        return String.format(Locale.ROOT, "%s | %.1f", outcome.cells(), verifySeconds);
    }

    String gap() {
        return String.format(Locale.ROOT, "%.2f%%", outcome.gap());
    }
}
