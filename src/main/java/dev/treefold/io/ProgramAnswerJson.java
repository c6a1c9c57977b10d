package dev.treefold.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.io.json.ProgramField;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramAnswer.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads and writes the answers to tree-fold programs. spec/tree-fold-programs.md defines the format. */
public final class ProgramAnswerJson {
    /** The value of the {@code format} field. */
    public static final String FORMAT = "treefold/program-answer/1";

    private ProgramAnswerJson() {}

    public static ObjectNode write(ProgramAnswer answer) {
        ObjectNode json = Json.object().put("format", FORMAT).put("status", word(answer.status()));
        answer.objective().ifPresent(objective -> json.put("objective", objective));
        answer.point().ifPresent(point -> fill(json.putArray("bricks"), point));
        answer.ray().ifPresent(ray -> fill(json.putArray("ray"), ray));
        return json.put("reason", answer.reason());
    }

    private static void fill(ArrayNode array, List<IntVector> bricks) {
        bricks.forEach(brick -> array.add(ProgramField.toJson(brick)));
    }

    /**
     * Reads any program's answer as it stands, without checking what it claims. Only {@code status} is needed, and
     * unknown fields are passed over.
     *
     * @throws InputException if a field is malformed
     */
    public static ProgramAnswer read(String source, JsonNode json) {
        ProgramField top = ProgramField.top(source, json);
        top.requireFormat(FORMAT);
        ProgramField status = top.field("status");
        return new ProgramAnswer(
                Arrays.stream(Status.values())
                        .filter(known -> word(known).equals(status.word()))
                        .findFirst()
                        .orElseThrow(() -> status.error("must be optimal, feasible, infeasible, unbounded or unknown")),
                bricks(top.field("bricks")),
                top.field("objective").ifPresent().map(ProgramField::integer),
                bricks(top.field("ray")),
                json.path("reason").asText(""));
    }

    private static Optional<List<IntVector>> bricks(ProgramField field) {
        return field.ifPresent()
                .map(list -> list.elements().stream()
                        .map(brick -> ProgramField.vector(brick.elements()))
                        .toList());
    }

    static String word(Status status) {
        return status.name().toLowerCase(Locale.ROOT);
    }
}
