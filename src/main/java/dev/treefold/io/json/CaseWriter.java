package dev.treefold.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.audit.Fields;
import dev.treefold.certificate.Certificate;
import dev.treefold.io.CertificateJson;
import dev.treefold.io.Instance;
import dev.treefold.io.InstanceJson;
import dev.treefold.io.Json;
import dev.treefold.io.ProgramJson;
import dev.treefold.io.Text;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.certificate.ProgramCertificate;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Spells a case's values as the fields of one JSON object. {@link CaseReader} is its inverse. */
public record CaseWriter(ObjectNode json) implements Fields.Writer {
    private Fields.Writer set(String name, JsonNode value) {
        json.set(name, value);
        return this;
    }

    private <T> ArrayNode list(List<? extends T> values, Function<T, JsonNode> spelling) {
        return json.arrayNode().addAll(values.stream().map(spelling).toList());
    }

    private JsonNode spell(List<? extends Number> values) {
        return list(values, (Number value) -> json.numberNode(value.longValue()));
    }

    private JsonNode names(Tree tree, List<Integer> vertices) {
        return list(vertices, (Integer vertex) -> json.textNode(tree.name(vertex)));
    }

    @Override
    public Fields.Writer number(String name, long value) {
        return set(name, json.numberNode(value));
    }

    @Override
    public Fields.Writer numbers(String name, List<? extends Number> values) {
        return set(name, spell(values));
    }

    @Override
    public Fields.Writer rows(String name, List<? extends List<? extends Number>> rows) {
        return set(name, this.<List<? extends Number>>list(rows, this::spell));
    }

    @Override
    public Fields.Writer choice(String name, Enum<?> value) {
        return set(name, json.textNode(CaseReader.word(value)));
    }

    @Override
    public Fields.Writer tree(String name, Tree tree) {
        return set(name, Json.parse(new Text(name, InstanceJson.write(new Instance(tree, Optional.empty())))));
    }

    @Override
    public Fields.Writer vertices(String name, Tree tree, List<Integer> vertices) {
        return set(name, names(tree, vertices));
    }

    @Override
    public Fields.Writer vertexSets(String name, Tree tree, List<? extends List<Integer>> sets) {
        return set(name, list(sets, (List<Integer> set) -> names(tree, set)));
    }

    @Override
    public Fields.Writer question(String name, Question question) {
        ObjectNode fields = json.objectNode();
        question.salesmen().ifPresent(salesmen -> fields.put("salesmen", salesmen));
        question.makespan().ifPresent(makespan -> fields.put("makespan", makespan));
        return set(name, fields);
    }

    @Override
    public Fields.Writer certificate(String name, Tree tree, Certificate certificate) {
        return set(name, CertificateJson.write(tree, certificate));
    }

    @Override
    public Fields.Writer programCertificate(String name, ProgramCertificate certificate) {
        StringWriter text = new StringWriter();
        JsonOutput.write(text, out -> ProgramCertificateJson.write(certificate, out));
        return set(name, Json.parse(new Text(name, text.toString())));
    }

    @Override
    public Fields.Writer integer(String name, BigInteger value) {
        return set(name, json.numberNode(value));
    }

    @Override
    public Fields.Writer vector(String name, IntVector vector) {
        return set(name, ProgramField.toJson(vector));
    }

    @Override
    public Fields.Writer vectors(String name, List<IntVector> vectors) {
        return set(name, list(vectors, ProgramField::toJson));
    }

    /** A matrix without rows is written as its width. */
    @Override
    public Fields.Writer matrix(String name, IntMatrix matrix) {
        return matrix.rows() == 0
                ? set(name, json.objectNode().put("columns", matrix.columns()))
                : vectors(
                        name,
                        IntStream.range(0, matrix.rows()).mapToObj(matrix::row).toList());
    }

    @Override
    public Fields.Writer program(String name, TreeFoldProgram program) {
        return set(name, ProgramJson.write(program));
    }
}
