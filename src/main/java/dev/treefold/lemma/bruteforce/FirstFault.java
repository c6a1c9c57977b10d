package dev.treefold.lemma.bruteforce;

import java.util.Optional;

/** Counts the things that one check goes through, up to the first with a fault. */
public final class FirstFault {
    private long count;
    private Optional<String> fault = Optional.empty();

    /** Returns whether to go on. */
    public boolean add(Optional<String> found) {
        count++;
        fault = fault.or(() -> found);
        return fault.isEmpty();
    }

    public long count() {
        return count;
    }

    public Optional<String> fault() {
        return fault;
    }
}
