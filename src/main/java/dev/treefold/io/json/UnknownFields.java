package dev.treefold.io.json;

import static dev.treefold.io.text.Quoting.quote;

import dev.treefold.io.text.InputText;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** Passes over the JSON fields that other programs add for their own use, with a warning for the first few names. */
public final class UnknownFields {
    private static final int MOST_WARNINGS = 5;

    private final InputText text;
    private final Set<String> reported = new HashSet<>();

    public UnknownFields(InputText text) {
        this.text = text;
    }

    public void skip(JsonInput json, String field) throws IOException {
        if (reported.size() < MOST_WARNINGS && reported.add(field)) {
            text.warn(text.place(json.offset()), "the unknown field " + quote(field) + " is ignored");
        }
        json.skip();
    }

    /** Refuses a near miss of an optional field, since passing over it would change the question. */
    @SuppressWarnings("deprecation") // The successor is in Commons Text, which is too much to add for one call.
    public void skipUnlessLike(JsonInput json, String field, List<String> optional) throws IOException {
        String key = field.toLowerCase(Locale.ROOT);
        for (String known : optional) {
            if (StringUtils.getLevenshteinDistance(key, known, known.length() / 4) >= 0) {
                throw json.error("there is no field " + quote(field) + "; did you mean '" + known + "'?");
            }
        }
        skip(json, field);
    }
}
