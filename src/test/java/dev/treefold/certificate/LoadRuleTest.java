package dev.treefold.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.generate.Choices;
import dev.treefold.generate.TreeArbitraries;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class LoadRuleTest {
    /** The example of the proof note: jobs 1, 2 and 3, and the forks 4 and 8 of three leaves each. */
    static Tree forks(long unit) {
        return Tree.ofParents(
                new int[] {0, 0, 0, 0, 0, 4, 4, 4, 0, 8, 8, 8},
                IntStream.range(0, 12)
                        .mapToLong(v -> unit * (v == 0 ? 0 : v < 4 ? 4 : 1))
                        .toArray());
    }

    private static final Map<Integer, Long> JOBS = Map.of(1, 2L, 2, 2L, 3, 2L);
    private static final Step PROOF =
            new Step.Loads(JOBS, List.of(new Step.Bonus(4, 2, 1, 1), new Step.Bonus(8, 2, 1, 1)));

    private static Optional<String> check(Tree tree, int salesmen, long below, Step step) {
        return CertificateChecker.check(tree, new Certificate(salesmen, below, List.of(step)));
    }

    @Example
    void bonusesProveWhatTheVolumeCannotInAnyUnit() {
        for (long unit : new long[] {1, 1_000_000_000_000L}) {
            assertThat(check(forks(unit), 3, 8 * unit, new Step.Volume())).isPresent();
            assertThat(check(forks(unit), 3, 8 * unit, PROOF)).isEmpty();
            assertThat(check(forks(unit), 4, 8 * unit, PROOF))
                    .contains("step 1: the subtrees can collect 12, and only 10 is due");
            assertThat(check(forks(unit), 3, 8 * unit + 1, PROOF)).isPresent();
        }
    }

    @Example
    void malformedStepsAreRejectedCleanly() {
        List<Step> malformed = new ArrayList<>();
        for (long price : new long[] {-1, 1L << 32, Long.MAX_VALUE}) {
            malformed.add(new Step.Loads(Map.of(1, price), List.of()));
            malformed.add(new Step.Loads(JOBS, List.of(new Step.Bonus(4, 2, 1, price))));
        }
        for (int[] bonus : new int[][] {{-1, 2, 1}, {12, 2, 1}, {4, 0, 0}, {4, 2, 0}, {4, 2, 3}, {4, -2, -3}}) {
            malformed.add(new Step.Loads(JOBS, List.of(new Step.Bonus(bonus[0], bonus[1], bonus[2], 1))));
        }
        malformed.add(new Step.Loads(Map.of(12, 1L), List.of()));
        for (Step step : malformed) {
            assertThat(check(forks(1), 3, 8, step)).contains("step 1: a vertex, a price or a cap is out of range");
        }
    }

    @Example
    void aLargeBudgetIsNeitherConfirmedNorRefuted() {
        Tree star = Tree.ofParents(new int[3], new long[] {0, 1, 1L << 40});
        assertThatThrownBy(() -> check(star, 2, 1L << 41, new Step.Loads(Map.of(1, 1L), List.of())))
                .isInstanceOf(LimitReachedException.class);
    }

    @Provide
    Arbitrary<List<Integer>> choices() {
        return Choices.lists();
    }

    @Provide
    Arbitrary<Tree> trees() {
        return TreeArbitraries.upTo(10, Arbitraries.longs().between(0, 3))
                .filter(tree -> IntStream.range(0, tree.size()).anyMatch(v -> tree.weight(v) == 1));
    }

    /** With a salesman for each leaf every claim is false, so the rule reports both of its sums. */
    @Property(tries = 500)
    void bothSumsAreThoseOfTheDefinition(@ForAll("trees") Tree tree, @ForAll("choices") List<Integer> drawn) {
        Choices choices = new Choices(drawn);
        long budget = choices.between(tree.radius(), tree.totalWeight() + 1);
        Map<Integer, Long> prices = new HashMap<>();
        List<Step.Bonus> bonuses = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            prices.put(choices.below(tree.size()), choices.between(0L, 9));
            int modulus = choices.between(1, 6);
            bonuses.add(new Step.Bonus(
                    choices.below(tree.size()), modulus, choices.below(modulus) + 1, choices.between(0L, 9)));
        }
        Step.Loads step = new Step.Loads(prices, bonuses);
        int[] leaves = tree.leaves();
        long dearest = 0;
        for (int set = 1; set < 1 << leaves.length; set++) {
            BitSet subtree = new BitSet();
            for (int i : BitSet.valueOf(new long[] {set}).stream().toArray()) {
                IntStream.rangeClosed(0, leaves[i])
                        .filter(v -> tree.end(v) > leaves[i])
                        .forEach(subtree::set);
            }
            if (subtree.stream().mapToLong(tree::weight).sum() <= budget) {
                dearest = Math.max(dearest, collected(tree, step, v -> subtree.get(v) ? 1 : 0));
            }
        }
        int[] need = VolumeRule.derive(tree, leaves.length, budget, Assumptions.NONE, Limit.none())
                .orElseThrow()
                .need;
        assertThat(check(tree, leaves.length, budget + 1, step))
                .contains("step 1: the subtrees can collect " + dearest * leaves.length + ", and only "
                        + collected(tree, step, v -> need[v]) + " is due");
    }

    /** Counts the grains below a bonus's vertex one by one. */
    private static long collected(Tree tree, Step.Loads step, IntToLongFunction passing) {
        long sum = step.prices().entrySet().stream()
                .mapToLong(entry -> entry.getValue() * passing.applyAsLong(entry.getKey()))
                .sum();
        for (Step.Bonus bonus : step.bonuses()) {
            long load = IntStream.range(bonus.vertex() + 1, tree.end(bonus.vertex()))
                    .mapToLong(v -> tree.weight(v) * passing.applyAsLong(v))
                    .sum();
            for (long grain = 0; grain < load; grain++) {
                sum += grain % bonus.modulus() < bonus.cap() ? bonus.price() : 0;
            }
        }
        return sum;
    }
}
