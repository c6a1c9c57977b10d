package dev.treefold.io.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.certificate.LoadInequality;
import dev.treefold.certificate.Step;
import dev.treefold.io.text.Wording;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Writes the steps of a certificate, given each vertex's name. */
public record StepWriter(IntFunction<String> names) {
    public ArrayNode write(List<Step> steps) {
        ArrayNode json = JsonNodeFactory.instance.arrayNode();
        steps.forEach(step -> json.add(write(step)));
        return json;
    }

    private ObjectNode write(Step step) {
        ObjectNode out = JsonNodeFactory.instance.objectNode().put("rule", Wording.word(step.rule()));
        return switch (step.rule()) {
            case VOLUME -> out;
            case PRICES -> prices((Step.Prices) step, out);
            case LOADS -> loads((Step.Loads) step, out);
            case NESTED -> nested((Step.Nested) step, out);
            case COARSE -> coarse((Step.Coarse) step, out);
            case COUNT -> count((Step.Count) step, out);
            case PAIR -> pair((Step.Pair) step, out);
        };
    }

    private ObjectNode prices(Step.Prices step, ObjectNode out) {
        return byName(step.prices(), out.put("rate", step.rate()));
    }

    private ObjectNode loads(Step.Loads step, ObjectNode out) {
        ArrayNode bonuses = byName(step.prices(), out).putArray("bonuses");
        step.bonuses()
                .forEach(bonus -> bonuses.addObject()
                        .put("vertex", names.apply(bonus.vertex()))
                        .put("modulus", bonus.modulus())
                        .put("cap", bonus.cap())
                        .put("price", bonus.price()));
        return out;
    }

    private ObjectNode byName(Map<Integer, Long> prices, ObjectNode out) {
        ObjectNode byName = out.putObject("prices");
        prices.forEach((vertex, price) -> byName.put(names.apply(vertex), price));
        return out;
    }

    private ObjectNode nested(Step.Nested step, ObjectNode out) {
        ArrayNode inequalities = out.putArray("inequalities");
        for (LoadInequality inequality : step.inequalities()) {
            ObjectNode json = inequalities.addObject().put("vertex", names.apply(inequality.vertex()));
            inequality.costs().forEach(json.putArray("costs")::add);
            ArrayNode cases = json.putArray("cases");
            for (LoadInequality.PricedCase each : inequality.cases()) {
                ObjectNode priced = cases.addObject();
                ArrayNode splits = priced.putArray("splits");
                each.splits()
                        .forEach(split ->
                                splits.addObject().put("weight", split.weight()).put("atMost", split.atMost()));
                each.prices().forEach(priced.put("scale", each.scale()).putArray("prices")::add);
                each.uses().forEach(priced.putArray("uses")::add);
            }
        }
        return out;
    }

    private ObjectNode coarse(Step.Coarse step, ObjectNode out) {
        step.keep().stream()
                .map(names::apply)
                .forEach(out.put("lump", step.lump()).putArray("keep")::add);
        return out.set("steps", new StepWriter(Integer::toString).write(step.steps()));
    }

    private ObjectNode count(Step.Count step, ObjectNode out) {
        return out.put("vertex", names.apply(step.vertex())).put("atMost", step.atMost());
    }

    private ObjectNode pair(Step.Pair step, ObjectNode out) {
        out.putArray("leaves").add(names.apply(step.first())).add(names.apply(step.second()));
        return out;
    }
}
