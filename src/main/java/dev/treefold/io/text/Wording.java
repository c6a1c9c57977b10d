package dev.treefold.io.text;

import dev.treefold.solve.Answer;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.Locale;

/** The phrases that reports and pictures share. */
public final class Wording {
    private Wording() {}

    public static String tree(Tree tree) {
        return count(tree.size(), "vertex", "vertices") + ", " + leaves(tree.leafCount()) + ", total weight "
                + weight(tree, tree.totalWeight()) + ", root " + name(tree, Tree.ROOT);
    }

    public static String question(Question question) {
        String salesmen = salesmen(question.salesmen().orElse(0));
        String makespan = question.makespan().orElse(BigDecimal.ZERO).toPlainString();
        return switch (question.kind()) {
            case LEAST_MAKESPAN -> "the least makespan for " + salesmen;
            case FEWEST_SALESMEN -> "the fewest salesmen for makespan " + makespan;
            case DECISION -> "whether " + salesmen + " can keep to makespan " + makespan;
        };
    }

    public static String cover(Cover cover) {
        return "makespan " + weight(cover.tree(), cover.makespan()) + " with " + salesmen(cover.size());
    }

    /** Leads with the number that the question asks for. */
    private static String cover(Cover cover, Question question) {
        return question.kind() == Question.Kind.FEWEST_SALESMEN
                ? salesmen(cover.size()) + " with makespan " + weight(cover.tree(), cover.makespan())
                : cover(cover);
    }

    /** Returns the answer in a line that begins with its status. */
    public static String outcome(Answer answer) {
        String status = word(answer.status());
        String yes = answer.question().kind() == Question.Kind.DECISION ? "yes, " : "";
        return status + ": "
                + switch (answer.status()) {
                    case OPTIMAL, FEASIBLE -> yes + cover(answer.cover().orElseThrow(), answer.question());
                    case INFEASIBLE -> "there is no such cover";
                    case UNKNOWN -> "neither a cover nor a proof that there is none";
                };
    }

    static String salesmen(long count) {
        return count(count, "salesman", "salesmen");
    }

    public static String leaves(long count) {
        return count(count, "leaf", "leaves");
    }

    public static String weight(Tree tree, long ticks) {
        return tree.toUnits(ticks).toPlainString();
    }

    /** Returns a name as it is, or in quotes if it could be taken for part of the sentence around it. */
    public static String name(Tree tree, int vertex) {
        String name = Quoting.escape(tree.name(vertex));
        boolean plain = !name.isEmpty() && name.chars().noneMatch(c -> " ,>\"".indexOf(c) >= 0);
        return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    /** Returns a count with its noun, such as "1 leaf" or "2,500 leaves". */
    public static String count(long count, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
    }

    /** Returns a constant as the formats spell it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
