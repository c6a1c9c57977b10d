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

@Label("Lemma 4: any feasible solution of ILP(T) gives a cover")
@StatisticsReport(StatisticsReportMode.OFF)
class IlpToCoverTest extends StatementProperties<IlpToCover.Case> {
    IlpToCoverTest() {
        super(TreeStatements.ILP_TO_COVER);
    }

    @Property(tries = 150)
    void holdsOnTheAuditsCases(@ForAll("cases") IlpToCover.Case input) {
        check(input)
                .mostlyHeld()
                .reaching(100, "vertices")
                .covering(
                        "twin subtrees",
                        "leaves at different depths",
                        "folded copy",
                        "not optimal",
                        "folded and not optimal",
                        "zero weight");
    }

    @Property(tries = 40)
    void holdsForAnyTreeAndMakespan(@ForAll("trees") Tree tree, @ForAll @IntRange(max = 3) int aboveRadius) {
        IlpInstance instance = new IlpInstance(tree, tree.radius() + aboveRadius, IlpInstance.Family.OCCURRING);
        check(new IlpToCover.Case(instance, new IlpToCover.Searched(Optional.empty())));
    }
}
