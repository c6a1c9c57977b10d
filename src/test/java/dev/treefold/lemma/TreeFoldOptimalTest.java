package dev.treefold.lemma;

import dev.treefold.audit.ProgramStatements;
import dev.treefold.audit.StatementProperties;
import dev.treefold.program.TreeFoldProgram;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

@Label("Theorem 2: augmentation finds the optimum of a tree-fold program")
@StatisticsReport(StatisticsReportMode.OFF)
class TreeFoldOptimalTest extends StatementProperties<TreeFoldProgram> {
    TreeFoldOptimalTest() {
        super(ProgramStatements.TREE_FOLD_OPTIMAL);
    }

    @Property(tries = 200)
    void holdsOnTheAuditsCases(@ForAll("cases") TreeFoldProgram program) {
        check(program)
                .mostlyHeld()
                .reaching(4, "levels")
                .covering(
                        "optimal",
                        "infeasible",
                        "unbounded",
                        "inequalities",
                        "equal bricks",
                        "the plain form too",
                        "the plain form through A.5");
    }
}
