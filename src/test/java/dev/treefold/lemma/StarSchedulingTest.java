package dev.treefold.lemma;

import dev.treefold.audit.StatementProperties;
import dev.treefold.audit.TreeStatements;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

@Label("Section 1: on a star the problem is P||Cmax, and the program has two levels")
@StatisticsReport(StatisticsReportMode.OFF)
class StarSchedulingTest extends StatementProperties<StarScheduling.Case> {
    StarSchedulingTest() {
        super(TreeStatements.STAR_SCHEDULING);
    }

    @Property(tries = 100)
    void holdsOnTheAuditsCases(@ForAll("cases") StarScheduling.Case input) {
        check(input).mostlyHeld().covering("zero weight", "machines shared");
    }
}
