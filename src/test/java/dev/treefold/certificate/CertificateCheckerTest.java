package dev.treefold.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CertificateCheckerTest {
    private static final Step VOLUME = new Step.Volume();

    /** r–a–{b, c} with unit weights: two salesmen reach 2. */
    private static final Tree FORK = Tree.ofParents(new int[] {0, 0, 1, 1}, new long[] {0, 1, 1, 1});

    /** Jobs of 4, 4 and 3: two salesmen need 7, and the volume shows only 6. */
    private static final Tree JOBS = Tree.ofParents(new int[4], new long[] {0, 4, 4, 3});

    private static final Step ONE_EACH = new Step.Prices(Map.of(1, 1L, 2, 1L, 3, 1L), 0);

    private static Optional<String> check(Tree tree, int salesmen, long below, Step... steps) {
        return CertificateChecker.check(tree, new Certificate(salesmen, below, List.of(steps)));
    }

    @Test
    void theVolumeCountsSharedEdgesOncePerSalesman() {
        assertThat(check(FORK, 1, 3, VOLUME)).isEmpty();
        assertThat(check(FORK, 1, 4, VOLUME)).contains("step 1: the volume rule finds no contradiction");
        assertThat(check(FORK, 9, 2, VOLUME)).isEmpty();
        assertThat(check(FORK, 2, 3, VOLUME)).isPresent();
    }

    @Test
    void aCommonDivisorRoundsTheBudgetDown() {
        Tree tens = Tree.ofParents(new int[4], new long[] {0, 10, 10, 10});
        assertThat(check(tens, 2, 20, VOLUME)).isEmpty();
        assertThat(check(tens, 2, 21, VOLUME)).isPresent();
    }

    @Test
    void pricesProveWhatTheVolumeCannot() {
        assertThat(check(JOBS, 2, 7, VOLUME)).isPresent();
        assertThat(check(JOBS, 2, 7, ONE_EACH)).isEmpty();
        assertThat(check(JOBS, 2, 8, ONE_EACH).orElseThrow()).contains("collects more than the 1");
    }

    @Test
    void aNegativePriceMultipliesTheUpperLimit() {
        Step prices = new Step.Prices(Map.of(1, -2L, 2, 3L, 3, 3L), 0);
        assertThat(check(FORK, 2, 3, new Step.Count(1, 2), prices, VOLUME).orElseThrow())
                .startsWith("step 2:");
    }

    @Test
    void aPairSplitNarrowsTheKnapsack() {
        // Together the two jobs of 4 fit no subtree, so any price on one of them closes that side.
        Step first = new Step.Prices(Map.of(1, 1L), 0);
        assertThat(check(JOBS, 2, 7, new Step.Pair(1, 2), first, ONE_EACH)).isEmpty();
        assertThat(check(JOBS, 2, 7, new Step.Pair(1, 2), ONE_EACH, first).orElseThrow())
                .startsWith("step 3:");
    }

    @Test
    void everyCaseMustBeClosedExactlyOnce() {
        assertThat(check(FORK, 1, 3)).contains("the steps end with a case still open");
        assertThat(check(FORK, 1, 3, new Step.Count(1, 1), VOLUME)).contains("the steps end with a case still open");
        assertThat(check(FORK, 1, 3, VOLUME, VOLUME)).contains("step 2: every case is already closed");
    }

    @Test
    void malformedStepsAreRejectedCleanly() {
        List<Step> malformed = List.of(
                new Step.Count(-1, 1),
                new Step.Count(4, 1),
                new Step.Count(1, Integer.MAX_VALUE),
                new Step.Count(1, -1),
                new Step.Pair(1, 1),
                new Step.Pair(0, 1),
                new Step.Pair(1, 9),
                new Step.Prices(Map.of(9, 1L), 0),
                new Step.Prices(Map.of(), 0),
                new Step.Prices(Map.of(1, Long.MIN_VALUE, 2, Long.MAX_VALUE, 3, Long.MAX_VALUE), 0),
                new Step.Prices(Map.of(1, 1L, 2, 1L, 3, 1L), -1),
                new Step.Prices(Map.of(1, 1L, 2, 1L, 3, 1L), Long.MAX_VALUE));
        for (Step step : malformed) {
            assertThat(check(JOBS, 2, 7, step, ONE_EACH, ONE_EACH).orElseThrow())
                    .startsWith("step 1:");
        }
        assertThat(check(JOBS, -1, 7, VOLUME)).isPresent();
        assertThat(check(JOBS, 2, Long.MIN_VALUE, VOLUME)).isPresent();
        assertThat(check(JOBS, Integer.MAX_VALUE, Long.MAX_VALUE, VOLUME)).isPresent();
    }

    @Test
    void aCheckThatRunsOutOfWorkConfirmsNothing() {
        Certificate certificate = new Certificate(2, 7, List.of(ONE_EACH));
        assertThatThrownBy(() -> CertificateChecker.check(JOBS, certificate, Limit.ofWork(10)))
                .isInstanceOf(LimitReachedException.class);
    }

    @Test
    void aClaimBoundsOnlyTheQuestionsThatItCovers() {
        Certificate claim = new Certificate(2, 7, List.of(ONE_EACH));
        assertThat(claim.lowerBound(JOBS, Question.leastMakespan(2))).isEqualTo(7);
        assertThat(claim.lowerBound(JOBS, Question.leastMakespan(3))).isZero();
        assertThat(claim.lowerBound(JOBS, Question.fewestSalesmen(6))).isEqualTo(3);
        assertThat(claim.lowerBound(JOBS, Question.fewestSalesmen(7))).isEqualTo(1);
        assertThat(claim.provesInfeasible(JOBS, Question.decision(2, 6))).isTrue();
        assertThat(claim.provesInfeasible(JOBS, Question.decision(2, 7))).isFalse();
        assertThat(claim.provesInfeasible(JOBS, Question.fewestSalesmen(6))).isFalse();
    }
}
