package dev.treefold.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.certificate.Certificate;
import dev.treefold.certificate.Step;
import dev.treefold.io.json.StepReader;
import dev.treefold.io.json.StepWriter;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.List;

/** The {@code certificate} field of an answer. Vertices go by name, and the claim's weight is in the input's units. */
public final class CertificateJson {
    private static final String FORMAT = "treefold/certificate/1";

    private CertificateJson() {}

    public static ObjectNode write(Tree tree, Certificate certificate) {
        return Json.object()
                .put("format", FORMAT)
                .put("salesmen", certificate.salesmen())
                .put("below", tree.toUnits(certificate.below()))
                .set("steps", new StepWriter(tree::name).write(certificate.steps()));
    }

    /**
     * Reads a certificate without judging it.
     *
     * @throws InputException if it is malformed or names a vertex that the tree lacks
     */
    public static Certificate read(Tree tree, JsonNode json) {
        if (!FORMAT.equals(json.path("format").textValue())) {
            throw StepReader.malformed("format", "expected \"" + FORMAT + "\"");
        }
        List<Step> steps = new StepReader(tree::vertex).read(json.path("steps"), "steps");
        return new Certificate(
                StepReader.count(json.path("salesmen"), "salesmen"), below(tree, json.path("below")), steps);
    }

    /** Rounds up to ticks: a whole number of ticks is below a value exactly when it is below that. */
    private static long below(Tree tree, JsonNode json) {
        if (!json.isNumber() || json.decimalValue().signum() < 0) {
            throw StepReader.malformed("below", "expected a number that is not negative");
        }
        BigDecimal units = json.decimalValue();
        long floor = tree.toBudget(units);
        return tree.toUnits(floor).compareTo(units) == 0 ? floor : floor + 1;
    }
}
