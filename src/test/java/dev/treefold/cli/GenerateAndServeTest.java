package dev.treefold.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.cli.terminal.Exit;
import dev.treefold.cli.terminal.LineReader;
import dev.treefold.cli.terminal.LineReader.Line;
import dev.treefold.cli.terminal.Streams;
import dev.treefold.io.Json;
import dev.treefold.io.Text;
import dev.treefold.oracle.Family;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class GenerateAndServeTest {
    private static final String EDGE =
            "{\"root\":\"r\",\"edges\":[{\"from\":\"r\",\"to\":\"blocks\",\"weight\":3}],\"salesmen\":1}";

    private static List<JsonNode> objects(Run run) {
        assertThat(run.exit()).as(run.err()).isZero();
        return run.out().lines().map(line -> Json.parse(new Text("line", line))).toList();
    }

    @Test
    void everyListedFamilyIsServed() {
        List<String> listed = Run.of("generate", "--list")
                .out()
                .lines()
                .map(line -> line.split(" ", -1)[0])
                .toList();
        assertThat(listed).hasSameSizeAs(Family.all());
        for (String family : listed) {
            String lines = Run.of("generate", "--family", family, "--size", "3", "--count", "3")
                    .out();
            assertThat(objects(Run.withInput(lines, "serve")))
                    .hasSize(3)
                    .allMatch(answer -> answer.has("basis")
                            || answer.path("status").asText().matches("optimal|(in)?feasible|unbounded"));
        }
    }

    @Test
    void thePlantedOptimumIsWhatSolveFinds() {
        Run planted = Run.of("generate", "--family", "planted", "--size", "9", "--question", "least-makespan");
        Run solved = Run.withInput(planted.out(), "solve", "-", "--json");
        assertThat(solved.json().get("value")).isEqualTo(planted.json().at("/optimum/makespan"));
    }

    @Test
    void aSeedFixesTheLinesAndALongerRunExtendsAShorter() {
        String three = Run.of("generate", "--seed", "-5", "--count", "3").out();
        assertThat(Run.of("generate", "--seed", "-5", "--count", "9").out()).startsWith(three);
        assertThat(Run.of("generate", "--seed", "6", "--count", "3").out()).isNotEqualTo(three);
    }

    @Test
    void badChoicesAreUsageErrors() {
        for (String flags : List.of(
                "--family oaks",
                "--size 0",
                "--family stars --size 5000000",
                "--family stars,n-fold",
                "--problem ip --question decision")) {
            Run run = Run.of(("generate " + flags).split(" ", -1));
            assertThat(run.exit()).as(flags).isEqualTo(Exit.BAD_INPUT);
            assertThat(run.out()).isEmpty();
        }
    }

    @Test
    void aBadLineGetsAnErrorLineAndTheStreamGoesOn() {
        String input = String.join(
                "\n", "{nope", "", "\u00ff", "[1]", "{\"blocks\":[]}", "{\"root\":\"r\",\"edges\":[]}", EDGE);
        List<JsonNode> answers = objects(Run.withInput(input.getBytes(ISO_8859_1), "serve"));
        assertThat(answers).hasSize(7);
        for (int line = 1; line < 7; line++) {
            assertThat(answers.get(line - 1).path("line").asInt()).isEqualTo(line);
            assertThat(answers.get(line - 1).path("error").asText()).startsWith("line " + line);
        }
        assertThat(answers.get(0).path("error").asText()).startsWith("line 1, column 2: not valid JSON");
        assertThat(answers.get(6).path("value").asInt()).isEqualTo(3);
    }

    @Test
    void linesMayComeFromWindows() {
        String input = "\uFEFF" + EDGE + "\r\n" + EDGE + "\r\n";
        for (byte[] bytes : List.of(input.getBytes(UTF_8), input.getBytes(UTF_16LE))) {
            assertThat(objects(Run.withInput(bytes, "serve")))
                    .extracting(answer -> answer.path("value").asInt())
                    .containsExactly(3, 3);
        }
    }

    @Test
    void theTimeLimitIsForEachLine() {
        String hard = Run.of("generate", "--family", "stars", "--size", "16", "--question", "least-makespan")
                .out();
        assertThat(objects(Run.withInput(hard + hard, "serve", "--method", "exhaustive", "--time-limit", "0")))
                .extracting(answer -> answer.path("status").asText())
                .containsExactly("unknown", "unknown");
    }

    @Test
    void anOverlongLineIsCutAndTheNextIsWhole() throws IOException {
        LineReader lines =
                new LineReader(new ByteArrayInputStream(("12345\n" + "x".repeat(50_000) + "\nok").getBytes(UTF_8)));
        assertThat(lines.next(5)).hasValue(new Line("12345", false));
        assertThat(lines.next(5).orElseThrow().overlong()).isTrue();
        assertThat(lines.next(5)).hasValue(new Line("ok", false));
        assertThat(lines.next(5)).isEmpty();
    }

    @Test
    void eachAnswerIsFlushedBeforeMoreIsReadAndAClosedOutputEndsTheStream() {
        List<String> events = new ArrayList<>();
        InputStream endless = new InputStream() {
            private InputStream line = InputStream.nullInputStream();

            @Override
            public int read() throws IOException {
                return pending().read();
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                return pending().read(bytes, offset, length);
            }

            private InputStream pending() throws IOException {
                if (line.available() == 0) {
                    events.add("read");
                    line = new ByteArrayInputStream((EDGE + "\n").getBytes(UTF_8));
                }
                return line;
            }
        };
        Writer pipe = new StringWriter() {
            @Override
            public void flush() {
                if (!getBuffer().isEmpty()) {
                    events.add("answer");
                    getBuffer().setLength(0);
                }
            }
        };
        PrintWriter out = new PrintWriter(pipe) {
            @Override
            public boolean checkError() {
                return super.checkError() || events.size() == 4;
            }
        };
        assertThat(Main.run(new Streams(endless, out, new PrintWriter(new StringWriter()), false), "serve"))
                .isZero();
        assertThat(events).containsExactly("read", "answer", "read", "answer");
    }
}
