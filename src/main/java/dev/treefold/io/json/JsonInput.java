package dev.treefold.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.io.InputException;
import dev.treefold.io.Numerals;
import dev.treefold.io.text.InputText;
import dev.treefold.io.text.Quoting;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A cursor over JSON text, for input too large to hold as nodes. Its errors name the line and the column. */
public final class JsonInput {
    /** Reads the value at the cursor and leaves the cursor on its last token. */
    @FunctionalInterface
    public interface Reading<T> {
        T from(JsonInput json) throws IOException;
    }

    /** Reads the value of the named field. */
    @FunctionalInterface
    public interface Field {
        void read(String name) throws IOException;
    }

    private final InputText text;
    private final JsonParser parser;

    private JsonInput(InputText text, JsonParser parser) {
        this.text = text;
        this.parser = parser;
    }

    /** Reads a text that holds exactly one value. */
    public static <T> T read(InputText text, Reading<T> reading) {
        return read(text, JsonOutput.FACTORY, reading);
    }

    static <T> T read(InputText text, JsonFactory factory, Reading<T> reading) {
        try (JsonParser parser = factory.createParser(text.content())) {
            return new JsonInput(text, parser).whole(reading);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private <T> T whole(Reading<T> reading) throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw text.errorOnLine(1, "not valid JSON: the input is empty");
            }
            T value = reading.from(this);
            if (parser.nextToken() != null) {
                throw error("not valid JSON: more follows the first value; give one at a time");
            }
            return value;
        } catch (JsonProcessingException e) {
            JsonLocation at = Objects.requireNonNullElseGet(e.getLocation(), parser::currentLocation);
            throw text.errorAt((int) at.getCharOffset(), "not valid JSON: " + cause(e));
        }
    }

    /** Jackson's messages go on to advise the programmer, which is no help to the user. */
    private static String cause(JsonProcessingException e) {
        return e instanceof JsonEOFException
                ? "the input is cut short"
                : e.getOriginalMessage()
                        .replaceAll("(?s)(: enable `| \\(for \\w+ starting| \\(not recognized as| \\(consider).*", "")
                        .replaceAll(", from `[^`]*`", "");
    }

    /** Takes NaN and Infinity from here on, as Python writes them. {@link #node} makes them strings. */
    public void allowNonFiniteNumbers() {
        parser.enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS.mappedFeature());
    }

    JsonParser parser() {
        return parser;
    }

    /** Returns where the token at the cursor begins. */
    public int offset() {
        return (int) parser.currentTokenLocation().getCharOffset();
    }

    public InputException error(String cause) {
        return text.errorAt(offset(), cause);
    }

    public void requireObject(String what) {
        require(parser.hasToken(JsonToken.START_OBJECT), what, "an object");
    }

    public void requireArray(String what) {
        require(parser.hasToken(JsonToken.START_ARRAY), what, "a list");
    }

    private void require(boolean holds, String what, String kind) {
        if (!holds) {
            throw error(what + " must be " + kind);
        }
    }

    /** Moves to the value of an object's next field that is not null. Returns its name, or null at the end. */
    @Nullable
    public String nextField() throws IOException {
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                return name;
            }
        }
        return null;
    }

    /** Moves to a list's next element, if there is one. */
    public boolean nextElement() throws IOException {
        return parser.nextToken() != JsonToken.END_ARRAY;
    }

    /** Reads an object, with the cursor on each field's value in turn. */
    public void forEachField(String what, Field reader) throws IOException {
        requireObject(what);
        Map<String, String> seen = new HashMap<>();
        for (String name = nextField(); name != null; name = nextField()) {
            reader.read(once(seen.put(name.toLowerCase(Locale.ROOT), name), name, name));
        }
    }

    /** Returns a field's value unless the field came before. */
    public <T> T once(@Nullable Object earlier, String field, T value) {
        if (earlier != null) {
            throw error("the field " + Quoting.quote(field) + " is given twice");
        }
        return value;
    }

    public String string(String what) throws IOException {
        require(parser.hasToken(JsonToken.VALUE_STRING), what, "a string");
        return parser.getText();
    }

    /** Reads a vertex's name: a string, or a whole number, which pandas may have written as 1.0. */
    public String name(String what) throws IOException {
        if (parser.hasToken(JsonToken.VALUE_NUMBER_INT)) {
            return parser.getText();
        }
        if (parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT) && parser.getText().matches("-?\\d{1,15}\\.0+")) {
            return StringUtils.substringBefore(parser.getText(), '.');
        }
        require(parser.hasToken(JsonToken.VALUE_STRING), what, "a name: a string or a whole number");
        String name = parser.getText();
        for (int i = 0; i < name.length(); i += Character.charCount(name.codePointAt(i))) {
            if (Character.getType(name.codePointAt(i)) == Character.SURROGATE) {
                throw error("the name " + Quoting.quote(name) + " holds half of a surrogate pair");
            }
        }
        return name;
    }

    /** Reads a number, which may be in quotes, as programs write those that a double cannot hold. */
    public BigDecimal number(String what) throws IOException {
        require(parser.currentToken().isScalarValue(), what, "a number");
        try {
            return Numerals.parse(parser.getText());
        } catch (NumberFormatException e) {
            throw error(what + ": " + e.getMessage());
        }
    }

    public int count(String what, int least) throws IOException {
        try {
            return Numerals.parseCount(number(what).toString(), least);
        } catch (NumberFormatException e) {
            throw error(what + ": " + e.getMessage());
        }
    }

    /** Reads the {@code format} field and refuses any but the one given. */
    public void requireFormat(String format) throws IOException {
        String given = string("'format'");
        if (!given.toLowerCase(Locale.ROOT).equals(format)) {
            throw error("the format is " + Quoting.quote(given) + ", but this release reads '" + format + "' here");
        }
    }

    public void skip() throws IOException {
        parser.skipChildren();
    }

    /** Returns the value at the cursor as it is written, to be parsed on its own. */
    public String raw() throws IOException {
        int start = offset();
        if (parser.currentToken().isNumeric()) {
            return parser.getText();
        }
        parser.skipChildren().finishToken();
        return text.content().substring(start, (int) parser.currentLocation().getCharOffset());
    }

    /** Reads any value. The parser refuses nesting deeper than 1,000, which bounds the recursion. */
    public JsonNode node() throws IOException {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                ObjectNode object = nodes.objectNode();
                for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                    once(object.get(name), name, parser.nextToken());
                    object.set(name, node());
                }
                yield object;
            }
            case START_ARRAY -> {
                ArrayNode array = nodes.arrayNode();
                while (nextElement()) {
                    array.add(node());
                }
                yield array;
            }
            case VALUE_NUMBER_INT -> wholeNode(parser.getBigIntegerValue());
            case VALUE_NUMBER_FLOAT -> {
                if (parser.isNaN()) {
                    yield nodes.textNode(parser.getText());
                }
                BigDecimal value = number("the value").stripTrailingZeros();
                yield value.scale() > 0 ? nodes.numberNode(value) : wholeNode(value.toBigIntegerExact());
            }
            case VALUE_STRING -> nodes.textNode(parser.getText());
            case VALUE_TRUE, VALUE_FALSE -> nodes.booleanNode(parser.getBooleanValue());
            default -> nodes.nullNode();
        };
    }

    /** JSON has one kind of number, so 2.0 is as whole as 2. */
    private static JsonNode wholeNode(BigInteger value) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (value.bitLength() < Integer.SIZE) {
            return nodes.numberNode(value.intValueExact());
        }
        return value.bitLength() < Long.SIZE ? nodes.numberNode(value.longValueExact()) : nodes.numberNode(value);
    }
}
