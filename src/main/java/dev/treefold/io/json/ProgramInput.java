package dev.treefold.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.io.InputException;
import dev.treefold.io.Text;
import dev.treefold.io.text.InputText;
import dev.treefold.io.text.Quoting;
import dev.treefold.io.text.Wording;
import dev.treefold.lattice.IntVector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over a program or its answer. An error names its place, such as {@code root.children[1].rhs}, which is worked
 * out only then, so that depth costs nothing while all is well.
 */
public final class ProgramInput {
    /** The most levels in a file. Each nests an object and a list, and most readers of JSON stop at a depth of 1,000. */
    public static final int MAX_LEVELS = 499;

    private static final int DIGITS_OF_ANY_INT = 9;

    /** A leaf's own blocks nest two deeper than its other fields. The length of a number is checked with its place. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(2 * MAX_LEVELS + 3)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .build())
            .enable(StreamReadFeature.USE_FAST_BIG_NUMBER_PARSER)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .build();

    /** Reads the value at the cursor and leaves the cursor on its last token. */
    @FunctionalInterface
    public interface ValueReader<T> {
        T from(ProgramInput json) throws IOException;
    }

    /** JSON that can be gone through more than once. */
    public interface Document {
        <T> T read(ValueReader<T> reader);
    }

    private final String source;
    private final JsonParser parser;
    private final RecentValues recent = new RecentValues();
    private int mostDigits;

    private ProgramInput(String source, JsonParser parser, int mostDigits) {
        this.source = source;
        this.parser = parser;
        this.mostDigits = mostDigits;
    }

    public static Document of(Text text, int mostDigits) {
        return new Document() {
            @Override
            public <T> T read(ValueReader<T> reader) {
                return JsonInput.read(
                        new InputText(text),
                        FACTORY,
                        json -> reader.from(new ProgramInput(text.source(), json.parser(), mostDigits)));
            }
        };
    }

    /** Numbers that are parsed already may have any length. */
    public static Document of(String source, JsonNode json) {
        return new Document() {
            @Override
            public <T> T read(ValueReader<T> reader) {
                try (JsonParser parser = json.traverse()) {
                    parser.nextToken();
                    return reader.from(new ProgramInput(source, parser, Integer.MAX_VALUE));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
    }

    /** Returns an error in the value that begins or ends at the cursor. */
    public InputException error(String cause) {
        return errorIn("", cause);
    }

    /** Returns an error in a part of that value, such as {@code rhs} or {@code [1]}. */
    public InputException errorIn(String part, String cause) {
        Deque<String> path =
                new ArrayDeque<>(part.isEmpty() ? List.of() : List.of((part.startsWith("[") ? "" : ".") + part));
        for (JsonStreamContext at = enclosing(); !at.inRoot(); at = at.getParent()) {
            path.push(at.inArray() ? "[" + at.getCurrentIndex() + "]" : "." + at.getCurrentName());
        }
        return path.isEmpty()
                ? new InputException(source, cause)
                : new InputException(source, String.join("", path).substring(1), cause);
    }

    private JsonStreamContext enclosing() {
        JsonStreamContext context = parser.getParsingContext();
        return parser.currentToken().isStructStart() ? context.getParent() : context;
    }

    /** Returns a field's value once its object has been read. */
    public <T> T required(String field, Optional<T> value) {
        return value.orElseThrow(() -> errorIn(field, "is missing"));
    }

    public boolean isNull() {
        return parser.hasToken(JsonToken.VALUE_NULL);
    }

    public boolean isObject() {
        return parser.hasToken(JsonToken.START_OBJECT);
    }

    /** Reads a value unless it is null. */
    public <T> Optional<T> optional(ValueReader<T> reader) throws IOException {
        return isNull() ? Optional.empty() : Optional.of(reader.from(this));
    }

    /** Reads an object, with the cursor on each field's value in turn. What the reader leaves unread is skipped. */
    public void forEachField(JsonInput.Field reader) throws IOException {
        if (!isObject()) {
            throw error("must be an object");
        }
        Set<String> seen = new HashSet<>();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            parser.nextToken();
            if (!seen.add(name)) {
                throw error("the field is given twice");
            }
            reader.read(name);
            parser.skipChildren();
        }
    }

    /** Passes over the value at the cursor, and returns this cursor. */
    public ProgramInput skip() throws IOException {
        parser.skipChildren();
        return this;
    }

    public <T> List<T> list(ValueReader<T> element) throws IOException {
        return list(element, Integer.MAX_VALUE);
    }

    public <T> List<T> list(ValueReader<T> element, int most) throws IOException {
        requireList();
        List<T> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (elements.size() == most) {
                throw error("is past the limit of " + Wording.count(most, "entry", "entries"));
            }
            elements.add(element.from(this));
        }
        return elements;
    }

    private void requireList() {
        if (!parser.hasToken(JsonToken.START_ARRAY)) {
            throw error("must be a list");
        }
    }

    /** Nearly all of a file passes through this loop and the next, which is why they do not go through {@link #list}. */
    public IntVector vector() throws IOException {
        requireList();
        List<BigInteger> entries = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            entries.add(integer());
        }
        return IntVector.of(entries);
    }

