package dev.treefold.program;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.TreeFoldProgram.Sense;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.Validate;

/** Takes a program's nodes in depth-first order. A node hangs from the latest one that is a level higher. */
public final class ProgramBuilder {
    private final List<IntMatrix> blocks;
    private final List<Node> opened = new ArrayList<>();
    private final List<Brick> bricks = new ArrayList<>();
    private final Map<Integer, List<IntMatrix>> ownBlocks = new LinkedHashMap<>();
    private Sense sense = Sense.EQUAL;
    private int latestDepth = -1;

    ProgramBuilder(List<IntMatrix> blocks) {
        Validate.isTrue(
                blocks.stream().map(IntMatrix::columns).distinct().count() == 1,
                "a program needs blocks, all with the same number of columns");
        this.blocks = List.copyOf(blocks);
    }

    /** Sets how the rows relate to their right-hand sides. They are equations unless this is called. */
    public ProgramBuilder sense(Sense sense) {
        this.sense = sense;
        return this;
    }

    /** Adds an inner node. The root has depth 0. */
    public ProgramBuilder node(int depth, IntVector rhs) {
        Validate.isTrue(depth < leafDepth(), "an inner node cannot have depth %d", depth);
        return open(depth, rhs);
    }

    /** Adds a leaf, which lies at the depth of the last block. */
    public ProgramBuilder leaf(IntVector rhs, Brick brick) {
        return leaf(rhs, brick, blocks);
    }

    /**
     * Adds a leaf with blocks of its own, the root's first, which replace the program's in its brick's columns. They have
     * as many rows as the program's, and any number of columns.
     */
    public ProgramBuilder leaf(IntVector rhs, Brick brick, List<IntMatrix> own) {
        Validate.isTrue(own.size() == blocks.size(), "a leaf needs %d blocks, one for each level", blocks.size());
        boolean shared = own.equals(blocks);
        for (int depth = 0; depth < (shared ? 1 : own.size()); depth++) {
            IntMatrix block = own.get(depth);
            Validate.isTrue(
                    block.rows() == blocks.get(depth).rows(),
                    "block %d needs %d rows",
                    depth,
                    blocks.get(depth).rows());
            Validate.isTrue(brick.cost().size() == block.columns(), "a brick needs %d variables", block.columns());
        }
        open(leafDepth(), rhs);
        if (!shared) {
            ownBlocks.put(bricks.size(), List.copyOf(own));
        }
        bricks.add(brick);
        return this;
    }

    private ProgramBuilder open(int depth, IntVector rhs) {
        Validate.isTrue(
                depth == latestDepth + 1 || (latestDepth == leafDepth() && depth > 0),
                "a node of depth %d cannot come next in depth-first order",
                depth);
        int rows = blocks.get(depth).rows();
        Validate.isTrue(rhs.size() == rows, "a right-hand side at this depth needs %d entries", rows);
        opened.add(new Node(depth, bricks.size(), bricks.size(), rhs));
        latestDepth = depth;
        return this;
    }

    public TreeFoldProgram build() {
        Validate.isTrue(latestDepth == leafDepth(), "every branch must end in a leaf");
        List<Node> nodes = new ArrayList<>(opened);
        int[] end = blocks.stream().mapToInt(block -> bricks.size()).toArray();
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Node node = nodes.get(i);
            nodes.set(i, new Node(node.depth(), node.from(), end[node.depth()], node.rhs()));
            end[node.depth()] = node.from();
        }
        return new TreeFoldProgram(blocks, nodes, bricks, sense, ownBlocks);
    }

    private int leafDepth() {
        return blocks.size() - 1;
    }
}
