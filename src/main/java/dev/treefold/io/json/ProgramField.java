package dev.treefold.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.treefold.io.InputException;
import dev.treefold.io.Numerals;
import dev.treefold.io.text.Quoting;
import dev.treefold.lattice.IntVector;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A value in parsed JSON, which knows its place, such as {@code case.blocks[1]}. */
public record ProgramField(String source, String place, JsonNode value) {
    private static final List<String> REMARKS = List.of("id", "name", "comment");

    public static ProgramField top(String source, JsonNode value) {
        return new ProgramField(source, "", value);
    }

    public static ArrayNode toJson(IntVector vector) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        IntStream.range(0, vector.size()).mapToObj(vector::get).forEach(array::add);
        return array;
    }

    public InputException error(String cause) {
        return place.isEmpty() ? new InputException(source, cause) : new InputException(source, place, cause);
    }

    /** Returns a field of this object, whether it is there or not. */
    public ProgramField field(String name) {
        if (!value.isObject()) {
            throw expected("an object");
        }
        return new ProgramField(source, place.isEmpty() ? name : place + "." + name, value.path(name));
    }

    /** Refuses any other field, since one that is misspelt or unsupported would silently change the meaning. */
    public void allowOnly(String what, List<String> names) {
        for (Map.Entry<String, JsonNode> field : value.properties()) {
            if (!names.contains(field.getKey()) && !REMARKS.contains(field.getKey())) {
                throw error(what + " has no field " + Quoting.quote(field.getKey()) + "; its fields are "
                        + String.join(", ", names));
            }
        }
    }

    /** Checks the {@code format} field, if there is one. */
    public void requireFormat(String format) {
        ProgramField given = field("format");
        if (!given.isAbsent() && !given.word().equals(format)) {
            throw given.error(
                    "is " + Quoting.quote(given.value.asText()) + ", but this release reads '" + format + "' here");
        }
    }

    public boolean isAbsent() {
        return value.isNull() || value.isMissingNode();
    }

    public Optional<ProgramField> ifPresent() {
        return isAbsent() ? Optional.empty() : Optional.of(this);
    }

    /** Returns a string in lower case. */
    public String word() {
        if (!value.isTextual()) {
            throw expected("a string");
        }
        return value.textValue().strip().toLowerCase(Locale.ROOT);
    }

    public List<ProgramField> elements() {
        if (!value.isArray()) {
            throw expected("a list");
        }
        return IntStream.range(0, value.size())
                .mapToObj(i -> new ProgramField(source, place + "[" + i + "]", value.get(i)))
                .toList();
    }

    public static IntVector vector(List<ProgramField> entries) {
        return IntVector.generate(entries.size(), i -> entries.get(i).integer());
    }

    /** Reads a whole number, which may be in quotes, as programs write those that a double cannot hold. */
    public BigInteger integer() {
        if (value.isIntegralNumber()) {
            return value.bigIntegerValue();
        }
        if (!value.isNumber() && !value.isTextual()) {
            throw expected("a whole number");
        }
        try {
            return whole(value.asText());
        } catch (NumberFormatException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    /** Parses any spelling of a whole number, or says in a {@link NumberFormatException} why the text is none. */
    static BigInteger whole(String text) {
        BigDecimal number = Numerals.parse(text);
        if (number.stripTrailingZeros().scale() > 0) {
            throw new NumberFormatException("must be a whole number, not " + Quoting.quote(text));
        }
        return number.toBigInteger();
    }

    private InputException expected(String kind) {
        return error(value.isMissingNode() && !place.isEmpty() ? "is missing" : "must be " + kind);
    }
}
