package dev.treefold.oracle;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A named kind of random instance. The same size and seed give the same instance on every machine. */
public sealed interface Family permits CoverFamily, ProgramFamily, MatrixFamily {
    /** Returns the families of trees, then those of programs, then those of matrices. */
    static List<Family> all() {
        return Stream.<Family[]>of(CoverFamily.values(), ProgramFamily.values(), MatrixFamily.values())
                .flatMap(Stream::of)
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
