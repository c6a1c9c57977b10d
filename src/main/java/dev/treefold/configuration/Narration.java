package dev.treefold.configuration;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * What {@link PaperSolver#explain} says about each stage. A method that is told a stage hands it back unchanged.
 *
 * @param lines where the words go; without it they are not even formed
 */
record Narration(Optional<Consumer<String>> lines) {
    static final Narration SILENT = new Narration(Optional.empty());

    private static final int CONFIGURATIONS_SHOWN = 12;

    void makespans(Tree tree, long unit, long least) {
        say(() -> "The least makespan is a multiple of " + units(tree, unit) + ", and at least " + units(tree, least)
                + " by the farthest vertex and the total weight. Each B is a run of its own.");
    }

    void budget(Tree tree, long budget) {
        say(() -> "B = " + units(tree, budget));
        if (tree.radius() > budget) {
            say(() -> "  A vertex lies at distance " + units(tree, tree.radius()) + ", so there is no cover.");
        }
    }

    PaddedTree padding(PaddedTree padded) {
        say(() -> {
            int size = padded.tree().size();
            long real = IntStream.range(0, size)
                    .filter(v -> padded.origin(v).isPresent())
                    .count();
            return "  1. Padding (Section 2.3) puts every leaf at depth " + padded.height() + ". Vertices: " + size
                    + " (dummies: " + (size - real) + "; edges of weight 0 contracted: "
                    + (padded.original().size() - real) + ").";
        });
        return padded;
    }

    List<Configuration> configurations(List<Configuration> configurations) {
        say(() -> "  2. Configurations that occur (Observation 1): " + configurations.size()
                + ". Each shows a location's weight, then its children in brackets.");
        configurations.stream().limit(CONFIGURATIONS_SHOWN).forEach(shown -> detail(shown.toString()));
        if (configurations.size() > CONFIGURATIONS_SHOWN) {
            detail("and " + (configurations.size() - CONFIGURATIONS_SHOWN) + " more");
        }
        return configurations;
    }

    TreeFoldForm form(TreeFoldForm form) {
        TreeFoldProgram program = form.program();
        say(() -> "  3. ILP(T) (Section 2.3) counts the subtrees that have each vertex at each location. Variables: "
                + form.ilp().variables().size() + "; rows: " + form.ilp().rows().size() + ".");
        say(() -> "  4. The tree-fold form (A.7) keeps the leaves' variables. Bricks: "
                + program.bricks().size()
                + "; variables in each: " + program.width() + "; rows in each block, from the root down: "
                + program.blocks().stream().map(IntMatrix::rows).toList() + ".");
        return form;
    }

    IlpSolution start(IlpSolution start) {
        say(() -> "  5. Augmentation starts at " + start.value() + ", one subtree per leaf (Lemma 3).");
        return start;
    }

    void detail(String line) {
        say(() -> "     " + line);
    }

    void end(ProgramAnswer answer, OptionalInt salesmen) {
        int count = answer.objective().orElseThrow().intValueExact();
        detail("It ends at " + count + ": " + answer.reason() + ".");
        if (count > salesmen.orElse(count)) {
            say(() -> "  So " + salesmen.getAsInt() + " cannot cover the tree within this B (Lemma 3).");
        }
    }

    Reconstruction reconstruction(Reconstruction laid) {
        say(() -> "  6. Reconstruction (Lemma 4) lays the configurations on the tree. Subtrees: "
                + laid.copies().size()
                + "; folded: "
                + laid.copies().stream().filter(Placement::isFolded).count()
                + "; makespan: "
                + units(laid.padded().original(), laid.paddedCover().makespan()) + ".");
        return laid;
    }

    private void say(Supplier<String> line) {
        lines.ifPresent(out -> out.accept(line.get()));
    }

    private static String units(Tree tree, long ticks) {
        return tree.toUnits(ticks).toPlainString();
    }
}
