package dev.treefold.audit;

import java.util.List;

/** The statements about trees, each with its cases, for {@link Statement#checkedBy}. */
public final class TreeStatements {
    private TreeStatements() {}

    static List<Statement<?>> all() {
        return List.of();
    }
}
