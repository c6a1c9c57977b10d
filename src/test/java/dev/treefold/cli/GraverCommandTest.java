package dev.treefold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GraverCommandTest {
    @Test
    void printsOneVectorOfEachPairSorted() {
        assertThat(Run.withInput("1 3\n1 2 3\n", "graver", "-"))
                .isEqualTo(new Run(0, "5 3\n0 3 -2\n1 -2 1\n1 1 -1\n2 -1 0\n3 0 -1\n", ""));
    }

    @Test
    void aTrivialKernelHasAnEmptyBasis() {
        assertThat(Run.withInput("2 2\n1 0\n0 1\n", "graver", "-")).isEqualTo(new Run(0, "0 2\n", ""));
    }

    @Test
    void badInputExitsWithTwo() {
        assertThat(Run.withInput("1 2\n1 x\n", "graver", "-"))
                .isEqualTo(new Run(
                        2,
                        "",
                        "treefold: standard input: line 2: an entry must be an integer in plain digits, not \"x\""
                                + System.lineSeparator()));
        assertThat(Run.withInput("1 1 1", "graver", "-", "--time-limit", "-1").exit())
                .isEqualTo(2);
    }

    @Test
    void theTimeLimitPrintsNoPartialBasis() {
        Run run = Run.withInput("1 3\n1 1 1000000000\n", "graver", "-", "--time-limit", "0.02");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("time limit");
    }
}
