package dev.treefold.program.search;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.Node;
import dev.treefold.program.ProgramBuilder;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A program in which each brick picks one column, as those of A.7 do, with its interchangeable bricks merged. Take a
 * node's children that have one leaf each, right-hand sides of 0 above that leaf, and the same columns to pick from at
 * the same costs. Only how many of them pick each column matters, so one brick that counts the picks stands for them all.
 * The two programs have the same optimum, as spec/program-search.md shows, and the merged one has none of the symmetry that defeats branching.
 *
 * @param groups for each merged brick, the original bricks that it stands for
 */
record MergedTwins(TreeFoldProgram original, TreeFoldProgram program, List<List<Integer>> groups) {
    private record Key(int parent, Brick brick) {}

    /** Returns the merged program, or nothing if some brick does not pick one column. */
    static Optional<MergedTwins> of(TreeFoldProgram original, Limit limit) {
        List<IntMatrix> blocks = original.blocks();
        IntVector ones = IntVector.generate(original.width(), j -> BigInteger.ONE);
        boolean picks = !original.hasOwnBlocks()
                && original.sense() == TreeFoldProgram.Sense.EQUAL
                && blocks.get(blocks.size() - 1).equals(IntMatrix.ofRows(ones.size(), List.of(ones)))
                && original.nodes().stream()
                        .filter(original::isLeaf)
                        .allMatch(leaf -> leaf.rhs().equals(IntVector.of(1)))
                && original.bricks().stream()
                        .flatMap(brick -> brick.bounds().stream())
                        .allMatch(Set.of(Interval.of(0, 1), Interval.of(0, 0))::contains);
        return picks ? Optional.of(merge(original, limit)) : Optional.empty();
    }

    private static MergedTwins merge(TreeFoldProgram original, Limit limit) {
        List<Node> nodes = original.nodes();
        int leafDepth = original.blocks().size() - 1;
        // The deepest block above the leaves in which each column has an entry, or -1.
        int[] deepest = IntStream.range(0, original.width())
                .map(j -> IntStream.range(0, leafDepth)
                        .filter(depth -> !original.blocks().get(depth).column(j).isZero())
                        .max()
                        .orElse(-1))
                .toArray();
        Map<Key, List<Integer>> groups = new LinkedHashMap<>();
        BitSet kept = new BitSet();
        int[] path = new int[leafDepth + 1];
        for (int v = 0; v < nodes.size(); v++) {
            Node node = nodes.get(v);
            path[node.depth()] = v;
            kept.set(v);
            if (node.depth() == leafDepth) {
                limit.spend(original.width());
                int top = leafDepth;
                while (top > 1 && isAloneUnder(nodes.get(path[top - 1]))) {
                    top--;
                }
                Key key = new Key(
                        top == 0 ? -1 : path[top - 1], allowed(original.bricks().get(node.from()), deepest, top));
                List<Integer> group = groups.computeIfAbsent(key, any -> new ArrayList<>());
                group.add(node.from());
                kept.set(path[top], v + 1, group.size() == 1);
            }
        }
        ProgramBuilder builder = TreeFoldProgram.withBlocks(original.blocks());
        Iterator<Map.Entry<Key, List<Integer>>> each = groups.entrySet().iterator();
        for (Node node : kept.stream().mapToObj(nodes::get).toList()) {
            if (node.depth() < leafDepth) {
                builder.node(node.depth(), node.rhs());
            } else {
                Map.Entry<Key, List<Integer>> group = each.next();
                Brick one = group.getKey().brick();
                int count = group.getValue().size();
                List<Interval> bounds = one.bounds().stream()
                        .map(bound -> bound.contains(BigInteger.ONE) ? Interval.of(0, count) : bound)
                        .toList();
                builder.leaf(IntVector.of(count), new Brick(one.cost(), bounds));
            }
        }
        return new MergedTwins(original, builder.build(), List.copyOf(groups.values()));
    }

    private static boolean isAloneUnder(Node node) {
        return node.to() - node.from() == 1 && node.rhs().isZero();
    }

    /** A brick that is alone in some rows with right-hand side 0 cannot pick a column that has an entry in them. */
    private static Brick allowed(Brick brick, int[] deepest, int top) {
        return new Brick(
                brick.cost(),
                IntStream.range(0, deepest.length)
                        .mapToObj(j -> deepest[j] < top ? brick.bounds().get(j) : Interval.of(0, 0))
                        .toList());
    }

    /** Returns the merged program's point that counts the picks of a point of the original. */
    List<IntVector> merged(List<IntVector> point) {
        return groups.stream()
                .map(group ->
                        group.stream().map(point::get).reduce(IntVector::plus).orElseThrow())
                .toList();
    }

    /** Hands the picks of a feasible point out to the original bricks. */
    List<IntVector> split(List<IntVector> point) {
        IntVector[] bricks = new IntVector[original.bricks().size()];
        for (int g = 0; g < groups.size(); g++) {
            Iterator<Integer> members = groups.get(g).iterator();
            for (int j = 0; j < original.width(); j++) {
                int picked = j;
                int count = point.get(g).get(j).intValueExact();
                if (count > 0) {
                    IntVector pick =
                            IntVector.generate(original.width(), k -> k == picked ? BigInteger.ONE : BigInteger.ZERO);
                    IntStream.range(0, count).forEach(copy -> bricks[members.next()] = pick);
                }
            }
        }
        return List.of(bricks);
    }
}
