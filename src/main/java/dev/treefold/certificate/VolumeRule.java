package dev.treefold.certificate;

import dev.treefold.limit.Limit;
import dev.treefold.tree.Tree;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The volume rule: in every cover of a case, between {@code need[v]} and {@code most[v]} subtrees pass v. */
final class VolumeRule {
    static final int WORK_PER_VERTEX = 16;

    final int[] need;
    final int[] most;
    final List<Assumptions.LeafPair> links = new ArrayList<>();

    private VolumeRule(int size) {
        need = new int[size];
        most = new int[size];
    }

    /** Returns the counts, or nothing if they show that the case has no cover. */
    static Optional<VolumeRule> derive(Tree tree, int salesmen, long budget, Assumptions assumed, Limit work) {
        work.spend((long) WORK_PER_VERTEX * tree.size());
        VolumeRule counts = new VolumeRule(tree.size());
        Arrays.fill(counts.need, 1);
        Arrays.fill(counts.most, salesmen);
        for (Assumptions at = assumed; at != null; at = at.outer()) {
            work.spend(1);
            counts.need[at.vertex()] = Math.max(counts.need[at.vertex()], at.need());
            counts.most[at.vertex()] = Math.min(counts.most[at.vertex()], at.most());
            if (at.link() != null) {
                counts.links.add(at.link());
            }
        }
        long[] unused = new long[tree.size()];
        boolean consistent = counts.raiseNeeds(tree, budget, unused) && counts.lowerLimits(tree, budget, unused);
        return consistent ? Optional.of(counts) : Optional.empty();
    }

    /** Bottom up. Also finds the room that need(v) subtrees leave unused below v, capped at the total weight. */
    private boolean raiseNeeds(Tree tree, long budget, long[] unused) {
        BigInteger[] volume = new BigInteger[tree.size()];
        Arrays.fill(volume, BigInteger.ZERO);
        for (int v = tree.size() - 1; v >= 0; v--) {
            BigInteger room = BigInteger.valueOf(budget - tree.distance(v));
            if (room.signum() < 0 || need[v] > most[v] || volume[v].compareTo(times(room, most[v])) > 0) {
                return false;
            }
            if (volume[v].compareTo(times(room, need[v])) > 0) {
                need[v] = volume[v].subtract(BigInteger.ONE).divide(room).intValueExact() + 1;
            }
            unused[v] = capped(tree, times(room, need[v]).subtract(volume[v]));
            if (v != Tree.ROOT) {
                int parent = tree.parent(v);
                need[parent] = Math.max(need[parent], need[v]);
                volume[parent] = volume[parent].add(volume[v]).add(times(BigInteger.valueOf(tree.weight(v)), need[v]));
                volume[v] = BigInteger.ZERO;
            }
        }
        return true;
    }

    /**
     * Top down. One subtree more than need(v) at v is also one more on each edge above it with the same need. If some
     * ancestor has no slack for that weight, most(v) is need(v).
     */
    private boolean lowerLimits(Tree tree, long budget, long[] unused) {
        long[] leastSlack = new long[tree.size()];
        long[] spare = new long[tree.size()];
        for (int v = 0; v < tree.size(); v++) {
            leastSlack[v] = spare[v] = tree.totalWeight();
            if (v != Tree.ROOT) {
                int parent = tree.parent(v);
                leastSlack[v] = leastSlack[parent];
                spare[v] = (need[v] == need[parent] ? spare[parent] : leastSlack[parent]) - tree.weight(v);
                most[v] = Math.min(most[v], spare[v] < 0 ? Math.min(need[v], most[parent]) : most[parent]);
            }
            most[v] = tree.isLeaf(v) ? Math.min(most[v], 1) : most[v];
            if (need[v] > most[v]) {
                return false;
            }
            BigInteger room = BigInteger.valueOf(budget - tree.distance(v));
            long slack = capped(tree, times(room, most[v] - need[v]).add(BigInteger.valueOf(unused[v])));
            leastSlack[v] = Math.min(leastSlack[v], slack);
            spare[v] = Math.min(spare[v], slack);
        }
        return true;
    }

    private static BigInteger times(BigInteger value, int factor) {
        return factor == 1 ? value : value.multiply(BigInteger.valueOf(factor));
    }

    /** No path weighs more than the whole tree, so more slack than that changes nothing. */
    private static long capped(Tree tree, BigInteger slack) {
        return slack.min(BigInteger.valueOf(tree.totalWeight())).longValueExact();
    }
}
