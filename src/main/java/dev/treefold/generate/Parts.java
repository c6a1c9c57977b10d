package dev.treefold.generate;

import dev.treefold.generate.AnchoredProgram.Leaf;
import dev.treefold.generate.AnchoredProgram.Place;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.SlackForm;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.TreeFoldProgram.Sense;
import dev.treefold.tree.Tree;
import dev.treefold.tree.TreeBuilder;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Small random parts of an instance that is too large for brute force. */
public final class Parts {
    private static final int MAX_LEAVES = 6;
    private static final int MAX_BRICKS = 4;
    private static final int MAX_COLUMNS = 7;
    private static final int MAX_WIDTH = 12;
    private static final int MAX_COLUMNS_TRIED = 24;
    private static final int MAX_LAMBDA = 24;
    private static final List<Integer> MAX_H = List.of(50, 100, 250);
    private static final long MAX_ROOM = 40;
    private static final long MAX_FLAT_ENTRIES = 1_000_000;

    private Parts() {}

    /** Returns the subtree above a few leaves, with each path between its forks as one edge. */
    public static Tree of(SplitMix64 random, Tree tree) {
        int[] leaves = tree.leaves();
        Map<Integer, Integer> children = new TreeMap<>(Map.of(Tree.ROOT, 0));
        for (int leaf : near(random, leaves.length, MAX_LEAVES)) {
            children.putIfAbsent(leaves[leaf], 0);
            boolean isNew = true;
            for (int v = leaves[leaf]; v != Tree.ROOT && isNew; v = tree.parent(v)) {
                isNew = children.merge(tree.parent(v), 1, Integer::sum) == 1;
            }
        }
        TreeBuilder builder = Tree.rootedAt(tree.name(Tree.ROOT));
        children.forEach((v, count) -> {
            if (v != Tree.ROOT && count != 1) {
                int above = tree.parent(v);
                while (above != Tree.ROOT && children.getOrDefault(above, 0) == 1) {
                    above = tree.parent(above);
                }
                builder.edge(tree.name(above), tree.name(v), tree.toUnits(tree.distance(v) - tree.distance(above)));
            }
        });
        return builder.build();
    }

    /** Returns a few columns, with few enough of their nonzero rows to leave a kernel. */
    public static IntMatrix of(SplitMix64 random, IntMatrix matrix) {
        List<Integer> columns = near(random, matrix.columns(), MAX_COLUMNS);
        List<IntVector> rows = Shrinking.rows(columnsOf(matrix, columns));
        return IntMatrix.ofRows(
                columns.size(),
                near(random, rows.size(), Math.max(1, columns.size() - 2)).stream()
                        .map(rows::get)
                        .toList());
    }

    /**
     * Returns a program of equations on a few of the bricks, with as many of the columns as leave λ and H small. The costs
     * and bounds are kept, and the right-hand sides are those of a random point within the bounds. Bricks with their own
     * blocks are joined into one.
     */
    public static TreeFoldProgram of(SplitMix64 random, TreeFoldProgram program) {
        List<Integer> bricks = near(random, program.bricks().size(), MAX_BRICKS);
        AnchoredProgram few = anchored(random, program, bricks);
        TreeFoldProgram cut = few.program();
        TreeFoldProgram slack = SlackForm.of(
                        cut.hasOwnBlocks() ? ProgramGenerator.flattened(cut, Limit.ofWork(MAX_FLAT_ENTRIES)) : cut)
                .program();
        few = anchored(random, slack, Shrinking.indices(slack.bricks().size()).toList());
        List<IntMatrix> blocks = few.blocks();
        OptionalInt maxH = OptionalInt.of(random.pick(MAX_H));
        List<Integer> columns = List.of();
        for (int column : Arrays.stream(random.permutation(blocks.get(0).columns()))
                .limit(MAX_COLUMNS_TRIED)
                .toArray()) {
            List<Integer> wider =
                    Stream.concat(columns.stream(), Stream.of(column)).sorted().toList();
            if (wider.size() == 1
                    || (wider.size() <= MAX_WIDTH
                            && MatrixGenerator.lambda(columnsOf(blocks, wider), MAX_LAMBDA, maxH)
                                    .isPresent())) {
                columns = wider;
            }
        }
        return withColumns(few, columns).program();
    }

    /** Picks up to so many places in order. Half are neighbours, which share more rows or edges. */
    private static List<Integer> near(SplitMix64 random, int places, int most) {
        SortedSet<Integer> picked = new TreeSet<>();
        int count = Math.min(places, random.upTo(Math.min(2, most), most));
        for (int latest = 0; picked.size() < count; picked.add(latest)) {
            latest = picked.isEmpty() || random.oneIn(2) ? random.nextInt(places) : (latest + 1) % places;
        }
        return List.copyOf(picked);
    }

    private static AnchoredProgram anchored(SplitMix64 random, TreeFoldProgram program, List<Integer> bricks) {
        List<Place> places = program.nodes().stream()
                .filter(node -> bricks.stream().anyMatch(i -> node.from() <= i && i < node.to()))
                .map(node -> new Place(node.depth(), IntVector.zero(node.rhs().size())))
                .toList();
        List<Leaf> leaves = new ArrayList<>();
        for (int i : bricks) {
            Brick brick = program.bricks().get(i);
            IntVector anchor = IntVector.of(
                    brick.bounds().stream().map(bound -> within(random, bound)).toList());
            leaves.add(new Leaf(
                    brick, anchor, Optional.of(program.blocksOf(i)).filter(own -> !own.equals(program.blocks()))));
        }
        return new AnchoredProgram(program.sense(), program.blocks(), places, leaves);
    }

    private static BigInteger within(SplitMix64 random, Interval bound) {
        long room = ProgramShrinker.span(bound)
                .map(span -> span.min(BigInteger.valueOf(MAX_ROOM)).longValue())
                .orElse(MAX_ROOM);
        BigInteger offset = BigInteger.valueOf(random.between(0, room));
        return bound.lower()
                .map(offset::add)
                .or(() -> bound.upper().map(upper -> upper.subtract(offset)))
                .orElse(offset);
    }

    private static AnchoredProgram withColumns(AnchoredProgram anchored, List<Integer> columns) {
        List<IntMatrix> blocks = columnsOf(anchored.blocks(), columns);
        return new AnchoredProgram(
                Sense.EQUAL,
                blocks,
                anchored.places().stream()
                        .map(place -> new Place(
                                place.depth(),
                                IntVector.zero(blocks.get(place.depth()).rows())))
                        .toList(),
                anchored.leaves().stream()
                        .map(leaf -> new Leaf(
                                new Brick(
                                        entriesOf(leaf.brick().cost(), columns),
                                        columns.stream()
                                                .map(leaf.brick().bounds()::get)
                                                .toList()),
                                entriesOf(leaf.anchor(), columns)))
                        .toList());
    }

    private static List<IntMatrix> columnsOf(List<IntMatrix> blocks, List<Integer> columns) {
        return blocks.stream().map(block -> columnsOf(block, columns)).toList();
    }

    /** Rows that are zero in these columns are left out. */
    private static IntMatrix columnsOf(IntMatrix matrix, List<Integer> columns) {
        return IntMatrix.ofRows(
                columns.size(),
                Shrinking.rows(matrix).stream()
                        .map(row -> entriesOf(row, columns))
                        .filter(row -> !row.isZero())
                        .toList());
    }

    private static IntVector entriesOf(IntVector vector, List<Integer> columns) {
        return IntVector.of(columns.stream().map(vector::get).toList());
    }
}
