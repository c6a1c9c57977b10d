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

@Label("Lemma 1: a Graver element has at most lambda nonzero bricks, whose sums lie in H")
@StatisticsReport(StatisticsReportMode.OFF)
class BrickSparsityTest extends StatementProperties<TreeFoldProgram> {
    BrickSparsityTest() {
        super(ProgramStatements.BRICK_SPARSITY);
    }

    @Property(tries = 120)
    void holdsOnTheAuditsCases(@ForAll("cases") TreeFoldProgram program) {
        check(program)
                .mostlyHeld()
                .reaching(30, "bricks")
                .reaching(5, "levels")
                .reaching(16, "lambda")
                .covering(
                        "twin subtrees",
                        "an uneven shape",
                        "an empty block",
                        "an element that branches at two levels",
                        "a shape large enough to test the bound",
                        "the whole Graver basis");
    }

    @Property(tries = 60)
    void holdsForAnyBlocksAndShape(@ForAll("blocks") List<IntMatrix> blocks, @ForAll("shapes") Shape shape) {
        check(ProgramGenerator.bare(blocks, shape));
    }
}
