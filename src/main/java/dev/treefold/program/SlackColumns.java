package dev.treefold.program;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import java.util.ArrayList;
import java.util.List;

/** New columns after the blocks' own: for every row of every block, a unit column with each of the given signs. */
final class SlackColumns {
    private final List<IntMatrix> blocks;
    private final IntVector signs;

    SlackColumns(List<IntMatrix> blocks, long... signs) {
        this.blocks = blocks;
        this.signs = IntVector.of(signs);
    }

    int count() {
        return index(blocks.size(), 0);
    }

    /** Returns where a row's first slack stands among the new columns. */
    int index(int depth, int row) {
        int rowsAbove =
                blocks.subList(0, depth).stream().mapToInt(IntMatrix::rows).sum();
        return signs.size() * (rowsAbove + row);
    }

    List<IntMatrix> widenedBlocks() {
        List<IntMatrix> widened = new ArrayList<>();
        for (int depth = 0; depth < blocks.size(); depth++) {
            IntMatrix block = blocks.get(depth);
            List<IntVector> rows = new ArrayList<>();
            for (int row = 0; row < block.rows(); row++) {
                IntVector before = IntVector.zero(index(depth, row));
                IntVector after = IntVector.zero(count() - index(depth, row + 1));
                rows.add(Assembly.join(List.of(block.row(row), before, signs, after)));
            }
            widened.add(IntMatrix.ofRows(block.columns() + count(), rows));
        }
        return widened;
    }
}
