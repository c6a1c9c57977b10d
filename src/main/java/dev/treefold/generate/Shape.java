package dev.treefold.generate;

import dev.treefold.generate.AnchoredProgram.Place;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The shape of a tree-fold program, for any number of levels.
 *
 * @param climbs for each brick after the first, how far above its parent its root path leaves that of the brick before.
 *     So 0 makes the two siblings, and a climb past the root ends there.
 */
public record Shape(List<Integer> climbs) {
    /** Draws a shape of at least two bricks, where the levels and the limit allow that. A third have two equal halves. */
    public static Shape draw(SplitMix64 random, int levels, int maxBricks) {
        int bricks = levels == 1 ? 1 : random.oneIn(5) ? maxBricks : random.upTo(Math.min(2, maxBricks), maxBricks);
        IntSupplier any = () -> random.between(0, levels - 2);
        IntSupplier climb = random.pick(List.<IntSupplier>of(
                any, () -> Math.min(any.getAsInt(), any.getAsInt()), () -> random.oneIn(4) ? any.getAsInt() : 0));
        boolean twins = bricks >= 4 && random.oneIn(3);
        List<Integer> climbs = IntStream.generate(climb)
                .limit((twins ? bricks / 2 : bricks) - 1L)
                .boxed()
                .toList();
        return new Shape(
                twins
                        ? Stream.of(climbs, List.of(levels), climbs)
                                .flatMap(List::stream)
                                .toList()
                        : climbs);
    }

    /** Returns the nodes in depth-first order, with no excess in any row. One level has room for one brick only. */
    public List<Place> places(List<IntMatrix> blocks) {
        int last = blocks.size() - 1;
        return Stream.concat(
                        Stream.of(0), climbs.stream().filter(any -> last > 0).map(climb -> Math.max(1, last - climb)))
                .flatMap(top -> IntStream.rangeClosed(top, last).boxed())
                .map(depth -> new Place(depth, IntVector.zero(blocks.get(depth).rows())))
                .toList();
    }
}
