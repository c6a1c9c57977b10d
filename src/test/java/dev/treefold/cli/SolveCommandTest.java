package dev.treefold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.cli.terminal.GapBar;
import dev.treefold.cli.terminal.Streams;
import dev.treefold.solve.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    private static final String FEEDER = "spec/examples/feeder.csv";

    @TempDir
    Path folder;

    private static Run run(String line) {
        return Run.of(line.strip().split(" +"));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/awkward/expected.csv", numLinesToSkip = 1)
    void readsFilesAsPeopleSaveThem(String file, String flags, String expected) {
        String arguments = " src/test/resources/awkward/" + file + " " + (flags == null ? "" : flags) + " --json";
        Run run = run("solve" + arguments);
        if (expected.startsWith("error: ")) {
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).hasLineCount(1).contains(file, "line ");
            assertThat(run.err().replace(file, "")).contains(expected.substring("error: ".length()));
        } else {
            assertThat(run.json().path("value").asText()).isEqualTo(expected);
            assertThat(Run.withInput(run.out(), ("verify" + arguments + " -").split(" +"))
                            .exit())
                    .isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "feeder.csv -m 3, 17",
        "feeder.nwk -m 3, 17",
        "feeder.json, 17",
        "feeder.json -B 40, 1",
        "jobs.pcmax, 9",
        "items.bpp, 4"
    })
    void solvesEveryExample(String arguments, int value) {
        assertThat(run("solve --json spec/examples/" + arguments)
                        .json()
                        .path("value")
                        .asInt())
                .isEqualTo(value);
    }

    @Test
    void theExamplePictureIsWhatSolveDraws() {
        Path picture = folder.resolve("feeder.svg");
        Run.of("solve", FEEDER, "-m", "3", "--svg", picture.toString());
        assertThat(picture).hasSameTextualContentAs(Path.of("spec/examples/feeder.svg"));
    }

    @Test
    void showsEachClosedTourInTheInputsUnits() {
        Run run = Run.withInput("r,a,0.5\na,b c,2\na,d,1.25", "solve", "-", "-m", "2");
        assertThat(run.out()).isEqualTo("""
                Tree      4 vertices, 2 leaves, total weight 3.75, root r
                Question  the least makespan for 2 salesmen
                Answer    optimal: makespan 2.5 with 2 salesmen
                Proof     a certificate, which verify can confirm

                Salesman 1: weight 2.5, tour length 5, 1 leaf
                  r -> a -> "b c" -> a -> r

                Salesman 2: weight 1.75, tour length 3.5, 1 leaf
                  r -> a -> d -> a -> r
                """);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aYesOrNoHasNoValueAndInfeasibleIsAnAnswer() {
        JsonNode yes = run("solve " + FEEDER + " -m 3 -B 17 --json").json();
        assertThat(yes.path("status").asText()).isEqualTo("feasible");
        assertThat(yes.has("value") || yes.has("lowerBound")).isFalse();
        Run no = run("solve " + FEEDER + " -B 13.9");
        assertThat(no.exit()).isZero();
        assertThat(no.out()).contains("infeasible", "quarry is 14 from the root");
    }

    @Test
    void savesWhatJsonPrintsAndStillReports() {
        Path answer = folder.resolve("answer.json");
        assertThat(Run.of("solve", FEEDER, "-m", "3", "--tours", "-o", answer.toString())
                        .out())
                .contains("Salesman 3");
        assertThat(answer)
                .hasContent(run("solve " + FEEDER + " -m 3 --tours --json").out());
        assertThat(Run.of("verify", FEEDER, answer.toString()).out()).startsWith("Valid and certified");
        assertThat(run("solve " + FEEDER + " -m 3 --dot -").out())
                .startsWith("graph cover {")
                .endsWith("}\n");
    }

    @Test
    void refusesABadDestinationAndWritesNothing() throws IOException {
        Path input = Files.writeString(folder.resolve("tree.csv"), "r,a,1");
        String other = folder.resolve("other").toString();
        String alias = folder.resolve(".").resolve("tree.csv").toString();
        assertThat(Run.of("solve", input.toString(), "-m", "1", "-o", other, "--svg", alias)
                        .err())
                .contains("would overwrite the input");
        assertThat(Run.of("solve", input.toString(), "-m", "1", "-o", other, "--dot", other)
                        .err())
                .contains("both write this file");
        assertThat(input).hasContent("r,a,1");
        assertThat(folder.toFile().list()).containsExactly("tree.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "solve FEEDER, there is no question",
        "solve FEEDER -m 0, not a whole number from 1",
        "solve FEEDER -B -1, negative",
        "solve FEEDER -B 1e999999999, exponent",
        "solve FEEDER -m 2 --time-limit NaN, not a number",
        "solve FEEDER -m 2 --round 99, from 0 to 30",
        "solve FEEDER -m 2 --root Depot, did you mean 'depot'",
        "solve FEEDER -m 2 --format xml, not a format",
        "solve FEEDER -m 2 --method best, exhaustive",
        "solve FEEDER -m 2 --epsilon 0.1, --method profiles",
        "solve FEEDER -B 20 --epsilon 0.1 --method profiles, -m alone",
        "solve FEEDER -m 2 --explain, --method paper",
        "solve FEEDER -m 2 --json --svg -, both write here",
        "solve FEEDER --salesman 2, --salesmen",
        "solve spec -m 2, folder",
        "solve missing.csv -m 2, no such file",
        "solve - -m 2, empty",
        "solve, FILE",
        "slove, there is no command"
    })
    void aUsageErrorIsOneLine(String line, String cause) {
        Run run = run(line.replace("FEEDER", FEEDER));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).startsWith("treefold: ").containsIgnoringCase(cause);
    }

    @Test
    void aMethodPastItsLimitExitsThreeAndNamesOneThatServes() {
        String star = IntStream.range(0, 300)
                .mapToObj(i -> "r," + i + "," + (1000 + i * i))
                .collect(Collectors.joining("\n"));
        Run run = Run.withInput(star, "solve", "-", "-m", "7", "--method", "exhaustive", "--json");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.json().path("status").asText()).isEqualTo("unknown");
        assertThat(run.err()).contains("--method");
    }

    @Test
    @Timeout(60)
    void theTimeLimitCoversReading() throws IOException {
        try (PipedOutputStream silent = new PipedOutputStream()) {
            Run run = solveFrom(new PipedInputStream(silent));
            assertThat(run.exit()).isEqualTo(3);
            assertThat(run.json().path("note").asText())
                    .isEqualTo("the time limit was reached while reading standard input");
        }
    }

    @Test
    void aFullHeapIsOneLineWithTheRemedy() {
        Run run = solveFrom(new PipedInputStream() {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                throw new OutOfMemoryError("Java heap space");
            }
        });
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).hasLineCount(1).contains("-Xmx");
    }

    private static Run solveFrom(InputStream in) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Streams streams = new Streams(in, new PrintWriter(out), new PrintWriter(err), false);
        int exit = Main.run(streams, "solve", "-", "-m", "2", "--time-limit", "0.01", "--json");
        return new Run(exit, out.toString(), err.toString());
    }

    @Test
    @Timeout(60)
    void theBarShowsTheGapAndCleansUp() throws InterruptedException {
        StringWriter err = new StringWriter();
        try (GapBar bar = new GapBar(new PrintWriter(err), Duration.ofSeconds(60))) {
            bar.show(new Progress(BigDecimal.valueOf(200), BigDecimal.valueOf(197)));
            while (!err.toString().contains("best 200, bound 197, gap 1.50%")) {
                Thread.sleep(20);
            }
        }
        assertThat(err.toString()).endsWith(" ".repeat(79) + "\r").doesNotContain("\n");
    }
}
