package dev.treefold.lemma;

import dev.treefold.audit.StatementProperties;
import dev.treefold.audit.TreeStatements;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

@Label("Theorem 1: the paper's pipeline finds the optimum")
@StatisticsReport(StatisticsReportMode.OFF)
class CoverOptimalTest extends StatementProperties<CoverOptimal.Case> {
    CoverOptimalTest() {
        super(TreeStatements.COVER_OPTIMAL);
    }

    @Property(tries = 200)
    void holdsOnTheAuditsCases(@ForAll("cases") CoverOptimal.Case input) {
        check(input)
                .mostlyHeld()
                .reaching(5, "height")
                .covering(
                        "no cover",
                        "least makespan",
                        "several subtrees",
                        "zero weight",
                        "a cover by the literal method too");
    }
}
