package dev.treefold.audit;

import static dev.treefold.audit.ProgramStatements.BRICK_SPARSITY;
import static dev.treefold.audit.ProgramStatements.GRAVER_BEST_PROGRESS;
import static dev.treefold.audit.ProgramStatements.GRAVER_BEST_STEP;
import static dev.treefold.audit.ProgramStatements.GRAVER_OPTIMALITY;
import static dev.treefold.audit.ProgramStatements.INITIAL_SOLUTION;
import static dev.treefold.audit.ProgramStatements.N_FOLD_SPARSITY;
import static dev.treefold.audit.ProgramStatements.POSITIVE_SUM;
import static dev.treefold.audit.ProgramStatements.PREFIX_FORM;
import static dev.treefold.audit.ProgramStatements.STEP_LENGTHS;
import static dev.treefold.audit.ProgramStatements.TREE_FOLD_OPTIMAL;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** Each statement about programs, on the audit's own cases. The strings are the features that the cases must reach. */
@StatisticsReport(onFailureOnly = true)
class ProgramStatementsTest extends StatementHarness {
    @Property(tries = 150)
    void positiveSum(@ForAll("seeds") long seed) {
        holds(POSITIVE_SUM, seed, "three or more terms", "a term that is not a circuit", "a multiple past 64 bits");
    }

    @Property(tries = 150)
    void graverOptimality(@ForAll("seeds") long seed) {
        holds(
                GRAVER_OPTIMALITY,
                seed,
                "squares in the objective",
                "several optima",
                "twenty points that are not optimal");
    }

    @Property(tries = 200)
    void graverBestProgress(@ForAll("seeds") long seed) {
        holds(GRAVER_BEST_PROGRESS, seed, "a step that closes half the gap or less");
    }

    @Property(tries = 100)
    void brickSparsity(@ForAll("seeds") long seed) {
        holds(
                BRICK_SPARSITY,
                seed,
                "three levels and three nonzero bricks",
                "an element that branches at two levels",
                "more bricks than lambda");
    }

    @Property(tries = 60)
    void nFoldSparsity(@ForAll("seeds") long seed) {
        holds(N_FOLD_SPARSITY, seed, "lambda of 3 or more reached", "more bricks than lambda");
    }

    @Property(tries = 80)
    void stepLengths(@ForAll("seeds") long seed) {
        holds(STEP_LENGTHS, seed, "a length that is not a power of two", "three levels");
    }

    @Property(tries = 100)
    void prefixForm(@ForAll("seeds") long seed) {
        holds(PREFIX_FORM, seed, "three levels and a nonzero kernel", "the two matrices differ");
    }

    @Property(tries = 80)
    void graverBestStep(@ForAll("seeds") long seed) {
        holds(GRAVER_BEST_STEP, seed, "better than every Graver step", "three levels and three changed bricks");
    }

    @Property(tries = 80)
    void initialSolution(@ForAll("seeds") long seed) {
        holds(INITIAL_SOLUTION, seed, "infeasible", "feasible, from a start with slack", "three levels");
    }

    @Property(tries = 130)
    void treeFoldOptimal(@ForAll("seeds") long seed) {
        holds(
                TREE_FOLD_OPTIMAL,
                seed,
                "optimal",
                "infeasible",
                "unbounded",
                "inequalities",
                "three levels",
                "the plain form too");
    }
}
