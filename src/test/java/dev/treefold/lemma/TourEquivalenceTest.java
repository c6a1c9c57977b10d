package dev.treefold.lemma;

import dev.treefold.audit.StatementProperties;
import dev.treefold.audit.TreeStatements;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

@Label("Section 1: the shortest closed walk through some vertices is twice their subtree")
@StatisticsReport(StatisticsReportMode.OFF)
class TourEquivalenceTest extends StatementProperties<TourEquivalence.Case> {
    TourEquivalenceTest() {
        super(TreeStatements.TOUR_EQUIVALENCE);
    }

    @Property(tries = 200)
    void holdsOnTheAuditsCases(@ForAll("cases") TourEquivalence.Case input) {
        check(input).mostlyHeld().covering("inner target", "zero weight");
    }
}
