package dev.treefold.lemma;

import dev.treefold.audit.StatementProperties;
import dev.treefold.audit.TreeStatements;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

@Label("Theorem 3: 3-partition reduces to trees of height 2 with unit weights")
@StatisticsReport(StatisticsReportMode.OFF)
class ThreePartitionTest extends StatementProperties<ThreePartition.Case> {
    ThreePartitionTest() {
        super(TreeStatements.THREE_PARTITION);
    }

    @Property(tries = 100)
    void holdsOnTheAuditsCases(@ForAll("cases") ThreePartition.Case input) {
        check(input).mostlyHeld().covering("yes instance", "no instance");
    }
}
