package dev.treefold.program;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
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

    /** Cuts a vector with an entry for each variable into its bricks. */
    public static List<IntVector> split(TreeFoldProgram program, IntVector vector) {
        List<IntVector> bricks = new ArrayList<>();
        int columns = 0;
        for (Brick brick : program.bricks()) {
            int first = columns;
            bricks.add(IntVector.generate(brick.cost().size(), j -> vector.get(first + j)));
            columns += brick.cost().size();
        }
        return List.copyOf(bricks);
    }

    private static IntMatrix assemble(TreeFoldProgram program, ToIntFunction<Node> start) {
        List<IntVector> zeros = program.bricks().stream()
                .map(brick -> IntVector.zero(brick.cost().size()))
                .toList();
        List<IntVector> rows = new ArrayList<>();
        for (Node node : program.nodes()) {
            for (int row = 0; row < node.rhs().size(); row++) {
                List<IntVector> parts = new ArrayList<>(zeros);
                for (int i = start.applyAsInt(node); i < node.to(); i++) {
                    parts.set(i, program.blocksOf(i).get(node.depth()).row(row));
                }
                rows.add(join(parts));
            }
        }
        return IntMatrix.ofRows(zeros.stream().mapToInt(IntVector::size).reduce(0, Math::addExact), rows);
    }
}
