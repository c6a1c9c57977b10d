package dev.treefold.io;

import dev.treefold.io.text.CoverSummary;
import dev.treefold.io.text.Wording;
import dev.treefold.solve.Answer;
import dev.treefold.solve.Status;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Tree;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** An answer for people. The text depends on the answer alone, so equal answers print equal bytes. */
public final class AnswerText {
    /** Past this many stops in all, tours give way to a summary. */
    private static final int MOST_STOPS = 20_000;

    private static final int MOST_TOURS = 100;

    private AnswerText() {}

    /** Writes the report. With {@code whole}, no tour is left out, however long. */
    public static void write(Answer answer, boolean whole, Writer out) throws IOException {
        out.write(row("Tree", Wording.tree(answer.tree())));
        out.write(row("Question", Wording.question(answer.question())));
        out.write(row("Answer", Wording.outcome(answer)));
        out.write(basis(answer));
        out.write(answer.note()
                .or(() -> outOfReach(answer))
                .map(note -> row("Note", Printable.line(note)))
                .orElse(""));
        if (answer.cover().isPresent()) {
            Cover cover = answer.cover().get();
            Optional<String> summary = whole ? Optional.empty() : summary(cover);
            if (summary.isPresent()) {
                out.write("\n" + summary.get());
            } else {
                writeTours(cover, out);
            }
        }
    }

    /** Returns how far a value may be above the best, as a share of the value. It never rounds down to nothing. */
    public static String gap(BigDecimal value, BigDecimal lowerBound) {
        return value.signum() == 0
                ? "0.00%"
                : value.subtract(lowerBound).movePointRight(2).divide(value, 2, RoundingMode.UP) + "%";
    }

    static String row(String label, String text) {
        return StringUtils.rightPad(label, 10) + text + "\n";
    }

    private static String basis(Answer answer) {
        return switch (answer.proof()) {
            case CERTIFICATE -> row("Proof", "a certificate, which verify can confirm");
            case SEARCH -> row("Proof", "a complete search");
            case NONE ->
                answer.lowerBound()
                        .map(bound -> row(
                                "Bound",
                                "the optimum is at least " + bound.toPlainString() + " (gap "
                                        + gap(answer.value().orElseThrow(), bound) + ")"))
                        .orElse("");
        };
    }

    /** The commonest cause of "infeasible", and one that the user can act on. */
    private static Optional<String> outOfReach(Answer answer) {
        Tree tree = answer.tree();
        long radius = tree.radius();
        if (answer.status() != Status.INFEASIBLE || radius <= answer.question().budgetFor(tree)) {
            return Optional.empty();
        }
        return Arrays.stream(tree.leaves())
                .filter(leaf -> tree.distance(leaf) == radius)
                .mapToObj(leaf -> Wording.name(tree, leaf) + " is " + Wording.weight(tree, radius)
                        + " from the root, so no makespan below that is possible")
                .findFirst();
    }

    private static Optional<String> summary(Cover cover) {
        return CoverSummary.patterns(cover)
                .or(() -> isShort(cover) ? Optional.empty() : Optional.of(CoverSummary.salesmen(cover)));
    }

    private static boolean isShort(Cover cover) {
        if (cover.size() > MOST_TOURS || cover.tree().size() > MOST_STOPS) {
            return false;
        }
        long stops = 0;
        for (int i = 0; i < cover.size() && stops <= MOST_STOPS; i++) {
            stops += cover.subtrees().get(i).tour().length;
        }
        return stops <= MOST_STOPS;
    }

    private static void writeTours(Cover cover, Writer out) throws IOException {
        for (int i = 0; i < cover.size(); i++) {
            out.write("\n" + CoverSummary.heading(cover, i));
            String before = "  ";
            for (int stop : cover.subtrees().get(i).tour()) {
                out.write(before);
                out.write(Wording.name(cover.tree(), stop));
                before = " -> ";
            }
            out.write('\n');
        }
    }
}
