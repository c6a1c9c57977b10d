package dev.treefold.lemma.bruteforce;

import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.Kernel;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.Assembly;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Elements of the Graver basis of a program's matrix: all of them where that is cheap, and otherwise a sample that a
 * local search has steered towards long ones. Neither way uses λ or H.
 *
 * @param isWhole whether these are the whole basis
 */
public record GraverElements(List<IntVector> elements, boolean isWhole) {
    private static final int MAX_COLUMNS_FOR_WHOLE = 40;
    private static final long WORK_ON_WHOLE = 150_000;
    private static final long WORK_PER_REDUCTION = 20_000;
    private static final int MAX_BRICKS_PER_KERNEL = 32;
    private static final int KERNELS = 2;
    private static final int STARTS_PER_KERNEL = 16;
    private static final int MOVES = 120;

    /** Returns the same elements for the same blocks and shape. */
    public static GraverElements of(TreeFoldProgram program, Limit limit) {
        IntMatrix matrix = LinearSystem.of(program, limit).matrix();
        return Optional.of(matrix)
                .filter(any -> matrix.columns() <= MAX_COLUMNS_FOR_WHOLE)
                .flatMap(any -> OptionalWork.within(WORK_ON_WHOLE, limit, part -> Graver.basis(matrix, part)))
                .map(basis -> new GraverElements(basis, true))
                .orElseGet(() -> new Sampler(program, matrix, limit).sample());
    }

    /** Returns the elements in words, as in "all 12 Graver elements". */
    @Override
    public String toString() {
        return isWhole ? "all " + elements.size() + " Graver elements" : elements.size() + " sampled Graver elements";
    }

    /** Reduces the vectors of some lattice bases, and then the sums of the longest element so far with others. */
    private static final class Sampler {
        private final TreeFoldProgram program;
        private final IntMatrix matrix;
        private final Limit limit;
        private final Random random = new Random(1);
        private final List<IntVector> found = new ArrayList<>();
        private final Set<IntVector> known = new HashSet<>();
        private IntVector longest;

        Sampler(TreeFoldProgram program, IntMatrix matrix, Limit limit) {
            this.program = program;
            this.matrix = matrix;
            this.limit = limit;
            longest = IntVector.zero(matrix.columns());
        }

        GraverElements sample() {
            boolean hasKernel = false;
            for (int i = 0; i < KERNELS; i++) {
                List<IntVector> kernel = shuffledKernel();
                hasKernel |= !kernel.isEmpty();
                kernel.stream().limit(STARTS_PER_KERNEL).forEach(this::reduce);
            }
            if (found.isEmpty() && (hasKernel || program.bricks().size() > MAX_BRICKS_PER_KERNEL)) {
                throw new LimitReachedException("no kernel vector was found that is short enough to reduce");
            }
            for (int move = 0; move < MOVES && !found.isEmpty(); move++) {
                reduce(longest.plus(random.nextBoolean() ? cancelling() : transfer()));
            }
            return new GraverElements(found, found.isEmpty());
        }

        /** Each order of the columns has another Hermite basis, whose vectors are mostly circuits. */
        private List<IntVector> shuffledKernel() {
            int width = program.width();
            int bricks = Math.min(program.bricks().size(), MAX_BRICKS_PER_KERNEL);
            int first = random.nextInt(program.bricks().size() - bricks + 1);
            List<Integer> order = new ArrayList<>(IntStream.range(first * width, (first + bricks) * width)
                    .boxed()
                    .toList());
            Collections.shuffle(order, random);
            List<IntVector> kernel = new ArrayList<>();
            for (IntVector z : Kernel.basis(
                    IntMatrix.ofColumns(
                            matrix.rows(), order.stream().map(matrix::column).toList()),
                    limit)) {
                List<BigInteger> entries = new ArrayList<>(Collections.nCopies(matrix.columns(), BigInteger.ZERO));
                IntStream.range(0, z.size()).forEach(j -> entries.set(order.get(j), z.get(j)));
                kernel.add(IntVector.of(entries));
            }
            Collections.shuffle(kernel, random);
            return kernel;
        }

        /** Returns a known element that points against the longest, since a conformal sum would only fall apart. */
        private IntVector cancelling() {
            limit.spend((long) found.size() * longest.size() / 8);
            List<IntVector> others =
                    found.stream().filter(g -> g.dot(longest).signum() != 0).toList();
            IntVector other = others.get(random.nextInt(others.size()));
            return other.times(-other.dot(longest).signum());
        }

        /** Returns the kernel vector that moves one summand of a brick to a sibling, where the rows cannot tell. */
        private IntVector transfer() {
            List<IntVector> bricks = Assembly.split(program, longest);
            int[] nonzero = IntStream.range(0, bricks.size())
                    .filter(i -> !bricks.get(i).isZero())
                    .toArray();
            int from = nonzero[random.nextInt(nonzero.length)];
            int to = program.nodes().stream()
                    .filter(node ->
                            node.depth() == program.blocks().size() - 2 && node.from() <= from && from < node.to())
                    .mapToInt(parent -> parent.from() + random.nextInt(parent.to() - parent.from()))
                    .findFirst()
                    .orElse(from);
            List<IntVector> summands = new ConformalReduction(
                            program.blocks().get(program.blocks().size() - 1), limit)
                    .decompose(bricks.get(from));
            IntVector summand = summands.get(random.nextInt(summands.size()));
            return Assembly.join(IntStream.range(0, bricks.size())
                    .mapToObj(i -> summand.times((i == to ? 1 : 0) - (i == from ? 1 : 0)))
                    .toList());
        }

        private void reduce(IntVector z) {
            List<IntVector> parts = known.contains(z)
                    ? List.of(z)
                    : OptionalWork.within(
                                    WORK_PER_REDUCTION,
                                    limit,
                                    part -> new ConformalReduction(matrix, part).decompose(z))
                            .orElse(List.of());
            for (IntVector g : parts) {
                if (known.add(g)) {
                    found.add(g);
                }
                longest = length(g) >= length(longest) ? g : longest;
            }
        }

        /** The 1-norm, with a point for each nonzero brick. */
        private long length(IntVector g) {
            int[] support = IntStream.range(0, g.size())
                    .filter(j -> g.get(j).signum() != 0)
                    .toArray();
            return Arrays.stream(support)
                            .mapToLong(j -> g.get(j).abs().longValueExact())
                            .sum()
                    + Arrays.stream(support)
                            .map(j -> j / program.width())
                            .distinct()
                            .count();
        }
    }
}
