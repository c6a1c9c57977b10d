package dev.treefold.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.audit.cases.RuleFuzzer;
import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.generate.Shrinkables;
import dev.treefold.generate.TreeArbitraries;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class CoarseRuleTest {
    private static final List<Step> BY_VOLUME = List.of(new Step.Volume());

    /** Three arms, at the vertices 1, 10 and 19. */
    private static final Tree ARMS = Tree.ofParents(
            IntStream.range(0, 28)
                    .map(v -> v % 9 == 1 || v == 0 ? 0 : (v - 1) / 9 * 9 + 1)
                    .toArray(),
            IntStream.range(0, 28).mapToLong(v -> v % 9 == 1 ? 10 : 1).toArray());

    private static Optional<String> check(Tree tree, int salesmen, long below, Step step) {
        return CertificateChecker.check(tree, new Certificate(salesmen, below, List.of(step)));
    }

    @Example
    void theWorkedExampleHoldsAndNoFurther() {
        Step prices = new Step.Prices(
                IntStream.range(1, 16).filter(v -> v % 5 != 1).boxed().collect(Collectors.toMap(v -> v, v -> 1L)), 0);
        Step coarse = new Step.Coarse(2, List.of(0, 19, 1, 10), List.of(prices));
        assertThat(check(ARMS, 2, 30, new Step.Volume())).isPresent();
        assertThat(check(ARMS, 2, 30, coarse)).isEmpty();
        assertThat(check(ARMS, 2, 32, coarse).orElseThrow()).startsWith("step 1: on the coarse tree, step 1:");
    }

    @Example
    void theBudgetGrowsByAllButATickOfOneLump() {
        Tree star = Tree.ofParents(new int[7], new long[] {0, 1, 1, 1, 1, 1, 1});
        assertThat(check(star, 2, 3, new Step.Coarse(2, List.of(0), BY_VOLUME))).isEmpty();
        assertThat(check(star, 2, 4, new Step.Coarse(2, List.of(0), BY_VOLUME))).isPresent();
    }

    @Example
    void malformedStepsAreRejectedEvenForATrueClaim() {
        Step sound = new Step.Coarse(2, List.of(0), BY_VOLUME);
        assertThat(check(ARMS, 1, 5, sound)).isEmpty();
        Stream.of(
                        List.<Integer>of(),
                        List.of(1),
                        List.of(1, 0),
                        List.of(0, 1, 1),
                        List.of(0, 28),
                        List.of(0, 2, 3),
                        List.of(0, 2, 1),
                        List.of(0, 1, 10, 2))
                .forEach(keep -> assertThat(check(ARMS, 1, 5, new Step.Coarse(2, keep, BY_VOLUME)))
                        .as("%s", keep)
                        .isPresent());
        Stream.of(0L, -1L, Long.MAX_VALUE)
                .forEach(lump -> assertThat(check(ARMS, 1, 5, new Step.Coarse(lump, List.of(0), BY_VOLUME)))
                        .isPresent());
        assertThat(check(ARMS, 1, 5, new Step.Coarse(2, List.of(0), List.of(sound))))
                .isPresent();
    }

    @Example
    void tooManyLumpsAreNeitherConfirmedNorRefuted() {
        Tree edge = Tree.ofParents(new int[2], new long[] {0, 1L << 40});
        assertThatThrownBy(() -> check(edge, 1, 5, new Step.Coarse(1, List.of(0), BY_VOLUME)))
                .isInstanceOf(LimitReachedException.class);
    }

    record Coarsened(Tree tree, long lump, Tree coarse) {}

    @Provide
    Arbitrary<Coarsened> coarsened() {
        return TreeArbitraries.upTo(11)
                .flatMap(tree -> Shrinkables.of(
                                random -> new RuleFuzzer(random, tree, 0).coarse(), any -> Stream.empty())
                        .map(step -> CoarseTree.of(tree, step, Limit.none())
                                .map(coarse -> new Coarsened(tree, step.lump(), coarse))))
                .filter(made ->
                        made.filter(each -> each.coarse.leafCount() <= 10).isPresent())
                .map(Optional::orElseThrow);
    }

    @Property(tries = 500)
    void theCoarseOptimumIsLessThanALumpAboveTheTrueOne(
            @ForAll("coarsened") Coarsened input, @ForAll @IntRange(min = 1, max = 4) int salesmen) {
        assertThat(optimum(input.coarse, salesmen)).isLessThan(optimum(input.tree, salesmen) + input.lump);
        assertThat(input.tree.totalWeight() - input.coarse.totalWeight()).isBetween(0L, input.lump - 1);
    }

    private static long optimum(Tree tree, int salesmen) {
        return new ExhaustiveSolver()
                .solve(tree, Question.leastMakespan(salesmen), Limit.none())
                .orElseThrow()
                .makespan();
    }
}
