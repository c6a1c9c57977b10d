package dev.treefold.lemma;

import java.util.Optional;

/** Counts the things that one check goes through, up to the first with a fault. */
final class Findings {
    private long count;
    private Optional<String> fault = Optional.empty();

    /** Returns whether to go on. */
    boolean add(Optional<String> found) {
        count++;
        fault = fault.or(() -> found);
        return fault.isEmpty();
    }

    long count() {
        return count;
    }

    Optional<String> fault() {
        return fault;
    }
}