    List<@Nullable BigInteger> integersOrNulls() throws IOException {
        requireList();
        List<@Nullable BigInteger> entries = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            entries.add(isNull() ? null : integer());
        }
        return entries;
    }

    public List<IntVector> vectors() throws IOException {
        return list(ProgramInput::vector);
    }

    /** Reads a whole number in any spelling. It may be in quotes, as programs write those that a double cannot hold. */
    public BigInteger integer() throws IOException {
        return parser.hasToken(JsonToken.VALUE_NUMBER_INT) && parser.getTextLength() <= DIGITS_OF_ANY_INT
                ? recent.number(parser.getIntValue())
                : anyInteger();
    }

    private BigInteger anyInteger() throws IOException {
        if (!parser.currentToken().isNumeric() && !parser.hasToken(JsonToken.VALUE_STRING)) {
            throw error("must be a whole number");
        }
        if (parser.getTextLength() > mostDigits
                && parser.getTextLength() - (parser.getText().startsWith("-") ? 1 : 0) > mostDigits) {
            throw error("is longer than the limit of " + Wording.count(mostDigits, "digit", "digits"));
        }
        try {
            return parser.hasToken(JsonToken.VALUE_NUMBER_INT)
                    ? parser.getBigIntegerValue()
                    : ProgramField.whole(parser.getText());
        } catch (NumberFormatException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    /** Reads a position in a list. */
    public int index() throws IOException {
        BigInteger value = integer();
        if (value.signum() < 0 || value.bitLength() >= Integer.SIZE) {
            throw error("must be from 0 to " + Integer.MAX_VALUE);
        }
        return value.intValueExact();
    }

    /** Returns a string or a number as it is written, and nothing for any other value. */
    public String remark() throws IOException {
        return parser.getValueAsString("");
    }

    /** Returns a string in lower case. */
    public String word() throws IOException {
        if (!parser.hasToken(JsonToken.VALUE_STRING)) {
            throw error("must be a string");
        }
        return parser.getText().strip().toLowerCase(Locale.ROOT);
    }

    public void requireFormat(String format) throws IOException {
        if (!isNull() && !word().equals(format)) {
            throw error("is " + Quoting.quote(parser.getText()) + ", but this release reads '" + format + "' here");
        }
    }

    /** Reads a part with its own limit on digits. If it is malformed, the listener hears why and the cursor passes it. */
    public <T> Optional<T> apart(ValueReader<T> reader, int digits, Consumer<InputException> malformed)
            throws IOException {
        JsonStreamContext outside = enclosing();
        int digitsOutside = mostDigits;
        mostDigits = digits;
        try {
            return optional(reader);
        } catch (InputException e) {
            malformed.accept(e);
            while (!parser.getParsingContext().equals(outside)) {
                parser.nextToken();
            }
            return Optional.empty();
        } finally {
            mostDigits = digitsOutside;
        }
    }
}
