package dev.treefold.program.search.mip;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.Brick;
import dev.treefold.program.Node;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.search.mip.SparseProgram.Entries;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The variables of a program that can move, and the rows and nodes that hold one of them or are violated as they stand. */
final class ActivePart {
    private static final int[] NONE = {};

    private final TreeFoldProgram program;
    private final int[] firstRow;
    private final int[][] variables;
    private final IntVector[] residuals;
    private final BitSet[] rows;
    private final BitSet nodes = new BitSet();
    private final IdentityHashMap<List<IntMatrix>, @Nullable Entries[]> columns = new IdentityHashMap<>();

    ActivePart(TreeFoldProgram program, List<IntVector> origin, IntPredicate free, Limit limit) {
        this.program = program;
        int levels = program.blocks().size();
        firstRow = new int[levels + 1];
        int[] depthOf = IntStream.range(0, levels)
                .flatMap(depth ->
                        IntStream.range(0, program.blocks().get(depth).rows()).map(row -> depth))
                .toArray();
        for (int depth = 0; depth < levels; depth++) {
            firstRow[depth + 1] = firstRow[depth] + program.blocks().get(depth).rows();
        }
        variables = new int[program.bricks().size()][];
        residuals = new IntVector[program.nodes().size()];
        rows = new BitSet[residuals.length];
        int[] path = new int[levels];
        nodes.set(0);
        for (int v = 0; v < residuals.length; v++) {
            Node node = program.nodes().get(v);
            limit.spend((node.to() - node.from()) * (1L + node.rhs().size()));
            path[node.depth()] = v;
            residuals[v] = program.residual(node, origin);
            rows[v] = violated(residuals[v]);
            int[] moving = program.isLeaf(node) && free.test(node.from())
                    ? moving(program.bricks().get(node.from()))
                    : NONE;
            variables[node.from()] = moving;
            for (int j : moving) {
                for (int row : column(node.from(), j).rows()) {
                    rows[path[depthOf[row]]].set(row - firstRow[depthOf[row]]);
                }
            }
            for (int depth = node.depth(); depth > 0 && (moving.length > 0 || !rows[v].isEmpty()); depth--) {
                nodes.set(path[depth]);
            }
        }
    }

    private BitSet violated(IntVector residual) {
        BitSet violated = new BitSet(0);
        for (int row = 0; row < residual.size(); row++) {
            int sign = residual.get(row).signum();
            violated.set(row, program.sense() == TreeFoldProgram.Sense.EQUAL ? sign != 0 : sign < 0);
        }
        return violated;
    }

    private static int[] moving(Brick brick) {
        return IntStream.range(0, brick.bounds().size())
                .filter(j -> !brick.bounds().get(j).isFinite()
                        || !brick.bounds()
                                .get(j)
                                .lower()
                                .equals(brick.bounds().get(j).upper()))
                .toArray();
    }

    int[] nodes() {
        return nodes.stream().toArray();
    }

    int[] rows(int node) {
        return rows[node].stream().toArray();
    }

    /** Returns what the origin leaves of a node's right-hand sides. */
    double[] rhs(int node, int[] chosen) {
        return Arrays.stream(chosen)
                .mapToDouble(row -> residuals[node].get(row).doubleValue())
                .toArray();
    }

    int[] variables(int brick) {
        return variables[brick];
    }

    int variableCount() {
        return Arrays.stream(variables).mapToInt(brick -> brick.length).sum();
    }

    /** Returns the number of rows in the blocks above a depth. */
    int firstRow(int depth) {
        return firstRow[depth];
    }

    /** Returns a column of a brick's blocks, stacked with the root's on top. */
    Entries column(int brick, int j) {
        List<IntMatrix> blocks = program.blocksOf(brick);
        @Nullable
        Entries[] known =
                columns.computeIfAbsent(blocks, any -> new Entries[blocks.get(0).columns()]);
        Entries column = known[j];
        if (column == null) {
            IntVector stacked =
                    Assembly.join(blocks.stream().map(block -> block.column(j)).toList());
            int[] at = IntStream.range(0, stacked.size())
                    .filter(row -> stacked.get(row).signum() != 0)
                    .toArray();
            column = new Entries(
                    at,
                    Arrays.stream(at)
                            .mapToDouble(row -> stacked.get(row).doubleValue())
                            .toArray());
            known[j] = column;
        }
        return column;
    }
}
