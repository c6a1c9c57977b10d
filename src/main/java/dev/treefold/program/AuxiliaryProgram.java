package dev.treefold.program;

import dev.treefold.lattice.IntVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.Validate;

/**
 * The first feasible point (A.5; the construction is ours). Every row gets slack columns +1 and −1, which take its
 * residual at some point within the bounds and cost 1 each. The optimum is 0 exactly when the original is feasible.
 *
 * @param program a tree-fold program of the same shape
 * @param start a feasible point of it
 * @param width the original's number of variables in a brick
 */
public record AuxiliaryProgram(TreeFoldProgram program, List<IntVector> start, int width) {
    public AuxiliaryProgram {
        start = List.copyOf(start);
    }

    /** Builds it for a program of equations in which no lower bound is above its upper bound. */
    public static AuxiliaryProgram of(TreeFoldProgram original) {
        original.requireSharedBlocks();
        original.requireEquations();
        Validate.isTrue(!original.hasEmptyInterval(), "no point lies within the bounds");
        int width = original.width();
        List<IntVector> inside = original.bricks().stream()
                .map(brick ->
                        IntVector.generate(width, j -> brick.bounds().get(j).nearest(BigInteger.ZERO)))
                .toList();
        SlackColumns columns = new SlackColumns(original.blocks(), 1, -1);
        IntVector cost =
                Assembly.join(List.of(IntVector.zero(width), IntVector.generate(columns.count(), j -> BigInteger.ONE)));
        List<Brick> bricks = new ArrayList<>();
        List<IntVector> start = new ArrayList<>();
        // A node's slack lies in its first brick, which is the next leaf in depth-first order, and may only shrink.
        BigInteger[] slack = new BigInteger[columns.count()];
        for (Node node : original.nodes()) {
            IntVector residual = original.residual(node, inside);
            for (int row = 0; row < residual.size(); row++) {
                int at = columns.index(node.depth(), row);
                slack[at] = residual.get(row).max(BigInteger.ZERO);
                slack[at + 1] = residual.get(row).negate().max(BigInteger.ZERO);
            }
            if (original.isLeaf(node)) {
                List<Interval> bounds =
                        new ArrayList<>(original.bricks().get(node.from()).bounds());
                Arrays.stream(slack).forEach(most -> bounds.add(Interval.of(BigInteger.ZERO, most)));
                bricks.add(new Brick(cost, bounds));
                start.add(Assembly.join(List.of(inside.get(node.from()), IntVector.of(Arrays.asList(slack)))));
                Arrays.fill(slack, BigInteger.ZERO);
            }
        }
        return new AuxiliaryProgram(
                new TreeFoldProgram(columns.widenedBlocks(), original.nodes(), bricks, original.sense()), start, width);
    }

    /** Drops the slack from a point. If the point costs 0, the result is feasible for the original. */
    public List<IntVector> restrict(List<IntVector> point) {
        return point.stream()
                .map(brick -> IntVector.generate(width, brick::get))
                .toList();
    }
}
