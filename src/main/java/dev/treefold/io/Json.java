package dev.treefold.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;

/**
 * JSON with exact numbers, no repeated keys and nothing after the value. It keeps clear of Jackson's
 * {@code ObjectMapper}, whose start-up takes longer than solving a small tree.
 */
public final class Json {
    /** {@link JsonInput} refuses repeated keys itself: the parser's own check would build a set for every edge. */
    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .build();

    /** Writes one value to a generator. */
    @FunctionalInterface
    interface Content {
        void writeTo(JsonGenerator json) throws IOException;
    }

    private Json() {}

    /** Parses one JSON value, or throws an {@link InputException} with the line and the column. */
    public static JsonNode parse(Text text) {
        return JsonInput.read(text, JsonInput::node);
    }

    /** Returns a new empty object. */
    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    /** Writes a value on one line. */
    public static String write(JsonNode value) {
        StringWriter line = new StringWriter();
        write(line, json -> write(value, json));
        return line.toString();
    }

    static void write(Writer out, Content content) {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            content.writeTo(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void write(JsonNode value, JsonGenerator json) throws IOException {
        switch (value.getNodeType()) {
            case OBJECT -> {
                json.writeStartObject();
                for (Map.Entry<String, JsonNode> field : value.properties()) {
                    json.writeFieldName(field.getKey());
                    write(field.getValue(), json);
                }
                json.writeEndObject();
            }
            case ARRAY -> {
                json.writeStartArray();
                for (JsonNode element : value) {
                    write(element, json);
                }
                json.writeEndArray();
            }
            case STRING -> json.writeString(value.textValue());
            case BOOLEAN -> json.writeBoolean(value.booleanValue());
            case NULL, MISSING -> json.writeNull();
            case NUMBER -> {
                if (value.isBigDecimal()) {
                    json.writeNumber(value.decimalValue());
                } else if (value.isIntegralNumber()) {
                    json.writeNumber(value.asText());
                } else {
                    json.writeNumber(value.doubleValue());
                }
            }
            case BINARY, POJO -> json.writeRawValue(value.toString());
        }
    }
}
