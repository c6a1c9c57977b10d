package dev.treefold.lemma;

import dev.treefold.audit.StatementProperties;
import dev.treefold.audit.TreeStatements;
import dev.treefold.tree.Tree;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

@Label("Section 2.3: contraction and padding keep the optimum")
@StatisticsReport(StatisticsReportMode.OFF)
class PaddingTest extends StatementProperties<Tree> {
    PaddingTest() {
        super(TreeStatements.PADDING);
    }

    @Property(tries = 200)
    void holdsOnTheAuditsCases(@ForAll("cases") Tree tree) {
        check(tree).mostlyHeld().covering("zero weight", "dummy");
    }
}
