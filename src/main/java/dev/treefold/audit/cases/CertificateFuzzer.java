package dev.treefold.audit.cases;

import dev.treefold.certificate.Certificate;
import dev.treefold.certificate.Step;
import dev.treefold.generate.SplitMix64;
import dev.treefold.lemma.CertificateSoundness;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Subtree;
import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds a certificate by trial. In each open case it offers the checker the volume rule and then other closing
 * steps, keeps the first step that passes, and otherwise splits. Blind guesses would nearly all fail at once.
 */
final class CertificateFuzzer {
    private static final int MAX_STEPS = 12;
    private static final int OFFERS_PER_CASE = 6;
    private static final long MAX_BUDGET_FOR_LOADS = 200;

    private final SplitMix64 random;
    private final Cover best;
    private final Tree tree;
    private final int salesmen;
    private final long below;
    private final Limit limit;
    private final int[] passing;
    private final List<Step> steps = new ArrayList<>();

    /** The vertices that splits have named, which are where prices can make use of a case. */
    private final List<Integer> named = new ArrayList<>();

    /** The splits keep close to the given cover, so that the cases are tight around it. */
    CertificateFuzzer(SplitMix64 random, Cover best, int salesmen, long below, Limit limit) {
        this.random = random;
        this.best = best;
        this.tree = best.tree();
        this.salesmen = salesmen;
        this.below = below;
        this.limit = limit;
        passing = new int[tree.size()];
        best.subtrees().forEach(subtree -> Arrays.stream(subtree.vertices()).forEach(v -> passing[v]++));
    }

    Certificate forge() {
        int open = 1;
        while (open > 0 && steps.size() < MAX_STEPS) {
            if ((!steps.isEmpty() || random.nextBoolean()) && close()) {
                open--;
            } else {
                steps.add(split());
                open++;
            }
        }
        if (open > 0 && random.nextBoolean()) {
            steps.add(closing());
        }
        return new Certificate(salesmen, below, steps);
    }

    private boolean close() {
        for (int offer = 0; offer < OFFERS_PER_CASE; offer++) {
            steps.add(offer == 0 && random.nextInt(4) > 0 ? new Step.Volume() : closing());
            Certificate sofar = new Certificate(salesmen, below, steps);
            limit.spend((long) steps.size() * tree.size());
            if (CertificateSoundness.rule(tree, sofar, limit).stepsPassed() == steps.size()) {
                return true;
            }
            steps.remove(steps.size() - 1);
        }
        return false;
    }

    private Step split() {
        int[] leaves = tree.leaves();
        if (leaves.length < 2 || random.nextInt(5) < 2) {
            int v = random.nextInt(tree.size());
            v = tree.isLeaf(v) && v != Tree.ROOT && random.nextInt(8) != 0 ? tree.parent(v) : v;
            named.add(v);
            return new Step.Count(v, passing[v] - random.nextInt(2));
        }
        int[] together = best.subtrees().get(random.nextInt(best.size())).leaves();
        int[] pool = together.length > 1 && random.nextBoolean() ? together : leaves;
        int first = random.nextInt(pool.length);
        int second = (first + random.nextInt(1, pool.length)) % pool.length;
        named.addAll(List.of(pool[first], pool[second]));
        return new Step.Pair(pool[first], pool[second]);
    }

    private Step closing() {
        RuleFuzzer rules = new RuleFuzzer(random, tree, below - 1);
        if (random.nextInt(5) < 2) {
            return below <= RuleFuzzer.MAX_NESTED_BUDGET && random.nextBoolean() ? rules.nested() : rules.coarse();
        }
        return below <= MAX_BUDGET_FOR_LOADS && random.oneIn(3) ? loads() : prices();
    }

    private Step loads() {
        Map<Integer, Long> prices = new HashMap<>(prices().prices());
        prices.values().removeIf(price -> price < 0);
        List<Step.Bonus> bonuses = new ArrayList<>();
        for (int count = random.nextInt(1, 4); count > 0; count--) {
            int v = random.nextInt(tree.size());
            int modulus = random.nextInt(1, (int) below + 2);
            bonuses.add(new Step.Bonus(
                    v == Tree.ROOT ? v : tree.parent(v), modulus, random.nextInt(modulus) + 1, random.nextInt(1, 4)));
        }
        return new Step.Loads(random.oneIn(3) ? Map.of() : prices, bonuses);
    }

    private Step.Prices prices() {
        Map<Integer, Long> prices = new HashMap<>();
        boolean byWeight = false;
        switch (random.nextInt(6)) {
            case 0 -> {
                byWeight = true;
                for (int v = 0; v < tree.size(); v++) {
                    prices.put(v, tree.weight(v));
                }
            }
            case 1 -> named.forEach(v -> prices.put(v, (long) random.nextInt(-1, 3)));
            case 2 -> Arrays.stream(tree.leaves()).forEach(leaf -> prices.put(leaf, (long) random.nextInt(3)));
            default -> evenOut(prices);
        }
        for (int change = random.nextInt(3); change > 0; change--) {
            prices.merge(random.nextInt(tree.size()), (long) random.nextInt(-2, 3), Long::sum);
        }
        return new Step.Prices(prices, byWeight || random.oneIn(4) ? random.nextInt(3) : 0);
    }

    /** Lets every subtree of the cover collect the same, as the duals of a tight linear program would. */
    private void evenOut(Map<Integer, Long> prices) {
        int inner = random.nextInt(tree.size());
        long toll = tree.isLeaf(inner) ? 0 : random.nextInt(-3, 2);
        prices.put(inner, toll);
        int share = random.nextInt(1, 7);
        for (Subtree subtree : best.subtrees()) {
            int[] leaves = subtree.leaves();
            long units = share - (Arrays.binarySearch(subtree.vertices(), inner) >= 0 ? toll : 0);
            for (; units > 0; units--) {
                int one = leaves[random.nextInt(leaves.length)];
                int other = leaves[random.nextInt(leaves.length)];
                prices.merge(tree.distance(one) > tree.distance(other) ? one : other, 1L, Long::sum);
            }
        }
    }
}
