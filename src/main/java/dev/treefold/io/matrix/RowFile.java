package dev.treefold.io.matrix;

import static dev.treefold.io.text.Quoting.quote;

import dev.treefold.io.InputException;
import dev.treefold.io.Text;
import dev.treefold.io.text.InputText;
import dev.treefold.io.text.Wording;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** One of 4ti2's files of a single row: 1, the length, and a word for each column or row of the matrix. */
record RowFile(InputText text, List<String> words) {
    private static final Pattern INTEGER = Pattern.compile("[-+]?\\d{1,1000}");

    /** Reads a file that needs so many words, one for each of something. */
    static RowFile read(Text file, int length, String each) {
        InputText text = new InputText(file);
        List<String> words =
                List.of(StringUtils.split(file.content().replace('\u2212', '-').replace('\u00A0', ' ')));
        if (words.size() != length + 2 || !words.subList(0, 2).equals(List.of("1", String.valueOf(length)))) {
            throw text.errorOnLine(
                    1,
                    "expected \"1 " + length + "\" and then " + Wording.count(length, "entry", "entries")
                            + ", one for each " + each);
        }
        return new RowFile(text, words.subList(2, words.size()));
    }

    InputException error(int index, String cause) {
        return text.error("entry " + (index + 1), quote(words.get(index)) + " " + cause);
    }

    /** Returns 1 for x ≥ 0, -1 for x ≤ 0, 2 for either sign and 0 for a free variable. The words are 4ti2's older ones. */
    int sign(int index) {
        return switch (words.get(index)) {
            case "0", "f", "free" -> 0;
            case "1", "+1", "+", "h", "+h", "hilbert" -> 1;
            case "-1", "-", "-h", "-hilbert" -> -1;
            case "2", "g", "graver" -> 2;
            default ->
                throw error(index, "is not a sign; give 1 for x >= 0, -1 for x <= 0, 2 for either, or 0 for free");
        };
    }

    /** Returns the sign that a row's value may have, or 0 for an equation. */
    int relation(int index) {
        return switch (words.get(index)) {
            case "=", "0" -> 0;
            case "<", "<=", "-1" -> -1;
            case ">", ">=", "1", "+1" -> 1;
            default -> throw error(index, "is not a relation; give <, > or =");
        };
    }

    /** Returns a bound on the given side of 0, or nothing for a star. */
    Optional<BigInteger> bound(int index, int side) {
        if (words.get(index).equals("*")) {
            return Optional.empty();
        }
        if (!INTEGER.matcher(words.get(index)).matches()) {
            throw error(index, "is not a bound; give an integer, or * for none");
        }
        BigInteger bound = new BigInteger(words.get(index));
        if (bound.signum() == -side) {
            throw error(index, "does not allow 0, as a bound on a basis must; 4ti2 reads it as no bound, which is *");
        }
        return Optional.of(bound);
    }
}
