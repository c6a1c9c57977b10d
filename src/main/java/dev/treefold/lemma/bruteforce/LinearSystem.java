package dev.treefold.lemma.bruteforce;

import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.Assembly;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.Node;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An integer program with its structure forgotten. It is written out from the definition of a tree-fold program, apart
 * from {@link Assembly#matrix} and {@link TreeFoldProgram#violation}, on which the code under check relies.
 *
 * @param atMost whether the rows say Ax ≤ b rather than Ax = b
 */
public record LinearSystem(IntMatrix matrix, IntVector rhs, boolean atMost, IntVector cost, List<Interval> bounds) {
    private static final long MAX_ENTRIES = 4_000_000;

    public static LinearSystem of(TreeFoldProgram program, Limit limit) {
        List<Interval> bounds = program.bricks().stream()
                .flatMap(brick -> brick.bounds().stream())
                .toList();
        IntVector rhs = Assembly.join(program.nodes().stream().map(Node::rhs).toList());
        spendOnEntries((long) rhs.size() * bounds.size(), limit);
        List<IntVector> zeros = program.bricks().stream()
                .map(brick -> IntVector.zero(brick.cost().size()))
                .toList();
        List<IntVector> rows = new ArrayList<>();
        for (Node node : program.nodes()) {
            for (int r = 0; r < node.rhs().size(); r++) {
                List<IntVector> row = new ArrayList<>(zeros);
                for (int i = node.from(); i < node.to(); i++) {
                    row.set(i, program.blocksOf(i).get(node.depth()).row(r));
                }
                rows.add(Assembly.join(row));
            }
        }
        return new LinearSystem(
                IntMatrix.ofRows(bounds.size(), rows),
                rhs,
                program.sense() == TreeFoldProgram.Sense.AT_MOST,
                Assembly.join(program.bricks().stream().map(Brick::cost).toList()),
                bounds);
    }

    private static void spendOnEntries(long entries, Limit limit) {
        if (entries > MAX_ENTRIES) {
            throw new LimitReachedException("the assembled matrix has more than " + MAX_ENTRIES + " entries");
        }
        limit.spend(entries);
    }

    /** Returns the system whose points are the kernel vectors y ⊑ z. */
    public static LinearSystem kernelBelow(IntMatrix matrix, IntVector z) {
        List<Interval> box = IntStream.range(0, z.size())
                .mapToObj(
                        j -> Interval.of(z.get(j).min(BigInteger.ZERO), z.get(j).max(BigInteger.ZERO)))
                .toList();
        return new LinearSystem(matrix, IntVector.zero(matrix.rows()), false, IntVector.zero(z.size()), box);
    }

    /** Joins bricks into one vector, if they have the number and the width that the program asks for. */
    public static Optional<IntVector> joined(TreeFoldProgram program, List<IntVector> bricks) {
        return bricks.size() == program.bricks().size()
                        && IntStream.range(0, bricks.size())
                                .allMatch(i -> bricks.get(i).size()
                                        == program.bricks().get(i).cost().size())
                ? Optional.of(Assembly.join(bricks))
                : Optional.empty();
    }

    public int size() {
        return bounds.size();
    }

    public LinearSystem within(List<Interval> other) {
        return new LinearSystem(matrix, rhs, atMost, cost, other);
    }

    /** Returns a system of equations. An inequality gains a slack variable, after the others. */
    public LinearSystem asEquations(Limit limit) {
        if (!atMost) {
            return this;
        }
        int count = matrix.rows();
        spendOnEntries((long) count * count, limit);
        List<IntVector> rows = IntStream.range(0, count)
                .mapToObj(r -> Assembly.join(List.of(
                        matrix.row(r), IntVector.generate(count, j -> BigInteger.valueOf(j == r ? 1 : 0)))))
                .toList();
        return new LinearSystem(
                IntMatrix.ofRows(size() + count, rows),
                rhs,
                false,
                Assembly.join(List.of(cost, IntVector.zero(count))),
                Stream.concat(bounds.stream(), Collections.nCopies(count, Interval.atLeast(0)).stream())
                        .toList());
    }

    /** Returns the Graver elements that leave every variable with a single value alone. No other is ever a step. */
    public List<IntVector> movableBasis(Limit limit) {
        List<Integer> movable =
                IntStream.range(0, size()).filter(j -> !isFixed(j)).boxed().toList();
        List<IntVector> basis = Graver.basis(
                IntMatrix.ofColumns(
                        matrix.rows(), movable.stream().map(matrix::column).toList()),
                limit);
        limit.spend((long) basis.size() * size());
        int[] place = IntStream.range(0, size())
                .map(j -> Collections.binarySearch(movable, j))
                .toArray();
        return basis.stream()
                .map(g -> IntVector.generate(size(), j -> place[j] < 0 ? BigInteger.ZERO : g.get(place[j])))
                .toList();
    }

    boolean isFixed(int j) {
        return bounds.get(j).isFinite()
                && bounds.get(j).lower().equals(bounds.get(j).upper());
    }

    public boolean isFeasible(IntVector x) {
        return isWithinBounds(x) && satisfies(matrix.times(x).minus(rhs));
    }

    public boolean isWithinBounds(IntVector x) {
        return IntStream.range(0, size()).allMatch(j -> bounds.get(j).contains(x.get(j)));
    }

    /** Returns whether a feasible point can follow this direction for ever, at a falling cost. */
    public boolean isRay(IntVector direction) {
        return cost.dot(direction).signum() < 0
                && satisfies(matrix.times(direction))
                && IntStream.range(0, size())
                        .allMatch(j -> boundAhead(j, direction).isEmpty());
    }

    private boolean satisfies(IntVector excess) {
        return atMost
                ? IntStream.range(0, excess.size()).allMatch(r -> excess.get(r).signum() <= 0)
                : excess.isZero();
    }

    /** Returns the largest γ that keeps x + γg within the bounds, as x is, if a bound limits it. */
    public Optional<BigInteger> longestStep(IntVector x, IntVector g) {
        Optional<BigInteger> longest = Optional.empty();
        for (int j = 0; j < size(); j++) {
            Optional<BigInteger> bound = boundAhead(j, g);
            if (bound.isPresent()) {
                BigInteger room = bound.get().subtract(x.get(j)).divide(g.get(j));
                longest = Optional.of(room.min(longest.orElse(room)));
            }
        }
        return longest;
    }

    private Optional<BigInteger> boundAhead(int j, IntVector direction) {
        return switch (direction.get(j).signum()) {
            case 1 -> bounds.get(j).upper();
            case -1 -> bounds.get(j).lower();
            default -> Optional.empty();
        };
    }
}
