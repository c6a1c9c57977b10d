package dev.treefold.certificate;

import dev.treefold.certificate.LoadInequality.PricedCase;
import dev.treefold.certificate.LoadInequality.WeightSplit;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The nested rule. Prices on weights say what the subtrees that arrive from a vertex's children are worth, and earlier
 * inequalities say how much of that must arrive. The subtrees that leave the vertex carry it all, which bounds their
 * cost. That cost is a whole number, so the bound is rounded up at every vertex.
 */
final class NestedRule {
    /** With the budget below this, numbers below 2^31 and fewer than 2^23 leaves, no sum leaves a long. */
    private static final int MAX_BUDGET = 255;

    private static final long EMPTY = Long.MAX_VALUE;

    private final BranchType[] types;
    private final Limit work;
    final List<Proved> proved = new ArrayList<>();

    /** The costs of the subtrees that cover a branch of this type sum to at least the bound. */
    record Proved(BranchType type, List<Integer> costs, long bound) {}

    NestedRule(BranchType[] types, Limit work) {
        this.types = types;
        this.work = work;
    }

    static Optional<String> check(Tree tree, long budget, long grain, int salesmen, Step.Nested step, Limit work) {
        if (budget / grain > MAX_BUDGET) {
            throw new LimitReachedException("the nested rule is checked up to a budget of " + MAX_BUDGET + " grains");
        }
        work.spend(4L * VolumeRule.WORK_PER_VERTEX * tree.size());
        NestedRule rule = new NestedRule(BranchType.of(tree, grain, (int) (budget / grain)), work);
        for (LoadInequality inequality : step.inequalities()) {
            if (!rule.isWellFormed(inequality)) {
                return Optional.of("inequality " + rule.proved.size()
                        + " has a number out of range, or too few or too many cases");
            }
            rule.prove(inequality);
        }
        long needed = 0;
        for (Proved each : rule.proved) {
            if (each.type() == rule.types[Tree.ROOT] && each.bound() > 0) {
                long dearest =
                        each.costs().stream().mapToInt(cost -> cost).max().orElseThrow();
                needed = Math.max(needed, (each.bound() - 1) / dearest + 1);
            }
        }
        return needed > salesmen
                ? Optional.empty()
                : Optional.of("the inequalities call for only " + needed + " subtrees");
    }

    private boolean isWellFormed(LoadInequality inequality) {
        boolean sound =
                inequality.vertex() >= 0 && inequality.vertex() < types.length && isTable(inequality.costs(), 1);
        long open = 1;
        for (PricedCase each : inequality.cases()) {
            work.spend((long) inequality.costs().size() + each.prices().size());
            sound &= open > 0
                    && each.scale() >= 0
                    && isTable(inequality.costs(), each.scale())
                    && isTable(each.prices(), 1)
                    && each.uses().stream().allMatch(use -> use >= 0 && use < proved.size())
                    && each.splits().stream().allMatch(split -> split.weight() >= 0 && split.atMost() >= 0);
            open += each.splits().size() - 1;
        }
        return sound && open == 0;
    }

    private static boolean isTable(List<Integer> table, long scale) {
        return !table.isEmpty() && table.stream().allMatch(entry -> entry >= 0 && entry * scale <= Integer.MAX_VALUE);
    }

    private static long at(List<Integer> table, int weight) {
        return table.get(Math.min(weight, table.size() - 1));
    }

    /** One side of a split: "at most" if it is the first. */
    private record SplitSide(WeightSplit split, boolean first) {}

    void prove(LoadInequality inequality) {
        BranchType type = types[inequality.vertex()];
        Deque<SplitSide> path = new ArrayDeque<>();
        long bound = EMPTY;
        for (PricedCase each : inequality.cases()) {
            each.splits().forEach(split -> path.push(new SplitSide(split, true)));
            bound = Math.min(bound, bound(type, inequality.costs(), each, path));
            while (!path.isEmpty() && !path.element().first()) {
                path.pop();
            }
            if (!path.isEmpty()) {
                path.push(new SplitSide(path.pop().split(), false));
            }
        }
        proved.add(new Proved(type, inequality.costs(), bound));
    }

