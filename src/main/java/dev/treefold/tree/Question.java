package dev.treefold.tree;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.lang3.Validate;

/**
 * One of the three questions about a tree, told apart by what is given: the salesmen, the makespan, or both.
 *
 * @param salesmen the most subtrees a cover may have
 * @param makespan the most a subtree may weigh, in the input's units
 */
public record Question(OptionalInt salesmen, Optional<BigDecimal> makespan) {
    /** What a question asks for. */
    public enum Kind {
        LEAST_MAKESPAN,
        FEWEST_SALESMEN,
        DECISION
    }

    public Question {
        Validate.isTrue(salesmen.isPresent() || makespan.isPresent(), "a question needs salesmen or a makespan");
        Validate.isTrue(salesmen.orElse(1) >= 1, "there must be at least one salesman");
        Validate.isTrue(makespan.orElse(BigDecimal.ZERO).signum() >= 0, "a makespan cannot be negative");
    }

    /** Asks for the least makespan that this many salesmen can reach. */
    public static Question leastMakespan(int salesmen) {
        return new Question(OptionalInt.of(salesmen), Optional.empty());
    }

    /** Asks for the fewest salesmen that can keep to this makespan. */
    public static Question fewestSalesmen(BigDecimal makespan) {
        return new Question(OptionalInt.empty(), Optional.of(makespan));
    }

    /** Asks for the fewest salesmen that can keep to this whole makespan. */
    public static Question fewestSalesmen(long makespan) {
        return fewestSalesmen(BigDecimal.valueOf(makespan));
    }

    /** Asks whether this many salesmen can keep to this makespan. */
    public static Question decision(int salesmen, BigDecimal makespan) {
        return new Question(OptionalInt.of(salesmen), Optional.of(makespan));
    }

    /** Asks whether this many salesmen can keep to this whole makespan. */
    public static Question decision(int salesmen, long makespan) {
        return decision(salesmen, BigDecimal.valueOf(makespan));
    }

    public Kind kind() {
        if (makespan.isEmpty()) {
            return Kind.LEAST_MAKESPAN;
        }
        return salesmen.isEmpty() ? Kind.FEWEST_SALESMEN : Kind.DECISION;
    }

    /** Returns the most subtrees a cover of this tree may have, which is never more than its leaves. */
    public int salesmenFor(Tree tree) {
        return Math.min(salesmen.orElse(Integer.MAX_VALUE), tree.leafCount());
    }

    /** Returns the most ticks a subtree of this tree may weigh, which is never more than its total weight. */
    public long budgetFor(Tree tree) {
        return makespan.map(tree::toBudget).orElse(tree.totalWeight());
    }

    /** Returns whether the cover keeps to what is given. */
    public boolean admits(Cover cover) {
        return cover.size() <= salesmenFor(cover.tree()) && cover.makespan() <= budgetFor(cover.tree());
    }
}
