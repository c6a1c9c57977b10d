package dev.treefold.program;

import dev.treefold.generate.AnchoredProgram;
import dev.treefold.generate.ProgramArbitraries;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Blocks and programs that the tests know by name. */
public final class ExamplePrograms {
    public static final List<IntMatrix> PAIRS = List.of(row(1, 0), row(1, 1));
    public static final List<IntMatrix> KNAPSACKS = List.of(row(1, 2, 0), row(1, 1, 1));
    public static final List<IntMatrix> PARITY = List.of(row(2, 0, 4), row(1, -1, 2));
    public static final List<IntMatrix> REGIONS = List.of(row(1, 0, 0), row(0, 1, 0), row(1, 1, 1));
    public static final List<IntMatrix> DISTRICTS =
            List.of(row(1, 0, 0, 0), row(0, 1, 0, 0), row(0, 0, 1, 0), row(1, 1, 1, 1));
    public static final List<IntMatrix> TRANSPORT =
            List.of(IntMatrix.of(new long[] {1, 0, 0}, new long[] {0, 1, 0}, new long[] {0, 0, 1}), row(1, 1, 1));

    private ExamplePrograms() {}

    public static IntMatrix row(long... entries) {
        return IntMatrix.of(entries);
    }

    public static IntVector v(long... entries) {
        return IntVector.of(entries);
    }

    public static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }

    /** Programs on one of the given lists of blocks, each around a feasible point. */
    public static Arbitrary<AnchoredProgram> around(List<List<IntMatrix>> blocks, int bricks, long room) {
        return ProgramArbitraries.points(Arbitraries.of(blocks), bricks, room);
    }

    /** An n-fold program of unequal bricks, with bounds so far from the feasible point 0. */
    public static TreeFoldProgram fan(List<IntMatrix> blocks, int bricks, long room) {
        int width = blocks.get(0).columns();
        ProgramBuilder builder = TreeFoldProgram.withBlocks(blocks);
        for (int depth = 0; depth < blocks.size() - 1; depth++) {
            builder.node(depth, IntVector.zero(blocks.get(depth).rows()));
        }
        IntVector far = IntVector.generate(width, j -> big(room));
        for (int i = 0; i < bricks; i++) {
            int brick = i;
            builder.leaf(
                    IntVector.zero(blocks.get(blocks.size() - 1).rows()),
                    Brick.of(
                            IntVector.generate(width, j -> big((7L * brick + 3L * j * j + (long) brick * j) % 11 - 5)),
                            far.negate(),
                            far));
        }
        return builder.build();
    }

    /** Returns the program with each interval changed. The function also gets the variable's index in its brick. */
    public static TreeFoldProgram rebound(TreeFoldProgram program, BiFunction<Integer, Interval, Interval> change) {
        List<Brick> bricks = program.bricks().stream()
                .map(brick -> new Brick(
                        brick.cost(),
                        IntStream.range(0, program.width())
                                .mapToObj(j -> change.apply(j, brick.bounds().get(j)))
                                .toList()))
                .toList();
        return new TreeFoldProgram(program.blocks(), program.nodes(), bricks, program.sense());
    }

    /** The example of spec/program-formats.md, whose optimum is 6. */
    public static TreeFoldProgram example() {
        return TreeFoldProgram.withBlocks(PAIRS)
                .node(0, v(3))
                .leaf(v(2), new Brick(v(1, 4), List.of(Interval.of(0, 2), Interval.atLeast(0))))
                .leaf(v(2), Brick.of(v(3, 1), v(0, 0), v(2, 2)))
                .build();
    }
}
