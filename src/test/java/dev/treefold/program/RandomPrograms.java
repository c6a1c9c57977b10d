package dev.treefold.program;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.TreeFoldProgram.Sense;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Random and hand-written programs for the tests. */
public final class RandomPrograms {
    public static final List<IntMatrix> PAIRS = List.of(row(1, 0), row(1, 1));
    public static final List<IntMatrix> KNAPSACKS = List.of(row(1, 2, 0), row(1, 1, 1));
    public static final List<IntMatrix> PARITY = List.of(row(2, 0, 4), row(1, -1, 2));
    public static final List<IntMatrix> REGIONS = List.of(row(1, 0, 0), row(0, 1, 0), row(1, 1, 1));
    public static final List<IntMatrix> DISTRICTS =
            List.of(row(1, 0, 0, 0), row(0, 1, 0, 0), row(0, 0, 1, 0), row(1, 1, 1, 1));
    public static final List<IntMatrix> TRANSPORT =
            List.of(IntMatrix.of(new long[] {1, 0, 0}, new long[] {0, 1, 0}, new long[] {0, 0, 1}), row(1, 1, 1));

    private RandomPrograms() {}

    public static IntMatrix row(long... entries) {
        return IntMatrix.of(entries);
    }

    public static IntVector v(long... entries) {
        return IntVector.of(entries);
    }

    public static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }

    /** Returns a seeded source of randomness. Its cases do not shrink. */
    public static Arbitrary<Random> seeded() {
        return Arbitraries.randomValue(random -> new Random(random.nextLong()));
    }

    /** Programs small enough for exhaustive search: τ from 1 to 4, either sense, feasible or not. */
    public static Arbitrary<TreeFoldProgram> small() {
        return seeded().map(random -> {
            List<IntMatrix> blocks = blocks(random, 1 + random.nextInt(4), 1 + random.nextInt(3), 2);
            Sense sense = random.nextInt(4) == 0 ? Sense.AT_MOST : Sense.EQUAL;
            int bricks = 1
                    + random.nextInt(
                            sense == Sense.EQUAL ? 4 : 7 / blocks.get(0).columns());
            return planted(random, blocks, Math.min(bricks, 4), 1, sense, random.nextInt(3) == 0);
        });
    }

    public static List<IntMatrix> blocks(Random random, int levels, int width, int largest) {
        return IntStream.range(0, levels)
                .mapToObj(depth -> IntMatrix.ofRows(
                        width,
                        IntStream.range(0, new int[] {1, 1, 1, 1, 0, 2}[random.nextInt(6)])
                                .mapToObj(row -> vector(random, width, -largest, largest))
                                .toList()))
                .toList();
    }

    public static IntVector vector(Random random, int size, int least, int most) {
        return IntVector.generate(size, j -> big(least + random.nextInt(most - least + 1)));
    }

    /** Puts bounds around a random point and takes its right-hand sides, which are then nudged if they are to be. */
    public static TreeFoldProgram planted(
            Random random, List<IntMatrix> blocks, int count, int spread, Sense sense, boolean nudged) {
        int width = blocks.get(0).columns();
        ProgramBuilder builder = TreeFoldProgram.withBlocks(blocks);
        List<IntVector> point = new ArrayList<>();
        int last = blocks.size() - 1;
        Brick brick = null;
        for (int i = 0; i < (last == 0 ? 1 : count); i++) {
            for (int depth = i == 0 ? 0 : 1 + Math.min(random.nextInt(last + 1), last - 1); depth < last; depth++) {
                builder.node(depth, IntVector.zero(blocks.get(depth).rows()));
            }
            if (i == 0 || random.nextInt(3) != 0) {
                IntVector x = vector(random, width, -spread, spread);
                brick = Brick.of(
                        vector(random, width, -5, 5),
                        x.minus(vector(random, width, 0, spread)),
                        x.plus(vector(random, width, 0, spread + 1)));
                point.add(x);
            } else {
                point.add(point.get(i - 1));
            }
            builder.leaf(IntVector.zero(blocks.get(last).rows()), brick);
        }
        TreeFoldProgram bare = builder.build();
        List<Node> nodes = new ArrayList<>();
        for (Node node : bare.nodes()) {
            int nudge = nudged && random.nextInt(3) == 0 ? 2 : 0;
            IntVector rhs = vector(random, node.rhs().size(), -nudge, nudge).minus(bare.residual(node, point));
            nodes.add(new Node(node.depth(), node.from(), node.to(), rhs));
        }
        return new TreeFoldProgram(blocks, nodes, bare.bricks(), sense);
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

    /** Takes away about half of the bounds. */
    public static TreeFoldProgram opened(TreeFoldProgram program, Random random) {
        return rebound(
                program,
                (j, bounds) -> new Interval(
                        random.nextBoolean() ? bounds.lower() : Optional.empty(),
                        random.nextBoolean() ? bounds.upper() : Optional.empty()));
    }

    /** The example of spec/tree-fold-programs.md, whose optimum is 6. */
    public static TreeFoldProgram example() {
        return TreeFoldProgram.withBlocks(PAIRS)
                .node(0, v(3))
                .leaf(v(2), new Brick(v(1, 4), List.of(Interval.of(0, 2), Interval.atLeast(0))))
                .leaf(v(2), Brick.of(v(3, 1), v(0, 0), v(2, 2)))
                .build();
    }
}
