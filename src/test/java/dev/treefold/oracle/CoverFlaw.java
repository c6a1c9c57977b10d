package dev.treefold.oracle;

import dev.treefold.solve.Claim;
import dev.treefold.solve.Status;
import dev.treefold.tree.Question;
import dev.treefold.tree.Question.Kind;
import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A brute-force cover solver that shares nothing with the product's, and the mistakes that can be planted in it. */
public enum CoverFlaw {
    NONE,
    STRICT_COMPARISON,
    GREEDY_PACKING,
    SHARED_EDGES_TWICE,
    ZERO_LEAVES_DROPPED,
    SUMS_OF_32_BITS,
    DOUBLES,
    NEIGHBOURS_ONLY,
    TOUR_FOR_WEIGHT,
    IDLE_SALESMEN_LISTED,
    TOP_BRANCHES_UNSPLIT,
    EQUAL_LOADS_ALIKE;

    public Claim solve(CoverSample sample) {
        return new Search(this, sample.tree(), sample.question()).claim();
    }

    private static final class Search {
        private final CoverFlaw flaw;
        private final Tree tree;
        private final Question question;
        private final int[] leaves;
        private final long[] loads;
        private final int[] groups;
        private int salesmen;
        private long budget;
        private int[] best;

        Search(CoverFlaw flaw, Tree tree, Question question) {
            this.flaw = flaw;
            this.tree = tree;
            this.question = question;
            leaves = Arrays.stream(tree.leaves())
                    .filter(v -> flaw != ZERO_LEAVES_DROPPED || v == Tree.ROOT || tree.weight(v) > 0)
                    .boxed()
                    .sorted(Comparator.comparingLong(v -> flaw == GREEDY_PACKING ? -tree.distance(v) : v))
                    .mapToInt(v -> v)
                    .toArray();
            loads = new long[1 << leaves.length];
            Arrays.setAll(loads, this::load);
            groups = new int[leaves.length];
            salesmen = question.salesmen().orElse(leaves.length);
            budget = question.makespan()
                    .map(limit -> rounded(limit.longValueExact()) - (flaw == STRICT_COMPARISON ? 1 : 0))
                    .orElse(Long.MAX_VALUE);
        }

        private long load(int set) {
            long paid = 0;
            long sum = 0;
            for (int i = 0; i < leaves.length; i++) {
                for (int v = leaves[i]; (set >> i & 1) == 1 && v != Tree.ROOT; v = tree.parent(v)) {
                    sum += (paid >> v & 1) == 0 || flaw == SHARED_EDGES_TWICE ? tree.weight(v) : 0;
                    paid |= 1L << v;
                }
            }
            return flaw == SUMS_OF_32_BITS ? (int) sum : flaw == TOUR_FOR_WEIGHT ? 2 * sum : rounded(sum);
        }

        private long rounded(long number) {
            return flaw == DOUBLES ? (long) (double) number : number;
        }

        Claim claim() {
            place(0, 0, Long.MIN_VALUE);
            if (best == null) {
                return Claim.of(Status.INFEASIBLE, List.of());
            }
            List<List<String>> subtrees = new ArrayList<>();
            for (int set : best) {
                subtrees.add(IntStream.range(0, leaves.length)
                        .filter(i -> (set >> i & 1) == 1)
                        .mapToObj(i -> tree.name(leaves[i]))
                        .toList());
            }
            while (flaw == IDLE_SALESMEN_LISTED
                    && subtrees.size() < question.salesmen().orElse(0)) {
                subtrees.add(List.of());
            }
            return Claim.of(question.kind() == Kind.DECISION ? Status.FEASIBLE : Status.OPTIMAL, subtrees);
        }

        private void place(int i, int used, long makespan) {
            if (used > salesmen || makespan > budget) {
                return;
            }
            if (i == leaves.length) {
                best = Arrays.copyOf(groups, used);
                if (question.kind() == Kind.LEAST_MAKESPAN) {
                    budget = used == 0 ? makespan : makespan - 1;
                } else {
                    salesmen = question.kind() == Kind.DECISION ? -1 : used - 1;
                }
                return;
            }
            for (int g = 0; g <= used; g++) {
                if (considers(i, g, used)) {
                    groups[g] ^= 1 << i;
                    place(i + 1, Math.max(used, g + 1), Math.max(makespan, loads[groups[g]]));
                    groups[g] ^= 1 << i;
                }
            }
        }

        private boolean considers(int i, int g, int used) {
            return switch (flaw) {
                case GREEDY_PACKING -> g == greedyChoice(i, used);
                case NEIGHBOURS_ONLY -> g >= used - 1;
                case TOP_BRANCHES_UNSPLIT ->
                    i == 0 || top(leaves[i]) != top(leaves[i - 1]) || (groups[g] >> (i - 1) & 1) == 1;
                // Sound for jobs on machines, but salesmen of one load may have paid for different edges.
                case EQUAL_LOADS_ALIKE -> IntStream.range(0, g).noneMatch(h -> loads[groups[h]] == loads[groups[g]]);
                default -> true;
            };
        }

        private int greedyChoice(int i, int used) {
            if (question.kind() == Kind.FEWEST_SALESMEN) {
                return IntStream.range(0, used)
                        .filter(g -> loads[groups[g] | 1 << i] <= budget)
                        .findFirst()
                        .orElse(used);
            }
            return IntStream.range(0, Math.min(used + 1, question.salesmenFor(tree)))
                    .boxed()
                    .min(Comparator.comparingLong(g -> loads[groups[g] | 1 << i]))
                    .orElseThrow();
        }

        private int top(int leaf) {
            int v = leaf;
            while (tree.parent(v) != Tree.ROOT) {
                v = tree.parent(v);
            }
            return v;
        }
    }
}
