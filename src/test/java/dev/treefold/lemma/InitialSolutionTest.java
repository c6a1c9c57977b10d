package dev.treefold.lemma;

import dev.treefold.audit.ProgramStatements;
import dev.treefold.audit.StatementProperties;
import dev.treefold.program.TreeFoldProgram;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

@Label("A.5: the auxiliary program has optimum 0 exactly when there is a feasible point")
@StatisticsReport(StatisticsReportMode.OFF)
class InitialSolutionTest extends StatementProperties<TreeFoldProgram> {
    InitialSolutionTest() {
        super(ProgramStatements.INITIAL_SOLUTION);
    }

    @Property(tries = 200)
    void holdsOnTheAuditsCases(@ForAll("cases") TreeFoldProgram program) {
        check(program)
                .mostlyHeld()
                .reaching(5, "levels")
                .covering(
                        "infeasible",
                        "solved by the plain algorithm too",
                        "feasible, from a start with slack",
                        "equal bricks",
                        "missing bounds",
                        "an empty block");
    }
}
