package dev.treefold.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.audit.Statement;
import dev.treefold.audit.Statements;
import dev.treefold.audit.StoredCase;
import dev.treefold.audit.Violation;
import dev.treefold.io.json.CaseReader;
import dev.treefold.io.json.CaseWriter;
import dev.treefold.io.json.ProgramField;
import dev.treefold.io.text.Quoting;
import java.util.List;

/** One case of a statement, as {@code audit} saves and replays it. spec/audit.md defines the format. */
public final class CaseJson {
    public static final String FORMAT = "treefold/audit-case/1";

    private CaseJson() {}

    /** Returns whether a value is meant as a case, be it well formed or not. */
    public static boolean isCase(JsonNode json) {
        return json.has("lemma") || json.path("format").asText().startsWith("treefold/audit-case/");
    }

    /** Returns the JSON that {@link #read} turns back into the same case. */
    public static <C> ObjectNode write(StoredCase<C> stored) {
        ObjectNode json = Json.object()
                .put("format", FORMAT)
                .put("lemma", stored.statement().id());
        stored.statement().write(stored.input(), new CaseWriter(json.putObject("case")));
        return json;
    }

    /** Adds the counterexample in words, which {@link #read} passes over. */
    public static <C> ObjectNode write(Violation<C> violation) {
        return write(new StoredCase<>(violation.statement(), violation.input()))
                .put("counterexample", violation.counterexample());
    }

    /**
     * Reads a case. Errors call the input {@code source}.
     *
     * @throws InputException if it is malformed, of an unknown statement or of another version
     */
    public static StoredCase<?> read(String source, JsonNode json) {
        ProgramField top = top(source, json);
        ProgramField id = top.field("lemma");
        Statement<?> statement = Statements.named(id.word())
                .orElseThrow(() -> id.error("there is no statement " + Quoting.quote(id.word())
                        + "; 'audit --list' names them. A conjecture's case replays through its own checker"));
        return read(statement, top.field("case"));
    }

    /**
     * Reads a case of one statement, such as a {@link Statement#conjecture}, to be checked by that statement's checker.
     *
     * @throws InputException if it is malformed, of another statement or of another version
     */
    public static <C> StoredCase<C> read(String source, JsonNode json, Statement<C> statement) {
        ProgramField id = top(source, json).field("lemma");
        if (!id.word().equals(statement.id())) {
            throw id.error("is " + Quoting.quote(id.word()) + ", but the checker is that of '" + statement.id() + "'");
        }
        return read(statement, top(source, json).field("case"));
    }

    private static ProgramField top(String source, JsonNode json) {
        ProgramField top = ProgramField.top(source, json);
        top.requireFormat(FORMAT);
        top.allowOnly("a saved case", List.of("format", "lemma", "case", "counterexample"));
        return top;
    }

    private static <C> StoredCase<C> read(Statement<C> statement, ProgramField fields) {
        CaseReader reader = new CaseReader(fields);
        try {
            C input = statement.read(reader);
            reader.refuseUnread(statement.id());
            return new StoredCase<>(statement, input);
        } catch (IllegalArgumentException e) {
            throw fields.error(String.valueOf(e.getMessage()));
        }
    }
}
