package dev.treefold.lemma;

import dev.treefold.audit.ProgramStatements;
import dev.treefold.audit.StatementProperties;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

@Label("Theorem 2: at most (2N-2) ln(gap) + 1 Graver-best steps reach the optimum")
@StatisticsReport(StatisticsReportMode.OFF)
class StepCountTest extends StatementProperties<Position> {
    StepCountTest() {
        super(ProgramStatements.STEP_COUNT);
    }

    @Property(tries = 120)
    void holdsOnTheAuditsCases(@ForAll("cases") Position point) {
        check(point)
                .mostlyHeld()
                .covering("three steps", "a gap larger than the bound", "equal bricks", "missing bounds");
    }

    @Property(tries = 60)
    void holdsFromAnyFeasiblePoint(@ForAll("points") Position point) {
        check(point);
    }
}
