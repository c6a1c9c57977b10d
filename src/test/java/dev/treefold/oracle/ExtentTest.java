package dev.treefold.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.limit.Limit;
import dev.treefold.solve.Claim;
import dev.treefold.solve.Status;
import dev.treefold.solve.Verifier;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A verdict says how large its instances were, how many timed out, and how near the answers came. */
class ExtentTest {
    private static Claim solve(CoverSample sample) {
        return Problem.cover()
                .prove(new CoverSample(sample.tree(), sample.question()), Limit.none())
                .orElseThrow();
    }

    @Test
    void aLeastSizeLeavesOutSmallerInstances() {
        List<Integer> sizes = new ArrayList<>();
        var verdict = Judge.of(Problem.cover())
                .leastSize(6)
                .size(8)
                .tries(40)
                .run(
                        Candidate.of(sample -> {
                            sizes.add(sample.tree().leafCount());
                            return solve(sample);
                        }),
                        Limit.none());
        assertThat(sizes).hasSize(40).containsOnly(6, 7, 8);
        assertThat(verdict.extent()).isEqualTo(new Verdict.Extent(6, 8, 0, Optional.empty()));
    }

    @Test
    void countedTimeoutsNeitherFailNorPassASolver() {
        Candidate<CoverSample, Claim> slow = (sample, timeout) -> sample.tree().leafCount() > 3
                ? new Reply.Failed<>(Fault.HANG, "slow", "", "")
                : new Reply.Answered<>(solve(sample), "", "");
        var judge = Judge.of(Problem.cover()).tries(60).countTimeouts(true);
        var verdict = judge.run(slow, Limit.none());
        assertThat(verdict.passed()).isTrue();
        assertThat(verdict.extent().largest()).isEqualTo(3);
        assertThat(verdict.extent().timeouts()).isPositive();
        var silent = judge.leastSize(4).run(slow, Limit.none());
        assertThat(silent.extent().timeouts()).isEqualTo(60);
        assertThat(silent.passed()).isFalse();
        assertThat(silent.counterexample()).isEmpty();
    }

    /** One salesman takes both leaves, and carries 4 where the optimum is 3. */
    @Test
    void theWorstRatioIsRoundedUp() {
        Tree tree = Tree.rootedAt("r").edge("r", "a", 3).edge("r", "b", 1).build();
        var verdict = Judge.of(Problem.cover())
                .ratio(BigDecimal.valueOf(2))
                .replay(
                        new CoverSample(tree, Question.leastMakespan(2)),
                        Candidate.of(sample -> Claim.of(Status.FEASIBLE, List.of(List.of("a", "b")))),
                        Limit.none());
        assertThat(verdict.passed()).isTrue();
        assertThat(verdict.extent().worstRatio()).contains(new BigDecimal("1.333334"));
        assertThat(Quality.ratio(BigDecimal.valueOf(-6), BigDecimal.valueOf(-8)))
                .contains(new BigDecimal("1.25"));
    }

    @Test
    void pastBruteForceAnExpectedAnswerIsCertified() {
        CoverSample sample = CoverFamily.BUSHY.generate(20, 1, Question.Kind.LEAST_MAKESPAN);
        assertThat(Verifier.verify(sample.tree(), sample.question(), solve(sample))
                        .certified())
                .isTrue();
    }
}
