package dev.treefold.oracle;

import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.Optional;
import org.apache.commons.lang3.Validate;

/**
 * A tree with whole weights and a question about it.
 *
 * @param optimum what the tree's construction proves, if anything
 */
public record CoverSample(Tree tree, Question question, Optional<Optimum> optimum) {
    /** This many salesmen reach this makespan and no smaller one, and fewer salesmen do not reach it. */
    public record Optimum(int salesmen, long makespan) {}

    public CoverSample {
        Validate.isTrue(tree.scale() == 0, "a sample's weights are whole numbers");
    }

    public CoverSample(Tree tree, Question question) {
        this(tree, question, Optional.empty());
    }

    @Override
    public String toString() {
        return tree
                + (question.salesmen().isPresent()
                        ? ", salesmen " + question.salesmen().getAsInt()
                        : "")
                + question.makespan().map(makespan -> ", makespan " + makespan).orElse("");
    }
}
