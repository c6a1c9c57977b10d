package dev.treefold.io.mip;

import dev.treefold.io.mip.LinearModel.Relation;
import dev.treefold.io.mip.LinearModel.Sum;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.Node;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A tree-fold program written out row by row. */
public final class ProgramModel {
    private static final BigInteger EXACT_IN_A_DOUBLE = BigInteger.ONE.shiftLeft(53);

    private static final List<String> HEADING = List.of(
            "A tree-fold program. xB_J is variable J of brick B, and nV_R is row R of",
            "node V. Bricks count from left to right and nodes depth first, all from 0.");

    private final TreeFoldProgram program;
    private final LinearModel.Builder model = new LinearModel.Builder();
    private final int[] firstColumn;
    private int columns;
    private Optional<String> rounded = Optional.empty();

    private ProgramModel(TreeFoldProgram program) {
        this.program = program;
        firstColumn = new int[program.bricks().size()];
    }

    /** Builds the model, and warns if it has a number that a floating-point solver will round. */
    public static LinearModel of(TreeFoldProgram program, Consumer<String> warnings) {
        LinearModel.requireColumns(program.bricks().stream()
                .mapToLong(brick -> brick.cost().size())
                .sum());
        ProgramModel builder = new ProgramModel(program);
        for (int i = 0; i < program.bricks().size(); i++) {
            builder.addColumns(i);
        }
        for (int v = 0; v < program.nodes().size(); v++) {
            builder.addRows(v);
        }
        LinearModel model = builder.model.build(HEADING, Stream::empty);
        builder.rounded.ifPresent(place -> warnings.accept(place + " is past 2^53, where a double no longer holds every"
                + " whole number. The file is exact, but a floating-point solver will round it; check its point with"
                + " verify"));
        return model;
    }

    private void addColumns(int i) {
        Brick brick = program.bricks().get(i);
        firstColumn[i] = columns;
        for (int j = 0; j < brick.cost().size(); j++) {
            String name = "x" + i + "_" + j;
            Interval bounds = brick.bounds().get(j);
            OptionalLong lower = end(bounds.lower(), name);
            OptionalLong upper = end(bounds.upper(), name);
            long cost = number(brick.cost().get(j), () -> "the cost of " + name);
            model.column(name, BigDecimal.valueOf(cost), lower, bounds.isEmpty() ? OptionalLong.empty() : upper);
            if (bounds.isEmpty()) {
                // Readers refuse bounds that cross, where the program is merely infeasible.
                model.row("u" + i + "_" + j, new Sum().plus(1, columns), Relation.AT_MOST, upper.orElseThrow());
            }
            columns++;
        }
    }

    private OptionalLong end(Optional<BigInteger> bound, String column) {
        return bound.isEmpty()
                ? OptionalLong.empty()
                : OptionalLong.of(number(bound.get(), () -> "a bound of " + column));
    }

    private void addRows(int v) {
        Node node = program.nodes().get(v);
        Relation relation = program.sense() == TreeFoldProgram.Sense.EQUAL ? Relation.EQUAL : Relation.AT_MOST;
        for (int row = 0; row < node.rhs().size(); row++) {
            String name = "n" + v + "_" + row;
            Supplier<String> place = () -> "a coefficient of " + name;
            Sum sum = new Sum();
            for (int i = node.from(); i < node.to(); i++) {
                IntMatrix block = program.blocksOf(i).get(node.depth());
                for (int j = 0; j < block.columns(); j++) {
                    sum.plus(number(block.get(row, j), place), firstColumn[i] + j);
                }
            }
            model.row(name, sum, relation, number(node.rhs().get(row), () -> "the right-hand side of " + name));
        }
    }

    /** Solvers take numbers from 10^20 on for infinite, so a larger one would change the program outright. */
    private long number(BigInteger value, Supplier<String> place) {
        BigInteger size = value.abs();
        if (size.bitLength() >= Long.SIZE) {
            throw new ModelTooLargeException(
                    place.get() + " is past 2^63, and a floating-point solver would round it or take it for infinite");
        }
        if (rounded.isEmpty() && size.compareTo(EXACT_IN_A_DOUBLE) > 0) {
            rounded = Optional.of(place.get());
        }
        return value.longValueExact();
    }
}
