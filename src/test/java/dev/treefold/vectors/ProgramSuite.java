package dev.treefold.vectors;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.io.Json;
import dev.treefold.io.ProgramAnswerJson;
import dev.treefold.io.ProgramJson;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.ExhaustiveProgramSolver;
import dev.treefold.program.Interval;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramAnswer.Status;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.TreeFoldProgram;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

final class ProgramSuite implements Suite<TreeFoldProgram> {
    @Override
    public String problem() {
        return "program";
    }

    @Override
    public int vectorsPerMistake() {
        return 6;
    }

    @Override
    public List<Mistake<TreeFoldProgram>> mistakes() {
        return ProgramMistakes.all();
    }

    @Override
    public JsonNode write(TreeFoldProgram input) {
        return ProgramJson.write(input);
    }

    @Override
    public TreeFoldProgram read(JsonNode input) {
        return ProgramJson.read("program", input);
    }

    @Override
    public JsonNode solve(TreeFoldProgram input) {
        return augment(input);
    }

    @Override
    public Map<String, JsonNode> confirm(TreeFoldProgram input, Path scratch) throws IOException {
        JsonNode augmented = augment(input);
        if (isSmall(input)) {
            JsonNode listed = toJson(ExhaustiveProgramSolver.solve(input, Limit.none()));
            return Suite.both("exhaustive", listed, "augmentation", augmented);
        }
        if (augmented.has("ray")) {
            // A point and a ray are a whole proof, and fault checks them by the definition.
            return Suite.both("augmentation", augmented, "ray", augmented);
        }
        if (!augmented.has("bricks")) {
            // Branch and bound need not end on an infeasible program without bounds.
            String status = OutsideSolvers.hasPoint(input, scratch) ? "feasible" : "infeasible";
            return Suite.both("augmentation", augmented, "4ti2", Json.object().put("status", status));
        }
        JsonNode outside = OutsideSolvers.optimum(input, scratch)
                .map(value -> Json.object().put("status", "optimal").put("objective", value))
                .orElse(Json.object().put("status", "infeasible"));
        return Suite.both("augmentation", augmented, "cbc", outside);
    }

    @Override
    public Optional<String> fault(TreeFoldProgram input, JsonNode expected, JsonNode json) {
        if (!json.path("status").equals(expected.path("status"))) {
            return Optional.of("answers " + json.path("status").asText());
        }
        ProgramAnswer answer = ProgramAnswerJson.read("answer", json);
        if (answer.point().filter(point -> !input.isFeasible(point)).isPresent()) {
            return Optional.of("gives a point that is not feasible");
        }
        if (answer.ray().filter(ray -> !isRay(input, ray)).isPresent()) {
            return Optional.of("gives a direction that is no ray");
        }
        if (answer.status() != Status.OPTIMAL) {
            return Optional.empty();
        }
        BigInteger optimum = expected.path("objective").bigIntegerValue();
        return answer.point()
                .map(input::objective)
                .filter(value -> !value.equals(optimum))
                .or(() -> answer.objective().filter(value -> !value.equals(optimum)))
                .map(value -> "gets " + value);
    }

    private static boolean isRay(TreeFoldProgram program, List<IntVector> bricks) {
        IntVector ray = Assembly.join(bricks);
        IntVector change = Assembly.matrix(program).times(ray);
        List<Interval> bounds = bounds(program);
        boolean equations = program.sense() == TreeFoldProgram.Sense.EQUAL;
        return program.objective(bricks).signum() < 0
                && IntStream.range(0, change.size())
                        .map(r -> change.get(r).signum())
                        .allMatch(sign -> equations ? sign == 0 : sign <= 0)
                && IntStream.range(0, ray.size())
                        .allMatch(j -> ray.get(j).signum() == 0
                                || (ray.get(j).signum() > 0
                                                ? bounds.get(j).upper()
                                                : bounds.get(j).lower())
                                        .isEmpty());
    }

    static JsonNode augment(TreeFoldProgram program) {
        return toJson(new ProgramSolver().solve(program, Limit.ofWork(100_000_000)));
    }

    static ObjectNode toJson(ProgramAnswer answer) {
        return ProgramAnswerJson.write(answer).without(List.of("format", "reason"));
    }

    static List<Interval> bounds(TreeFoldProgram program) {
        return program.bricks().stream()
                .flatMap(brick -> brick.bounds().stream())
                .toList();
    }

    /** Returns whether every variable has at most five values. */
    static boolean isSmall(TreeFoldProgram program) {
        return bounds(program).stream()
                .allMatch(bound -> bound.isFinite()
                        && bound.upper().get().subtract(bound.lower().get()).compareTo(BigInteger.valueOf(5)) < 0);
    }
}
