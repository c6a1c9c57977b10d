package dev.treefold.program;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;

/**
 * Minimise c·x over integer x with Ax = b (or Ax ≤ b) and l ≤ x ≤ u, where A is a tree-fold matrix.
 *
 * <pre>{@code
 * TreeFoldProgram program = TreeFoldProgram.withBlocks(List.of(IntMatrix.of(new long[] {1, 0}), IntMatrix.of(new long[] {1, 1})))
 *         .node(0, IntVector.of(3))
 *         .leaf(IntVector.of(2), new Brick(IntVector.of(1, 4), List.of(Interval.of(0, 2), Interval.atLeast(0))))
 *         .leaf(IntVector.of(2), new Brick(IntVector.of(3, 1), List.of(Interval.of(0, 2), Interval.of(0, 2))))
 *         .build();
 * }</pre>
 */
public final class TreeFoldProgram {
    /** How every row relates to its right-hand side. */
    public enum Sense {
        EQUAL,
        AT_MOST
    }

    private final List<IntMatrix> blocks;
    private final List<Node> nodes;
    private final List<Brick> bricks;
    private final Sense sense;
    private final Map<Integer, List<IntMatrix>> ownBlocks;

    TreeFoldProgram(List<IntMatrix> blocks, List<Node> nodes, List<Brick> bricks, Sense sense) {
        this(blocks, nodes, bricks, sense, Map.of());
    }

    TreeFoldProgram(
            List<IntMatrix> blocks,
            List<Node> nodes,
            List<Brick> bricks,
            Sense sense,
            Map<Integer, List<IntMatrix>> ownBlocks) {
        this.ownBlocks = Collections.unmodifiableMap(new LinkedHashMap<>(ownBlocks));
        this.blocks = List.copyOf(blocks);
        this.nodes = List.copyOf(nodes);
        this.bricks = List.copyOf(bricks);
        this.sense = sense;
    }

    /** Starts a program from its blocks, the root's first. */
    public static ProgramBuilder withBlocks(List<IntMatrix> blocks) {
        return new ProgramBuilder(blocks);
    }

    /** Returns the τ blocks, the root's first. */
    public List<IntMatrix> blocks() {
        return blocks;
    }

    /** Returns the blocks that hold one brick's columns: its leaf's own, or else the program's. */
    public List<IntMatrix> blocksOf(int brick) {
        return ownBlocks.getOrDefault(brick, blocks);
    }

    /** Returns whether some leaf has blocks other than the program's. Such a program is outside the paper's scope. */
    public boolean hasOwnBlocks() {
        return !ownBlocks.isEmpty();
    }

    /** Returns the shape's nodes in depth-first order, the leaves included. */
    public List<Node> nodes() {
        return nodes;
    }

    /** Returns the n bricks, left to right. */
    public List<Brick> bricks() {
        return bricks;
    }

    public Sense sense() {
        return sense;
    }

    /** Returns t, the number of variables in a brick whose leaf has no blocks of its own. */
    public int width() {
        return blocks.get(0).columns();
    }

    public boolean isLeaf(Node node) {
        return node.depth() == blocks.size() - 1;
    }

    /** Returns c·x. */
    public BigInteger objective(List<IntVector> point) {
        return IntStream.range(0, bricks.size())
                .mapToObj(i -> bricks.get(i).cost().dot(point.get(i)))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    public boolean isFeasible(List<IntVector> point) {
        return violation(point).isEmpty();
    }

    /** Returns the first reason why a point is not feasible, if there is one. Bricks and rows count from 0. */
    public Optional<String> violation(List<IntVector> point) {
        if (point.size() != bricks.size()) {
            return Optional.of("a point needs " + bricks.size() + " bricks, and this has " + point.size());
        }
        for (int i = 0; i < bricks.size(); i++) {
            if (point.get(i).size() != bricks.get(i).cost().size()) {
                return Optional.of(
                        "brick " + i + " needs " + bricks.get(i).cost().size() + " entries, and has "
                                + point.get(i).size());
            }
            if (!bricks.get(i).contains(point.get(i))) {
                return Optional.of("brick " + i + " is " + point.get(i) + ", outside its bounds "
                        + bricks.get(i).bounds());
            }
        }
        for (Node node : nodes) {
            IntVector residual = residual(node, point);
            for (int row = 0; row < residual.size(); row++) {
                int room = residual.get(row).signum();
                if (sense == Sense.EQUAL ? room != 0 : room < 0) {
                    BigInteger rhs = node.rhs().get(row);
                    return Optional.of("row " + row + " of the node at depth " + node.depth() + " over bricks "
                            + node.from() + " to " + (node.to() - 1) + " is " + rhs.subtract(residual.get(row))
                            + " against a right-hand side of " + rhs);
                }
            }
        }
        return Optional.empty();
    }

    /** Returns b − Ax in one node's rows. */
    public IntVector residual(Node node, List<IntVector> point) {
        BigInteger[] rest =
                IntStream.range(0, node.rhs().size()).mapToObj(node.rhs()::get).toArray(BigInteger[]::new);
        for (int i = node.from(); i < node.to() && rest.length > 0; i++) {
            IntMatrix block = blocksOf(i).get(node.depth());
            for (int j = 0; j < block.columns(); j++) {
                BigInteger x = point.get(i).get(j);
                for (int row = 0; row < rest.length && x.signum() != 0; row++) {
                    rest[row] = rest[row].subtract(block.get(row, j).multiply(x));
                }
            }
        }
        return IntVector.of(Arrays.asList(rest));
    }

    boolean hasEmptyInterval() {
        return bricks.stream().flatMap(brick -> brick.bounds().stream()).anyMatch(Interval::isEmpty);
    }

    void requireSharedBlocks() {
        Validate.isTrue(
                !hasOwnBlocks(), "a leaf has blocks of its own, which is outside the scope of the paper's Theorem 2");
    }

    void requireEquations() {
        Validate.isTrue(sense == Sense.EQUAL, "this needs a program of equations: use SlackForm first");
    }

    void requireFeasible(List<IntVector> point) {
        violation(point).ifPresent(reason -> {
            throw new IllegalArgumentException("the point is not feasible: " + reason);
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TreeFoldProgram program && parts().equals(program.parts());
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(parts());
    }

    @Override
    public String toString() {
        return "TreeFoldProgram" + parts();
    }

    private List<Object> parts() {
        return hasOwnBlocks()
                ? List.of(sense, blocks, nodes, bricks, ownBlocks)
                : List.of(sense, blocks, nodes, bricks);
    }
}
