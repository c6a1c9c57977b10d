package dev.treefold.oracle;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A named kind of random instance. The same size and seed give the same instance on every machine. */
public sealed interface Family permits CoverFamily, ProgramFamily {
    /** Returns the families of trees, then those of programs. */
    static List<Family> all() {
        return Stream.<Family>concat(Stream.of(CoverFamily.values()), Stream.of(ProgramFamily.values()))
                .toList();
    }

    /** Returns the family with this {@link #label}, in any case. */
    static Optional<Family> labelled(String label) {
        return all().stream()
                .filter(family -> family.label().equalsIgnoreCase(label))
                .findFirst();
    }

    /** Returns the name of the enum constant. */
    String name();

    /** Returns what the command line calls the family, such as {@code zero-weights}. */
    default String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns one line on what the instances look like. */
    String description();

    /** Returns the largest size that the family takes. */
    int largestSize();
}
