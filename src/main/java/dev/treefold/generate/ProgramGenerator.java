package dev.treefold.generate;

import static dev.treefold.generate.MatrixGenerator.vector;

import dev.treefold.generate.AnchoredProgram.Leaf;
import dev.treefold.generate.AnchoredProgram.Place;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.TreeFoldProgram.Sense;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Random programs around a feasible point, and the ways to make them infeasible, unbounded or small enough to list. */
public final class ProgramGenerator {
    private static final int MAX_COST = 5;

    private ProgramGenerator() {}

    /** Returns τ: mostly 2 or 3, and sometimes 4 or 5. */
    public static int levels(SplitMix64 random) {
        return random.pick(List.of(2, 2, 2, 3, 3, 3, 4, 4, 5));
    }

    /** Returns a program on a random shape whose bounds lie at most so far from a feasible anchor. */
    public static AnchoredProgram around(SplitMix64 random, List<IntMatrix> blocks, int maxBricks, long room) {
        int width = blocks.get(0).columns();
        Shape shape = Shape.draw(random, blocks.size(), maxBricks);

        List<Leaf> leaves = new ArrayList<>();
        for (int i = 0; i <= shape.climbs().size(); i++) {
            IntVector anchor = vector(random, width, -2, 3);
            Brick brick = Brick.of(
                    vector(random, width, -MAX_COST, MAX_COST),
                    anchor.minus(vector(random, width, 0, room)),
                    anchor.plus(vector(random, width, 0, room)));
            leaves.add(new Leaf(brick, anchor));
        }

        return new AnchoredProgram(Sense.EQUAL, blocks, shape.places(blocks), leaves);
    }

    /** Returns the program with no costs, bounds or right-hand sides, for the statements about its matrix. */
    public static TreeFoldProgram bare(List<IntMatrix> blocks, Shape shape) {
        IntVector zero = IntVector.zero(blocks.get(0).columns());
        Leaf free = new Leaf(new Brick(zero, Collections.nCopies(zero.size(), Interval.FREE)), zero);
        return new AnchoredProgram(
                        Sense.EQUAL,
                        blocks,
                        shape.places(blocks),
                        Collections.nCopies(shape.climbs().size() + 1, free))
                .program();
    }

    /**
     * Returns a program on this shape in which the one way to improve the anchor is so many times a Graver element, or
     * less. An algorithm that overlooks a long element finds nothing to make up for it here.
     */
    public static AnchoredProgram alongOnly(
            SplitMix64 random, TreeFoldProgram shape, List<IntVector> element, long length) {
        List<IntVector> costs = element.stream()
                .map(brick -> vector(random, brick.size(), -MAX_COST, MAX_COST))
                .toList();
        int sign = Assembly.join(costs).dot(Assembly.join(element)).signum();
        List<Leaf> leaves = new ArrayList<>();
        for (int i = 0; i < element.size(); i++) {
            IntVector anchor = vector(random, shape.width(), -2, 3);
            IntVector cost = sign == 0
                    ? costs.get(i).minus(element.get(i))
                    : costs.get(i).times(-sign);
            leaves.add(new Leaf(Brick.of(cost, anchor, anchor), anchor));
        }
        List<Place> places = shape.nodes().stream()
                .map(node -> new Place(node.depth(), IntVector.zero(node.rhs().size())))
                .toList();
        // Unequal room makes a single brick decide the length.
        List<IntVector> room = element.stream()
                .map(brick -> brick.times(random.between(length, 2 * length - 1)))
                .toList();
        return admitting(new AnchoredProgram(Sense.EQUAL, shape.blocks(), places, leaves), Assembly.join(room));
    }

