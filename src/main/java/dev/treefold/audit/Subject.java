package dev.treefold.audit;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.Optional;

/** A user's own instance, from which each statement about that kind of thing makes its cases. */
public sealed interface Subject {
    record OfTree(Tree tree, Optional<Question> question) implements Subject {}

    record OfProgram(TreeFoldProgram program) implements Subject {}

    record OfMatrix(IntMatrix matrix) implements Subject {}
}
