package dev.treefold.oracle;

import dev.treefold.generate.Applications;
import dev.treefold.generate.SparseProgramGenerator;
import dev.treefold.generate.SparseProgramGenerator.Trait;
import dev.treefold.generate.SplitMix64;
import dev.treefold.program.TreeFoldProgram;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.Validate;

/**
 * The families of tree-fold programs. The size is the number of bricks. An {@linkplain #isApplication application} is always
 * feasible, and of the other programs about one in five has a spoilt row.
 */
public enum ProgramFamily implements Family {
    N_FOLD("programs of two levels"),
    TREE_FOLD("programs of three or four levels"),
    INEQUALITIES("programs whose rows are all <="),
    HUGE_NUMBERS("programs with values past 32 bits, or costs that a double cannot hold"),
    WIDE_BOUNDS("programs with bounds up to 10^9, which need long steps"),
    OPEN_BOUNDS("programs with missing bounds and blocks without rows, often unbounded"),
    SCHEDULING("programs that put jobs of a few lengths on machines", Applications::scheduling),
    CLOSEST_STRING("programs for the string nearest to three or four others", Applications::closestString),
    THREE_WAY_TABLES("programs for the cheapest table with given line sums", Applications::threeWayTable),
    FREIGHT("programs that ship two goods from suppliers to two depots", Applications::freight),
    CENSUS("programs that make noisy counts agree on three levels", Applications::census),
    NESTED_BUDGETS("programs with a budget at every node of three levels", Applications::nestedBudgets),
    ASSIGNMENT("programs of generalised assignment; leaves have their own blocks", Applications::assignment),
    DIVISIONS("programs of nested budgets; leaves have their own blocks and widths", Applications::divisions);

    /** Up to this size, the bounds of an {@linkplain #isEnumerable enumerable} program hold at most 10,000 points. */
    public static final int ENUMERABLE_SIZE = SparseProgramGenerator.ENUMERABLE_SIZE;

    private static final int MOST_BRICKS = 200_000;

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // A reference to a method has no state.
    private final Optional<Function<Applications, TreeFoldProgram>> application;

    ProgramFamily(String description) {
        this.description = description;
        application = Optional.empty();
    }

    ProgramFamily(String description, Function<Applications, TreeFoldProgram> application) {
        this.description = description;
        this.application = Optional.of(application);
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
        return !isApplication() && Trait.valueOf(name()).isEnumerable();
    }

    /** Returns whether the programs model a problem from practice. Such a family is drawn on only when it is named. */
    public boolean isApplication() {
        return application.isPresent();
    }

    /**
     * Returns a program with this many bricks.
     *
     * @throws IllegalArgumentException unless the size is from 1 to {@link #largestSize}
     */
    public TreeFoldProgram generate(int size, long seed) {
        Validate.inclusiveBetween(1, largestSize(), size, "the size must be from 1 to " + largestSize());
        SplitMix64 random = new SplitMix64(seed, name());
        return application
                .map(kind -> kind.apply(new Applications(random, size)))
                .orElseGet(() -> new SparseProgramGenerator(Trait.valueOf(name()), size, random).build());
    }
}
