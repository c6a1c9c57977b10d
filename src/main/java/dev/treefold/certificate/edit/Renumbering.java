package dev.treefold.certificate.edit;

import dev.treefold.certificate.LoadInequality;
import dev.treefold.certificate.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Carries steps over to another tree, given the image there of each vertex. */
public record Renumbering(IntUnaryOperator image) {
    public Step apply(Step step) {
        return switch (step.rule()) {
            case VOLUME -> step;
            case PRICES -> prices((Step.Prices) step);
            case LOADS -> loads((Step.Loads) step);
            case NESTED -> nested((Step.Nested) step);
            case COARSE -> coarse((Step.Coarse) step);
            case COUNT -> count((Step.Count) step);
            case PAIR -> pair((Step.Pair) step);
        };
    }

    private Step prices(Step.Prices step) {
        return new Step.Prices(byImage(step.prices()), step.rate());
    }

    private Step loads(Step.Loads step) {
        List<Step.Bonus> bonuses = step.bonuses().stream()
                .map(old -> new Step.Bonus(image.applyAsInt(old.vertex()), old.modulus(), old.cap(), old.price()))
                .toList();
        return new Step.Loads(byImage(step.prices()), bonuses);
    }

    private Step nested(Step.Nested step) {
        return new Step.Nested(step.inequalities().stream()
                .map(old -> new LoadInequality(image.applyAsInt(old.vertex()), old.costs(), old.cases()))
                .toList());
    }

    /** The inner steps speak of the coarse tree, whose numbers stay. */
    private Step coarse(Step.Coarse step) {
        return new Step.Coarse(
                step.lump(), step.keep().stream().map(image::applyAsInt).toList(), step.steps());
    }

    private Step count(Step.Count step) {
        return new Step.Count(image.applyAsInt(step.vertex()), step.atMost());
    }

    private Step pair(Step.Pair step) {
        return new Step.Pair(image.applyAsInt(step.first()), image.applyAsInt(step.second()));
    }

    private Map<Integer, Long> byImage(Map<Integer, Long> prices) {
        Map<Integer, Long> moved = new HashMap<>();
        prices.forEach((vertex, price) -> moved.putIfAbsent(image.applyAsInt(vertex), price));
        return moved;
    }
}
