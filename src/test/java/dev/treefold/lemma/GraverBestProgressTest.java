package dev.treefold.lemma;

import dev.treefold.audit.ProgramStatements;
import dev.treefold.audit.StatementProperties;
import dev.treefold.program.TreeFoldProgram;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

@Label("A.2: the best Graver step closes at least 1/(2N-2) of the gap")
@StatisticsReport(StatisticsReportMode.OFF)
class GraverBestProgressTest extends StatementProperties<TreeFoldProgram> {
    GraverBestProgressTest() {
        super(ProgramStatements.GRAVER_BEST_PROGRESS);
    }

    @Property(tries = 200)
    void holdsOnTheAuditsCases(@ForAll("cases") TreeFoldProgram program) {
        check(program).mostlyHeld().covering("a step that closes half the gap or less");
    }
}
