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

@Label("Observation 1: there are at most 5^B configurations")
@StatisticsReport(StatisticsReportMode.OFF)
class ConfigurationCountTest extends StatementProperties<IlpInstance> {
    ConfigurationCountTest() {
        super(TreeStatements.CONFIGURATION_COUNT);
    }

    @Property(tries = 200)
    void holdsOnTheAuditsCases(@ForAll("cases") IlpInstance instance) {
        check(instance).mostlyHeld().reaching(5, "height").covering("all configurations");
    }

    @Property(tries = 40)
    void holdsForAnyTreeAndMakespan(@ForAll("trees") Tree tree, @ForAll @IntRange(max = 3) int aboveRadius) {
        IlpInstance instance = new IlpInstance(tree, tree.radius() + aboveRadius, IlpInstance.Family.OCCURRING);
        check(instance);
    }
}
