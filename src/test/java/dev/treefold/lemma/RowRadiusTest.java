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

@Label("Lemma 1, our addition: the blocks bound each row sum over any bricks of a Graver element")
@StatisticsReport(StatisticsReportMode.OFF)
class RowRadiusTest extends StatementProperties<TreeFoldProgram> {
    RowRadiusTest() {
        super(ProgramStatements.ROW_RADIUS);
    }

    @Property(tries = 120)
    void holdsOnTheAuditsCases(@ForAll("cases") TreeFoldProgram program) {
        check(program)
                .mostlyHeld()
                .reaching(5, "levels")
                .covering("a radius of 4 or more", "three rows with a positive radius");
    }

    @Property(tries = 60)
    void holdsForAnyBlocksAndShape(@ForAll("blocks") List<IntMatrix> blocks, @ForAll("shapes") Shape shape) {
        check(ProgramGenerator.bare(blocks, shape));
    }
}
