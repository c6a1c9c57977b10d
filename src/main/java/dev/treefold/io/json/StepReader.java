package dev.treefold.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.certificate.LoadInequality;
import dev.treefold.certificate.Step;
import dev.treefold.io.InputException;
import dev.treefold.io.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Reads the steps of a certificate without judging them, given the vertex of each name. */
public record StepReader(Function<String, OptionalInt> vertices) {
    private static final Pattern NUMBER = Pattern.compile("0|[1-9][0-9]{0,8}");

    /** The vertices of a coarse tree go by their numbers. */
    private static final StepReader COARSE = new StepReader(
            name -> NUMBER.matcher(name).matches() ? OptionalInt.of(Integer.parseInt(name)) : OptionalInt.empty());

    public List<Step> read(JsonNode json, String place) {
        return list(json, place, this::step);
    }

    private Step step(JsonNode json, String place) {
        List<Step.Rule> rules = List.of(Step.Rule.values());
        List<String> words = rules.stream().map(Wording::word).toList();
        int rule = words.indexOf(json.path("rule").asText());
        if (rule < 0) {
            throw malformed(place + ".rule", "expected one of " + String.join(", ", words));
        }
        return switch (rules.get(rule)) {
            case VOLUME -> new Step.Volume();
            case PRICES ->
                new Step.Prices(
                        prices(json, place), json.has("rate") ? field(json, place, "rate", StepReader::whole) : 0);
            case LOADS -> new Step.Loads(prices(json, place), list(json, place, "bonuses", this::bonus));
            case NESTED -> new Step.Nested(list(json, place, "inequalities", this::inequality));
            case COARSE ->
                new Step.Coarse(
                        field(json, place, "lump", StepReader::whole),
                        list(json, place, "keep", this::vertex),
                        field(json, place, "steps", COARSE::read));
            case COUNT -> new Step.Count(field(json, place, "vertex", this::vertex), count(json, place, "atMost"));
            case PAIR -> field(json, place, "leaves", this::pair);
        };
    }

    private Step pair(JsonNode leaves, String place) {
        if (!leaves.isArray() || leaves.size() != 2) {
            throw malformed(place, "expected a list of two names");
        }
        return new Step.Pair(vertex(leaves.path(0), place), vertex(leaves.path(1), place));
    }

    private Map<Integer, Long> prices(JsonNode json, String place) {
        String field = place + ".prices";
        if (!json.path("prices").isObject()) {
            throw malformed(field, "expected an object from names to whole numbers");
        }
        Map<Integer, Long> prices = new HashMap<>();
        for (Map.Entry<String, JsonNode> entry : json.path("prices").properties()) {
            prices.put(named(entry.getKey(), field), whole(entry.getValue(), field));
        }
        return prices;
    }

    private Step.Bonus bonus(JsonNode json, String place) {
        return new Step.Bonus(
                field(json, place, "vertex", this::vertex),
                count(json, place, "modulus"),
                count(json, place, "cap"),
                field(json, place, "price", StepReader::whole));
    }

    private LoadInequality inequality(JsonNode json, String place) {
        return new LoadInequality(
                field(json, place, "vertex", this::vertex),
                list(json, place, "costs", StepReader::count),
                list(json, place, "cases", StepReader::pricedCase));
    }

    private static LoadInequality.PricedCase pricedCase(JsonNode json, String place) {
        return new LoadInequality.PricedCase(
                list(
                        json,
                        place,
                        "splits",
                        (split, at) ->
                                new LoadInequality.WeightSplit(count(split, at, "weight"), count(split, at, "atMost"))),
                count(json, place, "scale"),
                list(json, place, "prices", StepReader::count),
                list(json, place, "uses", StepReader::count));
    }

    private static <T> T field(JsonNode json, String place, String name, BiFunction<JsonNode, String, T> reader) {
        return reader.apply(json.path(name), place + "." + name);
    }

    private static <T> List<T> list(JsonNode json, String place, String name, BiFunction<JsonNode, String, T> reader) {
        return list(json.path(name), place + "." + name, reader);
    }

    private static <T> List<T> list(JsonNode json, String place, BiFunction<JsonNode, String, T> reader) {
        if (!json.isArray()) {
            throw malformed(place, "expected a list");
        }
        List<T> items = new ArrayList<>();
        json.forEach(item -> items.add(reader.apply(item, place + "[" + items.size() + "]")));
        return items;
    }

    private int vertex(JsonNode name, String place) {
        if (!name.isTextual()) {
            throw malformed(place, "expected a vertex name as a string");
        }
        return named(name.asText(), place);
    }

    private int named(String name, String place) {
        return vertices.apply(name)
                .orElseThrow(
                        () -> malformed(place, "the tree has no vertex '" + StringUtils.abbreviate(name, 80) + "'"));
    }

    private static int count(JsonNode json, String place, String name) {
        return count(json.path(name), place + "." + name);
    }

    public static int count(JsonNode json, String place) {
        if (!json.isIntegralNumber() || !json.canConvertToInt() || json.intValue() < 0) {
            throw malformed(place, "expected a whole number from 0 to " + Integer.MAX_VALUE);
        }
        return json.intValue();
    }

    private static long whole(JsonNode json, String place) {
        if (!json.isIntegralNumber() || !json.canConvertToLong()) {
            throw malformed(place, "expected a whole number from " + Long.MIN_VALUE + " to " + Long.MAX_VALUE);
        }
        return json.longValue();
    }

    public static InputException malformed(String place, String cause) {
        return new InputException("certificate", place, cause);
    }
}
