package dev.treefold.io.matrix;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.io.Json;
import dev.treefold.io.json.ProgramField;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import java.util.List;
import java.util.stream.IntStream;

/** The question and the answer of a Graver solver as JSON. spec/oracle.md defines them. */
public final class MatrixJson {
    public static final String FORMAT = "treefold/matrix/1";
    public static final String BASIS_FORMAT = "treefold/basis/1";

    private static final int MOST_COLUMNS = 1000;

    private MatrixJson() {}

    /** Returns whether a value is meant as a matrix, be it well formed or not. */
    public static boolean isMatrix(JsonNode json) {
        return (json.has("matrix") && !json.has("edges") && !json.has("blocks"))
                || json.path("format").asText().startsWith("treefold/matrix/");
    }

    public static IntMatrix read(String source, JsonNode json) {
        ProgramField top = ProgramField.top(source, json);
        top.requireFormat(FORMAT);
        top.allowOnly("a matrix", List.of("format", "matrix"));
        List<ProgramField> rows = top.field("matrix").elements();
        int width = rows.isEmpty() ? 0 : rows.get(0).elements().size();
        if (rows.isEmpty() || width > MOST_COLUMNS) {
            throw top.field("matrix")
                    .error("needs at least one row, and may have at most " + MOST_COLUMNS + " columns");
        }
        for (ProgramField row : rows) {
            if (row.elements().size() != width) {
                throw row.error("must have as many entries as the first row, " + width);
            }
        }
        return IntMatrix.ofRows(
                width,
                rows.stream().map(row -> ProgramField.vector(row.elements())).toList());
    }

    public static ObjectNode write(IntMatrix matrix) {
        return withVectors(
                Json.object(),
                "matrix",
                IntStream.range(0, matrix.rows()).mapToObj(matrix::row).toList());
    }

    /** Reads any solver's vectors as they stand. */
    public static List<IntVector> readBasis(String source, JsonNode json) {
        return ProgramField.top(source, json).field("basis").elements().stream()
                .map(vector -> ProgramField.vector(vector.elements()))
                .toList();
    }

    /** Writes a basis that is sorted and has both signs by its upper half, whose vectors start with a positive entry. */
    public static ObjectNode writeBasis(List<IntVector> basis) {
        return withVectors(
                Json.object().put("format", BASIS_FORMAT), "basis", basis.subList(basis.size() / 2, basis.size()));
    }

    private static ObjectNode withVectors(ObjectNode json, String field, List<IntVector> vectors) {
        json.putArray(field).addAll(vectors.stream().map(ProgramField::toJson).toList());
        return json;
    }
}
