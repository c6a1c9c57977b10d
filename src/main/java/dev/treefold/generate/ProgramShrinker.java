package dev.treefold.generate;

import static dev.treefold.generate.Shrinking.entries;
import static dev.treefold.generate.Shrinking.lower;
import static dev.treefold.generate.Shrinking.rows;
import static dev.treefold.generate.Shrinking.with;
import static dev.treefold.generate.Shrinking.without;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import dev.treefold.generate.AnchoredProgram.Leaf;
import dev.treefold.generate.AnchoredProgram.Place;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.Node;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ways to simplify a program. The right-hand sides follow every change, so that an optimal point stays feasible;
 * cutting a brick without that would make almost any program infeasible. No move widens a bound.
 */
public final class ProgramShrinker {
    private final TreeFoldProgram program;
    private final AnchoredProgram anchored;
    private final List<Supplier<Stream<AnchoredProgram>>> moves = new ArrayList<>();

    /** Without a feasible point, the anchor is a corner of the bounds. */
    public ProgramShrinker(TreeFoldProgram program, Optional<List<IntVector>> feasible) {
        this.program = program;
        anchored = AnchoredProgram.of(
                program,
                feasible.orElseGet(() ->
                        program.bricks().stream().map(ProgramShrinker::corner).toList()));
    }

    /** Returns the programs of lower {@link #complexity} that one move makes, each with what became of the point. */
    public static Stream<AnchoredProgram> smaller(TreeFoldProgram program, Optional<List<IntVector>> feasible) {
        return new ProgramShrinker(program, feasible)
                .moves().stream().flatMap(Supplier::get).filter(result -> isSimpler(result.program(), program));
    }

    /** Does the same, and keeps the program feasible where a feasible point is easily found. */
    public static Stream<TreeFoldProgram> smaller(TreeFoldProgram program) {
        return smaller(
                        program,
                        new ProgramSolver()
                                .solve(program, Limit.ofWork(100_000))
                                .point())
                .map(AnchoredProgram::program);
    }

    public static boolean isSimpler(TreeFoldProgram one, TreeFoldProgram other) {
        return IntVector.of(complexity(one)).compareTo(IntVector.of(complexity(other))) < 0;
    }

    /** Returns non-negative measures, to be compared in order. */
    public static List<BigInteger> complexity(TreeFoldProgram program) {
        List<Interval> bounds = program.bricks().stream()
                .flatMap(brick -> brick.bounds().stream())
                .toList();
        List<BigInteger> ends = bounds.stream()
                .flatMap(bound -> Stream.concat(bound.lower().stream(), bound.upper().stream()))
                .toList();
        Stream<IntMatrix> own = IntStream.range(0, program.bricks().size())
                .mapToObj(program::blocksOf)
                .filter(blocks -> !blocks.equals(program.blocks()))
                .flatMap(List::stream);
        List<IntVector> rows = Stream.concat(program.blocks().stream(), own)
                .flatMap(block -> rows(block).stream())
                .toList();
        return List.of(
                BigInteger.valueOf(bounds.size()),
                BigInteger.valueOf(program.nodes().size()),
                BigInteger.valueOf(rows.size()),
                norm(rows.stream()),
                BigInteger.valueOf(2L * bounds.size() - ends.size()),
                bounds.stream().flatMap(bound -> span(bound).stream()).reduce(ZERO, BigInteger::add),
                norm(Stream.of(IntVector.of(ends))),
                norm(program.bricks().stream().map(Brick::cost)),
                norm(program.nodes().stream().map(Node::rhs)));
    }

    /** Returns how far the upper bound is above the lower, if there are both. */
    public static Optional<BigInteger> span(Interval bound) {
        return bound.upper()
                .flatMap(upper -> bound.lower().map(upper::subtract))
                .map(ZERO::max);
    }

    private static BigInteger norm(Stream<IntVector> vectors) {
        return vectors.flatMap(vector -> entries(vector).stream())
                .map(BigInteger::abs)
                .reduce(ZERO, BigInteger::add);
    }

