package dev.treefold.generate;

import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Random matrices of at least one row for a Graver solver to try. Most have a kernel of rank 2 or 3. */
public final class GraverMatrices {
    private static final long WORK_ON_A_BASIS = 100_000;

    private GraverMatrices() {}

    /** Returns whether the Graver basis is quickly found and has at most so many pairs. */
    public static boolean hasSmallBasis(IntMatrix matrix, int pairs) {
        try {
            return Graver.basis(matrix, Limit.ofWork(WORK_ON_A_BASIS)).size() <= 2 * pairs;
        } catch (LimitReachedException tooLarge) {
            return false;
        }
    }

    /** The more rows, the smaller the entries, since the kernel's grow as the minors do. */
    public static IntMatrix dense(SplitMix64 random, int columns) {
        int rows = rows(random, columns);
        int largest = random.upTo(1, rows == 1 ? 9 : rows == 2 ? 6 : rows == 3 ? 3 : 1);
        return matrix(random, rows, columns, random.oneIn(4) ? 0 : -largest, largest);
    }

    public static IntMatrix knapsack(SplitMix64 random, int columns) {
        return matrix(random, 1, columns, 1, random.pick(List.of(3, 6, 12, 30)));
    }

    public static IntMatrix signs(SplitMix64 random, int columns) {
        return matrix(random, Math.max(1, columns - random.between(1, 4)), columns, random.between(-1, 0), 1);
    }

    /** A column is a multiple of another, or rows depend on the others until there are as many as columns, or both. */
    public static IntMatrix degenerate(SplitMix64 random, int columns) {
        if (random.oneIn(6)) {
            return matrix(random, columns, columns, -2, 2);
        }
        IntMatrix start = dense(random, columns);
        List<IntVector> byColumn = Shrinking.indices(columns).map(start::column).toList();
        IntVector multiple = random.pick(byColumn).times(random.between(-1, 2));
        List<IntVector> rows = new ArrayList<>(Shrinking.rows(
                IntMatrix.ofColumns(start.rows(), Shrinking.with(byColumn, random.nextInt(columns), multiple))));
        for (int wanted = random.oneIn(2) ? columns : 0; rows.size() < wanted; ) {
            rows.add(
                    random.nextInt(rows.size() + 1),
                    random.pick(rows)
                            .times(random.between(-1, 1))
                            .plus(random.pick(rows).times(random.between(0, 1))));
        }
        return IntMatrix.ofRows(columns, rows);
    }

    /** Each variable is a multiple of the one before, so the kernel is one line, whose entries may pass 32 bits but not 48. */
    public static IntMatrix chain(SplitMix64 random, int columns) {
        long[][] rows = new long[Math.max(1, columns - 1)][columns];
        for (int row = 0; row < columns - 1; row++) {
            long most = 1L << Math.min(20, 47 / (columns - 1));
            rows[row][row] = random.between((most + 1) / 2, most);
            rows[row][row + 1] = random.oneIn(2) ? 1 : -1;
        }
        return IntMatrix.of(rows);
    }

    private static int rows(SplitMix64 random, int columns) {
        return Math.max(1, columns - (random.oneIn(3) ? 3 : 2));
    }

    private static IntMatrix matrix(SplitMix64 random, int rows, int columns, int least, int most) {
        return IntMatrix.ofRows(
                columns,
                Stream.generate(() -> MatrixGenerator.vector(random, columns, least, most))
                        .limit(rows)
                        .toList());
    }
}
