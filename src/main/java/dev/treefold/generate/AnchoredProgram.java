package dev.treefold.generate;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.Brick;
import dev.treefold.program.Node;
import dev.treefold.program.ProgramBuilder;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.TreeFoldProgram.Sense;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A program told from one of its points, the anchor. Each right-hand side is kept as its excess over what the anchor
 * gives, so a feasible anchor stays feasible whatever is done to the blocks or the shape.
 *
 * @param places the nodes in depth-first order
 * @param leaves the bricks, left to right
 */
public record AnchoredProgram(Sense sense, List<IntMatrix> blocks, List<Place> places, List<Leaf> leaves) {
    public record Place(int depth, IntVector excess) {}

    public record Leaf(Brick brick, IntVector anchor, Optional<List<IntMatrix>> ownBlocks) {
        public Leaf(Brick brick, IntVector anchor) {
            this(brick, anchor, Optional.empty());
        }

        public Leaf with(Brick otherBrick, IntVector otherAnchor) {
            return new Leaf(otherBrick, otherAnchor, ownBlocks);
        }

        /** Changes the leaf's own blocks, if it has any. */
        public Leaf withOwnBlocks(UnaryOperator<List<IntMatrix>> change) {
            return new Leaf(brick, anchor, ownBlocks.map(change));
        }
    }

    public static AnchoredProgram of(TreeFoldProgram program, List<IntVector> anchor) {
        List<Leaf> leaves = new ArrayList<>();
        for (int i = 0; i < anchor.size(); i++) {
            Optional<List<IntMatrix>> own =
                    Optional.of(program.blocksOf(i)).filter(blocks -> !blocks.equals(program.blocks()));
            leaves.add(new Leaf(program.bricks().get(i), anchor.get(i), own));
        }
        List<Place> places = program.nodes().stream()
                .map(node -> new Place(node.depth(), node.rhs().minus(activity(program.blocks(), node, leaves))))
                .toList();
        return new AnchoredProgram(program.sense(), program.blocks(), places, leaves);
    }

    public List<IntVector> anchor() {
        return leaves.stream().map(Leaf::anchor).toList();
    }

    public AnchoredProgram withPlaces(List<Place> others) {
        return new AnchoredProgram(sense, blocks, others, leaves);
    }

    public AnchoredProgram withLeaves(List<Leaf> others) {
        return new AnchoredProgram(sense, blocks, places, others);
    }

    public AnchoredProgram withBricks(Function<Leaf, Brick> change) {
        return withLeaves(leaves.stream()
                .map(leaf -> leaf.with(change.apply(leaf), leaf.anchor()))
                .toList());
    }

    public TreeFoldProgram program() {
        // A first pass, with the excesses for right-hand sides, finds the bricks below each node.
        List<Node> nodes = build(places.stream().map(Place::excess).toList()).nodes();
        return build(nodes.stream()
                .map(node -> node.rhs().plus(activity(blocks, node, leaves)))
                .toList());
    }

    private TreeFoldProgram build(List<IntVector> rightHandSides) {
        ProgramBuilder builder = TreeFoldProgram.withBlocks(blocks).sense(sense);
        int leaf = 0;
        for (int i = 0; i < places.size(); i++) {
            if (places.get(i).depth() == blocks.size() - 1) {
                Leaf next = leaves.get(leaf++);
                builder.leaf(
                        rightHandSides.get(i), next.brick(), next.ownBlocks().orElse(blocks));
            } else {
                builder.node(places.get(i).depth(), rightHandSides.get(i));
            }
        }
        return builder.build();
    }

    private static IntVector activity(List<IntMatrix> blocks, Node node, List<Leaf> leaves) {
        return leaves.subList(node.from(), node.to()).stream()
                .map(leaf -> leaf.ownBlocks().orElse(blocks).get(node.depth()).times(leaf.anchor()))
                .reduce(IntVector::plus)
                .orElseThrow();
    }
}
