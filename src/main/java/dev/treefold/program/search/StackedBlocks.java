package dev.treefold.program.search;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.Node;
import java.util.Arrays;
import java.util.List;

/** The blocks stacked into one sparse matrix, the root's rows first. */
public final class StackedBlocks {
    private final int[] firstRow;
    private final RowSums[] columns;

    public StackedBlocks(List<IntMatrix> blocks) {
        firstRow = new int[blocks.size() + 1];
        columns = new RowSums[blocks.get(0).columns()];
        Arrays.fill(columns, RowSums.ZERO);
        for (int depth = 0; depth < blocks.size(); depth++) {
            IntMatrix block = blocks.get(depth);
            firstRow[depth + 1] = firstRow[depth] + block.rows();
            for (int row = 0; row < block.rows(); row++) {
                for (int j = 0; j < columns.length; j++) {
                    columns[j] = columns[j].plus(RowSums.of(firstRow[depth] + row, block.get(row, j)));
                }
            }
        }
    }

    /** Returns the number of rows in the blocks above a depth. */
    public int firstRow(int depth) {
        return firstRow[depth];
    }

    int rows() {
        return firstRow[firstRow.length - 1];
    }

    public RowSums times(IntVector brick) {
        RowSums sums = RowSums.ZERO;
        for (int j = 0; j < columns.length; j++) {
            if (brick.get(j).signum() != 0) {
                sums = sums.plus(columns[j].times(brick.get(j)));
            }
        }
        return sums;
    }

    /** Returns a node's right-hand side in the stacked rows. */
    RowSums rhs(Node node) {
        RowSums sums = RowSums.ZERO;
        for (int row = 0; row < node.rhs().size(); row++) {
            sums = sums.plus(RowSums.of(firstRow[node.depth()] + row, node.rhs().get(row)));
        }
        return sums;
    }
}
