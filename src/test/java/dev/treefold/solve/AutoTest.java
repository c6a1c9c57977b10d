package dev.treefold.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.certificate.CertificateChecker;
import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.exact.ProfileSolver;
import dev.treefold.generate.TreeArbitraries;
import dev.treefold.generate.TreeArbitraries.Posed;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import dev.treefold.tree.TreeBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

class AutoTest {
    @Provide
    Arbitrary<Posed> small() {
        return TreeArbitraries.posed(TreeArbitraries.upTo(24).filter(tree -> tree.leafCount() <= 12));
    }

    @Provide
    Arbitrary<Posed> astronomic() {
        Arbitrary<Long> weights = Arbitraries.oneOf(
                Arbitraries.longs().between(0, 3),
                Arbitraries.longs().between(0, Tree.MAX_TOTAL_WEIGHT / 12),
                Arbitraries.longs().between(0, 50).map(less -> Tree.MAX_TOTAL_WEIGHT / 12 - less));
        return TreeArbitraries.posed(TreeArbitraries.upTo(12, weights));
    }

    @Provide
    Arbitrary<Posed> large() {
        return TreeArbitraries.posed(TreeArbitraries.upTo(300));
    }

    @Provide
    Arbitrary<Tree> medium() {
        return TreeArbitraries.upTo(60, Arbitraries.longs().between(0, 9)).filter(tree -> tree.leafCount() > 16);
    }

    @Property(tries = 2500)
    @StatisticsReport(onFailureOnly = true)
    void everyTreeOfUpToTwelveLeavesGetsTheExhaustiveAnswerWithACertificate(@ForAll("small") Posed posed) {
        assertExact(posed)
                .certificate()
                .ifPresent(certificate ->
                        Statistics.collect(certificate.steps().get(0).getClass().getSimpleName()));
        Statistics.coverage(seen -> seen.check("Prices").count(count -> count > 50));
    }

    @Property(tries = 500)
    void weightsAtTheLimitDoNotWrap(@ForAll("astronomic") Posed posed) {
        assertExact(posed);
    }

    private static Answer assertExact(Posed posed) {
        Tree tree = posed.tree();
        Question question = posed.question();
        Optional<Cover> truth = new ExhaustiveSolver().solve(tree, question, Limit.none());
        Answer answer = solve(tree, question, 100_000_000);
        if (truth.isEmpty()) {
            assertThat(answer.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(answer.certificate().orElseThrow().provesInfeasible(tree, question))
                    .isTrue();
        } else if (question.kind() == Question.Kind.DECISION) {
            assertThat(answer.status()).isEqualTo(Status.FEASIBLE);
            assertThat(question.admits(answer.cover().orElseThrow())).isTrue();
            return answer;
        } else {
            long best = question.kind() == Question.Kind.LEAST_MAKESPAN
                    ? truth.get().makespan()
                    : truth.get().size();
            assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
            assertThat(answer.value()).contains(BigDecimal.valueOf(best));
            assertThat(answer.certificate().orElseThrow().lowerBound(tree, question))
                    .isEqualTo(best);
        }
        assertThat(answer.proof()).isEqualTo(Proof.CERTIFICATE);
        assertThat(CertificateChecker.check(tree, answer.certificate().orElseThrow()))
                .isEmpty();
        return answer;
    }

    @Property(tries = 60)
    void bothWorkersTogetherAgreeWithLoadProfiles(
            @ForAll("medium") Tree tree, @ForAll @IntRange(min = 2, max = 3) int salesmen) {
        Question question = Question.leastMakespan(salesmen);
        long best = new ProfileSolver()
                .solve(tree, question, Limit.none())
                .orElseThrow()
                .makespan();
        Answer answer = solve(tree, question, 500_000_000);
        assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
        assertThat(answer.value()).contains(BigDecimal.valueOf(best));
    }

    @Property(tries = 40)
    void aRunThatIsCutShortIsValidAndRepeatable(@ForAll("large") Posed posed) {
        Answer answer = solve(posed.tree(), posed.question(), 2_000_000);
        Answer again = solve(posed.tree(), posed.question(), 2_000_000);
        assertThat(again.cover()).isEqualTo(answer.cover());
        assertThat(again.certificate()).isEqualTo(answer.certificate());
        assertThat(answer.cover().stream()).allMatch(posed.question()::admits);
        answer.value().ifPresent(value -> {
            BigDecimal bound = answer.lowerBound().orElseThrow();
            assertThat(bound).isLessThanOrEqualTo(value);
            assertThat(answer.status() == Status.OPTIMAL).isEqualTo(bound.compareTo(value) == 0);
        });
    }

    @Property(tries = 3)
    void manySalesmenAtASmallBudgetGetABoundAboveTheVolume(@ForAll @Size(min = 900, max = 999) List<Boolean> longer) {
        // Every leaf is 7 or 8 from the root and no two share more than 3, so at 10 each needs its own salesman.
        int forks = longer.size();
        TreeBuilder builder = Tree.rootedAt("r");
        for (int i = 0; i < forks; i++) {
            builder.edge("r", "f" + i, 3).edge("f" + i, "a" + i, 4).edge("f" + i, "b" + i, longer.get(i) ? 5 : 4);
        }
        Answer answer = solve(builder.build(), Question.fewestSalesmen(10), 500_000_000);
        assertThat(answer.value()).contains(BigDecimal.valueOf(2L * forks));
        assertThat(answer.proof()).isEqualTo(Proof.CERTIFICATE);
    }

    @Example
    void aDeepTreeGetsACoverAndABoundEvenWithNoTime() {
        int size = 200_001;
        int[] parents = new int[size];
        long[] weights = new long[size];
        Random random = new Random(1);
        for (int v = 1; v < size; v++) {
            parents[v] = v % 2 == 0 ? v - 1 : Math.max(0, v - 2);
            weights[v] = 1L + random.nextInt(v % 2 == 0 ? 1000 : 10);
        }
        Limit cancelled = Limit.none();
        cancelled.cancel();
        Answer answer = Treefold.solve(
                Tree.ofParents(parents, weights),
                Question.leastMakespan(8),
                Options.defaults().withLimit(cancelled));
        assertThat(answer.cover().orElseThrow().size()).isLessThanOrEqualTo(8);
        assertThat(answer.value().orElseThrow().doubleValue())
                .isLessThan(1.01 * answer.lowerBound().orElseThrow().doubleValue());
    }

    @Property(tries = 20)
    void progressOnlyNarrowsTheGap(@ForAll("medium") Tree tree) {
        List<Progress> seen = new ArrayList<>();
        Options options = Options.defaults().withLimit(Limit.ofWork(5_000_000)).withProgress(seen::add);
        Answer answer = Treefold.solve(tree, Question.leastMakespan(5), options);
        assertThat(seen.stream().map(Progress::lowerBound).toList()).isSorted();
        assertThat(seen.stream().map(step -> step.value().negate()).toList()).isSorted();
        assertThat(seen)
                .last()
                .isEqualTo(new Progress(
                        answer.value().orElseThrow(), answer.lowerBound().orElseThrow()));
    }

    private static Answer solve(Tree tree, Question question, long work) {
        return Treefold.solve(tree, question, Options.defaults().withLimit(Limit.ofWork(work)));
    }
}
