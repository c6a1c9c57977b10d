package dev.treefold.generate;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.TreeFoldProgram.Sense;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;

/** Random blocks, shapes, programs and points for the tests. A program shrinks as it does in the audit and the judge. */
public final class ProgramArbitraries {
    private ProgramArbitraries() {}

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
