package dev.treefold.bench;

import java.util.Locale;
import java.util.OptionalLong;

/** Where a solver stood on one case when it stopped. */
record Outcome(long bound, OptionalLong value, double seconds) {
    /** Reads what {@link #cells} wrote. */
    static Outcome parse(String range, String seconds) {
        String[] ends = range.replace("*", "").strip().split("–", -1);
        String value = ends[ends.length - 1];
        return new Outcome(
                Long.parseLong(ends[0]),
                value.equals("none") ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(value)),
                Double.parseDouble(seconds));
    }

    boolean proved() {
        return value.isPresent() && value.getAsLong() == bound;
    }

    /** Returns how far the cover is above the bound, in per cent of the bound. */
    double gap() {
        return proved() ? 0 : value.isEmpty() ? Double.POSITIVE_INFINITY : 100.0 * (value.getAsLong() - bound) / bound;
    }

    /** Returns two table cells: the optimum in bold or else the range, and the time. */
    String cells() {
        String range = proved() ? "**" + bound + "**" : bound + "–" + (value.isEmpty() ? "none" : value.getAsLong());
        return String.format(Locale.ROOT, "%s | %.2f", range, seconds);
    }
}
