package dev.treefold.generate;

import dev.treefold.generate.AnchoredProgram.Place;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The shape of a tree-fold program, for any number of levels.
 *
 * @param climbs for each brick after the first, how far above its parent its root path leaves that of the brick before.
 *     So 0 makes the two siblings, and a climb past the root ends there.
 */
public record Shape(List<Integer> climbs) {
    /** Draws a shape of at least two bricks, where the levels and the limit allow that. */
    public static Shape draw(SplitMix64 random, int levels, int maxBricks) {
        int bricks = levels == 1 ? 1 : random.upTo(Math.min(2, maxBricks), maxBricks);
        return new Shape(Stream.generate(() -> levels - 1 - random.upTo(1, levels - 1))
                .limit(bricks - 1L)
                .toList());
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
