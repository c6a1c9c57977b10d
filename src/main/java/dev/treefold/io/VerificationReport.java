package dev.treefold.io;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.io.text.Wording;
import dev.treefold.solve.Status;
import dev.treefold.solve.Verification;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.stream.Collectors;

/** A verdict on an answer, for people or as JSON. */
public final class VerificationReport {
    /** The value of the {@code format} field. */
    public static final String FORMAT = "treefold/verification/1";

    private VerificationReport() {}

    public static String json(Verification verdict) {
        ObjectNode json = Json.object()
                .put("format", FORMAT)
                .put("valid", verdict.valid())
                .put("certified", verdict.certified())
                .put("certifiedBound", verdict.certifiedBound().orElse(null));
        verdict.problems().stream().map(Printable::line).forEach(json.putArray("problems")::add);
        return Json.write(json);
    }

    /** Lists why an answer is invalid. */
    public static String problems(Verification verdict) {
        return verdict.problems().stream()
                .map(problem -> "  " + Printable.line(problem) + "\n")
                .collect(Collectors.joining("", "Invalid:\n", ""));
    }

    /** Says what was confirmed and what was not. */
    public static String text(Tree tree, Question question, Status claimed, Verification verdict) {
        if (!verdict.valid()) {
            return problems(verdict);
        }
        String status = Wording.word(claimed);
        String headline =
                switch (claimed) {
                    case OPTIMAL, INFEASIBLE ->
                        verdict.certified()
                                ? "Valid and certified: the certificate proves '" + status + "'."
                                : "Valid, but not certified: nothing in the answer proves '" + status + "'.";
                    case FEASIBLE -> "Valid: the cover keeps to the question.";
                    case UNKNOWN -> "Valid, but the answer is 'unknown' and claims nothing.";
                };
        return headline + "\n"
                + AnswerText.row("Tree", Wording.tree(tree))
                + AnswerText.row("Question", Wording.question(question))
                + verdict.cover()
                        .map(cover -> AnswerText.row("Cover", Wording.cover(cover)))
                        .orElse("")
                + verdict.certifiedBound()
                        .map(bound -> AnswerText.row("Bound", bound.toPlainString() + ", proved by the certificate"))
                        .orElse("");
    }
}
