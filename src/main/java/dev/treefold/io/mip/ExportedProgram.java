package dev.treefold.io.mip;

import dev.treefold.configuration.TreeFoldForm;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.Node;
import dev.treefold.program.ProgramBuilder;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The tree-fold form as a program that {@link dev.treefold.io.ProgramJson} can write and read back. */
public final class ExportedProgram {
    private static final int MOST_NUMBERS = 10_000_000;

    /** Each level nests an object and a list, and JSON is read to a depth of 1,000. */
    private static final int MOST_LEVELS = 499;

    private ExportedProgram() {}

    public static TreeFoldProgram of(Tree tree, Question question) {
        TreeFoldProgram program =
                TreeFoldForm.of(PaperModels.ilp(tree, question)).program();
        LinearModel.require(program.blocks().size(), MOST_LEVELS, "levels");
        long rows = program.blocks().stream().mapToLong(IntMatrix::rows).sum();
        long sides =
                program.nodes().stream().mapToLong(node -> node.rhs().size()).sum();
        LinearModel.require((rows + 3L * program.bricks().size()) * program.width() + sides, MOST_NUMBERS, "numbers");
        return question.salesmen().isPresent()
                ? withCostAtMost(program, question.salesmen().getAsInt())
                : program;
    }

    /** Adds the row "cost + slack = most" at the root. All bricks cost alike, and only the first may use its slack. */
    private static TreeFoldProgram withCostAtMost(TreeFoldProgram program, int most) {
        List<IntMatrix> blocks = new ArrayList<>();
        for (IntMatrix block : program.blocks()) {
            List<IntVector> rows = new ArrayList<>();
            IntStream.range(0, block.rows()).forEach(r -> rows.add(append(block.row(r), 0)));
            if (blocks.isEmpty()) {
                rows.add(append(program.bricks().get(0).cost(), 1));
            }
            blocks.add(IntMatrix.ofRows(program.width() + 1, rows));
        }
        ProgramBuilder builder = TreeFoldProgram.withBlocks(blocks);
        for (Node node : program.nodes()) {
            IntVector rhs = node.depth() == 0 ? append(node.rhs(), most) : node.rhs();
            if (program.isLeaf(node)) {
                Brick brick = program.bricks().get(node.from());
                List<Interval> bounds = new ArrayList<>(brick.bounds());
                bounds.add(Interval.of(0, node.from() == 0 ? most : 0));
                builder.leaf(rhs, new Brick(append(brick.cost(), 0), bounds));
            } else {
                builder.node(node.depth(), rhs);
            }
        }
        return builder.build();
    }

    private static IntVector append(IntVector vector, long last) {
        return IntVector.generate(vector.size() + 1, j -> j < vector.size() ? vector.get(j) : BigInteger.valueOf(last));
    }
}
