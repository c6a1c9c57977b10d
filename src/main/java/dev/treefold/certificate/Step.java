package dev.treefold.certificate;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** One step of a proof. It either closes the current case or splits it in two, the first of which comes next. */
public sealed interface Step {
    /** Closes a case in which the volume rule alone finds a contradiction. */
    record Volume() implements Step {}

    /**
     * Closes a case in which the subtrees cannot collect the prices that a cover would.
     *
     * @param prices by vertex; one that is left out has price 0
     * @param rate a price per tick that only speeds up the check; 0 is always allowed
     */
    record Prices(Map<Integer, Long> prices, long rate) implements Step {
        public Prices {
            prices = Collections.unmodifiableMap(new TreeMap<>(prices));
        }
    }

    /** Either at most this many subtrees pass the vertex, or more do. */
    record Count(int vertex, int atMost) implements Step {}

    /** Either one subtree holds both leaves, or none does. */
    record Pair(int first, int second) implements Step {}
}
