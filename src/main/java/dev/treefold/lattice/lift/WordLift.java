package dev.treefold.lattice.lift;

import dev.treefold.lattice.Box;
import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.lift.ProjectAndLift.Generator;
import dev.treefold.limit.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The fast twin of {@link ExactLift}, in machine words. It throws {@link ArithmeticException} before a number can wrap.
 * Columns are swapped as they are lifted, so that the lifted ones are always the first entries of every vector.
 */
final class WordLift {
    private final WordBox box;
    private final long bytes;
    private final Limit limit;
    /** The matrix's column at each place of a vector. */
    private final int[] columnAt;

    private List<long[]> minimal = new ArrayList<>();

    WordLift(Box box, long bytes, Limit limit) {
        this.box = new WordBox(box);
        this.bytes = bytes;
        this.limit = limit;
        columnAt = new int[box.size()];
        Arrays.setAll(columnAt, place -> place);
    }

    List<IntVector> minimalVectors(List<Generator> generators) {
        for (int place = 0; place < generators.size(); place++) {
            Generator generator = generators.get(place);
            swap(place, ArrayUtils.indexOf(columnAt, generator.pivot()));
            long[] row = new long[columnAt.length];
            Arrays.setAll(row, i -> generator.vector().get(columnAt[i]).longValueExact());
            liftPivot(place, WordVectors.requireSmall(row));
        }
        for (int place = generators.size(); place < columnAt.length; place++) {
            swap(place, cheapestPlace(place));
            lift(place);
        }
        return inMatrixOrder();
    }

    private void liftPivot(int place, long[] generator) {
        for (int i = minimal.size() - 1; i >= 0; i--) {
            long[] vector = minimal.get(i);
            if (vector[place] != 0) {
                limit.spend(vector.length);
                long[] least = WordVectors.minusMultiple(vector, vector[place] / generator[place], generator);
                minimal.set(i, least);
                if (least[place] != 0) {
                    minimal.add(WordVectors.minusMultiple(least, Long.signum(least[place]), generator));
                }
            }
        }
        // Every entry in this column is now smaller than the pivot, so the generator takes no part in the completion.
        lift(place);
        Stream.of(generator, WordVectors.negate(generator))
                .filter(vector -> box.allows(vector, place))
                .forEach(minimal::add);
    }

    private void lift(int place) {
        if (pairs(place) > 0) {
            minimal = new LiftStep(place, box, new MemoryBudget(bytes), limit).complete(minimal);
        }
        minimal.removeIf(vector -> !box.allows(vector, place));
    }

    private int cheapestPlace(int from) {
        int best = from;
        long fewest = Long.MAX_VALUE;
        for (int place = from; place < columnAt.length && fewest > 0; place++) {
            long pairs = pairs(place);
            if (pairs < fewest) {
                best = place;
                fewest = pairs;
            }
        }
        return best;
    }

    /** Counts the pairs of vectors that differ in sign at a place. */
    private long pairs(int place) {
        limit.spend(minimal.size());
        long[] bySign = new long[3];
        for (long[] vector : minimal) {
            bySign[Long.signum(vector[place]) + 1]++;
        }
        return bySign[0] * bySign[2];
    }

    private void swap(int place, int other) {
        ArrayUtils.swap(columnAt, place, other);
        box.swap(place, other);
        for (long[] vector : minimal) {
            ArrayUtils.swap(vector, place, other);
        }
    }

    private List<IntVector> inMatrixOrder() {
        for (long[] vector : minimal) {
            long[] entries = vector.clone();
            for (int place = 0; place < entries.length; place++) {
                vector[columnAt[place]] = entries[place];
            }
        }
        minimal.sort((u, v) -> {
            limit.spend(1);
            return Arrays.compare(u, v);
        });
        return minimal.stream().map(IntVector::of).toList();
    }
}
