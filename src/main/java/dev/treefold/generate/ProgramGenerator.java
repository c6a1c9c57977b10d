package dev.treefold.generate;

import static dev.treefold.generate.MatrixGenerator.vector;

import dev.treefold.generate.AnchoredProgram.Leaf;
import dev.treefold.generate.AnchoredProgram.Place;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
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

/** Random programs around a feasible point, and the ways to make them infeasible, unbounded or small enough to list. */
public final class ProgramGenerator {
    private static final int MAX_COST = 5;

    private ProgramGenerator() {}

    /** Returns τ: mostly 2 or 3, and sometimes 4. */
    public static int levels(SplitMix64 random) {
        return List.of(2, 2, 2, 3, 3, 3, 3, 4).get(random.nextInt(8));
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

    /** Moves the right-hand side of one node, which often leaves no feasible point. */
    public static AnchoredProgram shifted(SplitMix64 random, AnchoredProgram anchored) {
        int i = random.nextInt(anchored.places().size());
        Place place = anchored.places().get(i);
        return anchored.withPlaces(Shrinking.with(
                anchored.places(),
                i,
                new Place(place.depth(), vector(random, place.excess().size(), -8, 8))));
    }

    /** Drops each bound with this chance in a hundred. */
    public static AnchoredProgram opened(SplitMix64 random, AnchoredProgram anchored, int percent) {
        UnaryOperator<Optional<BigInteger>> open = end -> random.nextInt(100) < percent ? Optional.empty() : end;
        return anchored.withBricks(leaf -> new Brick(
                leaf.brick().cost(),
                leaf.brick().bounds().stream()
                        .map(bound -> new Interval(open.apply(bound.lower()), open.apply(bound.upper())))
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
        Brick whole = new Brick(
                Assembly.join(program.bricks().stream().map(Brick::cost).toList()),
                program.bricks().stream()
                        .flatMap(brick -> brick.bounds().stream())
                        .toList());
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
