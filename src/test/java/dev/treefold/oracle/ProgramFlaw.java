package dev.treefold.oracle;

import dev.treefold.lattice.IntVector;
import dev.treefold.program.Interval;
import dev.treefold.program.Node;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramAnswer.Status;
import dev.treefold.program.TreeFoldProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A brute-force solver of bounded programs in 64 bits, and the mistakes that can be planted in it. */
public enum ProgramFlaw {
    NONE,
    UPPER_BOUND_EXCLUDED,
    NEVER_NEGATIVE,
    SENSE_IGNORED,
    MIDDLE_LEVELS_IGNORED,
    FIRST_ROWS_ONLY,
    COSTS_OF_32_BITS,
    DOUBLES,
    FIRST_FEASIBLE,
    MAXIMISES,
    ONE_BRICK_STEPS;

    public ProgramAnswer solve(TreeFoldProgram program) {
        int width = program.width();
        List<long[]> feasible = new ArrayList<>();
        enumerate(program, new long[program.bricks().size() * width], 0, feasible);
        Optional<List<IntVector>> point = choose(program, feasible)
                .map(x -> IntStream.range(0, program.bricks().size())
                        .mapToObj(i -> IntVector.of(Arrays.copyOfRange(x, i * width, (i + 1) * width)))
                        .toList());
        return new ProgramAnswer(
                point.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, point, Optional.empty(), Optional.empty(), "");
    }

    private Optional<long[]> choose(TreeFoldProgram program, List<long[]> feasible) {
        Comparator<long[]> cheaper = Comparator.comparingLong(x -> cost(program, x));
        if (this != ONE_BRICK_STEPS || feasible.isEmpty()) {
            return this == FIRST_FEASIBLE
                    ? feasible.stream().findFirst()
                    : feasible.stream().min(cheaper);
        }
        for (long[] at = feasible.get(0); ; ) {
            long[] from = at;
            at = feasible.stream()
                    .filter(to -> changedBricks(from, to, program.width()) <= 1)
                    .min(cheaper)
                    .orElseThrow();
            if (cheaper.compare(at, from) == 0) {
                return Optional.of(at);
            }
        }
    }

    private static long changedBricks(long[] from, long[] to, int width) {
        return IntStream.range(0, from.length)
                .filter(k -> from[k] != to[k])
                .map(k -> k / width)
                .distinct()
                .count();
    }

    private long cost(TreeFoldProgram program, long[] x) {
        long sum = 0;
        for (int k = 0; k < x.length; k++) {
            IntVector cost = program.bricks().get(k / program.width()).cost();
            sum += cost.get(k % program.width()).longValueExact() * x[k];
        }
        return switch (this) {
            case COSTS_OF_32_BITS -> (int) sum;
            case DOUBLES -> (long) (double) sum;
            case MAXIMISES -> -sum;
            default -> sum;
        };
    }

    private void enumerate(TreeFoldProgram program, long[] x, int k, List<long[]> feasible) {
        int width = program.width();
        for (Node node : program.nodes()) {
            if (node.to() * width == k && !holds(program, node, x)) {
                return;
            }
        }
        if (k == x.length) {
            feasible.add(x.clone());
            return;
        }
        Interval bound = program.bricks().get(k / width).bounds().get(k % width);
        long lower = bound.lower().orElseThrow().longValueExact();
        long upper = bound.upper().orElseThrow().longValueExact() - (this == UPPER_BOUND_EXCLUDED ? 1 : 0);
        for (x[k] = this == NEVER_NEGATIVE ? Math.max(0, lower) : lower; x[k] <= upper; x[k]++) {
            enumerate(program, x, k + 1, feasible);
        }
    }

    private boolean holds(TreeFoldProgram program, Node node, long[] x) {
        if (this == MIDDLE_LEVELS_IGNORED && node.depth() > 0 && !program.isLeaf(node)) {
            return true;
        }
        int width = program.width();
        boolean equation = this == SENSE_IGNORED || program.sense() == TreeFoldProgram.Sense.EQUAL;
        for (int row = 0; row < (this == FIRST_ROWS_ONLY ? 1 : node.rhs().size()); row++) {
            long excess = -node.rhs().get(row).longValueExact();
            for (int k = node.from() * width; k < node.to() * width; k++) {
                excess += program.blocks().get(node.depth()).get(row, k % width).longValueExact() * x[k];
            }
            if (excess > 0 || (equation && excess < 0)) {
                return false;
            }
        }
        return true;
    }
}
