package dev.treefold.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.io.Json;
import dev.treefold.program.AugmentationSizes;

/** The {@code sizes} field that a run of the literal method adds to its answer. */
public final class SizesJson {
    private SizesJson() {}

    public static ObjectNode write(AugmentationSizes sizes) {
        ObjectNode json = Json.object();
        sizes.lambda().ifPresent(lambda -> json.put("lambda", lambda));
        sizes.h().ifPresent(h -> json.put("h", h));
        sizes.steps().ifPresent(steps -> json.put("steps", steps));
        return json;
    }
}
