package dev.treefold.generate;

import dev.treefold.generate.AnchoredProgram.Leaf;
import dev.treefold.generate.AnchoredProgram.Place;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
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

/**
 * Draws one program of the oracle's families around a random point. Blocks are sparse, so that the point is seldom the
 * only one. Users keep seeds, so the order of the draws must not change.
 */
public final class SparseProgramGenerator {
    /** What sets a family apart. */
    public enum Trait {
        N_FOLD,
        TREE_FOLD,
        INEQUALITIES,
        HUGE_NUMBERS,
        WIDE_BOUNDS,
        OPEN_BOUNDS;

        /** Returns whether every variable has at most four values. */
        public boolean isEnumerable() {
            return this != WIDE_BOUNDS && this != OPEN_BOUNDS;
        }
    }

    /** Up to this many bricks, the bounds of an enumerable program hold few enough points to list. */
    public static final int ENUMERABLE_SIZE = 5;

    private static final int MOST_POINTS = 10_000;

    private final Trait trait;
    private final int bricks;
    private final SplitMix64 random;
    private final int width;
    private final int levels;
    private final Sense sense;

    public SparseProgramGenerator(Trait trait, int bricks, SplitMix64 random) {
        this.trait = trait;
        this.bricks = bricks;
        this.random = random;
        width = random.between(2, 3);
        levels = switch (trait) {
            case N_FOLD -> 2;
            case TREE_FOLD -> random.oneIn(4) ? 4 : 3;
            default -> random.between(2, 3);
        };
        boolean atMost = trait == Trait.INEQUALITIES || (!trait.isEnumerable() && random.oneIn(4));
        sense = atMost ? Sense.AT_MOST : Sense.EQUAL;
    }

    public TreeFoldProgram build() {
        List<IntMatrix> blocks =
                IntStream.range(0, levels).mapToObj(this::block).toList();
        return new AnchoredProgram(sense, blocks, places(blocks), leaves()).program();
    }

    private IntMatrix block(int depth) {
        if (trait == Trait.OPEN_BOUNDS && random.oneIn(5)) {
            return IntMatrix.ofRows(width, List.of());
        }
        if (depth == levels - 1 && random.oneIn(2)) {
            return IntMatrix.ofRows(width, List.of(vector(width, () -> 1)));
        }
        List<Integer> entries = trait.isEnumerable() ? List.of(0, 0, 0, 1, 1, 1, -1, 2) : List.of(0, 0, 1, 1, -1);
        int rows = width > 2 && random.oneIn(4) ? 2 : 1;
        return IntMatrix.ofRows(
                width,
                IntStream.range(0, rows)
                        .mapToObj(row -> vector(width, () -> random.pick(entries)))
                        .toList());
    }

    private List<Place> places(List<IntMatrix> blocks) {
        List<Place> places = new ArrayList<>();
        for (int brick = 0; brick < bricks; brick++) {
            int top = brick == 0 ? 0 : random.oneIn(2) ? levels - 1 : random.between(1, levels - 1);
            for (int depth = top; depth < levels; depth++) {
                places.add(new Place(
                        depth,
                        vector(blocks.get(depth).rows(), () -> sense == Sense.EQUAL ? 0 : random.between(0, 1))));
            }
        }
        if (random.oneIn(5)) {
            int spoilt = random.between(0, places.size() - 1);
            Place place = places.get(spoilt);
            places.set(
                    spoilt,
                    new Place(place.depth(), vector(place.excess().size(), () -> random.pick(List.of(-3, -1, 1)))));
        }
        return places;
    }

    private List<Leaf> leaves() {
        boolean huge = trait == Trait.HUGE_NUMBERS;
        // Either the values or the costs are huge, so that the objective of a small program still fits 64 bits.
        long shift = huge && random.oneIn(3) ? random.between(1L << 30, 1L << 32) : 0;
        LongSupplier costs = !huge || shift > 0
                ? () -> random.between(-9, 9)
                : random.pick(List.<LongSupplier>of(
                        () -> random.between(-Integer.MAX_VALUE, Integer.MAX_VALUE),
                        () -> (1L << 53) + random.between(0, 3)));
        long[] spans = spans();
        List<Leaf> leaves = new ArrayList<>();
        for (int brick = 0; brick < bricks; brick++) {
            List<Interval> bounds = new ArrayList<>();
            long[] anchor = new long[width];
            for (int j = 0; j < width; j++) {
                long lower = shift + (random.oneIn(3) ? random.between(-2, 1) : 0);
                long upper = lower + spans[brick * width + j];
                anchor[j] = random.between(lower, upper);
                bounds.add(new Interval(end(lower, 5), end(upper, 2)));
            }
            leaves.add(new Leaf(new Brick(vector(width, costs), bounds), IntVector.of(anchor)));
        }
        return leaves;
    }

    private Optional<BigInteger> end(long value, int oddsOfNone) {
        boolean open = trait == Trait.OPEN_BOUNDS && random.oneIn(oddsOfNone);
        return open ? Optional.empty() : Optional.of(BigInteger.valueOf(value));
    }

    /** Returns each variable's upper bound less its lower bound. */
    private long[] spans() {
        long widest = trait == Trait.WIDE_BOUNDS ? random.pick(List.of(1_000, 1_000_000, 999_999_999)) : 3;
        long[] spans = LongStream.range(0, (long) bricks * width)
                .map(i -> random.between(1, widest))
                .toArray();
        if (trait.isEnumerable() && bricks <= ENUMERABLE_SIZE) {
            while (Arrays.stream(spans).reduce(1, (points, span) -> points * (span + 1)) > MOST_POINTS) {
                int narrowed = random.between(0, spans.length - 1);
                spans[narrowed] -= spans[narrowed] > 1 || (spans[narrowed] == 1 && random.oneIn(8)) ? 1 : 0;
            }
        }
        return spans;
    }

    private static IntVector vector(int size, LongSupplier entries) {
        return IntVector.of(
                LongStream.range(0, size).map(i -> entries.getAsLong()).toArray());
    }
}
