package dev.treefold.lemma;

import dev.treefold.audit.ProgramStatements;
import dev.treefold.audit.StatementProperties;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

@Label("Section 2.2: no Graver step gains more than the dynamic program's")
@StatisticsReport(StatisticsReportMode.OFF)
class GraverBestStepTest extends StatementProperties<GraverBestStep.Case> {
    GraverBestStepTest() {
        super(ProgramStatements.GRAVER_BEST_STEP);
    }

    @Property(tries = 200)
    void holdsOnTheAuditsCases(@ForAll("cases") GraverBestStep.Case input) {
        check(input)
                .mostlyHeld()
                .reaching(8, "bricks")
                .covering(
                        "twin subtrees",
                        "an uneven shape",
                        "an empty block",
                        "equal bricks",
                        "missing bounds",
                        "better than every Graver step",
                        "three levels and three changed bricks");
    }

    @Property(tries = 60)
    void holdsFromAnyFeasiblePoint(@ForAll("points") Position point) {
        check(new GraverBestStep.Case(point));
    }
}
