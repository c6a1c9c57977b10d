package dev.treefold.vectors;

import static dev.treefold.vectors.CoverSuite.bare;
import static dev.treefold.vectors.CoverSuite.question;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.io.Instance;
import dev.treefold.io.Json;
import dev.treefold.oracle.CoverFlaw;
import dev.treefold.oracle.CoverSample;
import dev.treefold.solve.Claim;
import dev.treefold.tree.Question;
import dev.treefold.tree.Question.Kind;
import dev.treefold.tree.Tree;
import dev.treefold.tree.TreeBuilder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Mistakes in cover solvers. A planted solver is the judge's brute force with a flaw, or misreads its input. */
final class CoverMistakes {
    private static final int MOST_LEAVES = 10;

    private CoverMistakes() {}

    static List<Mistake<Instance>> all() {
        return List.of(
                new Mistake<>(
                        "strict-bound",
                        "compares a load with B by < and not by <=",
                        flawed(CoverFlaw.STRICT_COMPARISON),
                        CoverDraws::plain),
                new Mistake<>(
                        "greedy",
                        "places the farthest leaves first and never moves one",
                        flawed(CoverFlaw.GREEDY_PACKING),
                        CoverDraws::larger),
                new Mistake<>(
                        "shared-edges",
                        "pays for an edge once for each leaf below it",
                        flawed(CoverFlaw.SHARED_EDGES_TWICE),
                        CoverDraws::plain),
                new Mistake<>(
                        "neighbours-only",
                        "groups only leaves that are adjacent in depth-first order",
                        flawed(CoverFlaw.NEIGHBOURS_ONLY),
                        CoverDraws::larger),
                new Mistake<>(
                        "whole-branches",
                        "gives each branch of the root to one salesman",
                        flawed(CoverFlaw.TOP_BRANCHES_UNSPLIT),
                        CoverDraws::plain),
                new Mistake<>(
                        "equal-loads",
                        "takes two salesmen of equal load for interchangeable",
                        flawed(CoverFlaw.EQUAL_LOADS_ALIKE),
                        CoverDraws::ties),
                new Mistake<>(
                        "tour-length",
                        "measures the closed tour and not the subtree",
                        flawed(CoverFlaw.TOUR_FOR_WEIGHT),
                        CoverDraws::plain),
                new Mistake<>(
                        "idle-salesmen",
                        "lists salesmen who have no leaf",
                        flawed(CoverFlaw.IDLE_SALESMEN_LISTED),
                        CoverDraws::tiny),
                new Mistake<>(
                        "zero-leaves",
                        "drops the leaves whose edge weighs 0",
                        flawed(CoverFlaw.ZERO_LEAVES_DROPPED),
                        CoverDraws::zeros),
                new Mistake<>(
                        "sums-32",
                        "adds weights in 32 bits",
                        flawed(CoverFlaw.SUMS_OF_32_BITS),
                        random -> CoverDraws.near(1L << 30, random)),
                new Mistake<>(
                        "doubles",
                        "holds large whole loads in doubles",
                        flawed(CoverFlaw.DOUBLES),
                        random -> CoverDraws.near(1L << 54, random)),
                new Mistake<>(
                        "floats",
                        "keeps seven digits of each weight, as a float does",
                        misreading(weight -> weight.round(MathContext.DECIMAL32), UnaryOperator.identity()),
                        random -> CoverDraws.near(100_000_000, random)),
                new Mistake<>(
                        "binary-fractions",
                        "adds decimal weights as doubles when it checks a distance against B",
                        CoverMistakes::distancesInDoubles,
                        CoverDraws::decimals),
                new Mistake<>(
                        "whole-weights",
                        "cuts the fraction off each weight",
                        misreading(weight -> weight.setScale(0, RoundingMode.DOWN), UnaryOperator.identity()),
                        CoverDraws::decimals),
                new Mistake<>(
                        "bound-rounded-up",
                        "rounds B up to a whole number",
                        misreading(UnaryOperator.identity(), bound -> bound.setScale(0, RoundingMode.UP)),
                        CoverDraws::fractionalBound),
                new Mistake<>(
                        "zero-bound",
                        "takes B = 0 for no bound",
                        misreading(
                                UnaryOperator.identity(),
                                bound -> bound.signum() == 0 ? new BigDecimal("1e30") : bound),
                        CoverDraws::zeroBound),
                new Mistake<>(
                        "far-leaf",
                        "gives a leaf beyond B a salesman of its own",
                        CoverMistakes::farLeafAlone,
                        CoverDraws::plain),
                new Mistake<>(
                        "exactly-m",
                        "insists that all m salesmen get a leaf",
                        CoverMistakes::exactlyM,
                        CoverDraws::tiny),
                new Mistake<>(
                        "nothing-to-cover",
                        "sends no salesman into a tree of weight 0, or of one vertex",
                        CoverMistakes::nobodyForNothing,
                        CoverDraws::weightless),
                new Mistake<>(
                        "volume-bound",
                        "reports the larger of the farthest distance and the mean load, or the total weight over B",
                        CoverMistakes::volume,
                        CoverDraws::larger),
                new Mistake<>(
                        "sum-decides",
                        "says yes when the total weight is at most m times B and every leaf is in reach",
                        CoverMistakes::sumDecides,
                        CoverDraws::threePartition),
                new Mistake<>(
                        "names",
                        "trims names, lowers their case or drops what is not printable ASCII",
                        CoverMistakes::tidyNames,
                        CoverDraws::oddNames));
    }

