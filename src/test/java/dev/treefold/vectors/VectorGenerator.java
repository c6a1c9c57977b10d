package dev.treefold.vectors;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.io.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes spec/vectors. It needs cbc and 4ti2, and stops if two methods disagree. */
public final class VectorGenerator {
    static final String FORMAT = "treefold/vectors/1";

    private static final int MOST_DRAWS = 20_000;

    private VectorGenerator() {}

    public static void main(String[] args) throws IOException {
        Path scratch = Files.createDirectories(Path.of("target", "vectors"));
        for (Suite<?> suite : Suite.all()) {
            if (args.length == 0 || List.of(args).contains(suite.problem())) {
                Files.writeString(suite.file(), file(suite, scratch));
            }
        }
    }

    private static <I> String file(Suite<I> suite, Path scratch) throws IOException {
        List<String> vectors = new ArrayList<>();
        Set<I> used = new HashSet<>();
        for (Mistake<I> mistake : suite.mistakes()) {
            // A seed and a count for each mistake, so that adding one leaves the other vectors as they are.
            Random random = new Random(mistake.flag().hashCode());
            for (int found = 0, draws = 0; found < suite.vectorsPerMistake(); draws++) {
                if (draws == MOST_DRAWS) {
                    throw new IllegalStateException("too few inputs expose " + mistake.flag());
                }
                I input = mistake.draw().apply(random);
                if (suite.exposes(input, suite.solve(input), mistake).isPresent() && used.add(input)) {
                    String id = suite.problem() + "/" + mistake.flag() + "/" + ++found;
                    vectors.add(Json.write(vector(suite, id, mistake, input, scratch)));
                }
            }
        }
        String legend = suite.mistakes().stream()
                .map(mistake -> "\"" + mistake.flag() + "\":\"The solver " + mistake.habit() + ".\"")
                .collect(Collectors.joining(",\n"));
        return String.format(
                Locale.ROOT,
                "{\"format\":\"%s\",\"problem\":\"%s\",\"flags\":{\n%s\n},\"vectors\":[\n%s\n]}\n",
                FORMAT,
                suite.problem(),
                legend,
                String.join(",\n", vectors));
    }

    private static <I> JsonNode vector(Suite<I> suite, String id, Mistake<I> mistake, I input, Path scratch)
            throws IOException {
        Map<String, JsonNode> answers = suite.confirm(input, scratch);
        JsonNode expected = answers.values().iterator().next();
        answers.forEach((method, answer) -> suite.fault(input, expected, answer).ifPresent(fault -> {
            throw new IllegalStateException(method + " " + fault + " on " + suite.write(input));
        }));
        String fault = suite.exposes(input, expected, mistake).orElseThrow();
        ObjectNode vector = Json.object().put("id", id).put("comment", comment(mistake, fault));
        ArrayNode flags = vector.putArray("flags").add(mistake.flag());
        for (Mistake<I> other : suite.mistakes()) {
            Optional<String> alsoCaught = suite.exposes(input, expected, other);
            if (alsoCaught.isPresent() && !other.flag().equals(mistake.flag())) {
                flags.add(other.flag());
            }
        }
        vector.set("input", suite.write(input));
        vector.set("expected", expected);
        answers.keySet().forEach(vector.putArray("confirmedBy")::add);
        return vector;
    }

    private static String comment(Mistake<?> mistake, String fault) {
        return "Catches a solver that " + mistake.habit() + ". The planted one " + fault + ".";
    }
}
