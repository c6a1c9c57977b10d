package dev.treefold.program;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import java.util.Arrays;
import java.util.List;

/** The blocks stacked into one sparse matrix, the root's rows first. */
final class Columns {
    private final int[] firstRow;
    private final Sums[] columns;

    Columns(List<IntMatrix> blocks) {
        firstRow = new int[blocks.size() + 1];
        columns = new Sums[blocks.get(0).columns()];
        Arrays.fill(columns, Sums.ZERO);
        for (int depth = 0; depth < blocks.size(); depth++) {
            IntMatrix block = blocks.get(depth);
            firstRow[depth + 1] = firstRow[depth] + block.rows();
            for (int row = 0; row < block.rows(); row++) {
                for (int j = 0; j < columns.length; j++) {
                    columns[j] = columns[j].plus(Sums.of(firstRow[depth] + row, block.get(row, j)));
                }
            }
        }
    }

    /** Returns the number of rows in the blocks above a depth. */
    int firstRow(int depth) {
        return firstRow[depth];
    }

    int rows() {
        return firstRow[firstRow.length - 1];
    }

    Sums times(IntVector brick) {
        Sums sums = Sums.ZERO;
        for (int j = 0; j < columns.length; j++) {
            if (brick.get(j).signum() != 0) {
                sums = sums.plus(columns[j].times(brick.get(j)));
            }
        }
        return sums;
    }

    /** Returns a node's right-hand side in the stacked rows. */
    Sums rhs(Node node) {
        Sums sums = Sums.ZERO;
        for (int row = 0; row < node.rhs().size(); row++) {
            sums = sums.plus(Sums.of(firstRow[node.depth()] + row, node.rhs().get(row)));
        }
        return sums;
    }
}
