package dev.treefold.lemma;

import dev.treefold.audit.ProgramStatements;
import dev.treefold.audit.StatementProperties;
import dev.treefold.generate.ProgramGenerator;
import dev.treefold.generate.Shape;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.program.TreeFoldProgram;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

@Label("Lemma 1, our addition: no smaller lambda serves")
@StatisticsReport(StatisticsReportMode.OFF)
class LeastLambdaTest extends StatementProperties<TreeFoldProgram> {
    LeastLambdaTest() {
        super(ProgramStatements.LEAST_LAMBDA);
    }

    @Property(tries = 200)
    void holdsOnTheAuditsCases(@ForAll("cases") TreeFoldProgram program) {
        check(program)
                .mostlyHeld()
                .reaching(5, "levels")
                .reaching(16, "lambda")
                .covering("an element that branches at three levels", "the plain recipe too");
    }

    @Property(tries = 100)
    void holdsForAnyBlocks(@ForAll("blocks") List<IntMatrix> blocks) {
        check(ProgramGenerator.bare(blocks, new Shape(List.of())));
    }
}
