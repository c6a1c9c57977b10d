package dev.treefold.program;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.size.SizeLimits;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A program as one of equations, with the same feasible points at the same costs. A leaf's slack joins its brick. Each
 * row of an inner node gets a new last leaf that holds nothing but its slack, so that no brick has to list
 * combinations of slacks. A program of equations is its own slack form.
 */
public final class SlackForm {
    private final TreeFoldProgram original;
    private final TreeFoldProgram program;
    private final List<Integer> positions;

    private SlackForm(TreeFoldProgram original, TreeFoldProgram program, List<Integer> positions) {
        this.original = original;
        this.program = program;
        this.positions = positions;
    }

    /** Builds the form, or throws a {@link dev.treefold.limit.LimitReachedException} if it is too large. */
    public static SlackForm of(TreeFoldProgram original) {
        original.requireSharedBlocks();
        if (original.sense() == TreeFoldProgram.Sense.EQUAL) {
            return new SlackForm(
                    original,
                    original,
                    IntStream.range(0, original.bricks().size()).boxed().toList());
        }
        return new Widening(original).run();
    }

    /** Returns the program of equations. */
    public TreeFoldProgram program() {
        return program;
    }

    /** Drops the slack from a point or a direction. */
    public List<IntVector> restrict(List<IntVector> point) {
        return positions.stream()
                .map(i -> IntVector.generate(original.width(), point.get(i)::get))
                .toList();
    }

    private static final class Widening {
        private final TreeFoldProgram original;
        private final SlackColumns slack;
        private final ProgramBuilder builder;
        private final List<Integer> positions = new ArrayList<>();
        private int bricks;

        Widening(TreeFoldProgram original) {
            this.original = original;
            slack = new SlackColumns(original.blocks(), 1);
            long leaves = original.nodes().stream()
                    .mapToLong(node -> 1L + node.rhs().size())
                    .sum();
            long each =
                    (long) original.width() + slack.count() + original.blocks().size();
            SizeLimits.require(leaves * each, 10 * SizeLimits.ENTRIES, "entries for the slack");
            long terms = original.nodes().stream()
                    .mapToLong(node -> (long) node.rhs().size() * (node.to() - node.from()) * original.width())
                    .sum();
            SizeLimits.require(terms, 10 * SizeLimits.ENTRIES, "terms for the slack's bounds");
            builder = TreeFoldProgram.withBlocks(slack.widenedBlocks());
        }

        SlackForm run() {
            Deque<Node> open = new ArrayDeque<>();
            for (Node node : original.nodes()) {
                if (original.isLeaf(node)) {
                    positions.add(bricks);
                    addLeaf(
                            node.rhs(),
                            original.bricks().get(node.from()),
                            node,
                            0,
                            node.rhs().size());
                    while (!open.isEmpty() && open.element().to() == node.to()) {
                        addSlackLeaves(open.pop());
                    }
                } else {
                    builder.node(node.depth(), node.rhs());
                    open.push(node);
                }
            }
            return new SlackForm(original, builder.build(), positions);
        }

        private void addSlackLeaves(Node node) {
            List<IntVector> zeros = original.blocks().stream()
                    .map(block -> IntVector.zero(block.rows()))
                    .toList();
            int last = zeros.size() - 1;
            IntVector zero = IntVector.zero(original.width());
            for (int row = 0; row < node.rhs().size(); row++) {
                for (int depth = node.depth() + 1; depth < last; depth++) {
                    builder.node(depth, zeros.get(depth));
                }
                addLeaf(zeros.get(last), Brick.of(zero, zero, zero), node, row, row + 1);
            }
        }

        private void addLeaf(IntVector rhs, Brick own, Node node, int fromRow, int toRow) {
            List<Interval> bounds = new ArrayList<>(own.bounds());
            bounds.addAll(Collections.nCopies(slack.count(), Interval.ZERO));
            for (int row = fromRow; row < toRow; row++) {
                bounds.set(original.width() + slack.index(node.depth(), row), range(node, row));
            }
            builder.leaf(rhs, new Brick(Assembly.join(List.of(own.cost(), IntVector.zero(slack.count()))), bounds));
            bricks++;
        }

        /** The slack is bounded wherever the variables bound it, which keeps a finite program finite. */
        private Interval range(Node node, int row) {
            IntMatrix block = original.blocks().get(node.depth());
            Interval range = Interval.of(node.rhs().get(row), node.rhs().get(row));
            for (Brick brick : original.bricks().subList(node.from(), node.to())) {
                for (int j = 0; j < block.columns(); j++) {
                    range = range.plus(
                            block.get(row, j).negate(), brick.bounds().get(j));
                }
            }
            return new Interval(
                    Optional.of(range.lower().orElse(BigInteger.ZERO).max(BigInteger.ZERO)), range.upper());
        }
    }
}
