package dev.treefold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IpCommandTest {
    private static final String EXAMPLE = "spec/examples/program.json";
    private static final String REGIONS = "spec/examples/program-regions.json";

    @Test
    void printsTheAnswerAndTracesOnStandardError() {
        assertThat(Run.of("ip", EXAMPLE, "--trace", "--radius", "2"))
                .isEqualTo(new Run(
                        0,
                        "optimal: objective 6\nproof: no step within lambda = 2 lowers the cost\nbrick 0: [2, 0]\nbrick 1: [1, 1]\n",
                        "step 1: distance to the bounds 0 after length 1 along brick 0 [-1, 1], brick 1 [1, -1]\n"));
    }

    @Test
    void printsJson() {
        assertThat(Run.of("ip", EXAMPLE, "--json").out())
                .startsWith("{\"format\":\"treefold/program-answer/1\",\"status\":\"optimal\",\"objective\":6,"
                        + "\"lowerBound\":6,\"proof\":")
                .contains("\"bricks\":[[2,0],[1,1]],");
        assertThat(Run.of("ip", REGIONS, "--json").json().get("objective").asLong())
                .isEqualTo(-18_600_000);
    }

    @Test
    void aSmallRadiusOnlyFindsAFeasiblePoint() {
        Run run = Run.of("ip", EXAMPLE, "--radius", "1");
        assertThat(run.exit()).isZero();
        assertThat(run.out()).startsWith("feasible: objective 6\nnot proved: the radius 1 is below lambda = 2\n");
        assertThat(Run.of("ip", EXAMPLE, "--radius", "0").exit()).isEqualTo(2);
    }

    @Test
    void anUnboundedProgramComesWithARay() {
        String program = """
                {"blocks": [[[1, -1]]], "root": {"rhs": [0], "cost": [-1, 0], "lower": [0, 0], "upper": null}}""";
        assertThat(Run.withInput(program, "ip", "-").out())
                .startsWith("unbounded\n")
                .endsWith("ray: brick 0 [1, 1]\n");
    }

    @Test
    void noTimeMeansUnknown() {
        Run run = Run.of("ip", EXAMPLE, "--json", "--time-limit", "0");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.json().get("status").asText()).isEqualTo("unknown");
        assertThat(run.err()).contains("time limit");
    }

    @Test
    void savesTheAnswerButNeverOverItsInput(@TempDir Path folder) throws IOException {
        String answer = folder.resolve("answer.json").toString();
        assertThat(Run.of("ip", EXAMPLE, "-o", answer).out()).startsWith("optimal: objective 6\n");
        assertThat(Run.of("verify", EXAMPLE, answer).out()).startsWith("Valid").contains("Objective 6");
        assertThat(Run.of("ip", EXAMPLE, "-o", "-").out()).isEqualTo(Files.readString(Path.of(answer)));
        Path copy = Files.copy(Path.of(EXAMPLE), folder.resolve("program.json"));
        assertThat(Run.of("ip", copy.toString(), "-o", copy.toString()).exit()).isEqualTo(2);
        assertThat(copy).hasSameBinaryContentAs(Path.of(EXAMPLE));
    }

    @Test
    void readsAGzippedProgramUnlessItIsDamaged() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            Files.copy(Path.of(EXAMPLE), out);
        }
        assertThat(Run.withInput(packed.toByteArray(), "ip", "-")).isEqualTo(Run.of("ip", EXAMPLE));
        Run cut = Run.withInput(Arrays.copyOf(packed.toByteArray(), packed.size() - 1), "ip", "-");
        assertThat(cut.exit()).isEqualTo(2);
        assertThat(cut.err()).contains("damaged or cut short");
    }

    @Test
    void thePapersMethodsRefuseOwnBlocks() {
        String program = Run.of("generate", "--family", "divisions").out();
        for (String flag : List.of("--method=literal", "--radius=2")) {
            Run run = Run.withInput(program, "ip", "-", flag);
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains("outside the scope of the paper");
        }
    }

    @Test
    void aMalformedProgramExitsWith2() {
        Run run = Run.withInput("{\"blocks\": [[[1]]], \"root\": {\"rhs\": [0]}}", "ip", "-");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err().strip()).isEqualTo("treefold: standard input: root.cost: is missing");
    }
}
