package dev.treefold.generate;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.Kernel;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.Interval;
import dev.treefold.program.Sparsity;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Random matrices, kernel vectors and blocks. */
public final class MatrixGenerator {
    /** Blocks are drawn again until λ and H are small enough, since both grow steeply with the entries and with τ. */
    private static final int MAX_DRAWS = 200;

    private static final long WORK_PER_DRAW = 6000;
    private static final long WORK_ON_KERNEL = 20_000_000;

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
        return blocks(random, levels, random.between(2, Math.min(maxLambda, 4)), maxLambda, OptionalInt.of(maxH));
    }

    /** Returns blocks with λ in a range, or failing that the nearest below it that were drawn. */
    public static List<IntMatrix> blocks(
            SplitMix64 random, int levels, int minLambda, int maxLambda, OptionalInt maxH) {
        List<IntMatrix> nearest = Collections.nCopies(levels, IntMatrix.of(new long[] {1, 1}));
        for (int draw = 0, reached = 1; draw < MAX_DRAWS && reached < minLambda; draw++) {
            List<IntMatrix> blocks =
                    anyBlocks(random, levels, minLambda > 4 ? random.between(2, 2 + minLambda / levels / 2) : 2);
            OptionalInt lambda = lambda(blocks, maxLambda, maxH);
            if (lambda.orElse(0) > reached) {
                reached = lambda.getAsInt();
                nearest = blocks;
            }
        }
        return nearest;
    }

    /** Returns λ, unless it or H is past its bound or takes long to find. */
    public static OptionalInt lambda(List<IntMatrix> blocks, int maxLambda, OptionalInt maxH) {
        try {
            Limit limit = Limit.ofWork(WORK_PER_DRAW);
            BigInteger lambda = Sparsity.lambda(blocks, limit);
            boolean fits = Interval.of(0, maxLambda).contains(lambda)
                    && (maxH.isEmpty() || Sparsity.sums(blocks, lambda, limit).size() <= maxH.getAsInt());
            return fits ? OptionalInt.of(lambda.intValueExact()) : OptionalInt.empty();
        } catch (LimitReachedException tooHard) {
            return OptionalInt.empty();
        }
    }

    /** Returns blocks with entries from −2 to 2, and with any λ. */
    public static List<IntMatrix> anyBlocks(SplitMix64 random, int levels) {
        return anyBlocks(random, levels, 2);
    }

    /** The rows of all levels together are about as many as the columns, so that each level constrains the next. */
    private static List<IntMatrix> anyBlocks(SplitMix64 random, int levels, int largest) {
        int[] rows = new int[levels];
        for (int depth = 0; depth < levels; depth++) {
            boolean empty = random.oneIn(
                    depth == 0 ? 12 : depth == levels - 1 ? Math.max(2, 7 - levels) : Math.max(2, 10 - levels));
            rows[depth] = empty ? 0 : random.oneIn(6) ? (random.oneIn(4) ? 3 : 2) : 1;
        }
        int width =
                Math.max(2, Math.min(random.between(4, 5), Arrays.stream(rows).sum() - rows[0] + random.between(1, 2)));
        int zeros = random.between(1, width - 1);
        LongSupplier entry = () -> random.nextInt(zeros + 2) < zeros
                ? 0
                : (random.oneIn(3) ? -1L : 1L) * (random.oneIn(largest > 2 ? 2 : 5) ? random.between(2, largest) : 1);
        Supplier<IntVector> row =
                () -> IntVector.of(LongStream.generate(entry).limit(width).toArray());
        return Arrays.stream(rows)
                .mapToObj(count -> IntMatrix.ofRows(
                        width, Stream.generate(row).limit(count).toList()))
                .toList();
    }

    /** Half the time, makes a column zero or a multiple of another, or adds a row that depends on the others. */
    public static IntMatrix degenerate(SplitMix64 random, IntMatrix matrix) {
        List<IntVector> columns =
                Shrinking.indices(matrix.columns()).map(matrix::column).toList();
        List<IntVector> rows = new ArrayList<>(Shrinking.rows(matrix));
        return switch (random.nextInt(4)) {
            case 0 ->
                IntMatrix.ofColumns(
                        matrix.rows(),
                        Shrinking.with(
                                columns,
                                random.nextInt(columns.size()),
                                random.pick(columns).times(random.between(-1, 2))));
            case 1 -> {
                rows.add(
                        random.between(0, rows.size()),
                        combination(random, rows, columns.size(), 1).times(random.between(0, 2)));
                yield IntMatrix.ofRows(columns.size(), rows);
            }
            default -> matrix;
        };
    }
}
