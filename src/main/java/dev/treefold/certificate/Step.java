package dev.treefold.certificate;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One step of a proof. It either closes the current case or splits it in two, the first of which comes next. */
public sealed interface Step {
    /** The kinds of step, one for each record here. A later release may add more. */
    enum Rule {
        VOLUME,
        PRICES,
        LOADS,
        NESTED,
        COARSE,
        COUNT,
        PAIR
    }

    /** Returns the kind of step. A switch expression on it does not compile until it handles every kind. */
    Rule rule();

    /** Closes a case in which the volume rule alone finds a contradiction. */
    record Volume() implements Step {
        @Override
        public Rule rule() {
            return Rule.VOLUME;
        }
    }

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

        @Override
        public Rule rule() {
            return Rule.PRICES;
        }
    }

    /**
     * As {@link Prices}, for a small budget, with bonuses that depend on a subtree's load. No price may be negative.
     *
     * @param prices by vertex; one that is left out has price 0
     */
    record Loads(Map<Integer, Long> prices, List<Bonus> bonuses) implements Step {
        public Loads {
            prices = Collections.unmodifiableMap(new TreeMap<>(prices));
            bonuses = List.copyOf(bonuses);
        }

        @Override
        public Rule rule() {
            return Rule.LOADS;
        }
    }

    /**
     * A price for the first {@code cap} of every {@code modulus} grains that a subtree has below the vertex. A grain is
     * the weights' greatest common divisor.
     */
    record Bonus(int vertex, int modulus, int cap, long price) {}

    /** Closes a case, for a small budget, by inequalities that build on each other from the leaves up to the root. */
    record Nested(List<LoadInequality> inequalities) implements Step {
        public Nested {
            inequalities = List.copyOf(inequalities);
        }

        @Override
        public Rule rule() {
            return Rule.NESTED;
        }
    }

    /**
     * Closes a case by a proof on a smaller tree. That tree has the kept vertices, and leaves of one weight in place of
     * all that hangs off their paths. Its subtrees are allowed one such leaf more.
     *
     * @param lump the weight of those leaves, in ticks
     * @param keep the root, and then other vertices in a depth-first order
     * @param steps for the smaller tree, whose vertices are numbered in that order, each followed by its lumps
     */
    record Coarse(long lump, List<Integer> keep, List<Step> steps) implements Step {
        public Coarse {
            keep = List.copyOf(keep);
            steps = List.copyOf(steps);
        }

        @Override
        public Rule rule() {
            return Rule.COARSE;
        }
    }

    /** Either at most this many subtrees pass the vertex, or more do. */
    record Count(int vertex, int atMost) implements Step {
        @Override
        public Rule rule() {
            return Rule.COUNT;
        }
    }

    /** Either one subtree holds both leaves, or none does. */
    record Pair(int first, int second) implements Step {
        @Override
        public Rule rule() {
            return Rule.PAIR;
        }
    }
}
