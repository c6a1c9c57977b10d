package dev.treefold.io.networkx;

import static dev.treefold.io.text.Quoting.quote;

import dev.treefold.io.InputException;
import dev.treefold.io.Numerals;
import dev.treefold.io.table.Headings;
import dev.treefold.io.table.UnitColumn;
import dev.treefold.io.table.WeightColumn;
import dev.treefold.io.text.InputText;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;

/** Finds each edge's weight among its attributes, by the rules for a table's headings. All edges must agree on it. */
final class EdgeAttributes {
    private final InputText text;
    private final List<String> columns;

    /** The attribute that weighs the edges so far, if any does. */
    private Optional<String> key = Optional.empty();

    private Set<String> lastKeys = Set.of();
    private Optional<UnitColumn> units = Optional.empty();
    private boolean first = true;

    /** Takes the user's names for the two ends and the weight, or none. */
    EdgeAttributes(InputText text, List<String> columns) {
        this.text = text;
        this.columns = columns;
        if (!columns.isEmpty()
                && !columns.stream().limit(2).map(Headings::plain).toList().equals(List.of("source", "target"))) {
            throw new InputException(
                    text.source(),
                    "in networkx's files the ends have no headings; give --columns source,target,ATTRIBUTE");
        }
    }

    BigDecimal weight(Map<String, String> attributes, Supplier<String> place) {
        if (first || (key.isEmpty() && !lastKeys.equals(attributes.keySet()))) {
            choose(attributes, place);
        }
        if (key.isEmpty()) {
            return BigDecimal.ONE;
        }
        String value = attributes.get(key.get());
        if (value == null) {
            throw text.error(
                    place.get(),
                    "the edge has no " + quote(key.get()) + (columns.isEmpty() ? ", though other edges have one" : ""));
        }
        units.ifPresent(column -> column.check(attributes.getOrDefault(column.heading(), ""), place));
        try {
            return Numerals.parse(unquoted(value));
        } catch (NumberFormatException e) {
            throw text.error(place.get(), "the weight " + e.getMessage());
        }
    }

    private void choose(Map<String, String> attributes, Supplier<String> place) {
        List<String> keys = List.copyOf(attributes.keySet());
        if (columns.isEmpty()) {
            key = Headings.weightAmong(keys, text, place);
        } else if (columns.size() == 3) {
            key = keys.stream()
                    .filter(name -> Headings.plain(name).equals(Headings.plain(columns.get(2))))
                    .findFirst()
                    .or(() -> Optional.of(columns.get(2)));
        }
        if (key.isPresent() && !first) {
            throw text.error(place.get(), "the edge has a " + quote(key.get()) + ", but the edges before it have none");
        }
        if (key.isEmpty() && columns.isEmpty()) {
            // A multigraph numbers its parallel edges by "key".
            List<String> numeric = keys.stream()
                    .filter(name -> !name.equals("key")
                            && !Headings.isCounter(name)
                            && WeightColumn.looksNumeric(unquoted(attributes.getOrDefault(name, ""))))
                    .toList();
            if (!numeric.isEmpty()) {
                throw text.error(place.get(), Headings.hiddenWeight(numeric, "source,target"));
            }
        }
        units = key.flatMap(weight -> UnitColumn.among(keys, weight, text));
        lastKeys = attributes.keySet();
        first = false;
    }

    /** An attribute that networkx has read from DOT keeps the quotes that it had there. */
    private static String unquoted(String value) {
        return StringUtils.unwrap(value, '"');
    }
}