    /** Returns the least cost within one case. */
    private long bound(BranchType type, List<Integer> costs, PricedCase priced, Deque<SplitSide> path) {
        work.spend((long) (type.heaviest + 1) * (type.heaviest + priced.uses().size())
                + (long) (path.size() + 1) * (path.size() + type.heaviest));
        // carried[w] is the most that the parts of one subtree of weight w can be priced at.
        long[] carried = new long[type.heaviest + 1];
        long[] excess = new long[type.heaviest + 1];
        for (int w = type.lightest; w <= type.heaviest; w++) {
            carried[w] = at(priced.prices(), w);
            for (int part = type.lightest; part > type.distance && w + type.distance - part >= part; part++) {
                carried[w] = Math.max(carried[w], carried[part] + carried[w + type.distance - part]);
            }
            excess[w] = priced.scale() * at(costs, w) - carried[w];
        }
        long least = leastExcess(type, excess, path);
        if (least == EMPTY) {
            return EMPTY;
        }
        long total = least + due(type, priced);
        return total <= 0 ? 0 : priced.scale() == 0 ? EMPTY : (total - 1) / priced.scale() + 1;
    }

    /** Returns a lower bound on the prices of all that arrives from the children. */
    private long due(BranchType type, PricedCase priced) {
        Map<BranchType, Long> shown = new HashMap<>();
        for (int use : priced.uses()) {
            Proved child = proved.get(use);
            long factor = Integer.MAX_VALUE;
            for (int w = child.type().lightest; w <= child.type().heaviest; w++) {
                long cost = at(child.costs(), w);
                factor = cost == 0 ? factor : Math.min(factor, at(priced.prices(), w) / cost);
            }
            shown.merge(child.type(), factor * child.bound(), Math::max);
        }
        long due = 0;
        for (Map.Entry<BranchType, Integer> child : type.children.entrySet()) {
            Long known = shown.get(child.getKey());
            work.spend(1);
            due += child.getValue() * (known != null ? known : byVolume(child.getKey(), priced.prices()));
        }
        return due;
    }

    /** Returns the least price of one or more subtrees whose weights below the branch's top reach its volume. */
    private long byVolume(BranchType type, List<Integer> prices) {
        work.spend((type.volume + 1) * (type.heaviest - type.lightest + 1));
        if (type.volume == 0) {
            return at(prices, type.distance);
        }
        // No subtree reaches back further than its weight, so the table can wrap around.
        long[] least = new long[MAX_BUDGET + 1];
        for (long volume = 1; volume <= type.volume; volume++) {
            long best = Long.MAX_VALUE;
            for (int w = type.lightest; w <= type.heaviest; w++) {
                long rest = volume - (w - type.distance);
                best = Math.min(best, at(prices, w) + (rest <= 0 ? 0 : least[(int) (rest & MAX_BUDGET)]));
            }
            least[(int) (volume & MAX_BUDGET)] = best;
        }
        return least[(int) (type.volume & MAX_BUDGET)];
    }

    /** Returns the least sum of the subtrees' excesses that the splits allow, each rank of subtree taken by itself. */
    private static long leastExcess(BranchType type, long[] excess, Deque<SplitSide> path) {
        long sum = 0;
        for (int rank = 0, next; rank < type.leaves; rank = next) {
            int from = type.lightest;
            int to = type.heaviest;
            boolean present = false;
            next = type.leaves;
            for (SplitSide side : path) {
                long change = side.split().atMost() + (side.first() ? 0L : 1L);
                next = change > rank ? (int) Math.min(next, change) : next;
                if (side.first() && rank >= change) {
                    to = Math.min(to, side.split().weight() - 1);
                } else if (!side.first() && rank < change) {
                    from = Math.max(from, side.split().weight());
                    present = true;
                }
            }
            if (present && from > to) {
                return EMPTY;
            }
            long least =
                    from > to ? 0 : Arrays.stream(excess, from, to + 1).min().orElseThrow();
            sum += (next - rank) * (present ? least : Math.min(0, least));
        }
        return sum;
    }
}
