package dev.treefold.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.certificate.Certificate;
import dev.treefold.certificate.Step;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** The {@code certificate} field of an answer. Vertices go by name, and the claim's weight is in the input's units. */
public final class CertificateJson {
    private static final String FORMAT = "treefold/certificate/1";

    private CertificateJson() {}

    public static ObjectNode write(Tree tree, Certificate certificate) {
        ObjectNode json = Json.object()
                .put("format", FORMAT)
                .put("salesmen", certificate.salesmen())
                .put("below", tree.toUnits(certificate.below()));
        ArrayNode steps = json.putArray("steps");
        certificate.steps().forEach(step -> steps.add(write(tree, step)));
        return json;
    }

    private static ObjectNode write(Tree tree, Step step) {
        ObjectNode out = Json.object().put("rule", name(step.rule()));
        return switch (step.rule()) {
            case VOLUME -> out;
            case PRICES -> write(tree, (Step.Prices) step, out);
            case LOADS -> write(tree, (Step.Loads) step, out);
            case COUNT -> write(tree, (Step.Count) step, out);
            case PAIR -> write(tree, (Step.Pair) step, out);
        };
    }

    private static String name(Step.Rule rule) {
        return rule.name().toLowerCase(Locale.ROOT);
    }

    private static ObjectNode write(Tree tree, Step.Count count, ObjectNode out) {
        return out.put("vertex", tree.name(count.vertex())).put("atMost", count.atMost());
    }

    private static ObjectNode write(Tree tree, Step.Pair pair, ObjectNode out) {
        out.putArray("leaves").add(tree.name(pair.first())).add(tree.name(pair.second()));
        return out;
    }

    private static ObjectNode write(Tree tree, Step.Prices prices, ObjectNode out) {
        return writePrices(tree, prices.prices(), out.put("rate", prices.rate()));
    }

    private static ObjectNode write(Tree tree, Step.Loads loads, ObjectNode out) {
        ArrayNode bonuses = writePrices(tree, loads.prices(), out).putArray("bonuses");
        loads.bonuses()
                .forEach(bonus -> bonuses.addObject()
                        .put("vertex", tree.name(bonus.vertex()))
                        .put("modulus", bonus.modulus())
                        .put("cap", bonus.cap())
                        .put("price", bonus.price()));
        return out;
    }

    private static ObjectNode writePrices(Tree tree, Map<Integer, Long> prices, ObjectNode step) {
        ObjectNode byName = step.putObject("prices");
        prices.forEach((vertex, price) -> byName.put(tree.name(vertex), price));
        return step;
    }

    /**
     * Reads a certificate without judging it.
     *
     * @throws InputException if it is malformed or names a vertex that the tree lacks
     */
    public static Certificate read(Tree tree, JsonNode json) {
        if (!FORMAT.equals(json.path("format").textValue())) {
            throw malformed("format", "expected \"" + FORMAT + "\"");
        }
        if (!json.path("steps").isArray()) {
            throw malformed("steps", "expected a list");
        }
        List<Step> steps = new ArrayList<>();
        for (JsonNode step : json.path("steps")) {
            steps.add(step(tree, step, "steps[" + steps.size() + "]"));
        }
        return new Certificate(count(json.path("salesmen"), "salesmen"), below(tree, json.path("below")), steps);
    }

    /** Rounds up to ticks: a whole number of ticks is below a value exactly when it is below that. */
    private static long below(Tree tree, JsonNode json) {
        if (!json.isNumber() || json.decimalValue().signum() < 0) {
            throw malformed("below", "expected a number that is not negative");
        }
        BigDecimal units = json.decimalValue();
        long floor = tree.toBudget(units);
        return tree.toUnits(floor).compareTo(units) == 0 ? floor : floor + 1;
    }

    private static Step step(Tree tree, JsonNode json, String place) {
        Step.Rule rule = Arrays.stream(Step.Rule.values())
                .filter(known -> name(known).equals(json.path("rule").textValue()))
                .findFirst()
                .orElseThrow(() -> malformed(
                        place + ".rule",
                        "expected one of "
                                + Arrays.stream(Step.Rule.values())
                                        .map(CertificateJson::name)
                                        .collect(Collectors.joining(", "))));
        return switch (rule) {
            case VOLUME -> new Step.Volume();
            case PRICES ->
                new Step.Prices(
                        prices(tree, json, place), json.has("rate") ? whole(json.path("rate"), place + ".rate") : 0);
            case LOADS ->
                new Step.Loads(prices(tree, json, place), bonuses(tree, json.path("bonuses"), place + ".bonuses"));
            case COUNT ->
                new Step.Count(
                        vertex(tree, json.path("vertex"), place + ".vertex"),
                        count(json.path("atMost"), place + ".atMost"));
            case PAIR -> pair(tree, json.path("leaves"), place + ".leaves");
        };
    }

    private static Step pair(Tree tree, JsonNode leaves, String place) {
        if (!leaves.isArray() || leaves.size() != 2) {
            throw malformed(place, "expected a list of two names");
        }
        return new Step.Pair(vertex(tree, leaves.path(0), place), vertex(tree, leaves.path(1), place));
    }

    private static Map<Integer, Long> prices(Tree tree, JsonNode json, String place) {
        String field = place + ".prices";
        if (!json.path("prices").isObject()) {
            throw malformed(field, "expected an object from names to whole numbers");
        }
        Map<Integer, Long> prices = new HashMap<>();
        for (Map.Entry<String, JsonNode> entry : json.path("prices").properties()) {
            prices.put(vertex(tree, entry.getKey(), field), whole(entry.getValue(), field));
        }
        return prices;
    }

    private static List<Step.Bonus> bonuses(Tree tree, JsonNode json, String field) {
        if (!json.isArray()) {
            throw malformed(field, "expected a list");
        }
        List<Step.Bonus> bonuses = new ArrayList<>();
        for (JsonNode bonus : json) {
            String place = field + "[" + bonuses.size() + "].";
            bonuses.add(new Step.Bonus(
                    vertex(tree, bonus.path("vertex"), place + "vertex"),
                    count(bonus.path("modulus"), place + "modulus"),
                    count(bonus.path("cap"), place + "cap"),
                    whole(bonus.path("price"), place + "price")));
        }
        return bonuses;
    }

    private static int vertex(Tree tree, JsonNode name, String place) {
        if (!name.isTextual()) {
            throw malformed(place, "expected a vertex name as a string");
        }
        return vertex(tree, name.asText(), place);
    }

    private static int vertex(Tree tree, String name, String place) {
        return tree.vertex(name)
                .orElseThrow(
                        () -> malformed(place, "the tree has no vertex '" + StringUtils.abbreviate(name, 80) + "'"));
    }

    private static int count(JsonNode json, String place) {
        if (!json.isIntegralNumber() || !json.canConvertToInt() || json.intValue() < 0) {
            throw malformed(place, "expected a whole number from 0 to " + Integer.MAX_VALUE);
        }
        return json.intValue();
    }

    private static long whole(JsonNode json, String place) {
        if (!json.isIntegralNumber() || !json.canConvertToLong()) {
            throw malformed(place, "expected a whole number of at most 18 digits");
        }
        return json.longValue();
    }

    private static InputException malformed(String place, String cause) {
        return new InputException("certificate", place, cause);
    }
}