    private static Function<Instance, Optional<JsonNode>> flawed(CoverFlaw flaw) {
        return input -> {
            boolean whole = input.tree().scale() == 0
                    && question(input).makespan().orElse(BigDecimal.ZERO).scale() <= 0;
            if (!whole || input.tree().leafCount() > MOST_LEAVES) {
                return Optional.empty();
            }
            Claim claim = flaw.solve(new CoverSample(input.tree(), question(input)));
            ObjectNode json = Json.object().put("status", claim.status().name().toLowerCase(Locale.ROOT));
            if (!json.path("status").asText().equals("infeasible")) {
                ArrayNode subtrees = json.putArray("subtrees");
                claim.subtrees()
                        .forEach(part ->
                                part.leaves().forEach(subtrees.addObject().putArray("leaves")::add));
            }
            return Optional.of(json);
        };
    }

    private static Optional<JsonNode> correct(Instance input) {
        return Optional.of(input)
                .filter(small -> small.tree().leafCount() <= MOST_LEAVES)
                .map(small -> CoverSuite.answer(new ExhaustiveSolver(), small));
    }

    private static Function<Instance, Optional<JsonNode>> misreading(
            UnaryOperator<BigDecimal> weight, UnaryOperator<BigDecimal> bound) {
        return input -> {
            Tree tree = input.tree();
            TreeBuilder misread = Tree.rootedAt(tree.name(Tree.ROOT));
            for (int v = 1; v < tree.size(); v++) {
                misread.edge(tree.name(tree.parent(v)), tree.name(v), weight.apply(tree.toUnits(tree.weight(v))));
            }
            Question asked = question(input);
            return correct(new Instance(
                            misread.build(),
                            new Question(asked.salesmen(), asked.makespan().map(bound))))
                    .map(answer -> ((ObjectNode) answer).without("value"));
        };
    }

    private static Optional<JsonNode> distancesInDoubles(Instance input) {
        Tree tree = input.tree();
        double bound = question(input).makespan().map(BigDecimal::doubleValue).orElse(Double.POSITIVE_INFINITY);
        double[] distance = new double[tree.size()];
        for (int v = 1; v < tree.size(); v++) {
            distance[v] =
                    distance[tree.parent(v)] + tree.toUnits(tree.weight(v)).doubleValue();
        }
        return Arrays.stream(distance).anyMatch(far -> far > bound) ? infeasible(input) : Optional.empty();
    }

    private static Optional<JsonNode> farLeafAlone(Instance input) {
        Tree tree = input.tree();
        boolean beyond = question(input).kind() == Kind.FEWEST_SALESMEN
                && tree.radius() > question(input).budgetFor(tree);
        return beyond
                ? correct(new Instance(tree, Question.fewestSalesmen(tree.toUnits(tree.radius()))))
                : Optional.empty();
    }

    private static Optional<JsonNode> exactlyM(Instance input) {
        return question(input).salesmen().orElse(0) > input.tree().leafCount() ? infeasible(input) : Optional.empty();
    }

    private static Optional<JsonNode> nobodyForNothing(Instance input) {
        ObjectNode json = bare(input, Optional.of(BigDecimal.ZERO));
        json.putArray("subtrees");
        return input.tree().totalWeight() == 0 ? Optional.of(json) : Optional.empty();
    }

    private static Optional<JsonNode> volume(Instance input) {
        Tree tree = input.tree();
        Question asked = question(input);
        long budget = asked.budgetFor(tree);
        if (asked.kind() == Kind.DECISION || budget == 0 || tree.radius() > budget) {
            return Optional.empty();
        }
        BigDecimal bound = asked.kind() == Kind.LEAST_MAKESPAN
                ? tree.toUnits(Math.max(tree.radius(), -Math.floorDiv(-tree.totalWeight(), asked.salesmenFor(tree))))
                : new BigDecimal(-Math.floorDiv(-tree.totalWeight(), budget));
        return Optional.of(bare(input, Optional.of(bound)));
    }

    private static Optional<JsonNode> sumDecides(Instance input) {
        Tree tree = input.tree();
        Question asked = question(input);
        long budget = asked.budgetFor(tree);
        boolean yes = asked.kind() == Kind.DECISION
                && tree.radius() <= budget
                && tree.totalWeight() <= Math.multiplyExact(budget, asked.salesmenFor(tree));
        return yes ? Optional.of(bare(input, Optional.of(BigDecimal.ONE))) : Optional.empty();
    }

    private static Optional<JsonNode> tidyNames(Instance input) {
        Optional<JsonNode> answer = correct(input);
        for (JsonNode leaves : answer.map(json -> json.findValues("leaves")).orElse(List.of())) {
            IntStream.range(0, leaves.size())
                    .forEach(i -> ((ArrayNode) leaves)
                            .set(
                                    i,
                                    leaves.get(i)
                                            .asText()
                                            .replaceAll("[^ -~]", "")
                                            .strip()
                                            .toLowerCase(Locale.ROOT)));
        }
        return answer;
    }

    private static Optional<JsonNode> infeasible(Instance input) {
        return Optional.of(bare(input, Optional.empty()));
    }
}
