package dev.treefold.program;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** A program written out as one dense system. Its rows come node by node, in depth-first order. */
public final class Assembly {
    private Assembly() {}

    /** Returns A. */
    public static IntMatrix matrix(TreeFoldProgram program) {
        return assemble(program, Node::from);
    }

    /** Returns the prefix form of A, in which every row's run of blocks starts at the first brick. */
    public static IntMatrix prefixMatrix(TreeFoldProgram program) {
        return assemble(program, node -> 0);
    }

    /** Returns b. */
    public static IntVector rhs(TreeFoldProgram program) {
        return join(program.nodes().stream().map(Node::rhs).toList());
    }

    /** Writes vectors one after another. */
    public static IntVector join(List<IntVector> bricks) {
        return IntVector.of(bricks.stream()
                .flatMap(brick -> IntStream.range(0, brick.size()).mapToObj(brick::get))
                .toList());
    }

    /** Cuts a vector of n·t entries into its bricks. */
    public static List<IntVector> split(TreeFoldProgram program, IntVector vector) {
        int width = program.width();
        return IntStream.range(0, program.bricks().size())
                .mapToObj(i -> IntVector.generate(width, j -> vector.get(i * width + j)))
                .toList();
    }

    private static IntMatrix assemble(TreeFoldProgram program, ToIntFunction<Node> start) {
        int width = program.width();
        int columns = Math.multiplyExact(width, program.bricks().size());
        List<IntVector> rows = new ArrayList<>();
        for (Node node : program.nodes()) {
            IntMatrix block = program.blocks().get(node.depth());
            int from = start.applyAsInt(node);
            for (int r = 0; r < block.rows(); r++) {
                IntVector row = block.row(r);
                rows.add(IntVector.generate(
                        columns,
                        c -> from <= c / width && c / width < node.to() ? row.get(c % width) : BigInteger.ZERO));
            }
        }
        return IntMatrix.ofRows(columns, rows);
    }
}
