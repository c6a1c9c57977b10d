package dev.treefold.generate;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.TreeFoldProgram.Sense;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;

/** Random blocks, shapes, programs and points for the tests. A program shrinks as it does in the audit and the judge. */
public final class ProgramArbitraries {
    private static final IntMatrix NO_ROWS = IntMatrix.ofRows(2, List.of());
    private static final IntMatrix FIRST = IntMatrix.of(new long[] {1, 0});
    private static final IntMatrix SUM = IntMatrix.of(new long[] {1, 1});

    /** One level, one brick, no rows, zero rows, no kernel, and bounds that are missing, single values or crossed. */
    public static final List<TreeFoldProgram> EDGE_CASES = List.of(
            alike(1, Interval.of(-1, 2), SUM),
            alike(1, Interval.of(-1, 2), FIRST, SUM),
            alike(2, Interval.of(0, 1), NO_ROWS, NO_ROWS),
            alike(2, Interval.of(-1, 1), IntMatrix.of(new long[] {0, 0}), NO_ROWS, SUM),
            alike(2, Interval.of(-1, 1), SUM, IntMatrix.of(new long[] {1, 0}, new long[] {0, 1})),
            alike(3, Interval.FREE, FIRST, SUM),
            alike(2, Interval.of(0, 0), FIRST, SUM),
            alike(2, Interval.of(1, 0), FIRST, SUM));

    private ProgramArbitraries() {}

    /** Returns sibling bricks with the same bounds and different costs, and right-hand sides 0. */
    private static TreeFoldProgram alike(int bricks, Interval each, IntMatrix... blocks) {
        List<AnchoredProgram.Leaf> leaves = IntStream.range(0, bricks)
                .mapToObj(i -> new AnchoredProgram.Leaf(
                        new Brick(IntVector.of(i + 1, -1), List.of(each, each)), IntVector.zero(2)))
                .toList();
        return new AnchoredProgram(
                        Sense.EQUAL,
                        List.of(blocks),
                        new Shape(Collections.nCopies(bricks - 1, 0)).places(List.of(blocks)),
                        leaves)
                .program();
    }

    /** From one block to so many, with entries up to a magnitude. Most have one row, and some none or two. */
    public static Arbitrary<List<IntMatrix>> blocks(int levels, int width, int largest) {
        return Arbitraries.integers()
                .between(1, width)
                .flatMap(columns -> Arbitraries.of(1, 1, 1, 1, 0, 2)
                        .flatMap(rows -> MatrixArbitraries.exactly(rows, columns, largest))
                        .list()
                        .ofMinSize(1)
                        .ofMaxSize(levels)
                        .withSizeDistribution(RandomDistribution.uniform()));
    }

    /** Shapes of up to so many bricks, which {@link ProgramGenerator#bare} joins with any blocks. */
    public static Arbitrary<Shape> shapes(int bricks) {
        return Arbitraries.of(0, 0, 0, 1, 1, 2, 3)
                .list()
                .ofMaxSize(bricks - 1)
                .withSizeDistribution(RandomDistribution.uniform())
                .map(Shape::new);
    }

    /** Programs of equations, each with a feasible point from which no bound lies farther than the room. */
    public static Arbitrary<AnchoredProgram> points(Arbitrary<List<IntMatrix>> blocks, int bricks, long room) {
        return blocks.flatMap(chosen -> Shrinkables.of(
                random -> ProgramGenerator.around(random, chosen, bricks, room),
                point -> ProgramShrinker.smaller(point.program(), Optional.of(point.anchor()))
                        .filter(smaller -> smaller.blocks().equals(chosen))));
    }

    /** Any programs, such as those of {@link ProgramGenerator} or of a family. */
    public static Arbitrary<TreeFoldProgram> programs(Function<SplitMix64, TreeFoldProgram> generator) {
        return Shrinkables.of(generator, ProgramShrinker::smaller);
    }

    /** Programs small enough for exhaustive search: τ from 1 to 4, either sense, feasible or not. */
    public static Arbitrary<TreeFoldProgram> small() {
        return programs(random -> {
            List<IntMatrix> blocks = MatrixGenerator.anyBlocks(random, random.between(1, 4));
            Sense sense = random.oneIn(4) ? Sense.AT_MOST : Sense.EQUAL;
            int bricks =
                    Math.min(4, (sense == Sense.EQUAL ? 12 : 7) / blocks.get(0).columns());
            AnchoredProgram drawn = ProgramGenerator.around(random, blocks, bricks, 1);
            AnchoredProgram posed = new AnchoredProgram(sense, blocks, drawn.places(), drawn.leaves());
            return (random.oneIn(3) ? ProgramGenerator.shifted(random, posed) : posed).program();
        });
    }
}
