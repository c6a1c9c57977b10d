package dev.treefold.search.local;

import dev.treefold.search.model.LeafPartition;
import dev.treefold.search.model.ReducedTree;
import dev.treefold.search.model.WorkerState;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Evens out the heaviest salesman with another by repartitioning their branches, exactly, by meeting in the middle. It
 * finds fits of one part in a billion, which annealing cannot see.
 */
public final class MeetInTheMiddle {
    private static final int MAX_BRANCHES = 30;

    private final WorkerState worker;
    private final ReducedTree tree;
    private final SplittableRandom random;

    /** By vertex: bit 0 if the first salesman passes it, bit 1 if the second does, bit 2 if another does. */
    private final byte[] passers;

    public MeetInTheMiddle(WorkerState worker, SplittableRandom random) {
        this.worker = worker;
        this.tree = worker.problem.tree;
        this.random = random;
        passers = new byte[tree.size];
    }

    /** Repartitions pairs until none helps or the effort is spent, and offers the result. */
    public void improve(LeafPartition start, long effort) {
        LeafPartition cover = start;
        long until = worker.spent() + effort;
        for (int misses = 0; cover.size() > 1 && misses < 2 * cover.size() && worker.spent() < until; misses++) {
            int heaviest = 0;
            while (cover.loads[heaviest] < cover.makespan) {
                heaviest++;
            }
            int other = (heaviest + 1 + random.nextInt(cover.size() - 1)) % cover.size();
            LeafPartition next = cover.loads[other] + 1 < cover.makespan ? repartition(cover, heaviest, other) : cover;
            misses = next.equals(cover) ? misses : 0;
            cover = next;
        }
        worker.offer(cover);
    }

    private LeafPartition repartition(LeafPartition cover, int first, int second) {
        int[] branches = movable(cover, first, second);
        // The first salesman keeps all else, and takes the subset that comes nearest to evening the two out.
        long held = Arrays.stream(branches)
                .filter(v -> passers[v] == 1)
                .mapToLong(v -> tree.branch[v])
                .sum();
        long difference = cover.loads[first] - cover.loads[second];
        long wanted = held - difference / 2;
        int[] left = Arrays.copyOfRange(branches, 0, branches.length / 2);
        int[] right = Arrays.copyOfRange(branches, branches.length / 2, branches.length);
        long[] leftSums = sums(left);
        long[] rightSums = sums(right);
        long bestLeft = 0;
        long bestRight = 0;
        for (int l = 0, r = rightSums.length - 1; l < leftSums.length && r >= 0; ) {
            long sum = leftSums[l] + rightSums[r];
            if (Math.abs(sum - wanted) < Math.abs(bestLeft + bestRight - wanted)) {
                bestLeft = leftSums[l];
                bestRight = rightSums[r];
            }
            l += sum <= wanted ? 1 : 0;
            r -= sum <= wanted ? 0 : 1;
        }
        worker.spend(6L * tree.size + 25L * (leftSums.length + rightSums.length));
        long shed = held - bestLeft - bestRight;
        if (shed <= 0 || shed >= difference) {
            return cover;
        }
        int[] owner = cover.owner.clone();
        give(left, bestLeft, first, second, owner);
        give(right, bestRight, first, second, owner);
        worker.spend(20L * tree.size);
        return new LeafPartition(tree, owner);
    }

    /** Returns some of the branches that one of the two has alone and that hang where both pass. */
    private int[] movable(LeafPartition cover, int first, int second) {
        Arrays.fill(passers, (byte) 0);
        for (int v = tree.size - 1; v > 0; v--) {
            if (tree.isLeaf(v)) {
                passers[v] = (byte) (cover.owner[v] == first ? 1 : cover.owner[v] == second ? 2 : 4);
            }
            passers[tree.parent[v]] |= passers[v];
        }
        int[] branches = IntStream.range(1, tree.size)
                .filter(v -> (passers[v] == 1 || passers[v] == 2) && (passers[tree.parent[v]] & 3) == 3)
                .toArray();
        // Whole weights leave nothing to gain from far more subsets than there are sums.
        int bits = Long.SIZE - Long.numberOfLeadingZeros(cover.makespan);
        int count = Math.min(branches.length, Math.min(MAX_BRANCHES, bits + 6));
        for (int i = 0; i < count; i++) {
            ArrayUtils.swap(branches, i, i + random.nextInt(branches.length - i));
        }
        return Arrays.copyOf(branches, count);
    }

    /** Returns the weights of all subsets in ascending order. */
    private long[] sums(int[] branches) {
        long[] sums = {0};
        for (int v : branches) {
            long[] merged = new long[2 * sums.length];
            for (int without = 0, with = 0; with < sums.length; ) {
                boolean plain = without < sums.length && sums[without] <= sums[with] + tree.branch[v];
                merged[without + with] = plain ? sums[without++] : sums[with++] + tree.branch[v];
            }
            sums = merged;
        }
        return sums;
    }

    /** Gives a subset of this weight to the first salesman and the rest to the second, going through a Gray code. */
    private void give(int[] branches, long weight, int first, int second, int[] owner) {
        int subset = 0;
        long sum = 0;
        for (int step = 1; sum != weight; step++) {
            int bit = Integer.numberOfTrailingZeros(step);
            subset ^= 1 << bit;
            sum += (subset >> bit & 1) == 1 ? tree.branch[branches[bit]] : -tree.branch[branches[bit]];
        }
        for (int i = 0; i < branches.length; i++) {
            Arrays.fill(owner, branches[i], tree.end[branches[i]], (subset >> i & 1) == 1 ? first : second);
        }
    }
}
