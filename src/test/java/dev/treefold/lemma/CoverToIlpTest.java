package dev.treefold.lemma;

import dev.treefold.audit.StatementProperties;
import dev.treefold.audit.TreeStatements;
import dev.treefold.tree.Tree;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

@Label("Lemma 3: a cover gives a solution of ILP(T) of no greater value")
@StatisticsReport(StatisticsReportMode.OFF)
class CoverToIlpTest extends StatementProperties<CoverToIlp.Case> {
    CoverToIlpTest() {
        super(TreeStatements.COVER_TO_ILP);
    }

    @Property(tries = 150)
    void holdsOnTheAuditsCases(@ForAll("cases") CoverToIlp.Case input) {
        check(input)
                .mostlyHeld()
                .reaching(100, "vertices")
                .covering("twin subtrees", "leaves at different depths", "leaf in two subtrees", "zero weight");
    }

    @Property(tries = 40)
    void holdsForAnyTreeAndMakespan(@ForAll("trees") Tree tree, @ForAll @IntRange(max = 3) int aboveRadius) {
        IlpInstance instance = new IlpInstance(tree, tree.radius() + aboveRadius, IlpInstance.Family.OCCURRING);
        check(new CoverToIlp.Case(instance, Optional.empty()));
    }
}