    private static IntVector corner(Brick brick) {
        return IntVector.of(brick.bounds().stream()
                .map(bound -> bound.lower().or(bound::upper).orElse(ZERO))
                .toList());
    }

    /** Returns the moves, the boldest first. Each offers a few variants of one change. */
    public List<Supplier<Stream<AnchoredProgram>>> moves() {
        int width = program.width();
        int bricks = program.bricks().size();
        int levels = program.blocks().size();
        for (int length = (bricks + 1) / 2; bricks > 1 && length > 0; length /= 2) {
            int run = length;
            forEach((bricks + run - 1) / run, i -> Stream.of(withoutBricks(i * run, (i + 1) * run)));
        }
        forEach(width > 1 ? width : 0, column -> Stream.of(withoutColumn(column)));
        forEach(levels - 1, this::withoutLevel);
        forEach(levels, this::withoutRows);
        forEach(levels, depth -> lower(program.blocks().get(depth)).map(block -> withBlock(depth, block)));
        forEach(1, any -> Stream.of(anchored.withBricks(ProgramShrinker::halveCosts)));
        for (int i = 0; i < bricks; i++) {
            int index = i;
            Leaf leaf = anchored.leaves().get(i);
            forEach(leaf.ownBlocks().isPresent() ? 1 : 0, any -> simplerOwnBlocks(index));
            forEach(leaf.anchor().size(), j -> simplerVariables(index, j));
        }
        forEach(anchored.places().size(), this::lowerExcess);
        return moves;
    }

    private void forEach(int count, IntFunction<Stream<AnchoredProgram>> change) {
        IntStream.range(0, count).forEach(i -> moves.add(() -> change.apply(i)));
    }

    private AnchoredProgram withoutBricks(int from, int to) {
        List<Place> places = new ArrayList<>();
        for (int i = 0; i < anchored.places().size(); i++) {
            Node node = program.nodes().get(i);
            if (node.from() < from || node.to() > to) {
                places.add(anchored.places().get(i));
            }
        }
        return new AnchoredProgram(anchored.sense(), anchored.blocks(), places, without(anchored.leaves(), from, to));
    }

    private AnchoredProgram withoutColumn(int column) {
        List<IntMatrix> blocks = map(anchored.blocks(), block -> Shrinking.withoutColumn(block, column));
        List<Leaf> leaves =
                map(anchored.leaves(), leaf -> leaf.ownBlocks().isPresent() ? leaf : withoutColumn(leaf, column));
        return new AnchoredProgram(anchored.sense(), blocks, anchored.places(), leaves);
    }

    private static Leaf withoutColumn(Leaf leaf, int column) {
        Brick brick = leaf.brick();
        return leaf.with(
                        new Brick(without(brick.cost(), column), without(brick.bounds(), column, column + 1)),
                        without(leaf.anchor(), column))
                .withOwnBlocks(own -> map(own, block -> Shrinking.withoutColumn(block, column)));
    }

    /** Drops a column of a leaf that has its own blocks, or lowers an entry of one. */
    private Stream<AnchoredProgram> simplerOwnBlocks(int index) {
        Leaf leaf = anchored.leaves().get(index);
        int width = leaf.anchor().size();
        return Stream.concat(
                        Shrinking.indices(width > 1 ? width : 0).map(column -> withoutColumn(leaf, column)),
                        Shrinking.inOnePlace(leaf.ownBlocks().orElseThrow(), Shrinking::lower)
                                .map(lowered -> leaf.withOwnBlocks(own -> lowered)))
                .map(changed -> anchored.withLeaves(with(anchored.leaves(), index, changed)));
    }

