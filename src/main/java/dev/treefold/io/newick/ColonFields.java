package dev.treefold.io.newick;

import dev.treefold.io.Numerals;
import dev.treefold.io.text.InputText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Finds the length among the numbers after a node's colons. Rich Newick has length, support and probability in that
 * order, but some tools have written an inner node's support before its length.
 */
final class ColonFields {
    private final InputText text;
    private final NewickScanner scanner;
    private final OptionalInt lengthField;

    /** Whether some node has three fields, an empty one or, being a leaf, two. Only Rich Newick has those. */
    private boolean rich;

    private int firstWithSeveral = -1;

    ColonFields(InputText text, NewickScanner scanner, OptionalInt lengthField) {
        this.text = text;
        this.scanner = scanner;
        this.lengthField = lengthField;
    }

    /** Reads the fields after a label, and returns the length as it is written, which is empty if there is none. */
    String length(boolean leaf) {
        int start = scanner.at;
        List<String> fields = new ArrayList<>();
        while (scanner.take(':')) {
            fields.add(scanner.number());
        }
        if (fields.size() < 2) {
            if (fields.contains("")) {
                throw text.errorAt(scanner.at, "the length (weight) is missing after ':'");
            }
            return fields.isEmpty() ? "" : fields.get(0);
        }
        if (fields.size() > 3) {
            throw text.errorAt(start, "there are more colon fields than a length, a support and a probability");
        }
        // A comma that went missing must not turn a whole node into a field.
        fields.stream().filter(field -> !field.isEmpty()).forEach(field -> number(field, "the colon field ", start));
        rich |= leaf || fields.size() == 3 || fields.contains("");
        firstWithSeveral = firstWithSeveral < 0 ? start : firstWithSeveral;
        return fields.get(lengthField.orElse(1) - 1);
    }

    /** Once all nodes are read, refuses the tree if the order of its fields is in doubt. */
    void requireKnownOrder() {
        if (firstWithSeveral < 0 || lengthField.isPresent()) {
            return;
        }
        if (!rich) {
            throw text.errorAt(
                    firstWithSeveral,
                    "the order of the two colon fields is in doubt: give --length-field 1 for length:support, or --length-field 2 for support:length");
        }
        text.warn(text.place(firstWithSeveral), "the first colon field is taken for the length, as in Rich Newick");
    }

    BigDecimal number(String field, String what, int offset) {
        try {
            return Numerals.parse(field);
        } catch (NumberFormatException e) {
            throw text.errorAt(offset, what + e.getMessage());
        }
    }
}
