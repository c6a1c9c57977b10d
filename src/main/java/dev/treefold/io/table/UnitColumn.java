package dev.treefold.io.table;

import static dev.treefold.io.text.Quoting.quote;

import dev.treefold.io.text.InputText;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A column that gives each weight's unit. Weights are added as they are written, so they must all have the same. */
public final class UnitColumn {
    private final InputText text;
    private final String heading;
    private String first = "";
    private boolean warned;

    private UnitColumn(InputText text, String heading) {
        this.text = text;
        this.heading = heading;
    }

    /** Returns the column of the weight's units, if there is one. */
    public static Optional<UnitColumn> among(List<String> headings, String weight, InputText text) {
        return headings.stream()
                .filter(heading -> Headings.isUnitOf(heading, weight))
                .max(Comparator.comparingInt(String::length))
                .map(heading -> new UnitColumn(text, heading));
    }

    public String heading() {
        return heading;
    }

    /** A plain "unit" may also be a department or a machine, so values that are no known unit draw only a warning. */
    public void check(String unit, Supplier<String> place) {
        first = RootRow.isMissing(first) ? unit : first;
        if (unit.equalsIgnoreCase(first) || RootRow.isMissing(unit)) {
            return;
        }
        String found = "the column " + quote(heading) + " mixes " + quote(first) + " and " + quote(unit);
        if (!Headings.plain(heading).matches("units?")
                || Headings.isUnit(Headings.plain(first))
                || Headings.isUnit(Headings.plain(unit))) {
            throw text.error(place.get(), found + "; convert all weights to one unit");
        }
        if (!warned) {
            text.warn(place.get(), found + "; if those are units of the weight, convert all weights to one");
            warned = true;
        }
    }
}
