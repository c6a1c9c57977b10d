package dev.treefold.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.solve.Claim;
import dev.treefold.solve.Status;
import dev.treefold.tree.Question;
import dev.treefold.tree.Question.Kind;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class JudgeTest {
    /** The jobs 3, 3, 2, 2, 2 take two salesmen 6. */
    private static final Tree JOBS = Tree.ofParents(new int[6], new long[] {0, 3, 3, 2, 2, 2});

    private static final List<List<String>> SIX = List.of(List.of("3", "5", "4"), List.of("2", "1"));
    private static final List<List<String>> SEVEN = List.of(List.of("1", "3", "4"), List.of("2", "5"));

    private static <I, A> String reason(Problem<I, A> problem, I instance, A answer, String ratio) {
        return Judge.of(problem)
                .ratio(new BigDecimal(ratio))
                .replay(instance, Candidate.of(any -> answer), Limit.none())
                .counterexample()
                .map(Counterexample::reason)
                .orElse("right");
    }

    private static String reason(Question question, Status status, List<List<String>> cover, String ratio) {
        return reason(Problem.cover(), new CoverSample(JOBS, question), Claim.of(status, cover), ratio);
    }

    @Test
    void aRatioExcusesAWorseCoverButNoFalseClaim() {
        Question two = Question.leastMakespan(2);
        assertThat(reason(two, Status.FEASIBLE, SIX, "1")).isEqualTo("right");
        assertThat(reason(two, Status.FEASIBLE, SEVEN, "1")).endsWith("is 7, but the optimum is 6");
        assertThat(reason(two, Status.FEASIBLE, SEVEN, "1.17")).isEqualTo("right");
        assertThat(reason(two, Status.FEASIBLE, SEVEN, "1.16")).contains("not within the ratio 1.16");
        assertThat(reason(two, Status.OPTIMAL, SEVEN, "2")).startsWith("the status is optimal, but");
        assertThat(reason(Question.decision(2, 6), Status.INFEASIBLE, List.of(), "2"))
                .endsWith("but there is a cover");
    }

    @Test
    void onlyAHeuristicMayGiveUpAndOnlyOnATightBudget() {
        assertThat(reason(Question.decision(2, 5), Status.UNKNOWN, List.of(), "1"))
                .endsWith("there is no cover");
        assertThat(reason(Question.decision(2, 5), Status.UNKNOWN, List.of(), "1.5"))
                .isEqualTo("right");
        assertThat(reason(Question.decision(2, 8), Status.UNKNOWN, List.of(), "1.5"))
                .isEqualTo("right");
        assertThat(reason(Question.decision(2, 9), Status.UNKNOWN, List.of(), "1.5"))
                .endsWith("there is a cover");
        assertThat(reason(Question.fewestSalesmen(6), Status.UNKNOWN, List.of(), "9"))
                .endsWith("there is a cover");
    }

    private static ProgramAnswer point(long first, long second, Optional<BigInteger> objective) {
        return new ProgramAnswer(
                ProgramAnswer.Status.FEASIBLE,
                Optional.of(List.of(IntVector.of(first, second))),
                objective,
                Optional.empty(),
                "");
    }

    @Test
    void aProgramsRatioWorksBelowZeroAndItsNumbersAreChecked() {
        // Minimise x − y with both from −2 to 1: the optimum is −3.
        TreeFoldProgram box = Problem.ip().edgeCases().get(2);
        assertThat(reason(Problem.ip(), box, point(-2, 0, Optional.empty()), "1.34"))
                .isEqualTo("right");
        assertThat(reason(Problem.ip(), box, point(-2, 0, Optional.empty()), "1.33"))
                .contains("not within");
        assertThat(reason(Problem.ip(), box, point(-2, 2, Optional.empty()), "1"))
                .contains("not feasible");
        assertThat(reason(Problem.ip(), box, point(-2, 1, Optional.of(BigInteger.ONE)), "1"))
                .isEqualTo("the objective is given as 1, but the bricks cost -3");
    }

    @Test
    void edgeCasesComeFirstAndThenTheSizeGrowsToItsLimit() {
        List<CoverSample> asked = new ArrayList<>();
        Judge.of(Problem.cover())
                .tries(100)
                .size(7)
                .questions(List.of(Kind.LEAST_MAKESPAN))
                .run(
                        Candidate.of(sample -> {
                            asked.add(sample);
                            return CoverFlaw.NONE.solve(sample);
                        }),
                        Limit.none());
        assertThat(asked).hasSize(100).allMatch(sample -> sample.question().kind() == Kind.LEAST_MAKESPAN);
        assertThat(asked.get(0).tree().size()).isOne();
        assertThat(asked.stream().mapToInt(sample -> sample.tree().leafCount()).max())
                .hasValue(7);
    }

    @Test
    void aLargeCounterexampleShrinks() {
        var verdict = Judge.of(Problem.cover())
                .size(400)
                .tries(2)
                .families(List.of(CoverFamily.PLANTED))
                .questions(List.of(Kind.LEAST_MAKESPAN))
                .run(
                        Candidate.of(sample -> sample.tree().leafCount() < 3
                                ? CoverFlaw.NONE.solve(sample)
                                : Claim.of(Status.UNKNOWN, List.of())),
                        Limit.none());
        assertThat(verdict.counterexample().orElseThrow().instance().tree())
                .hasToString("Tree[root r, r-v1:0, r-v2:0, r-v3:0]");
    }

    @Test
    void aFaultThatNeedsEarlierInstancesIsNotCalledRepeatable() {
        AtomicInteger asked = new AtomicInteger();
        var verdict = Judge.of(Problem.cover())
                .run(
                        new Candidate<>() {
                            @Override
                            public Reply<Claim> ask(CoverSample sample, Duration timeout) {
                                return asked.incrementAndGet() < 20
                                        ? new Reply.Answered<>(CoverFlaw.NONE.solve(sample), "", "")
                                        : new Reply.Failed<>(Fault.CRASH, "worn out", "", "");
                            }

                            @Override
                            public void restart() {
                                asked.set(0);
                            }
                        },
                        Limit.none());
        assertThat(verdict.repeatable()).isFalse();
        assertThat(verdict.counterexample().orElseThrow().instance())
                .isEqualTo(Problem.cover().edgeCases().get(19));
    }

    @Test
    void aHangIsShrunkWithLessPatienceAndConfirmedWithAll() {
        List<Duration> waits = new ArrayList<>();
        Duration hour = Duration.ofHours(1);
        var verdict = Judge.of(Problem.cover())
                .timeout(hour)
                .run(
                        (sample, timeout) -> {
                            if (sample.tree().size() < 4) {
                                return new Reply.Answered<>(CoverFlaw.NONE.solve(sample), "", "");
                            }
                            waits.add(timeout);
                            return new Reply.Failed<>(Fault.HANG, "stuck", "", "");
                        },
                        Limit.none());
        assertThat(verdict.counterexample().orElseThrow().instance().tree().totalWeight())
                .isZero();
        assertThat(waits).hasSizeGreaterThan(2).startsWith(hour).endsWith(hour);
        assertThat(waits).filteredOn(hour::equals).hasSize(2);
    }

    @Test
    void anInterruptionPassesNoOneAndBlamesNoOne() {
        Limit limit = Limit.none();
        var verdict = Judge.of(Problem.cover())
                .run(
                        Candidate.of(sample -> {
                            if (sample.tree().size() > 1) {
                                limit.cancel();
                                throw new IllegalStateException("killed by the same signal");
                            }
                            return CoverFlaw.NONE.solve(sample);
                        }),
                        limit);
        assertThat(verdict.interrupted()).isTrue();
        assertThat(verdict.passed()).isFalse();
        assertThat(verdict.counterexample()).isEmpty();
    }
}
