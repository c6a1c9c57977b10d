package dev.treefold.lemma;

import dev.treefold.audit.StatementProperties;
import dev.treefold.audit.TreeStatements;
import dev.treefold.tree.Tree;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

@Label("Section 2.3: every pruned subtree within B maps consistently onto a configuration")
@StatisticsReport(StatisticsReportMode.OFF)
class ConfigurationConsistencyTest extends StatementProperties<IlpInstance> {
    ConfigurationConsistencyTest() {
        super(TreeStatements.CONFIGURATION_CONSISTENCY);
    }

    @Property(tries = 200)
    void holdsOnTheAuditsCases(@ForAll("cases") IlpInstance instance) {
        check(instance)
                .mostlyHeld()
                .reaching(5, "height")
                .covering("twin subtrees", "leaves at different depths", "isomorphic subtrees", "dummy", "zero weight");
    }

    @Property(tries = 40)
    void holdsForAnyTreeAndMakespan(@ForAll("trees") Tree tree, @ForAll @IntRange(max = 3) int aboveRadius) {
        IlpInstance instance = new IlpInstance(tree, tree.radius() + aboveRadius, IlpInstance.Family.OCCURRING);
        check(instance);
    }
}
