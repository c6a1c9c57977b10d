package dev.treefold.io;

import dev.treefold.io.OutputFile.Content;
import dev.treefold.io.json.JsonOutput;
import dev.treefold.io.mip.AssignmentModel;
import dev.treefold.io.mip.ExportedProgram;
import dev.treefold.io.mip.LinearModel;
import dev.treefold.io.mip.LpFormat;
import dev.treefold.io.mip.ModelTooLargeException;
import dev.treefold.io.mip.MpsFormat;
import dev.treefold.io.mip.PaperModels;
import dev.treefold.io.mip.ProgramModel;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.lang3.Validate;

/** A question or a tree-fold program as an integer program for another solver. spec/export.md defines the models. */
public final class Export {
    /** Doubles hold every whole number up to this one. */
    private static final long EXACT_IN_A_DOUBLE = 1L << 53;

    /** GLPK passes over a gain of less than 10^-7 of the objective. */
    private static final long FINEST_RATIO = 10_000_000;

    /** CBC passes over a gain of less than 10^-5. */
    private static final BigDecimal FINEST_STEP = new BigDecimal("0.0001");

    /** The integer programs. All but the first need a makespan. */
    public enum Model {
        ASSIGNMENT,
        CONFIGURATION,
        TREE_FOLD;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The kinds of file. JSON is a tree-fold program, and so holds that model only. */
    public enum Syntax {
        LP,
        MPS,
        JSON;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private Export() {}

    /**
     * Builds a model and returns its file's content. Every refusal comes from here, before anything is written.
     *
     * @param warnings told if the weights are finer than a floating-point solver can tell apart
     * @throws IllegalArgumentException if the model does not go with the question or the syntax
     * @throws LimitReachedException if the model is too large
     */
    public static Content of(Tree tree, Question question, Model model, Syntax syntax, Consumer<String> warnings) {
        Validate.isTrue(model == Model.ASSIGNMENT || question.makespan().isPresent(), "this model needs a makespan");
        Validate.isTrue(model == Model.TREE_FOLD || syntax != Syntax.JSON, "JSON holds the tree-fold model only");
        Content content;
        try {
            content = syntax == Syntax.JSON ? program(tree, question) : linear(tree, question, model, syntax);
        } catch (ModelTooLargeException e) {
            throw tooLarge(model, syntax, String.valueOf(e.getMessage()));
        } catch (LimitReachedException e) {
            // The paper's stages word their limits and remedies for solve.
            throw tooLarge(model, syntax, "it has too many configurations for a tree of this size");
        }
        if (model == Model.ASSIGNMENT) {
            warnOfRounding(tree, question, warnings);
        }
        return content;
    }

    /**
     * Returns the content of a program's LP or MPS file. Every refusal comes from here, before anything is written.
     *
     * @param warnings told if a double cannot hold one of its numbers
     * @throws IllegalArgumentException if the syntax is JSON
     * @throws LimitReachedException if the program, or one of its numbers, is too large
     */
    public static Content of(TreeFoldProgram program, Syntax syntax, Consumer<String> warnings) {
        Validate.isTrue(syntax != Syntax.JSON, "a program is exported as LP or MPS");
        try {
            return file(ProgramModel.of(program, warnings), syntax);
        } catch (ModelTooLargeException e) {
            throw new LimitReachedException(
                    "the program is too large to export: " + e.getMessage() + "; ip has no such limit");
        }
    }

    private static Content program(Tree tree, Question question) {
        TreeFoldProgram program = ExportedProgram.of(tree, question);
        return out -> {
            JsonOutput.write(out, json -> JsonOutput.write(ProgramJson.write(program), json));
            out.write('\n');
        };
    }

    private static Content linear(Tree tree, Question question, Model model, Syntax syntax) {
        LinearModel linear =
                switch (model) {
                    case ASSIGNMENT -> AssignmentModel.of(tree, question);
                    case CONFIGURATION -> PaperModels.configuration(tree, question);
                    case TREE_FOLD -> PaperModels.treeFold(tree, question);
                };
        return file(linear, syntax);
    }

    private static Content file(LinearModel linear, Syntax syntax) {
        return syntax == Syntax.LP ? out -> LpFormat.write(linear, out) : out -> MpsFormat.write(linear, out);
    }

    private static LimitReachedException tooLarge(Model model, Syntax syntax, String cause) {
        String remedy = model == Model.ASSIGNMENT
                ? "it has about one for each vertex and salesman, so use fewer salesmen or a larger -B, merge chains"
                        + " of edges, or use solve, which takes any size"
                : "use a smaller -B, coarser weights (--round) or --model assignment"
                        + (syntax == Syntax.JSON ? " --to lp" : "");
        return new LimitReachedException("the " + model + " model is too large to export: " + cause + "; " + remedy);
    }

    /** The rows are safe at any size, being split into digits. What a solver can blur is a makespan in the objective. */
    private static void warnOfRounding(Tree tree, Question question, Consumer<String> warnings) {
        long unit = AssignmentModel.unit(tree);
        String step = tree.toUnits(unit).toPlainString();
        boolean asksMakespan = question.makespan().isEmpty();
        String remedy = "; export -B to test a makespan to its last digit";
        if (tree.totalWeight() > EXACT_IN_A_DOUBLE) {
            warnings.accept("the weights add up to more than a double holds exactly (2^53 of their last digit). "
                    + (asksMakespan
                            ? "The file is exact, but a floating-point solver will round the objective" + remedy
                            : "The rows hold them in pieces that do fit; check a solver's cover with verify"));
        } else if (asksMakespan && tree.totalWeight() / unit > FINEST_RATIO) {
            warnings.accept("the weights add up to more than 10,000,000 steps of " + step
                    + ", so a solver's tolerances may hide the makespan's last digits" + remedy);
        } else if (asksMakespan && tree.toUnits(unit).compareTo(FINEST_STEP) < 0) {
            warnings.accept("makespans differ by steps of " + step
                    + ", which a solver's tolerances may hide; give the weights in a smaller unit" + remedy);
        }
    }
}
