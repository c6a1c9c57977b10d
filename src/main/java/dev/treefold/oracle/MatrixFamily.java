package dev.treefold.oracle;

import dev.treefold.generate.GraverMatrices;
import dev.treefold.generate.SplitMix64;
import dev.treefold.lattice.IntMatrix;
import org.apache.commons.lang3.Validate;

/**
 * The families of matrices for Graver solvers. The size is the number of columns. A matrix is drawn again, up to 100
 * times, until its basis has at most size² pairs, so that a plain solver can keep up.
 */
public enum MatrixFamily implements Family {
    DENSE("matrices of small entries, whose kernels have rank 2 or 3"),
    KNAPSACKS("matrices of one positive row"),
    SIGNS("matrices of 0 and 1, and perhaps -1"),
    DEGENERATE("matrices with zero or parallel columns, dependent rows, or no kernel"),
    CHAINS("matrices whose one pair of vectors has entries past 32 bits");

    private static final int MOST_COLUMNS = 30;
    private static final int MOST_DRAWS = 100;

    private final String description;

    MatrixFamily(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public int largestSize() {
        return MOST_COLUMNS;
    }

    /**
     * Returns a matrix with this many columns and at least one row.
     *
     * @throws IllegalArgumentException unless the size is from 1 to {@link #largestSize}
     */
    public IntMatrix generate(int size, long seed) {
        Validate.inclusiveBetween(1, largestSize(), size, "the size must be from 1 to " + largestSize());
        SplitMix64 random = new SplitMix64(seed, name());
        IntMatrix matrix = draw(random, size);
        for (int draws = 1; draws < MOST_DRAWS && !GraverMatrices.hasSmallBasis(matrix, size * size); draws++) {
            matrix = draw(random, size);
        }
        return matrix;
    }

    private IntMatrix draw(SplitMix64 random, int size) {
        return switch (this) {
            case DENSE -> GraverMatrices.dense(random, size);
            case KNAPSACKS -> GraverMatrices.knapsack(random, size);
            case SIGNS -> GraverMatrices.signs(random, size);
            case DEGENERATE -> GraverMatrices.degenerate(random, size);
            case CHAINS -> GraverMatrices.chain(random, size);
        };
    }
}
