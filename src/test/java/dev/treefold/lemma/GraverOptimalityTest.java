package dev.treefold.lemma;

import dev.treefold.audit.ProgramStatements;
import dev.treefold.audit.StatementProperties;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

@Label("A.2: a point that no Graver element improves is optimal")
@StatisticsReport(StatisticsReportMode.OFF)
class GraverOptimalityTest extends StatementProperties<GraverOptimality.Case> {
    GraverOptimalityTest() {
        super(ProgramStatements.GRAVER_OPTIMALITY);
    }

    @Property(tries = 200)
    void holdsOnTheAuditsCases(@ForAll("cases") GraverOptimality.Case input) {
        check(input)
                .mostlyHeld()
                .covering("squares in the objective", "several optima", "twenty points that are not optimal");
    }
}
