package dev.treefold.oracle;

import dev.treefold.generate.SparseProgramGenerator;
import dev.treefold.generate.SparseProgramGenerator.Trait;
import dev.treefold.generate.SplitMix64;
import dev.treefold.program.TreeFoldProgram;
import org.apache.commons.lang3.Validate;

/** The families of tree-fold programs. The size is the number of bricks. About one program in five has a spoilt row. */
public enum ProgramFamily implements Family {
    N_FOLD("programs of two levels"),
    TREE_FOLD("programs of three or four levels"),
    INEQUALITIES("programs whose rows are all <="),
    HUGE_NUMBERS("programs with values past 32 bits, or costs that a double cannot hold"),
    WIDE_BOUNDS("programs with bounds up to 10^9, which need long steps"),
    OPEN_BOUNDS("programs with missing bounds and blocks without rows, often unbounded");

    /** Up to this size, the bounds of an {@linkplain #isEnumerable enumerable} program hold at most 10,000 points. */
    public static final int ENUMERABLE_SIZE = SparseProgramGenerator.ENUMERABLE_SIZE;

    private static final int MOST_BRICKS = 200_000;

    private final String description;

    ProgramFamily(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public int largestSize() {
        return MOST_BRICKS;
    }

    /** Returns whether every variable has at most four values, so that brute force can solve a small program. */
    public boolean isEnumerable() {
        return Trait.valueOf(name()).isEnumerable();
    }

    /**
     * Returns a program with this many bricks.
     *
     * @throws IllegalArgumentException unless the size is from 1 to {@link #largestSize}
     */
    public TreeFoldProgram generate(int size, long seed) {
        Validate.inclusiveBetween(1, largestSize(), size, "the size must be from 1 to " + largestSize());
        return new SparseProgramGenerator(Trait.valueOf(name()), size, new SplitMix64(seed, name())).build();
    }
}
