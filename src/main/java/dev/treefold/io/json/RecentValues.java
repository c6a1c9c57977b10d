package dev.treefold.io.json;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lets equal immutable values share one object. It remembers one value for each hash slot, so neither its memory nor its
 * time depends on the input.
 */
final class RecentValues<T> {
    private static final int MOST_SLOTS = 1 << 14;

    private List<@Nullable T> slots = new ArrayList<>(Collections.nCopies(16, null));
    private int misses;

    /** Returns an equal value that came before, or else this one. */
    T share(T value) {
        int slot = value.hashCode() & (slots.size() - 1);
        T known = slots.get(slot);
        if (known != null && known.equals(value)) {
            return known;
        }
        slots.set(slot, value);
        // The table starts small, since a stream may bring thousands of tiny programs a second.
        if (slots.size() < MOST_SLOTS && ++misses > slots.size()) {
            slots = new ArrayList<>(Collections.nCopies(4 * slots.size(), null));
        }
        return value;
    }
}
