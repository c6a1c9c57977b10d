package dev.treefold.io;

import static dev.treefold.io.Printable.count;

import dev.treefold.solve.Answer;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;

/** The phrases that reports and pictures share. */
final class Wording {
    private Wording() {}

    static String tree(Tree tree) {
        return count(tree.size(), "vertex", "vertices") + ", " + leaves(tree.leafCount()) + ", total weight "
                + weight(tree, tree.totalWeight()) + ", root " + name(tree, Tree.ROOT);
    }

    static String question(Question question) {
        String salesmen = salesmen(question.salesmen().orElse(0));
        String makespan = question.makespan().orElse(BigDecimal.ZERO).toPlainString();
        return switch (question.kind()) {
            case LEAST_MAKESPAN -> "the least makespan for " + salesmen;
            case FEWEST_SALESMEN -> "the fewest salesmen for makespan " + makespan;
            case DECISION -> "whether " + salesmen + " can keep to makespan " + makespan;
        };
    }

    static String cover(Cover cover) {
        return "makespan " + weight(cover.tree(), cover.makespan()) + " with " + salesmen(cover.size());
    }

    /** Leads with the number that the question asks for. */
    private static String cover(Cover cover, Question question) {
        return question.kind() == Question.Kind.FEWEST_SALESMEN
                ? salesmen(cover.size()) + " with makespan " + weight(cover.tree(), cover.makespan())
                : cover(cover);
    }

    /** Returns the answer in a line that begins with its status. */
    static String outcome(Answer answer) {
        String status = AnswerJson.word(answer.status());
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

    static String leaves(long count) {
        return count(count, "leaf", "leaves");
    }

    static String weight(Tree tree, long ticks) {
        return tree.toUnits(ticks).toPlainString();
    }

    /** Returns a name as it is, or in quotes if it could be taken for part of the sentence around it. */
    static String name(Tree tree, int vertex) {
        String name = Printable.escape(tree.name(vertex));
        boolean plain = !name.isEmpty() && name.chars().noneMatch(c -> " ,>\"".indexOf(c) >= 0);
        return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
    }
}
