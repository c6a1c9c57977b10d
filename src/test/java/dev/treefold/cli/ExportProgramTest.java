package dev.treefold.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.treefold.FixedSeed;
import dev.treefold.io.Json;
import dev.treefold.io.ProgramJson;
import dev.treefold.limit.Limit;
import dev.treefold.oracle.ProgramFamily;
import dev.treefold.peer.MipSolver;
import dev.treefold.program.ExhaustiveProgramSolver;
import dev.treefold.program.TreeFoldProgram;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportProgramTest {
    @TempDir
    Path folder;

    /** Single quotes stand for double ones. */
    private static Run export(String program, String... flags) {
        return Run.withInput(program.replace('\'', '"'), ("export - " + String.join(" ", flags)).split(" "));
    }

    private static String leaf(String sense, String rows, String rhs, String cost, String lower, String upper) {
        return "{'sense':'%s','blocks':[[%s]],'root':{'rhs':[%s],'cost':[%s],'lower':[%s],'upper':[%s]}}"
                .formatted(sense, rows, rhs, cost, lower, upper);
    }

    private void assertSolvedAs(String program, Optional<BigInteger> optimum) throws IOException {
        Map<String, String> files = new HashMap<>();
        assumeTrue(MipSolver.CBC_LP.isInstalled() || MipSolver.GLPK_LP.isInstalled());
        for (MipSolver solver : MipSolver.values()) {
            if (solver.isInstalled()) {
                String model = files.computeIfAbsent(
                        solver.syntax(),
                        syntax -> export(program, "--to", syntax).out());
                assertThat(solver.solve(model, folder).map(BigDecimal::toBigIntegerExact))
                        .as("%s on %s", solver, model)
                        .isEqualTo(optimum);
            }
        }
    }

    private void assertOptimum(long optimum, String program) throws IOException {
        assertSolvedAs(program, Optional.of(BigInteger.valueOf(optimum)));
    }

    @Test
    void solversAgreeWithExhaustiveSearch() throws IOException {
        for (ProgramFamily family : List.of(
                ProgramFamily.N_FOLD, ProgramFamily.TREE_FOLD, ProgramFamily.INEQUALITIES, ProgramFamily.DIVISIONS)) {
            for (int i = 0; i < 3; i++) {
                TreeFoldProgram program = family.generate(family.isApplication() ? 1 : 4, FixedSeed.SEED + i);
                assertSolvedAs(
                        Json.write(ProgramJson.write(program)),
                        ExhaustiveProgramSolver.solve(program, Limit.none()).objective());
            }
        }
    }

    @Test
    void everyKindOfBoundKeepsItsMeaning() throws IOException {
        // 2x ≥ −15 with x free, with x ≤ −2, and with x ≥ −4.
        assertOptimum(-7, leaf("<=", "[-2]", "15", "1", "null", "null"));
        assertOptimum(-7, leaf("<=", "[-2]", "15", "1", "null", "-2"));
        assertOptimum(-4, leaf("<=", "[-2]", "15", "1", "-4", "null"));
        // 2x ≤ 15, maximised with x ≥ 3, with x ≤ −2, with x ≤ 0 and with x = −3.
        assertOptimum(-7, leaf("<=", "[2]", "15", "-1", "3", "null"));
        assertOptimum(2, leaf("<=", "[2]", "15", "-1", "null", "-2"));
        assertOptimum(0, leaf("<=", "[2]", "15", "-1", "null", "0"));
        assertOptimum(3, leaf("<=", "[2]", "15", "-1", "-3", "-3"));
        assertSolvedAs(leaf("<=", "[2]", "15", "1", "0", "-1"), Optional.empty());
    }

    @Test
    void bricksMayDifferInTheirBlocksAndWidths() throws IOException {
        // The best of x + 2y + 5z ≤ 9, x ≤ 4 and y + z ≤ 2 is x = 4, y = 2.
        assertOptimum(-20, """
                {'blocks':[[[1]],[[1]]],'sense':'<=','root':{'rhs':[9],'children':[
                {'blocks':[[[2,5]],[[1,1]]],'rhs':[2],'cost':[-4,-7],'lower':[0,0],'upper':[2,2]},
                {'rhs':[4],'cost':[-3],'lower':[0],'upper':[5]}]}}""");
    }

    @Test
    void rowsAndColumnsMayBeEmpty() throws IOException {
        assertOptimum(-2, leaf("=", "", "", "1,0", "-2,-1", "5,1"));
        assertOptimum(-2, leaf("<=", "[0]", "1", "1", "-2", "5"));
        assertOptimum(0, leaf("=", "[]", "0", "", "", ""));
        assertSolvedAs(leaf("=", "[0]", "1", "1", "-2", "5"), Optional.empty());
    }

    @Test
    void aNumberThatADoubleCannotHoldDrawsAWarningOrARefusal() {
        assertThat(export(leaf("=", "[1]", "1", "9007199254740992", "0", "1")).err())
                .isEmpty();
        Run rounded = export(leaf("=", "[1]", "1", "-9007199254740993", "0", "1"));
        assertThat(rounded.out()).contains("- 9007199254740993 x0_0");
        assertThat(rounded.err()).contains("warning: the cost of x0_0 is past 2^53");
        Run refused = export(leaf("=", "[1]", "1", "1", "0", "1e20"));
        assertThat(refused.exit()).isEqualTo(3);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).contains("a bound of x0_0 is past 2^63");
    }

    @Test
    void flagsForTreesAreRefused() {
        for (String flag : List.of("-m 2", "--model assignment", "--to json")) {
            assertThat(export(leaf("=", "[1]", "1", "1", "0", "1"), flag).exit())
                    .isEqualTo(2);
        }
    }
}
