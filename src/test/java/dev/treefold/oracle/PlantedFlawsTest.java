package dev.treefold.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.EnumSource.Mode.EXCLUDE;

import dev.treefold.FixedSeed;
import dev.treefold.limit.Limit;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The judge passes right solvers, and catches each planted flaw within 1,000 tries and shrinks it to 10 edges. */
class PlantedFlawsTest {
    private static final int SEEDS = 20;

    @Test
    void aRightCoverSolverPasses() {
        var verdict =
                Judge.of(Problem.cover()).seed(FixedSeed.SEED).run(Candidate.of(CoverFlaw.NONE::solve), Limit.none());
        assertThat(verdict.counterexample()).isEmpty();
        assertThat(verdict.passed()).isTrue();
        assertThat(verdict.tried()).isEqualTo(1000);
        assertThat(verdict.groups()).hasSize(1 + CoverFamily.values().length);
    }

    @Test
    void aRightProgramSolverPasses() {
        var verdict = Judge.of(Problem.ip())
                .seed(FixedSeed.SEED)
                .tries(60 * FixedSeed.DEPTH)
                .run(Candidate.of(ProgramFlaw.NONE::solve), Limit.none());
        assertThat(verdict.counterexample()).isEmpty();
        assertThat(verdict.tried()).isEqualTo(60 * FixedSeed.DEPTH);
    }

    @ParameterizedTest
    @EnumSource(mode = EXCLUDE, names = "NONE")
    void catchesCoverFlaw(CoverFlaw flaw) {
        catches(Problem.cover(), flaw::solve, sample -> sample.tree().size() - 1);
    }

    @ParameterizedTest
    @EnumSource(mode = EXCLUDE, names = "NONE")
    void catchesProgramFlaw(ProgramFlaw flaw) {
        catches(Problem.ip(), flaw::solve, program -> program.nodes().size() - 1);
    }

    /** The edge cases catch most flaws whatever the seed, so the last runs go without them, for longer if need be. */
    private static <I, A> void catches(Problem<I, A> problem, Function<I, A> solver, ToIntFunction<I> edges) {
        for (int run = 0; run < SEEDS + FixedSeed.DEPTH; run++) {
            long seed = 1000 * FixedSeed.SEED + run;
            Verdict<I, A> verdict = Judge.of(problem)
                    .seed(seed)
                    .tries(run < SEEDS ? 1000 : 20_000)
                    .families(run < SEEDS ? List.of() : problem.defaultFamilies())
                    .run(Candidate.of(solver), Limit.none());
            assertThat(verdict.counterexample()).as("seed %d", seed).isPresent();
            Counterexample<I, A> found = verdict.counterexample().orElseThrow();
            assertThat(found.fault()).as(found.reason()).isEqualTo(Fault.WRONG_ANSWER);
            assertThat(verdict.repeatable()).isTrue();
            assertThat(edges.applyAsInt(found.instance()))
                    .as("seed %d: %s", seed, found.instance())
                    .isLessThanOrEqualTo(10);
        }
    }
}
