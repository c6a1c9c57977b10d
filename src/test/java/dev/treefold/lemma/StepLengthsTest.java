package dev.treefold.lemma;

import dev.treefold.audit.ProgramStatements;
import dev.treefold.audit.StatementProperties;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

@Label("Lemma 2: at most n|H| numbers include the length of every best Graver step")
@StatisticsReport(StatisticsReportMode.OFF)
class StepLengthsTest extends StatementProperties<Position> {
    StepLengthsTest() {
        super(ProgramStatements.STEP_LENGTHS);
    }

    @Property(tries = 250)
    void holdsOnTheAuditsCases(@ForAll("cases") Position point) {
        check(point)
                .mostlyHeld()
                .reaching(12, "bricks")
                .reaching(4, "levels")
                .covering(
                        "twin subtrees",
                        "an uneven shape",
                        "an empty block",
                        "equal bricks",
                        "missing bounds",
                        "a best length that is not a power of two",
                        "several best steps");
    }

    @Property(tries = 60)
    void holdsFromAnyFeasiblePoint(@ForAll("points") Position point) {
        check(point);
    }
}
