package dev.treefold.generate;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.Kernel;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.Interval;
import dev.treefold.program.Sparsity;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Random matrices, kernel vectors and blocks. */
public final class MatrixGenerator {
    /** Blocks are drawn again until λ and H are small enough, since both grow steeply with the entries and with τ. */
    private static final int MAX_DRAWS = 200;

    private static final long WORK_PER_DRAW = 6000;
    private static final long WORK_ON_KERNEL = 20_000_000;
    private static final long[] BLOCK_ENTRIES = {0, 0, 1, 1, 1, -1, -1, 2};

    private MatrixGenerator() {}

    public static IntVector vector(SplitMix64 random, int size, long least, long most) {
        return IntVector.generate(size, j -> BigInteger.valueOf(random.nextLong(least, most + 1)));
    }

    /** Returns a matrix of at least two columns whose kernel has a rank from 1 to about 4. */
    public static IntMatrix general(SplitMix64 random, int size) {
        int columns = random.upTo(size > 2 ? 3 : 2, size);
        int leastRank = columns > 2 && random.nextInt(8) > 0 ? 2 : 1;
        int rows = columns - random.upTo(leastRank, Math.min(columns - 1, 4));
        int largest = random.nextInt(2, rows == 1 ? 9 : rows == 2 ? 4 : 3);
        int least = random.oneIn(4) ? 0 : rows > 2 ? -1 : -largest;
        return IntMatrix.ofRows(
                columns,
                Stream.generate(() -> vector(random, columns, least, largest))
                        .limit(rows)
                        .toList());
    }

    /** Returns a basis of the kernel. A matrix too large for that makes a skipped case. */
    public static List<IntVector> kernel(IntMatrix matrix) {
        return Kernel.basis(matrix, Limit.ofWork(WORK_ON_KERNEL));
    }

    /** Returns a combination of a lattice's basis with factors up to this size, which is zero only if it must be. */
    public static IntVector combination(SplitMix64 random, List<IntVector> basis, int size, long largest) {
        IntVector sum = IntVector.zero(size);
        for (IntVector vector : basis) {
            sum = sum.plus(vector.times(random.nextLong(-largest, largest + 1)));
        }
        return sum.isZero() && !basis.isEmpty() ? basis.get(random.nextInt(basis.size())) : sum;
    }

    /** Returns blocks with λ from 2 up to a bound and with at most so many members of H. */
    public static List<IntMatrix> blocks(SplitMix64 random, int levels, int maxLambda, int maxH) {
        int minLambda = random.oneIn(5) ? 2 : 3;
        for (int draw = 0; draw < MAX_DRAWS; draw++) {
            List<IntMatrix> blocks = anyBlocks(random, levels);
            try {
                Limit limit = Limit.ofWork(WORK_PER_DRAW);
                BigInteger lambda = Sparsity.lambda(blocks, limit);
                if (Interval.of(minLambda, maxLambda).contains(lambda)
                        && Sparsity.sums(blocks, lambda, limit).size() <= maxH) {
                    return blocks;
                }
            } catch (LimitReachedException tooHard) {
                // The next draw may be easier.
            }
        }
        return Collections.nCopies(levels, IntMatrix.of(new long[] {1, 1}));
    }

    /** The rows of all levels together are about as many as the columns, so that each level constrains the next. */
    public static List<IntMatrix> anyBlocks(SplitMix64 random, int levels) {
        int[] rows = new int[levels];
        for (int depth = 0; depth < levels; depth++) {
            boolean empty = depth > 0 && random.nextInt(depth == levels - 1 ? 7 - levels : 8) == 0;
            rows[depth] = empty ? 0 : random.oneIn(6) ? 2 : 1;
        }
        int width = Math.max(2, Math.min(4, Arrays.stream(rows).sum() - rows[0] + random.nextInt(1, 3)));
        Supplier<IntVector> row = () ->
                IntVector.generate(width, j -> BigInteger.valueOf(BLOCK_ENTRIES[random.nextInt(BLOCK_ENTRIES.length)]));
        return Arrays.stream(rows)
                .mapToObj(count -> IntMatrix.ofRows(
                        width, Stream.generate(row).limit(count).toList()))
                .toList();
    }
}
