package dev.treefold.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.audit.cases.RuleFuzzer;
import dev.treefold.certificate.LoadInequality.PricedCase;
import dev.treefold.certificate.LoadInequality.WeightSplit;
import dev.treefold.generate.Shrinkables;
import dev.treefold.generate.TreeArbitraries;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Tree;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

class NestedRuleTest {
    private static final List<Integer> PRICES = List.of(0, 0, 1, 1, 2);
    private static final PricedCase PLAIN = new PricedCase(List.of(), 3, PRICES, List.of());

    private static Optional<String> check(Tree tree, int salesmen, long below, LoadInequality... inequalities) {
        return CertificateChecker.check(
                tree, new Certificate(salesmen, below, List.of(new Step.Nested(List.of(inequalities)))));
    }

    private static LoadInequality atRoot(PricedCase... cases) {
        return new LoadInequality(0, List.of(1), List.of(cases));
    }

    @Example
    void theWorkedExampleHoldsInAnyUnitAndNoFurther() {
        for (long unit : new long[] {1, 1_000_000_000_000L}) {
            Tree forks = LoadRuleTest.forks(unit);
            assertThat(check(forks, 3, 8 * unit, atRoot(PLAIN))).isEmpty();
            assertThat(check(forks, 4, 8 * unit, atRoot(PLAIN)))
                    .contains("step 1: the inequalities call for only 4 subtrees");
            assertThat(check(forks, 3, 8 * unit + 1, atRoot(PLAIN))).isPresent();
        }
    }

    @Example
    void equalBranchesShareATypeOnlyAtEqualDistances() {
        Tree tree = Tree.ofParents(
                new int[] {0, 0, 1, 1, 0, 4, 5, 5, 4, 0, 9, 9}, new long[] {0, 2, 1, 1, 1, 1, 1, 1, 0, 3, 1, 1});
        BranchType[] types = BranchType.of(tree, 1, 4);
        assertThat(types[1]).isSameAs(types[4]).isSameAs(types[5]).isNotSameAs(types[9]);
    }

    @Example
    void malformedInequalitiesAreRejectedCleanly() {
        List<WeightSplit> split = List.of(new WeightSplit(0, 3));
        Stream.of(
                        atRoot(),
                        atRoot(PLAIN, PLAIN),
                        atRoot(new PricedCase(split, 3, PRICES, List.of())),
                        atRoot(PLAIN, new PricedCase(split, 3, PRICES, List.of())),
                        atRoot(new PricedCase(List.of(new WeightSplit(0, -1)), 3, PRICES, List.of()), PLAIN),
                        atRoot(new PricedCase(List.of(), -3, PRICES, List.of())),
                        atRoot(new PricedCase(List.of(), 3, List.of(), List.of())),
                        atRoot(new PricedCase(List.of(), 3, List.of(-1), List.of())),
                        atRoot(new PricedCase(List.of(), 3, PRICES, List.of(0))),
                        new LoadInequality(12, List.of(1), List.of(PLAIN)),
                        new LoadInequality(0, List.of(Integer.MAX_VALUE), List.of(PLAIN)))
                .forEach(malformed -> assertThat(
                                check(LoadRuleTest.forks(1), 3, 8, malformed).orElseThrow())
                        .startsWith("step 1: inequality 0 has"));
    }

    @Example
    void aLargeBudgetIsNeitherConfirmedNorRefuted() {
        Tree star = Tree.ofParents(new int[3], new long[] {0, 1, 300});
        assertThatThrownBy(() -> check(star, 2, 301, atRoot(PLAIN))).isInstanceOf(LimitReachedException.class);
    }

    @Example
    void noTreeHasEnoughLeavesForASumToOverflow() {
        assertThat(Tree.MAX_VERTICES).isLessThan(1 << 23);
    }

    record Forged(Tree tree, int budget, Step.Nested step) {}

    @Provide
    Arbitrary<Forged> forged() {
        return TreeArbitraries.upTo(12, Arbitraries.longs().between(0, 3))
                .filter(tree -> tree.leafCount() <= 8)
                .flatMap(tree -> Arbitraries.integers()
                        .between(0, 5)
                        .map(room -> room + (int) tree.radius())
                        .flatMap(budget -> Shrinkables.of(
                                random -> new Forged(tree, budget, new RuleFuzzer(random, tree, budget).nested()),
                                any -> Stream.empty())));
    }

    @Property(tries = 3000)
    void noBoundIsAboveTheCostOfADivision(@ForAll("forged") Forged forged) {
        NestedRule rule = new NestedRule(BranchType.of(forged.tree, 1, forged.budget), Limit.none());
        boolean tight = false;
        for (LoadInequality inequality : forged.step.inequalities()) {
            rule.prove(inequality);
            long bound = rule.proved.get(rule.proved.size() - 1).bound();
            long least = cheapestDivision(forged.tree, forged.budget, inequality);
            assertThat(bound).isBetween(0L, least);
            tight |= bound == least && least > 1 && inequality.cases().size() > 1;
        }
        Statistics.collect(tight);
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 1));
    }

    /** Tries every partition of the lowest edges with weight below the vertex. */
    private static long cheapestDivision(Tree tree, int budget, LoadInequality inequality) {
        int top = inequality.vertex();
        int[] leaves = IntStream.range(top, tree.end(top))
                .filter(v -> (v == top || tree.weight(v) > 0)
                        && IntStream.range(v + 1, tree.end(v)).allMatch(u -> tree.weight(u) == 0))
                .toArray();
        long[] least = new long[1 << leaves.length];
        Arrays.fill(least, 1, least.length, Long.MAX_VALUE / 2);
        for (int piece = 1; piece < least.length; piece++) {
            BitSet vertices = new BitSet();
            BitSet.valueOf(new long[] {piece}).stream()
                    .forEach(i -> IntStream.rangeClosed(0, leaves[i])
                            .filter(v -> tree.end(v) > leaves[i])
                            .forEach(vertices::set));
            long weight = vertices.stream().mapToLong(tree::weight).sum();
            long cost = inequality.costs().get((int)
                    Math.min(weight, inequality.costs().size() - 1));
            for (int all = piece; all < least.length && weight <= budget; all = (all + 1) | piece) {
                least[all] = Math.min(least[all], least[all ^ piece] + cost);
            }
        }
        return least[least.length - 1];
    }
}
