package dev.treefold.solve;

import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;

/** What a question minimises: salesmen if the fewest are asked for, otherwise ticks of makespan. */
record Objective(Tree tree, Question question) {
    boolean countsSalesmen() {
        return question.kind() == Question.Kind.FEWEST_SALESMEN;
    }

    long of(Cover cover) {
        return countsSalesmen() ? cover.size() : cover.makespan();
    }

    /** Returns the value that a bound must pass to show that the question admits no cover. */
    long ceiling() {
        return countsSalesmen() ? question.salesmenFor(tree) : question.budgetFor(tree);
    }

    BigDecimal toUnits(long value) {
        return countsSalesmen() ? BigDecimal.valueOf(value) : tree.toUnits(value);
    }
}
