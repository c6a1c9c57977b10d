package dev.treefold.vectors;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.exact.ProfileSolver;
import dev.treefold.io.AnswerJson;
import dev.treefold.io.Export;
import dev.treefold.io.Instance;
import dev.treefold.io.InstanceJson;
import dev.treefold.io.Json;
import dev.treefold.io.Text;
import dev.treefold.limit.Limit;
import dev.treefold.peer.MipSolver;
import dev.treefold.solve.Treefold;
import dev.treefold.tree.Cover;
import dev.treefold.tree.ExactSolver;
import dev.treefold.tree.Question;
import dev.treefold.tree.Question.Kind;
import dev.treefold.tree.Subtree;
import dev.treefold.tree.Tree;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

final class CoverSuite implements Suite<Instance> {
    @Override
    public String problem() {
        return "cover";
    }

    @Override
    public int vectorsPerMistake() {
        return 8;
    }

    @Override
    public List<Mistake<Instance>> mistakes() {
        return CoverMistakes.all();
    }

    @Override
    public JsonNode write(Instance input) {
        return Json.parse(new Text("instance", InstanceJson.write(input)));
    }

    @Override
    public Instance read(JsonNode input) {
        return InstanceJson.read(new Text("instance", Json.write(input)));
    }

    @Override
    public JsonNode solve(Instance input) {
        return Json.parse(new Text("answer", AnswerJson.write(Treefold.solve(input.tree(), question(input)))));
    }

    @Override
    public Map<String, JsonNode> confirm(Instance input, Path scratch) throws IOException {
        JsonNode profiles = answer(new ProfileSolver(), input);
        if (input.tree().leafCount() <= ExhaustiveSolver.MAX_LEAVES) {
            return Suite.both("exhaustive", answer(new ExhaustiveSolver(), input), "profiles", profiles);
        }
        StringWriter model = new StringWriter();
        Export.of(input.tree(), question(input), Export.Model.ASSIGNMENT, Export.Syntax.LP, warning -> {})
                .writeTo(model);
        return Suite.both("profiles", profiles, "cbc", bare(input, MipSolver.CBC_LP.solve(model.toString(), scratch)));
    }

    @Override
    public Optional<String> fault(Instance input, JsonNode expected, JsonNode answer) {
        if (!answer.path("status").equals(expected.path("status"))) {
            return Optional.of("answers " + answer.path("status").asText());
        }
        Tree tree = input.tree();
        Question question = question(input);
        BigDecimal value = answer.path("value").decimalValue();
        if (answer.has("subtrees")) {
            List<List<String>> groups = answer.path("subtrees")
                    .valueStream()
                    .map(subtree -> subtree.path("leaves")
                            .valueStream()
                            .map(JsonNode::asText)
                            .toList())
                    .toList();
            List<String> leaves =
                    Arrays.stream(tree.leaves()).mapToObj(tree::name).sorted().toList();
            if (!groups.stream().flatMap(List::stream).sorted().toList().equals(leaves)) {
                return Optional.of("does not list every leaf once");
            }
            if (groups.contains(List.of())) {
                return Optional.of("lists an empty subtree");
            }
            BigDecimal makespan = groups.stream()
                    .map(group -> weight(tree, group))
                    .max(BigDecimal::compareTo)
                    .orElseThrow();
            if (makespan.compareTo(question.makespan().orElse(makespan)) > 0) {
                return Optional.of("has a subtree of weight " + makespan.toPlainString());
            }
            if (groups.size() > question.salesmen().orElse(groups.size())) {
                return Optional.of("uses " + groups.size() + " salesmen");
            }
            BigDecimal reached = question.kind() == Kind.LEAST_MAKESPAN ? makespan : new BigDecimal(groups.size());
            if (answer.has("value") && value.compareTo(reached) != 0) {
                return Optional.of("misstates its cover's value");
            }
            value = reached;
        }
        return expected.has("value") && value.compareTo(expected.path("value").decimalValue()) != 0
                ? Optional.of("gets " + value.toPlainString())
                : Optional.empty();
    }

    /** By the definition: the edges that have one of the leaves below them. */
    private static BigDecimal weight(Tree tree, List<String> leaves) {
        return tree.toUnits(IntStream.range(0, tree.size())
                .filter(v -> IntStream.range(v, tree.end(v)).anyMatch(u -> leaves.contains(tree.name(u))))
                .mapToLong(tree::weight)
                .sum());
    }

    static Question question(Instance input) {
        return input.question().orElseThrow();
    }

    static JsonNode answer(ExactSolver solver, Instance input) {
        Optional<Cover> cover = solver.solve(input.tree(), question(input), Limit.none());
        ObjectNode json = bare(
                input,
                cover.map(found -> question(input).kind() == Kind.LEAST_MAKESPAN
                        ? input.tree().toUnits(found.makespan())
                        : new BigDecimal(found.size())));
        for (Subtree subtree : cover.map(Cover::subtrees).orElse(List.of())) {
            ArrayNode leaves = json.withArrayProperty("subtrees").addObject().putArray("leaves");
            Arrays.stream(subtree.leaves()).mapToObj(input.tree()::name).forEach(leaves::add);
        }
        return json;
    }

    /** Returns an answer without a cover. No value means infeasible. */
    static ObjectNode bare(Instance input, Optional<BigDecimal> value) {
        if (value.isEmpty() || question(input).kind() == Kind.DECISION) {
            return Json.object().put("status", value.isEmpty() ? "infeasible" : "feasible");
        }
        return Json.object().put("status", "optimal").put("value", value.get());
    }
}
