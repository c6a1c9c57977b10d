package dev.treefold.program.search;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.Kernel;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.Node;
import dev.treefold.program.TreeFoldProgram;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Solves Ax = b over the integers, without the bounds, from the leaves up. */
final class LatticePoint {
    private LatticePoint() {}

    /**
     * Once the nodes below a node are satisfied, the sum of its bricks can change by exactly the vectors on which all
     * deeper blocks vanish. So one brick can take the whole correction, and if it cannot then nothing can.
     */
    static Optional<List<IntVector>> of(TreeFoldProgram program, Limit limit) {
        int width = program.width();
        List<IntVector> point =
                new ArrayList<>(Collections.nCopies(program.bricks().size(), IntVector.zero(width)));
        List<IntVector> deeperRows = new ArrayList<>();
        for (int depth = program.blocks().size() - 1; depth >= 0; depth--) {
            IntMatrix block = program.blocks().get(depth);
            IntVector unchanged = IntVector.zero(deeperRows.size());
            IntStream.range(0, block.rows()).mapToObj(block::row).forEach(deeperRows::add);
            IntMatrix stacked = IntMatrix.ofRows(width, deeperRows);
            for (Node node : program.nodes()) {
                if (node.depth() == depth) {
                    IntVector wanted = Assembly.join(List.of(unchanged, program.residual(node, point)));
                    Optional<IntVector> correction = Kernel.solve(stacked, wanted, limit);
                    if (correction.isEmpty()) {
                        return Optional.empty();
                    }
                    point.set(node.from(), point.get(node.from()).plus(correction.get()));
                }
            }
        }
        return Optional.of(point);
    }
}
