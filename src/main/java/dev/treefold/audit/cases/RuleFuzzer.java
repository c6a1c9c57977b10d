package dev.treefold.audit.cases;

import dev.treefold.certificate.LoadInequality;
import dev.treefold.certificate.LoadInequality.PricedCase;
import dev.treefold.certificate.LoadInequality.WeightSplit;
import dev.treefold.certificate.Step;
import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Draws nested and coarse steps that are plausible enough for the checker to accept some. */
public record RuleFuzzer(RandomGenerator random, Tree tree, long budget) {
    /** Nested steps are drawn for budgets up to this, which are taken to be in grains. */
    static final long MAX_NESTED_BUDGET = 60;

    private static final int MAX_INEQUALITIES = 24;

    public Step.Nested nested() {
        List<LoadInequality> inequalities = new ArrayList<>();
        add(Tree.ROOT, List.of(1), inequalities);
        return new Step.Nested(inequalities);
    }

    /** Appends an inequality for the vertex, after those that it uses. */
    private void add(int vertex, List<Integer> costs, List<LoadInequality> inequalities) {
        List<PricedCase> cases = new ArrayList<>();
        for (int open = 1; open > 0; open--) {
            List<WeightSplit> splits = new ArrayList<>();
            for (; cases.size() + open < 4 && random.nextInt(3) == 0; open++) {
                splits.add(new WeightSplit(
                        random.nextBoolean() ? 0 : random.nextInt((int) budget + 2), random.nextInt(4)));
            }
            // A subtree's parts are worth at most `top` together, unless the prices are drawn blindly.
            int room = (int) Math.max(1, budget - tree.distance(vertex));
            int top = random.nextBoolean() ? room : random.nextInt(1, 7);
            boolean blind = random.nextInt(6) == 0;
            List<Integer> prices = IntStream.rangeClosed(0, (int) Math.max(0, budget))
                    .map(w -> (int) Math.max(0, w - tree.distance(vertex)))
                    .mapToObj(size -> blind ? random.nextInt(top + 1) : Math.max(0, ((top + 1) * size - 1) / room))
                    .toList();
            List<Integer> uses = new ArrayList<>();
            for (int child : tree.children(vertex)) {
                if (!tree.isLeaf(child) && inequalities.size() < MAX_INEQUALITIES && random.nextInt(3) > 0) {
                    add(child, prices, inequalities);
                    uses.add(inequalities.size() - 1);
                }
            }
            // Now and then a case leans on an inequality that was made for another vertex or other prices.
            if (!inequalities.isEmpty() && random.nextInt(4) == 0) {
                uses.add(random.nextInt(inequalities.size()));
            }
            int dearest = Math.max(1, costs.get(costs.size() - 1));
            int scale = random.nextInt(5) == 0 ? random.nextInt(3) : (top + dearest - 1) / dearest;
            cases.add(new PricedCase(splits, scale, prices, uses));
        }
        inequalities.add(new LoadInequality(vertex, costs, cases));
    }

    public Step.Coarse coarse() {
        boolean[] leads = new boolean[tree.size()];
        List<Integer> keep = new ArrayList<>();
        double share = random.nextDouble();
        for (int v = tree.size() - 1; v >= 0; v--) {
            long ways =
                    IntStream.of(tree.children(v)).filter(child -> leads[child]).count();
            if (v == Tree.ROOT || random.nextDouble() < share || (ways > 1 && random.nextInt(8) > 0)) {
                keep.add(0, v);
            }
            leads[v] = ways > 0 || keep.contains(v);
        }
        long lump = 1 + tree.totalWeight() / random.nextInt(4, 60);
        Map<Integer, Long> prices = new HashMap<>();
        IntStream.range(1, keep.size()).forEach(v -> prices.put(v, (long) random.nextInt(2)));
        return new Step.Coarse(
                lump, keep, List.of(random.nextBoolean() ? new Step.Volume() : new Step.Prices(prices, 0)));
    }
}
