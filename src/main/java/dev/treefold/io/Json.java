package dev.treefold.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.io.json.JsonInput;
import dev.treefold.io.json.JsonOutput;
import dev.treefold.io.text.InputText;
import java.io.StringWriter;

/**
 * JSON with exact numbers, no repeated keys and nothing after the value. It keeps clear of Jackson's
 * {@code ObjectMapper}, whose start-up takes longer than solving a small tree.
 */
public final class Json {
    private Json() {}

    /** Parses one JSON value, or throws an {@link InputException} with the line and the column. */
    public static JsonNode parse(Text text) {
        return JsonInput.read(new InputText(text), JsonInput::node);
    }

    /** Returns a new empty object. */
    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    /** Writes a value on one line. */
    public static String write(JsonNode value) {
        StringWriter line = new StringWriter();
        JsonOutput.write(line, json -> JsonOutput.write(value, json));
        return line.toString();
    }
}
