package dev.treefold.program.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.treefold.limit.Limit;
import org.junit.jupiter.api.Test;

class RAlgorithmTest {
    private int calls;

    @Test
    void followsANarrowRidgeToItsTop() {
        double[] top = RAlgorithm.maximise(
                3,
                (p, slope) -> {
                    calls++;
                    double ridge = p[0] - 2 * p[1] + 0.3;
                    slope[0] = -50 * Math.signum(ridge);
                    slope[1] = 100 * Math.signum(ridge) - Math.signum(p[1] - 400.1);
                    slope[2] = -Math.signum(p[2] + 7.7);
                    return -50 * Math.abs(ridge) - Math.abs(p[1] - 400.1) - Math.abs(p[2] + 7.7);
                },
                Limit.ofWork(1000));
        assertThat(top).containsExactly(new double[] {799.9, 400.1, -7.7}, within(0.01));
        assertThat(calls).isLessThan(150);
    }

    @Test
    void givesUpOnAnEndlessSlope() {
        double[] far = RAlgorithm.maximise(
                1,
                (p, slope) -> {
                    calls++;
                    slope[0] = 1;
                    return p[0];
                },
                Limit.ofWork(1000));
        assertThat(far[0]).isFinite().isGreaterThan(1e9);
        assertThat(calls).isEqualTo(202);
    }
}
