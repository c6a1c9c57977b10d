package dev.treefold.audit;

import java.util.OptionalInt;
import org.apache.commons.lang3.Validate;

/** Where the cases of an audit come from. */
public sealed interface Source {
    /** The largest size of a drawn case. */
    int MAX_SIZE = 200;

    /**
     * So many cases of each statement, from a seed.
     *
     * @param size bounds the vertices, bricks or columns; each statement has its own default
     */
    record Drawn(long seed, int tries, OptionalInt size) implements Source {
        public Drawn {
            Validate.isTrue(tries >= 1, "there must be at least one try");
            Validate.inclusiveBetween(1, MAX_SIZE, size.orElse(1), "the size must be from 1 to " + MAX_SIZE);
        }

        public Drawn(long seed, int tries) {
            this(seed, tries, OptionalInt.empty());
        }
    }

    /** Every case on the trees up to a size, with whole weights from 0 up to a bound. */
    record Exhaustive(int vertices, int maxWeight) implements Source {
        /** The branches of all trees are held in memory, and there are about (3·weights)^(vertices − 1) of them. */
        private static final double MAX_BRANCHES = 1e9;

        public Exhaustive {
            Validate.isTrue(vertices >= 1 && maxWeight >= 1, "the size and the weight must be at least 1");
            Validate.isTrue(
                    Math.pow(3 * (maxWeight + 1.0), vertices - 1.0) <= MAX_BRANCHES,
                    "the trees of %d vertices with weights up to %d are too many to list",
                    vertices,
                    maxWeight);
        }
    }

    /** Up to so many cases on a user's own instance. The seed draws what the instance leaves open, such as a point. */
    record Given(Subject subject, long seed, int tries) implements Source {
        public Given {
            Validate.isTrue(tries >= 1, "there must be at least one try");
        }
    }
}
