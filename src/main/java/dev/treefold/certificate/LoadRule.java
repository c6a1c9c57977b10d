package dev.treefold.certificate;

import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Tree;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The load rule: the price rule with bonuses for the load that a subtree has below a vertex. Splitting a load never
 * lowers its bonus, so a cover collects at least the bonus of the vertex's whole volume. Weights are counted in grains,
 * their common divisor.
 */
final class LoadRule {
    private static final long MAX_CELLS = 1 << 24;

    /** Below this, a price times any load or need fits a long. */
    private static final long MAX_PRICE = 1L << 32;

    private static final long IMPOSSIBLE = -1;

    private LoadRule() {}

    static Optional<String> check(Tree tree, long budget, long grain, VolumeRule counts, Step.Loads step, Limit work) {
        List<Integer> vertices = new ArrayList<>(step.prices().keySet());
        List<Long> prices = new ArrayList<>(step.prices().values());
        for (Step.Bonus bonus : step.bonuses()) {
            vertices.add(bonus.vertex());
            prices.add(bonus.price());
        }
        if (!vertices.stream().allMatch(v -> CertificateChecker.isVertex(tree, v))
                || prices.stream().anyMatch(price -> price < 0 || price >= MAX_PRICE)
                || step.bonuses().stream().anyMatch(bonus -> bonus.cap() < 1 || bonus.cap() > bonus.modulus())) {
            return Optional.of("a vertex, a price or a cap is out of range");
        }
        if (budget / grain >= MAX_CELLS / (tree.size() + step.bonuses().size())) {
            throw new LimitReachedException("the certificate needs more memory than the checker allows");
        }
        BigInteger most = BigInteger.valueOf(dearest(tree, budget, grain, step, work))
                .multiply(BigInteger.valueOf(counts.most[Tree.ROOT]));
        BigInteger due = due(tree, grain, counts.need, step);
        return most.compareTo(due) < 0
                ? Optional.empty()
                : Optional.of("the subtrees can collect " + most + ", and only " + due + " is due");
    }

    private static BigInteger due(Tree tree, long grain, int[] need, Step.Loads step) {
        long[] volume = new long[tree.size()];
        BigInteger due = BigInteger.ZERO;
        for (int v = tree.size() - 1; v >= 0; v--) {
            due = due.add(BigInteger.valueOf(step.prices().getOrDefault(v, 0L) * need[v]));
            if (v != Tree.ROOT) {
                volume[tree.parent(v)] += volume[v] + tree.weight(v) / grain * need[v];
            }
        }
        for (Step.Bonus bonus : step.bonuses()) {
            BigInteger times = BigInteger.valueOf(times(bonus, volume[bonus.vertex()]));
            due = due.add(times.multiply(BigInteger.valueOf(bonus.price())));
        }
        return due;
    }

    private static long times(Step.Bonus bonus, long load) {
        return load / bonus.modulus() * bonus.cap() + Math.min(load % bonus.modulus(), bonus.cap());
    }

    /** Bottom up, {@code best[v][t]} is the most that a subtree collects at and below v with a load of exactly t. */
    private static long dearest(Tree tree, long budget, long grain, Step.Loads step, Limit work) {
        Map<Integer, List<Step.Bonus>> bonuses =
                step.bonuses().stream().collect(Collectors.groupingBy(Step.Bonus::vertex));
        long[][] best = new long[tree.size()][];
        for (int v = 0; v < best.length; v++) {
            best[v] = new long[tree.isLeaf(v) ? 1 : (int) ((budget - tree.distance(v)) / grain) + 1];
            Arrays.fill(best[v], tree.isLeaf(v) ? 0 : IMPOSSIBLE);
        }
        for (int v = best.length - 1; v >= 0; v--) {
            List<Step.Bonus> own = bonuses.getOrDefault(v, List.of());
            long[] above = v == Tree.ROOT ? new long[0] : best[tree.parent(v)];
            long[] siblings = above.clone();
            work.spend(VolumeRule.WORK_PER_VERTEX + (long) best[v].length * (above.length + own.size() + 1));
            for (int load = 0; load < best[v].length; load++) {
                if (best[v][load] != IMPOSSIBLE) {
                    best[v][load] += step.prices().getOrDefault(v, 0L);
                    for (Step.Bonus bonus : own) {
                        best[v][load] += bonus.price() * times(bonus, load);
                    }
                    join(siblings, load + (int) (tree.weight(v) / grain), best[v][load], above);
                }
            }
        }
        return Arrays.stream(best[Tree.ROOT]).max().orElseThrow();
    }

    /** Offers the parent one way through a child, alone and beside each way through the later children. */
    private static void join(long[] siblings, int load, long price, long[] parent) {
        for (int other = 0; other + load < parent.length; other++) {
            if (other == 0 || siblings[other] != IMPOSSIBLE) {
                parent[other + load] = Math.max(parent[other + load], Math.max(0, siblings[other]) + price);
            }
        }
    }
}
