package dev.treefold.program.search;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.size.SizeLimits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lists the values of one brick that keep to its bounds and to its leaf's rows, one variable after another. */
final class BrickPoints {
    private BrickPoints() {}

    private record Partial(IntVector residual, @Nullable LinkedPath<BigInteger> values) {}

    /** Throws a {@link LimitReachedException} if there are too many, or if it cannot tell that they are finitely many. */
    static List<IntVector> of(IntMatrix block, IntVector rhs, Brick brick, Limit limit) {
        List<List<Interval>> later = reachOfLaterColumns(block, brick);
        List<Partial> partials = List.of(new Partial(rhs, null));
        for (int j = 0; j < block.columns(); j++) {
            IntVector column = block.column(j);
            List<Partial> next = new ArrayList<>();
            for (Partial partial : partials) {
                limit.spend(1);
                Interval range = range(brick.bounds().get(j), column, partial.residual(), later.get(j));
                if (!range.isFinite()) {
                    throw new LimitReachedException("a brick's values have no finite bounds");
                }
                BigInteger last = range.upper().orElseThrow();
                for (BigInteger v = range.lower().orElseThrow(); v.compareTo(last) <= 0; v = v.add(BigInteger.ONE)) {
                    limit.spend(1);
                    next.add(new Partial(
                            partial.residual().minus(column.times(v)), new LinkedPath<>(partial.values(), v)));
                    SizeLimits.require(
                            (long) next.size() * block.columns(), SizeLimits.ENTRIES, "entries for one brick's values");
                }
            }
            partials = next;
        }
        return partials.stream()
                .filter(partial -> partial.residual().isZero())
                .map(partial -> IntVector.of(LinkedPath.list(partial.values())))
                .toList();
    }

    /** Returns, for each column and row, the range of what the columns after it add to the row. */
    private static List<List<Interval>> reachOfLaterColumns(IntMatrix block, Brick brick) {
        List<List<Interval>> later = new ArrayList<>();
        List<Interval> reach = new ArrayList<>(Collections.nCopies(block.rows(), Interval.of(0, 0)));
        for (int j = block.columns() - 1; j >= 0; j--) {
            later.add(List.copyOf(reach));
            for (int row = 0; row < block.rows(); row++) {
                reach.set(
                        row,
                        reach.get(row).plus(block.get(row, j), brick.bounds().get(j)));
            }
        }
        Collections.reverse(later);
        return later;
    }

    /** Narrows a variable to the values that leave every row a residual within the later columns' reach. */
    private static Interval range(Interval bounds, IntVector column, IntVector residual, List<Interval> later) {
        Optional<BigInteger> lower = bounds.lower();
        Optional<BigInteger> upper = bounds.upper();
        for (int row = 0; row < column.size(); row++) {
            BigInteger entry = column.get(row);
            BigInteger rest = residual.get(row);
            if (entry.signum() != 0) {
                // Rounding towards zero can only let in one value too many, which the last filter removes.
                Interval reach = later.get(row);
                Optional<BigInteger> least =
                        reach.end(entry).map(end -> rest.subtract(end).divide(entry));
                Optional<BigInteger> most =
                        reach.end(entry.negate()).map(end -> rest.subtract(end).divide(entry));
                lower = lower.isPresent() ? Optional.of(lower.get().max(least.orElse(lower.get()))) : least;
                upper = upper.isPresent() ? Optional.of(upper.get().min(most.orElse(upper.get()))) : most;
            }
        }
        return new Interval(lower, upper);
    }
}
