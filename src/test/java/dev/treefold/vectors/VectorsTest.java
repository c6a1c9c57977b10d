package dev.treefold.vectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.io.Json;
import dev.treefold.io.Text;
import dev.treefold.peer.Tool;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class VectorsTest {
    @TestFactory
    List<DynamicTest> treefoldPassesEveryVectorAndEachFlaggedMistakeFailsIt() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Suite<?> suite : Suite.all()) {
            for (JsonNode vector : read(suite).path("vectors")) {
                tests.add(DynamicTest.dynamicTest(vector.path("id").asText(), () -> replay(suite, vector)));
            }
        }
        return tests;
    }

    @Test
    void thereAreEnoughVectorsAndEveryFlagHasSome() throws IOException {
        List<String> ids = new ArrayList<>();
        for (Suite<?> suite : Suite.all()) {
            JsonNode file = read(suite);
            ids.addAll(file.path("vectors").findValuesAsText("id"));
            assertThat(file.path("format").asText()).isEqualTo(VectorGenerator.FORMAT);
            assertThat(file.path("vectors")
                            .valueStream()
                            .map(vector -> vector.at("/flags/0").asText())
                            .distinct())
                    .containsExactlyElementsOf(file.path("flags")
                            .propertyStream()
                            .map(Map.Entry::getKey)
                            .toList())
                    .containsExactlyElementsOf(
                            suite.mistakes().stream().map(Mistake::flag).toList());
        }
        assertThat(ids).doesNotHaveDuplicates().hasSizeGreaterThanOrEqualTo(300);
    }

    private static <I> void replay(Suite<I> suite, JsonNode vector) {
        I input = suite.read(vector.path("input"));
        JsonNode expected = vector.path("expected");
        assertThat(suite.fault(input, expected, expected))
                .as("the stored witness")
                .isEmpty();
        assertThat(suite.fault(input, expected, suite.solve(input)))
                .as("Treefold")
                .isEmpty();
        Map<String, Mistake<I>> mistakes =
                suite.mistakes().stream().collect(Collectors.toMap(Mistake::flag, mistake -> mistake));
        for (JsonNode flag : vector.path("flags")) {
            assertThat(suite.exposes(input, expected, mistakes.get(flag.asText())))
                    .as("the solver with %s", flag)
                    .isPresent();
        }
    }

    private static JsonNode read(Suite<?> suite) throws IOException {
        return Json.parse(new Text(suite.file().toString(), Files.readString(suite.file())));
    }

    @Test
    void theManualsPythonPassesTheExampleSolverAndFailsAFlawedOne(@TempDir Path folder)
            throws IOException, InterruptedException {
        assumeTrue(Tool.isInstalled("python3"));
        String script =
                StringUtils.substringBetween(Files.readString(Path.of("spec/vectors/README.md")), "```python\n", "```");
        assertThat(python(script, 0)).matches("(1\\d\\d) of \\1 right\\s*");
        String solver = Files.readString(Path.of("spec/examples/solver.py"));
        Files.writeString(folder.resolve("solver.py"), solver.replace("total <= budget", "total < budget"));
        assertThat(python(script.replace("\"spec/examples\"", "r'" + folder + "'"), 1))
                .contains("cover/");
    }

    private static String python(String script, int exit) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("python3", "-B", "-c", script)
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(exit);
        return output;
    }
}
