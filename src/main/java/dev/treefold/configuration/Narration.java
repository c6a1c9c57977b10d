package dev.treefold.configuration;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What {@link PaperSolver#explain} says about each stage. */
final class Narration {
    private static final int CONFIGURATIONS_SHOWN = 12;

    private Narration() {}

    static String padding(PaddedTree padded) {
        Tree tree = padded.tree();
        long real = IntStream.range(0, tree.size())
                .filter(v -> padded.origin(v).isPresent())
                .count();
        return "  1. Padding puts every leaf at depth " + padded.height() + ". Vertices: " + tree.size() + " (dummies: "
                + (tree.size() - real) + "; edges of weight 0 contracted: "
                + (padded.original().size() - real) + ").";
    }

    static List<String> configurations(List<Configuration> configurations) {
        List<String> lines = new ArrayList<>();
        lines.add("  2. Configurations that occur: " + configurations.size()
                + ". Each shows a location's weight, then its children in brackets.");
        configurations.stream().limit(CONFIGURATIONS_SHOWN).forEach(shown -> lines.add("     " + shown));
        if (configurations.size() > CONFIGURATIONS_SHOWN) {
            lines.add("     and " + (configurations.size() - CONFIGURATIONS_SHOWN) + " more");
        }
        return lines;
    }

    static String ilp(ConfigurationIlp ilp) {
        return "  3. ILP(T) counts the subtrees that have each vertex at each location. Variables: "
                + ilp.variables().size() + "; rows: " + ilp.rows().size() + ".";
    }

    static String form(TreeFoldForm form) {
        TreeFoldProgram program = form.program();
        return "  4. The tree-fold form keeps the leaves' variables. Bricks: "
                + program.bricks().size()
                + "; variables in each: " + program.width() + "; rows in each block, from the root down: "
                + program.blocks().stream().map(IntMatrix::rows).toList() + ".";
    }

    static String reconstruction(Reconstruction reconstruction) {
        long folded =
                reconstruction.copies().stream().filter(Placement::isFolded).count();
        long makespan = reconstruction.paddedCover().makespan();
        return "  6. Reconstruction (Lemma 4) lays the configurations on the tree. Subtrees: "
                + reconstruction.copies().size() + "; folded: " + folded + "; makespan: "
                + reconstruction.padded().original().toUnits(makespan).toPlainString() + ".";
    }
}
