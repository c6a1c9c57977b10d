package dev.treefold.vectors;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.io.Json;
import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.peer.Tool;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

final class GraverSuite implements Suite<IntMatrix> {
    @Override
    public String problem() {
        return "graver";
    }

    @Override
    public int vectorsPerMistake() {
        return 6;
    }

    @Override
    public List<Mistake<IntMatrix>> mistakes() {
        return GraverMistakes.all();
    }

    @Override
    public JsonNode write(IntMatrix input) {
        return object("matrix", rows(input));
    }

    @Override
    public IntMatrix read(JsonNode input) {
        List<IntVector> rows = vectors(input.path("matrix"));
        return IntMatrix.ofRows(rows.get(0).size(), rows);
    }

    @Override
    public JsonNode solve(IntMatrix input) {
        return answer(Graver.basis(input, Limit.none()));
    }

    @Override
    public Map<String, JsonNode> confirm(IntMatrix input, Path scratch) throws IOException {
        OutsideSolvers.write(input, scratch.resolve("a.mat"));
        Files.deleteIfExists(scratch.resolve("a.gra"));
        Tool.run(scratch, "4ti2-graver", "--precision=gmp", "a");
        List<IntVector> outside = Files.readAllLines(scratch.resolve("a.gra")).stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> IntVector.of(Arrays.stream(line.strip().split(" +", -1))
                        .map(BigInteger::new)
                        .toList()))
                .toList();
        return Suite.both("completion", answer(Graver.plainBasis(input, Limit.none())), "4ti2", answer(outside));
    }

    @Override
    public Optional<String> fault(IntMatrix input, JsonNode expected, JsonNode answer) {
        List<IntVector> basis = vectors(expected.path("basis"));
        List<IntVector> given = vectors(answer.path("basis"));
        return basis.stream()
                .filter(g -> !given.contains(g))
                .map(g -> "misses " + g)
                .findFirst()
                .or(() -> given.stream()
                        .filter(g -> !basis.contains(g))
                        .map(g -> "lists " + g)
                        .findFirst());
    }

    /** Keeps of each pair the vector whose first nonzero entry is positive, and sorts them. */
    static JsonNode answer(Collection<IntVector> vectors) {
        return object(
                "basis",
                vectors.stream()
                        .map(g -> g.compareTo(g.negate()) < 0 ? g.negate() : g)
                        .distinct()
                        .sorted()
                        .toList());
    }

    static List<IntVector> rows(IntMatrix matrix) {
        return IntStream.range(0, matrix.rows()).mapToObj(matrix::row).toList();
    }

    private static JsonNode object(String field, List<IntVector> vectors) {
        ObjectNode json = Json.object();
        ArrayNode list = json.putArray(field);
        for (IntVector vector : vectors) {
            IntStream.range(0, vector.size()).mapToObj(vector::get).forEach(list.addArray()::add);
        }
        return json;
    }

    private static List<IntVector> vectors(JsonNode list) {
        List<IntVector> vectors = new ArrayList<>();
        list.forEach(row -> vectors.add(
                IntVector.of(row.valueStream().map(JsonNode::bigIntegerValue).toList())));
        return vectors;
    }
}
