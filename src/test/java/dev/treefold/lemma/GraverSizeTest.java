package dev.treefold.lemma;

import dev.treefold.audit.ProgramStatements;
import dev.treefold.audit.StatementProperties;
import dev.treefold.generate.MatrixArbitraries;
import dev.treefold.lattice.IntMatrix;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

@Label("A.2: no entry of a Graver element is above (N-r) times the largest minor")
@StatisticsReport(StatisticsReportMode.OFF)
class GraverSizeTest extends StatementProperties<IntMatrix> {
    GraverSizeTest() {
        super(ProgramStatements.GRAVER_SIZE);
    }

    @Property(tries = 200)
    void holdsOnTheAuditsCases(@ForAll("cases") IntMatrix matrix) {
        check(matrix)
                .mostlyHeld()
                .reaching(7, "columns")
                .covering("a search that reaches past the bound", "dependent rows");
    }

    @Provide
    Arbitrary<IntMatrix> matrices() {
        return MatrixArbitraries.upTo(3, 4, 4);
    }

    @Property(tries = 100)
    void holdsForAnyMatrix(@ForAll("matrices") IntMatrix matrix) {
        check(matrix);
    }
}
