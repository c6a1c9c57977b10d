package dev.treefold.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.io.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;

/** Writes JSON as a stream, with exact numbers. */
public final class JsonOutput {
    /** {@link JsonInput} refuses repeated keys itself: the parser's own check would build a set for every edge. */
    public static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            // A vertex's name, which may be of any length and any hash, is a field's name in a certificate.
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNameLength(Text.MAX_BYTES)
                    .maxStringLength(Text.MAX_BYTES)
                    .build())
            .build();

    /** Writes one value to a generator. */
    @FunctionalInterface
    public interface Writing {
        void writeTo(JsonGenerator json) throws IOException;
    }

    private JsonOutput() {}

    public static void write(Writer out, Writing writing) {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            writing.writeTo(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void write(JsonNode value, JsonGenerator json) throws IOException {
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
