package dev.treefold.vectors;

import dev.treefold.generate.AnchoredProgram;
import dev.treefold.generate.AnchoredProgram.Leaf;
import dev.treefold.generate.AnchoredProgram.Place;
import dev.treefold.generate.Shape;
import dev.treefold.generate.Shrinking;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.TreeFoldProgram.Sense;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * A random program of two to four bricks around a planted point. The stored vectors come from these draws, so they are
 * kept apart from the generators that the audit and the oracle tune.
 */
final class ProgramDraw {
    /** What sets a kind of program apart. */
    enum Trait {
        THREE_LEVELS,
        INEQUALITIES,
        SPOILT_ROOT,
        EMPTY_BLOCK,
        CROSSED_BOUNDS,
        OPEN_BOUNDS,
        WIDE_BOUNDS,
        COSTS_PAST_32_BITS,
        COSTS_PAST_53_BITS,
        COSTS_PAST_64_BITS
    }

    private final Random random;
    private final List<Trait> traits;
    private final int width;
    private final List<IntMatrix> blocks = new ArrayList<>();

    private ProgramDraw(Random random, List<Trait> traits) {
        this.random = random;
        this.traits = traits;
        width = 2 + random.nextInt(2);
        int levels = traits.contains(Trait.THREE_LEVELS) || random.nextInt(4) == 0 ? 3 : 2;
        int empty = traits.contains(Trait.EMPTY_BLOCK) ? random.nextInt(levels) : -1;
        for (int depth = 0; depth < levels; depth++) {
            int rows = depth == empty ? 0 : 1 + random.nextInt(3) / 2;
            blocks.add(IntMatrix.ofRows(
                    width,
                    IntStream.range(0, rows)
                            .mapToObj(r -> vector(() -> random.nextInt(4) - 1))
                            .toList()));
        }
    }

    static Function<Random, TreeFoldProgram> with(Trait... traits) {
        return random -> new ProgramDraw(random, List.of(traits)).build();
    }

    private TreeFoldProgram build() {
        int reach = traits.contains(Trait.WIDE_BOUNDS) ? 5000 : 2;
        List<IntVector> point = IntStream.range(0, blocks.size() + random.nextInt(2))
                .mapToObj(i -> vector(() -> random.nextInt(2 * reach) - reach / 2))
                .toList();
        int spoilt = traits.contains(Trait.SPOILT_ROOT) ? 1 + random.nextInt(9) : 0;
        List<Place> places = new Shape(IntStream.range(1, point.size())
                        .mapToObj(i -> 1 - i % 2)
                        .toList())
                .places(blocks);
        Place root = new Place(0, IntVector.generate(blocks.get(0).rows(), r -> BigInteger.valueOf(spoilt)));
        List<Leaf> leaves = new ArrayList<>();
        for (IntVector x : point) {
            List<Interval> bounds = IntStream.range(0, width)
                    .mapToObj(j -> around(x.get(j).longValueExact(), reach))
                    .toList();
            leaves.add(new Leaf(new Brick(IntVector.generate(width, j -> cost()), bounds), x));
        }
        Sense sense = traits.contains(Trait.INEQUALITIES) ? Sense.AT_MOST : Sense.EQUAL;
        return new AnchoredProgram(sense, blocks, Shrinking.with(places, 0, root), leaves).program();
    }

    private Interval around(long value, int reach) {
        Interval bounds = Interval.of(value - random.nextInt(reach), value + random.nextInt(reach + 1));
        if (traits.contains(Trait.CROSSED_BOUNDS) && random.nextInt(6) == 0) {
            return new Interval(bounds.upper(), bounds.lower());
        }
        boolean open = traits.contains(Trait.OPEN_BOUNDS);
        return new Interval(
                open && random.nextInt(4) == 0 ? Optional.empty() : bounds.lower(),
                open && random.nextBoolean() ? Optional.empty() : bounds.upper());
    }

    private BigInteger cost() {
        int bits = traits.contains(Trait.COSTS_PAST_32_BITS) ? 30 : 0;
        bits = traits.contains(Trait.COSTS_PAST_53_BITS) ? 55 : bits;
        bits = traits.contains(Trait.COSTS_PAST_64_BITS) ? 62 : bits;
        BigInteger small = BigInteger.valueOf(random.nextInt(11) - 5);
        return bits == 0 ? small : BigInteger.ONE.shiftLeft(bits).add(small);
    }

    private IntVector vector(IntSupplier entry) {
        return IntVector.of(
                IntStream.generate(entry).limit(width).asLongStream().toArray());
    }
}
