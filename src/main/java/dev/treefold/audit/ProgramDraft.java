package dev.treefold.audit;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.Position;
import dev.treefold.program.Brick;
import dev.treefold.program.Node;
import dev.treefold.program.ProgramBuilder;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.TreeFoldProgram.Sense;
import java.util.ArrayList;
import java.util.List;

/**
 * A program in the form that is easy to draw and to shrink: its right-hand sides are offsets from the row sums of an
 * anchor point. Changing a block or dropping a brick then keeps a feasible anchor feasible.
 */
record ProgramDraft(Sense sense, List<IntMatrix> blocks, List<Leaf> leaves) {
    /**
     * @param opens the least depth at which this leaf is the first below a node; 0 for the first leaf only
     * @param offsets of the nodes on the way to this leaf, by depth
     */
    record Leaf(int opens, Brick brick, IntVector anchor, List<IntVector> offsets) {
        Leaf opening(int depth) {
            return new Leaf(depth, brick, anchor, offsets);
        }

        Leaf with(Brick other) {
            return new Leaf(opens, other, anchor, offsets);
        }

        Leaf with(List<IntVector> others) {
            return new Leaf(opens, brick, anchor, others);
        }
    }

    static ProgramDraft of(Position position) {
        TreeFoldProgram program = position.program();
        List<Leaf> leaves = new ArrayList<>();
        IntVector[] offsets = new IntVector[program.blocks().size()];
        int opens = 0;
        for (Node node : program.nodes()) {
            IntVector sum = sum(position.point().subList(node.from(), node.to()));
            offsets[node.depth()] =
                    node.rhs().minus(program.blocks().get(node.depth()).times(sum));
            opens = Math.min(opens, node.depth());
            if (program.isLeaf(node)) {
                leaves.add(new Leaf(
                        opens,
                        program.bricks().get(node.from()),
                        position.point().get(node.from()),
                        List.of(offsets)));
                opens = offsets.length;
            }
        }
        return new ProgramDraft(program.sense(), program.blocks(), leaves);
    }

    private static IntVector sum(List<IntVector> bricks) {
        return bricks.stream().reduce(IntVector::plus).orElseThrow();
    }

    int width() {
        return blocks.get(0).columns();
    }

    ProgramDraft withLeaves(List<Leaf> others) {
        return new ProgramDraft(sense, blocks, others);
    }

    Position position() {
        List<IntVector> point = leaves.stream().map(Leaf::anchor).toList();
        ProgramBuilder builder = TreeFoldProgram.withBlocks(blocks).sense(sense);
        for (int i = 0; i < leaves.size(); i++) {
            Leaf leaf = leaves.get(i);
            for (int depth = leaf.opens(); depth < blocks.size(); depth++) {
                int end = i + 1;
                while (end < leaves.size() && leaves.get(end).opens() > depth) {
                    end++;
                }
                IntVector rhs = blocks.get(depth)
                        .times(sum(point.subList(i, end)))
                        .plus(leaf.offsets().get(depth));
                if (depth < blocks.size() - 1) {
                    builder.node(depth, rhs);
                } else {
                    builder.leaf(rhs, leaf.brick());
                }
            }
        }
        return new Position(builder.build(), point);
    }

    TreeFoldProgram program() {
        return position().program();
    }
}