    /**
     * Sorts the bricks into a few classes, each with one cost and the hull of its members' bounds. The anchor stays, so
     * equal bricks hold different values. Where the shape has two equal halves, they become twins.
     */
    public static AnchoredProgram withEqualBricks(SplitMix64 random, AnchoredProgram anchored) {
        int bricks = anchored.leaves().size();
        List<Integer> depths =
                anchored.places().stream().skip(1).map(Place::depth).toList();
        boolean twins = bricks >= 4
                && depths.subList(0, depths.size() / 2).equals(depths.subList(depths.size() / 2, depths.size()));
        int count = random.between(2, Math.max(2, bricks - 1));
        int[] classes = IntStream.range(0, bricks)
                .map(i -> twins ? i % (bricks / 2) : random.nextInt(count))
                .toArray();
        List<Leaf> leaves = new ArrayList<>();
        for (int i = 0; i < bricks; i++) {
            int own = classes[i];
            Brick shared = Shrinking.indices(bricks)
                    .filter(k -> classes[k] == own)
                    .map(k -> anchored.leaves().get(k).brick())
                    .reduce(ProgramGenerator::hull)
                    .orElseThrow();
            leaves.add(new Leaf(shared, anchored.leaves().get(i).anchor()));
        }
        return anchored.withLeaves(leaves);
    }

    private static Brick hull(Brick one, Brick other) {
        return new Brick(
                one.cost(),
                Shrinking.indices(one.bounds().size())
                        .map(j -> {
                            Interval a = one.bounds().get(j);
                            Interval b = other.bounds().get(j);
                            return new Interval(
                                    a.lower().flatMap(end -> b.lower().map(end::min)),
                                    a.upper().flatMap(end -> b.upper().map(end::max)));
                        })
                        .toList());
    }

    /** Moves every variable by up to so much, with its bounds. That changes nothing but the numbers. */
    public static AnchoredProgram translated(SplitMix64 random, AnchoredProgram anchored, long farthest) {
        return translated(anchored, anchor -> vector(random, anchor.size(), -farthest, farthest));
    }

    /** Moves the variables so that the anchor is 0. Bricks with different bounds then hold equal values. */
    public static AnchoredProgram centred(AnchoredProgram anchored) {
        return translated(anchored, IntVector::negate);
    }

    private static AnchoredProgram translated(AnchoredProgram anchored, UnaryOperator<IntVector> offsetOf) {
        return anchored.withLeaves(anchored.leaves().stream()
                .map(leaf -> {
                    IntVector offset = offsetOf.apply(leaf.anchor());
                    List<Interval> bounds = leaf.brick().bounds();
                    return leaf.with(
                            new Brick(
                                    leaf.brick().cost(),
                                    Shrinking.indices(bounds.size())
                                            .map(j -> new Interval(
                                                    bounds.get(j).lower().map(offset.get(j)::add),
                                                    bounds.get(j).upper().map(offset.get(j)::add)))
                                            .toList()),
                            leaf.anchor().plus(offset));
                })
                .toList());
    }

    /** Adds one huge cost to every brick, so that steps differ only in digits that a double or a long would lose. */
    public static AnchoredProgram withHugeCosts(SplitMix64 random, AnchoredProgram anchored) {
        IntVector shared = vector(random, anchored.blocks().get(0).columns(), -2, 2)
                .times(BigInteger.ONE.shiftLeft(random.pick(List.of(31, 56, 60, 64))));
        return anchored.withBricks(
                leaf -> new Brick(leaf.brick().cost().plus(shared), leaf.brick().bounds()));
    }

    /** Returns the program with every row an inequality, of which about half have slack at the anchor. */
    public static AnchoredProgram withInequalities(SplitMix64 random, AnchoredProgram anchored) {
        List<Place> places = anchored.places().stream()
                .map(place ->
                        new Place(place.depth(), vector(random, place.excess().size(), 0, random.between(0, 2))))
                .toList();
        return new AnchoredProgram(Sense.AT_MOST, anchored.blocks(), places, anchored.leaves());
    }

    /** Returns the same integer program as one block with one brick. */
    public static TreeFoldProgram flattened(TreeFoldProgram program, Limit limit) {
        long rows = Assembly.rhs(program).size();
        limit.spend(rows
                * (rows
                        + program.bricks().stream()
                                .mapToLong(brick -> brick.cost().size())
                                .sum()));
        return TreeFoldProgram.withBlocks(List.of(Assembly.matrix(program)))
                .sense(program.sense())
                .leaf(Assembly.rhs(program), joined(program))
                .build();
    }

    private static Brick joined(TreeFoldProgram program) {
        return new Brick(
                Assembly.join(program.bricks().stream().map(Brick::cost).toList()),
                program.bricks().stream()
                        .flatMap(brick -> brick.bounds().stream())
                        .toList());
    }

