package dev.treefold.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.treefold.peer.MipSolver;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The optima are those that spec/program-examples.md states. */
class ProgramExamplesTest {
    @TempDir
    Path folder;

    @Test
    void scheduling() throws IOException {
        assertOptimum(5, "spec/examples/program-scheduling.json");
    }

    @Test
    void aThreeWayTable() throws IOException {
        assertOptimum(2, "spec/examples/program-table.json");
    }

    @Test
    void nestedBudgets() throws IOException {
        assertOptimum(-79, "spec/examples/program-budgets.json");
    }

    private void assertOptimum(long optimum, String file) throws IOException {
        Run solved = Run.of("ip", file, "--json");
        assertThat(solved.out()).contains("\"status\":\"optimal\",\"objective\":" + optimum + ",");
        assertThat(Run.withInput(solved.out(), "verify", file, "-").out()).startsWith("Valid and certified");
        assumeTrue(MipSolver.CBC_LP.isInstalled());
        assertThat(MipSolver.CBC_LP.solve(Run.of("export", file).out(), folder).orElseThrow())
                .isEqualByComparingTo(BigDecimal.valueOf(optimum));
    }
}
