package dev.treefold.oracle;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.oracle.ProgramDraft.Leaf;
import dev.treefold.oracle.ProgramDraft.Place;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.TreeFoldProgram.Sense;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Draws one program of a family around a random point. Blocks are sparse, so that the point is seldom the only one. */
final class RandomProgram {
    private static final int MOST_POINTS = 10_000;

    private final ProgramFamily family;
    private final int bricks;
    private final Dice dice;
    private final int width;
    private final int levels;
    private final Sense sense;

    RandomProgram(ProgramFamily family, int bricks, Dice dice) {
        this.family = family;
        this.bricks = bricks;
        this.dice = dice;
        width = dice.between(2, 3);
        levels = switch (family) {
            case N_FOLD -> 2;
            case TREE_FOLD -> dice.oneIn(4) ? 4 : 3;
            default -> dice.between(2, 3);
        };
        boolean atMost = family == ProgramFamily.INEQUALITIES || (!family.isEnumerable() && dice.oneIn(4));
        sense = atMost ? Sense.AT_MOST : Sense.EQUAL;
    }

    TreeFoldProgram build() {
        List<IntMatrix> blocks =
                IntStream.range(0, levels).mapToObj(this::block).toList();
        return new ProgramDraft(sense, blocks, places(blocks), leaves()).build();
    }

    private IntMatrix block(int depth) {
        if (family == ProgramFamily.OPEN_BOUNDS && dice.oneIn(5)) {
            return IntMatrix.ofRows(width, List.of());
        }
        if (depth == levels - 1 && dice.oneIn(2)) {
            return IntMatrix.ofRows(width, List.of(vector(width, () -> 1)));
        }
        List<Integer> entries = family.isEnumerable() ? List.of(0, 0, 0, 1, 1, 1, -1, 2) : List.of(0, 0, 1, 1, -1);
        int rows = width > 2 && dice.oneIn(4) ? 2 : 1;
        return IntMatrix.ofRows(
                width,
                IntStream.range(0, rows)
                        .mapToObj(row -> vector(width, () -> dice.pick(entries)))
                        .toList());
    }

    private List<Place> places(List<IntMatrix> blocks) {
        List<Place> places = new ArrayList<>();
        for (int brick = 0; brick < bricks; brick++) {
            int top = brick == 0 ? 0 : dice.oneIn(2) ? levels - 1 : dice.between(1, levels - 1);
            for (int depth = top; depth < levels; depth++) {
                places.add(new Place(
                        depth, vector(blocks.get(depth).rows(), () -> sense == Sense.EQUAL ? 0 : dice.between(0, 1))));
            }
        }
        if (dice.oneIn(5)) {
            int spoilt = dice.between(0, places.size() - 1);
            Place place = places.get(spoilt);
            places.set(
                    spoilt,
                    new Place(place.depth(), vector(place.excess().size(), () -> dice.pick(List.of(-3, -1, 1)))));
        }
        return places;
    }

    private List<Leaf> leaves() {
        boolean huge = family == ProgramFamily.HUGE_NUMBERS;
        // Either the values or the costs are huge, so that the objective of a small program still fits 64 bits.
        long shift = huge && dice.oneIn(3) ? dice.between(1L << 30, 1L << 32) : 0;
        LongSupplier costs = !huge || shift > 0
                ? () -> dice.between(-9, 9)
                : dice.pick(List.<LongSupplier>of(
                        () -> dice.between(-Integer.MAX_VALUE, Integer.MAX_VALUE),
                        () -> (1L << 53) + dice.between(0, 3)));
        long[] spans = spans();
        List<Leaf> leaves = new ArrayList<>();
        for (int brick = 0; brick < bricks; brick++) {
            List<Interval> bounds = new ArrayList<>();
            long[] anchor = new long[width];
            for (int j = 0; j < width; j++) {
                long lower = shift + (dice.oneIn(3) ? dice.between(-2, 1) : 0);
                long upper = lower + spans[brick * width + j];
                anchor[j] = dice.between(lower, upper);
                bounds.add(new Interval(end(lower, 5), end(upper, 2)));
            }
            leaves.add(new Leaf(new Brick(vector(width, costs), bounds), IntVector.of(anchor)));
        }
        return leaves;
    }

    private Optional<BigInteger> end(long value, int oddsOfNone) {
        boolean open = family == ProgramFamily.OPEN_BOUNDS && dice.oneIn(oddsOfNone);
        return open ? Optional.empty() : Optional.of(BigInteger.valueOf(value));
    }

    /** Returns each variable's upper bound less its lower bound. */
    private long[] spans() {
        long widest = family == ProgramFamily.WIDE_BOUNDS ? dice.pick(List.of(1_000, 1_000_000, 999_999_999)) : 3;
        long[] spans = LongStream.range(0, (long) bricks * width)
                .map(i -> dice.between(1, widest))
                .toArray();
        if (family.isEnumerable() && bricks <= ProgramFamily.ENUMERABLE_SIZE) {
            while (Arrays.stream(spans).reduce(1, (points, span) -> points * (span + 1)) > MOST_POINTS) {
                int narrowed = dice.between(0, spans.length - 1);
                spans[narrowed] -= spans[narrowed] > 1 || (spans[narrowed] == 1 && dice.oneIn(8)) ? 1 : 0;
            }
        }
        return spans;
    }

    private static IntVector vector(int size, LongSupplier entries) {
        return IntVector.of(
                LongStream.range(0, size).map(i -> entries.getAsLong()).toArray());
    }
}
