package dev.treefold.vectors;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.io.Json;
import dev.treefold.io.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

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
}
