package dev.treefold.lattice.lift;

import dev.treefold.limit.Limit;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Lifts one place: from the vectors that are minimal on the places before it, finds those that are minimal with it.
 *
 * <p>Vectors enter by increasing 1-norm on the earlier places and meet the partners that have entered. A sum that is
 * not minimal splits into two conformal parts, one of at most half its norm. Every minimal vector that small has
 * entered by then, so each sum is judged once and for all when it is formed.
 */
final class LiftStep {
    private final int last;
    private final WordBox box;
    private final MemoryBudget memory;
    private final Limit limit;
    private final PairSieve sieve;

    private final NavigableMap<Long, List<long[]>> waitingByNorm = new TreeMap<>();
    private final Set<LongBuffer> sums = new HashSet<>();
    // The vectors that have entered, by their sign at the last place.
    private final List<VectorIndex> negative = new ArrayList<>();
    private final List<VectorIndex> zero = new ArrayList<>();
    private final List<VectorIndex> positive = new ArrayList<>();

    LiftStep(int last, WordBox box, MemoryBudget memory, Limit limit) {
        this.last = last;
        this.box = box;
        this.memory = memory;
        this.limit = limit;
        sieve = new PairSieve(last);
    }

    List<long[]> complete(List<long[]> start) {
        start.forEach(this::enqueue);
        List<long[]> minimal = new ArrayList<>();
        while (!waitingByNorm.isEmpty()) {
            Map.Entry<Long, List<long[]>> level = waitingByNorm.pollFirstEntry();
            for (long[] u : level.getValue()) {
                enter(u, level.getKey());
            }
            for (long[] u : level.getValue()) {
                // With both signs present, the sums of a negative u are those of -u, negated.
                if (u[last] > 0 || (u[last] < 0 && !box.symmetric)) {
                    irreducibleSums(u, side(-u[last])).forEach(this::keep);
                }
            }
            minimal.addAll(level.getValue());
        }
        return minimal;
    }

    private void enqueue(long[] vector) {
        limit.spend(vector.length);
        memory.add(vector);
        waitingByNorm
                .computeIfAbsent(WordVectors.norm(vector, last), norm -> new ArrayList<>())
                .add(vector);
    }

    private List<VectorIndex> side(long entry) {
        return entry == 0 ? zero : entry > 0 ? positive : negative;
    }

    private void enter(long[] vector, long norm) {
        List<VectorIndex> side = side(vector[last]);
        if (side.isEmpty() || side.get(side.size() - 1).isFull()) {
            side.add(new VectorIndex(last + 1, norm));
        }
        side.get(side.size() - 1).add(vector);
    }

    /** The caller stores the sums: with the collections inlined here, this loop takes the JIT a second to compile. */
    private List<long[]> irreducibleSums(long[] u, List<VectorIndex> partners) {
        sieve.start(u);
        List<long[]> irreducible = new ArrayList<>();
        for (VectorIndex block : partners) {
            limit.spend(1L + sieve.rules());
            long left = sieve.sift(block, sieve.compatible(block), 0);
            while (left != 0) {
                left = tryFirst(u, block, left, irreducible);
            }
        }
        return irreducible;
    }

    /** Adds the first of some partners to u, and returns the partners still worth trying. */
    private long tryFirst(long[] u, VectorIndex block, long partners, List<long[]> irreducible) {
        long[] sum = WordVectors.plus(u, block.first(partners));
        long others = partners & (partners - 1);
        if (!box.cone && !box.allowsBefore(sum, last)) {
            limit.spend(1);
            return others;
        }
        long[] reducer = reducer(sum);
        if (reducer == null) {
            irreducible.add(sum);
            return others;
        }
        sieve.learn(reducer);
        return sieve.sift(block, others, sieve.rules() - 1);
    }

    /** Returns a w ⊑ sum of nearly the least norm, since a small one strikes out the most partners. */
    private long @Nullable [] reducer(long[] sum) {
        long half = WordVectors.norm(sum, last) / 2;
        List<VectorIndex> sameSign = sum[last] == 0 ? List.of() : side(sum[last]);
        int i = 0;
        int j = 0;
        while (Math.min(firstNorm(zero, i), firstNorm(sameSign, j)) <= half) {
            limit.spend(1);
            VectorIndex block = firstNorm(zero, i) <= firstNorm(sameSign, j) ? zero.get(i++) : sameSign.get(j++);
            long reducers = block.conformingTo(sum);
            if (reducers != 0) {
                return block.first(reducers);
            }
        }
        return null;
    }

    private static long firstNorm(List<VectorIndex> blocks, int index) {
        return index < blocks.size() ? blocks.get(index).firstNorm() : Long.MAX_VALUE;
    }

    private void keep(long[] sum) {
        if (!sums.contains(key(sum))) {
            add(WordVectors.requireSmall(sum));
            if (box.symmetric) {
                add(WordVectors.negate(sum));
            }
        }
    }

    private void add(long[] vector) {
        sums.add(key(vector));
        enqueue(vector);
    }

    /** Two vectors that agree up to the last place stand for the same vector of the projection. */
    private LongBuffer key(long[] vector) {
        return LongBuffer.wrap(vector, 0, last + 1);
    }
}
