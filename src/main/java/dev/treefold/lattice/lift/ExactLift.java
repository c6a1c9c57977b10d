package dev.treefold.lattice.lift;

import dev.treefold.lattice.Box;
import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.lift.ProjectAndLift.Generator;
import dev.treefold.limit.Limit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Project-and-lift in numbers of any size. It holds one lattice vector for each ⊑-minimal vector of the lattice's
 * projection to the columns lifted so far. A new minimal vector of the next projection is the sum of two others that
 * agree in sign on the lifted columns and differ in sign on the new one.
 */
final class ExactLift {
    private final int width;
    private final Box box;
    private final long bytes;
    private final Limit limit;
    private final List<Integer> lifted = new ArrayList<>();
    private List<IntVector> minimal = new ArrayList<>();

    ExactLift(Box box, long bytes, Limit limit) {
        this.width = box.size();
        this.box = box;
        this.bytes = bytes;
        this.limit = limit;
    }

    List<IntVector> minimalVectors(List<Generator> generators) {
        for (Generator generator : generators) {
            lift(generator.pivot(), withPivot(generator.vector(), generator.pivot()));
        }
        for (int column = 0; column < width; column++) {
            if (!lifted.contains(column)) {
                lift(column, minimal);
            }
        }
        return minimal.stream().sorted().toList();
    }

    /** Under a pivot p a vector is fixed only modulo p, so it enters with an entry smaller than p in magnitude. */
    private List<IntVector> withPivot(IntVector generator, int column) {
        List<IntVector> start = new ArrayList<>(List.of(generator, generator.negate()));
        for (IntVector vector : minimal) {
            limit.spend(width);
            start.add(vector.minus(generator.times(vector.get(column).divide(generator.get(column)))));
        }
        return start;
    }

    private record Candidate(IntVector vector, BigInteger norm, BigInteger lastEntry) {}

    /** Candidates come by increasing norm, so whatever could reduce one has been kept before it is looked at. */
    private void lift(int column, List<IntVector> start) {
        Queue<Candidate> queue =
                new PriorityQueue<>(Comparator.comparing(Candidate::norm).thenComparing(Candidate::lastEntry));
        MemoryBudget memory = new MemoryBudget(bytes);
        List<IntVector> kept = new ArrayList<>();
        start.forEach(vector -> queue.add(candidate(vector, column, memory)));
        while (!queue.isEmpty()) {
            IntVector u = queue.remove().vector();
            if (isReducible(u, kept, column)) {
                continue;
            }
            kept.add(u);
            for (IntVector v : kept) {
                if (differInSign(u, v, column) && lifted.stream().noneMatch(c -> differInSign(u, v, c))) {
                    IntVector sum = u.plus(v);
                    if (!sum.isZero()
                            && lifted.stream().allMatch(c -> box.allows(c, sum.get(c)))
                            && !isReducible(sum, kept, column)) {
                        queue.add(candidate(sum, column, memory));
                    }
                }
            }
        }
        kept.removeIf(vector -> !box.allows(column, vector.get(column)));
        minimal = kept;
        lifted.add(column);
    }

    private Candidate candidate(IntVector vector, int column, MemoryBudget memory) {
        memory.add(vector);
        BigInteger norm = lifted.stream().map(c -> vector.get(c).abs()).reduce(BigInteger.ZERO, BigInteger::add);
        return new Candidate(vector, norm, vector.get(column).abs());
    }

    private boolean isReducible(IntVector vector, List<IntVector> kept, int column) {
        for (IntVector w : kept) {
            limit.spend(1);
            if (conformsAt(w, vector, column) && lifted.stream().allMatch(c -> conformsAt(w, vector, c))) {
                return true;
            }
        }
        return false;
    }

    private static boolean differInSign(IntVector u, IntVector v, int column) {
        return u.get(column).signum() * v.get(column).signum() < 0;
    }

    private static boolean conformsAt(IntVector w, IntVector vector, int column) {
        return w.get(column).signum() * w.get(column).compareTo(vector.get(column)) <= 0;
    }
}
