package dev.treefold.lemma;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.ProgramBuilder;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;

/** The programs of the worked examples, and short ways to write more. */
final class WorkedExamples {
    static final IntMatrix ONE_TWO_ONE = row(1, 2, 1);
    static final List<IntMatrix> PAIR_BLOCKS = List.of(row(1, 0), row(1, 1));
    static final List<IntMatrix> THREE_LEVELS = List.of(row(1, 0), row(1, -2), IntMatrix.ofRows(2, List.of()));
    static final List<IntVector> SIX_BRICKS = List.of(v(1, 0), v(1, 0), v(0, 1), v(-1, 0), v(-1, 0), v(0, -1));
    static final long WORK = 10_000_000;

    private WorkedExamples() {}

    static IntVector v(long... entries) {
        return IntVector.of(entries);
    }

    static IntMatrix row(long... entries) {
        return IntMatrix.of(entries);
    }

    static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }

    static Brick brick(IntVector cost, Interval each) {
        return new Brick(cost, Collections.nCopies(cost.size(), each));
    }

    static TreeFoldProgram general(IntMatrix matrix, IntVector rhs, Brick variables) {
        return TreeFoldProgram.withBlocks(List.of(matrix)).leaf(rhs, variables).build();
    }

    /** Returns copies of two bricks, with costs (1, 4) and (3, 1), whose entries add up to a sum. */
    static TreeFoldProgram pairs(int copies, long root, long sum, Interval each) {
        ProgramBuilder builder = TreeFoldProgram.withBlocks(PAIR_BLOCKS).node(0, v(root));
        for (int copy = 0; copy < copies; copy++) {
            builder.leaf(v(sum), brick(v(1, 4), each)).leaf(v(sum), brick(v(3, 1), each));
        }
        return builder.build();
    }

    /** Returns two groups of three bricks whose only feasible points are 0 and {@link #SIX_BRICKS}, which costs −1. */
    static TreeFoldProgram sixBricks() {
        ProgramBuilder builder = TreeFoldProgram.withBlocks(THREE_LEVELS).node(0, v(0));
        for (int i = 0; i < 6; i++) {
            IntVector g = SIX_BRICKS.get(i);
            if (i % 3 == 0) {
                builder.node(1, v(0));
            }
            builder.leaf(v(), Brick.of(v(i == 0 ? -1 : 0, 0), i < 3 ? v(0, 0) : g, i < 3 ? g : v(0, 0)));
        }
        return builder.build();
    }

    static TreeFoldProgram nFold(List<IntMatrix> blocks, int bricks) {
        ProgramBuilder builder = TreeFoldProgram.withBlocks(blocks)
                .node(0, IntVector.zero(blocks.get(0).rows()));
        for (int i = 0; i < bricks; i++) {
            builder.leaf(
                    IntVector.zero(blocks.get(1).rows()),
                    brick(IntVector.zero(blocks.get(1).columns()), Interval.FREE));
        }
        return builder.build();
    }
}
