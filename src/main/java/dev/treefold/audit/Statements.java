package dev.treefold.audit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The statements that can be audited: those about programs, then those about trees. */
public final class Statements {
    private static final List<Statement<?>> ALL = Stream.concat(
                    ProgramStatements.all().stream(), TreeStatements.all().stream())
            .toList();

    private Statements() {}

    public static List<Statement<?>> all() {
        return ALL;
    }

    public static Optional<Statement<?>> named(String id) {
        return ALL.stream().filter(statement -> statement.id().equals(id)).findFirst();
    }
}
