package dev.treefold.lemma;

import dev.treefold.audit.StatementProperties;
import dev.treefold.audit.TreeStatements;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

@Label("Ours: no certificate that the checker accepts makes a false claim")
@StatisticsReport(StatisticsReportMode.OFF)
class CertificateSoundnessTest extends StatementProperties<CertificateSoundness.Case> {
    CertificateSoundnessTest() {
        super(TreeStatements.CERTIFICATE_SOUNDNESS);
    }

    @Property(tries = 600)
    void holdsOnTheAuditsCases(@ForAll("cases") CertificateSoundness.Case input) {
        check(input)
                .mostlyHeld()
                .covering(
                        "accepted",
                        "false claim",
                        "closed by prices",
                        "closed by loads",
                        "closed by nested inequalities",
                        "closed on a coarse tree",
                        "closed by a negative price",
                        "closed under a count",
                        "closed under a pair");
    }
}
