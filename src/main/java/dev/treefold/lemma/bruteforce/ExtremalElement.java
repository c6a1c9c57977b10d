package dev.treefold.lemma.bruteforce;

import dev.treefold.lattice.Graver;
import dev.treefold.lattice.Hilbert;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.Assembly;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.Node;
import dev.treefold.program.ProgramBuilder;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/**
 * The element that proofs-notes/least-lambda.md builds from the blocks: one atom in each brick, on a shape of its own.
 * Only {@link #isGraverElement} makes it evidence, and that goes by the definition.
 *
 * @param program the blocks on that shape, with no costs or bounds
 */
public record ExtremalElement(TreeFoldProgram program, List<IntVector> bricks) {
    private static final int MAX_BRICKS = 400;

    /** An atom, or packets of the level below that cancel in the rows of this one. */
    private record Packet(int depth, IntVector sum, BigInteger weight, List<Packet> parts) {}

    /** Returns the element whose atoms weigh the most together, or nothing if no shape has a kernel. */
    public static Optional<ExtremalElement> heaviest(
            List<IntMatrix> blocks, Function<IntVector, BigInteger> weight, Limit limit) {
        int last = blocks.size() - 1;
        List<Packet> packets = Graver.basis(blocks.get(last), limit).stream()
                .map(atom -> new Packet(last, atom, weight.apply(atom), List.of()))
                .toList();
        for (int depth = last - 1; depth >= 0; depth--) {
            packets = cancelled(packets, blocks.subList(0, depth + 1), limit);
        }
        return packets.stream().max(Comparator.comparing(Packet::weight)).map(root -> unfolded(root, blocks));
    }

    /** Returns an element with λ nonzero bricks. */
    public static Optional<ExtremalElement> longest(List<IntMatrix> blocks, Limit limit) {
        return heaviest(blocks, atom -> BigInteger.ONE, limit);
    }

    /** Joins packets under the last of these blocks. Of those that the blocks cannot tell apart, the heaviest serves. */
    private static List<Packet> cancelled(List<Packet> below, List<IntMatrix> blocks, Limit limit) {
        int depth = blocks.size() - 1;
        Map<List<IntVector>, Packet> heaviest = new LinkedHashMap<>();
        for (Packet packet : below) {
            limit.spend(blocks.size());
            heaviest.merge(
                    blocks.stream().map(block -> block.times(packet.sum())).toList(),
                    packet,
                    BinaryOperator.maxBy(Comparator.comparing(Packet::weight)));
        }
        List<Packet> choices = List.copyOf(heaviest.values());
        IntMatrix block = blocks.get(depth);
        List<Packet> joined = new ArrayList<>();
        for (IntVector q : Hilbert.basis(
                IntMatrix.ofColumns(
                        block.rows(),
                        choices.stream()
                                .map(packet -> block.times(packet.sum()))
                                .toList()),
                limit)) {
            limit.spend(q.size());
            List<Packet> parts = new ArrayList<>();
            for (int j = 0; j < q.size(); j++) {
                requireFew(q.get(j));
                parts.addAll(Collections.nCopies(q.get(j).intValue(), choices.get(j)));
            }
            joined.add(new Packet(
                    depth,
                    parts.stream().map(Packet::sum).reduce(IntVector::plus).orElseThrow(),
                    parts.stream().map(Packet::weight).reduce(BigInteger.ZERO, BigInteger::add),
                    parts));
        }
        return joined;
    }

    private static ExtremalElement unfolded(Packet root, List<IntMatrix> blocks) {
        int width = root.sum().size();
        Brick free = new Brick(IntVector.zero(width), Collections.nCopies(width, Interval.FREE));
        ProgramBuilder builder = TreeFoldProgram.withBlocks(blocks);
        List<IntVector> bricks = new ArrayList<>();
        Deque<Packet> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            Packet packet = open.pop();
            IntVector zero = IntVector.zero(blocks.get(packet.depth()).rows());
            if (packet.parts().isEmpty()) {
                builder.leaf(zero, free);
                bricks.add(packet.sum());
                requireFew(BigInteger.valueOf(bricks.size()));
            } else {
                builder.node(packet.depth(), zero);
                packet.parts().forEach(open::push);
            }
        }
        return new ExtremalElement(builder.build(), bricks);
    }

    private static void requireFew(BigInteger bricks) {
        if (bricks.compareTo(BigInteger.valueOf(MAX_BRICKS)) > 0) {
            throw new LimitReachedException("the checker builds elements of at most " + MAX_BRICKS + " bricks");
        }
    }

    public boolean isGraverElement(Limit limit) {
        return new ConformalReduction(LinearSystem.of(program, limit).matrix(), limit)
                .isGraverElement(Assembly.join(bricks));
    }

    /** Writes the bricks, with the children of each inner node in parentheses. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        int open = 0;
        for (Node node : program.nodes()) {
            text.append(")".repeat(open - node.depth()))
                    .append(text.isEmpty() || text.charAt(text.length() - 1) == '(' ? "" : " ")
                    .append(program.isLeaf(node) ? bricks.get(node.from()) : "(");
            open = node.depth() + (program.isLeaf(node) ? 0 : 1);
        }
        return text.append(")".repeat(open)).toString();
    }
}