    /** The root's level can go only if it has one child. */
    private Stream<AnchoredProgram> withoutLevel(int depth) {
        List<Place> places = anchored.places().stream()
                .filter(place -> place.depth() != depth)
                .map(place -> place.depth() > depth ? new Place(place.depth() - 1, place.excess()) : place)
                .toList();
        if (places.stream().filter(place -> place.depth() == 0).count() > 1) {
            return Stream.empty();
        }
        return Stream.of(
                withAllBlocks(blocks -> without(blocks, depth, depth + 1)).withPlaces(places));
    }

    /** Makes one change to the program's blocks and to every leaf's own. */
    private AnchoredProgram withAllBlocks(UnaryOperator<List<IntMatrix>> change) {
        return new AnchoredProgram(
                anchored.sense(),
                change.apply(anchored.blocks()),
                anchored.places(),
                map(anchored.leaves(), leaf -> leaf.withOwnBlocks(change)));
    }

    private Stream<AnchoredProgram> withoutRows(int depth) {
        IntMatrix block = anchored.blocks().get(depth);
        return Shrinking.indices(block.rows())
                .map(row -> withAllBlocks(blocks -> with(blocks, depth, Shrinking.withoutRow(blocks.get(depth), row)))
                        .withPlaces(map(
                                anchored.places(),
                                place -> place.depth() == depth
                                        ? new Place(depth, without(place.excess(), row))
                                        : place)));
    }

    private Stream<AnchoredProgram> lowerExcess(int index) {
        Place place = anchored.places().get(index);
        return lower(place.excess())
                .map(excess -> anchored.withPlaces(with(anchored.places(), index, new Place(place.depth(), excess))));
    }

    /** Narrows the bounds around the anchor, slides them towards 0, or lowers the cost. */
    private Stream<AnchoredProgram> simplerVariables(int index, int j) {
        Leaf leaf = anchored.leaves().get(index);
        BigInteger at = leaf.anchor().get(j);
        BigInteger cost = leaf.brick().cost().get(j);
        Interval bound = leaf.brick().bounds().get(j);
        BigInteger below = bound.lower().map(at::subtract).orElse(TWO);
        BigInteger above = bound.upper().map(end -> end.subtract(at)).orElse(TWO);
        Stream<Leaf> narrowed = Stream.concat(
                        lower(below).map(room -> new Interval(Optional.of(at.subtract(room)), bound.upper())),
                        lower(above).map(room -> new Interval(bound.lower(), Optional.of(at.add(room)))))
                .map(narrow -> variable(leaf, j, cost, narrow, at));
        BigInteger origin = bound.lower().orElse(at);
        Stream<Leaf> slid = lower(origin).map(origin::subtract).map(shift -> {
            Interval moved = new Interval(
                    bound.lower().map(end -> end.subtract(shift)), bound.upper().map(end -> end.subtract(shift)));
            return variable(leaf, j, cost, moved, at.subtract(shift));
        });
        Stream<Leaf> cheaper = lower(cost).map(less -> variable(leaf, j, less, bound, at));
        return Stream.concat(narrowed, Stream.concat(slid, cheaper))
                .map(changed -> anchored.withLeaves(with(anchored.leaves(), index, changed)));
    }

    private static Leaf variable(Leaf leaf, int j, BigInteger cost, Interval bound, BigInteger at) {
        Brick brick = leaf.brick();
        return leaf.with(
                new Brick(IntVector.of(with(entries(brick.cost()), j, cost)), with(brick.bounds(), j, bound)),
                IntVector.of(with(entries(leaf.anchor()), j, at)));
    }

    private static Brick halveCosts(Leaf leaf) {
        return new Brick(
                IntVector.of(map(entries(leaf.brick().cost()), cost -> cost.divide(TWO))),
                leaf.brick().bounds());
    }

    private AnchoredProgram withBlock(int depth, IntMatrix block) {
        return new AnchoredProgram(
                anchored.sense(), with(anchored.blocks(), depth, block), anchored.places(), anchored.leaves());
    }

    private static <T> List<T> map(List<T> list, UnaryOperator<T> change) {
        return list.stream().map(change).toList();
    }
}
