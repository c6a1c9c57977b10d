package dev.treefold.io;

import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.Optional;

/** A tree, with the question that its file asks, if it asks one. */
public record Instance(Tree tree, Optional<Question> question) {
    public Instance(Tree tree, Question question) {
        this(tree, Optional.of(question));
    }
}
