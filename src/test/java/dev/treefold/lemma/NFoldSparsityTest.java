package dev.treefold.lemma;

import dev.treefold.audit.ProgramStatements;
import dev.treefold.audit.StatementProperties;
import dev.treefold.program.TreeFoldProgram;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

@Label("Lemma 5: Lemma 1 for two levels, where lambda bricks reach the bound")
@StatisticsReport(StatisticsReportMode.OFF)
class NFoldSparsityTest extends StatementProperties<TreeFoldProgram> {
    NFoldSparsityTest() {
        super(ProgramStatements.N_FOLD_SPARSITY);
    }

    @Property(tries = 100)
    void holdsOnTheAuditsCases(@ForAll("cases") TreeFoldProgram program) {
        check(program)
                .mostlyHeld()
                .reaching(30, "bricks")
                .covering("lambda of 3 or more reached", "a shape large enough to test the bound");
    }
}
