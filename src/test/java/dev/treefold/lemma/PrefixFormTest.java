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

@Label("Section 2.2: the prefix form has the same kernel")
@StatisticsReport(StatisticsReportMode.OFF)
class PrefixFormTest extends StatementProperties<TreeFoldProgram> {
    PrefixFormTest() {
        super(ProgramStatements.PREFIX_FORM);
    }

    @Property(tries = 120)
    void holdsOnTheAuditsCases(@ForAll("cases") TreeFoldProgram program) {
        check(program)
                .mostlyHeld()
                .reaching(5, "levels")
                .covering(
                        "twin subtrees",
                        "an uneven shape",
                        "an empty block",
                        "three levels and a nonzero kernel",
                        "the two matrices differ");
    }

    @Property(tries = 60)
    void holdsForAnyBlocksAndShape(@ForAll("blocks") List<IntMatrix> blocks, @ForAll("shapes") Shape shape) {
        check(ProgramGenerator.bare(blocks, shape));
    }
}
