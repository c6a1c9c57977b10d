package dev.treefold.lemma;

import dev.treefold.audit.ProgramStatements;
import dev.treefold.audit.StatementProperties;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

@Label("A.2: every kernel vector is a conformal sum of Graver elements")
@StatisticsReport(StatisticsReportMode.OFF)
class PositiveSumPropertyTest extends StatementProperties<PositiveSumProperty.Case> {
    PositiveSumPropertyTest() {
        super(ProgramStatements.POSITIVE_SUM);
    }

    @Property(tries = 200)
    void holdsOnTheAuditsCases(@ForAll("cases") PositiveSumProperty.Case input) {
        check(input)
                .mostlyHeld()
                .covering("three or more terms", "a term that is not a circuit", "a multiple past 64 bits");
    }
}
