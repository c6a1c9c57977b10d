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

@Label("A.7: ILP(T) is a tree-fold program, solution for solution")
@StatisticsReport(StatisticsReportMode.OFF)
class TreeFoldCorrespondenceTest extends StatementProperties<TreeFoldCorrespondence.Case> {
    TreeFoldCorrespondenceTest() {
        super(TreeStatements.TREE_FOLD_FORM);
    }

    @Property(tries = 150)
    void holdsOnTheAuditsCases(@ForAll("cases") TreeFoldCorrespondence.Case input) {
        check(input)
                .mostlyHeld()
                .reaching(5, "height")
                .covering(
                        "twin subtrees",
                        "leaves at different depths",
                        "every solution",
                        "three levels with rows",
                        "rows at depth 3 or more");
    }

    @Property(tries = 40)
    void holdsForAnyTreeAndMakespan(@ForAll("trees") Tree tree, @ForAll @IntRange(max = 3) int aboveRadius) {
        IlpInstance instance = new IlpInstance(tree, tree.radius() + aboveRadius, IlpInstance.Family.OCCURRING);
        check(new TreeFoldCorrespondence.Case(instance, Optional.empty()));
    }
}
