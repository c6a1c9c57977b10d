package dev.treefold.audit;

import java.util.List;

/** The statements about programs, each with its cases, for {@link Statement#checkedBy}. */
public final class ProgramStatements {
    private ProgramStatements() {}

    static List<Statement<?>> all() {
        return List.of();
    }
}