    /** Moves the right-hand side of one node, which often leaves no feasible point. */
    public static AnchoredProgram shifted(SplitMix64 random, AnchoredProgram anchored) {
        int i = random.nextInt(anchored.places().size());
        Place place = anchored.places().get(i);
        int most = random.oneIn(2) ? 2 : 8;
        return anchored.withPlaces(Shrinking.with(
                anchored.places(),
                i,
                new Place(place.depth(), vector(random, place.excess().size(), -most, most))));
    }

    /** Drops each bound with this chance in a hundred. Half the time, all the bounds on one side stay. */
    public static AnchoredProgram opened(SplitMix64 random, AnchoredProgram anchored, int percent) {
        UnaryOperator<Optional<BigInteger>> open = end -> random.nextInt(100) < percent ? Optional.empty() : end;
        int kept = percent == 100 ? -1 : random.nextInt(4);
        return anchored.withBricks(leaf -> new Brick(
                leaf.brick().cost(),
                leaf.brick().bounds().stream()
                        .map(bound -> new Interval(
                                kept == 0 ? bound.lower() : open.apply(bound.lower()),
                                kept == 1 ? bound.upper() : open.apply(bound.upper())))
                        .toList()));
    }

    /** Widens the bounds until they also hold the anchor moved by this vector. */
    public static AnchoredProgram admitting(AnchoredProgram anchored, IntVector move) {
        int width = anchored.blocks().get(0).columns();
        return anchored.withLeaves(Shrinking.indices(anchored.leaves().size())
                .map(i -> {
                    Leaf leaf = anchored.leaves().get(i);
                    List<Interval> bounds = Shrinking.indices(width)
                            .map(j -> hull(
                                    leaf.brick().bounds().get(j),
                                    leaf.anchor().get(j).add(move.get(i * width + j))))
                            .toList();
                    return new Leaf(new Brick(leaf.brick().cost(), bounds), leaf.anchor());
                })
                .toList());
    }

    private static Interval hull(Interval bound, BigInteger value) {
        return new Interval(bound.lower().map(value::min), bound.upper().map(value::max));
    }

    /** Makes room for a kernel vector that lowers the cost, so that the anchor is seldom optimal. */
    public static AnchoredProgram improvable(SplitMix64 random, AnchoredProgram anchored, int length) {
        TreeFoldProgram program = anchored.program();
        List<IntVector> kernel = MatrixGenerator.kernel(Assembly.matrix(program));
        return kernel.stream()
                .filter(z -> program.objective(Assembly.split(program, z)).signum() != 0)
                .sorted(Comparator.comparing(z -> z.dot(z)))
                .limit(random.nextInt(1, 3))
                .map(z -> z.times(-length
                        * (long) program.objective(Assembly.split(program, z)).signum()))
                .reduce(anchored, ProgramGenerator::admitting, (first, second) -> second);
    }

    /** Takes a few random steps along a Graver basis, each at most so long, without leaving the bounds. */
    public static AnchoredProgram wandered(
            SplitMix64 random, AnchoredProgram from, List<IntVector> basis, int steps, long longest) {
        TreeFoldProgram program = from.program();
        Brick whole = joined(program);
        IntVector x = Assembly.join(from.anchor());
        for (int draw = 0, taken = 0; draw < 50 * steps && taken < steps && !basis.isEmpty(); draw++) {
            IntVector g = random.pick(basis);
            BigInteger wanted = BigInteger.valueOf(random.between(1, longest));
            BigInteger length =
                    wanted.min(whole.longestStep(x, g).orElse(wanted)).max(BigInteger.ZERO);
            x = x.plus(g.times(length));
            taken += length.signum();
        }
        return AnchoredProgram.of(program, Assembly.split(program, x));
    }

    /** Narrows the bounds to the smallest box that holds the anchor and a point a few steps from it. */
    public static TreeFoldProgram boxed(SplitMix64 random, AnchoredProgram from, List<IntVector> basis) {
        IntVector other = Assembly.join(wandered(random, from, basis, 3, 2).anchor());
        AnchoredProgram pinned = from.withBricks(leaf -> Brick.of(leaf.brick().cost(), leaf.anchor(), leaf.anchor()));
        return admitting(pinned, other.minus(Assembly.join(from.anchor()))).program();
    }
}
