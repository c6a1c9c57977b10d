package dev.treefold.lemma;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.audit.ProgramStatements;
import dev.treefold.audit.Statement;
import dev.treefold.audit.StatementProperties;
import dev.treefold.lemma.ProgramCertificateSoundness.Case;
import dev.treefold.program.certificate.ProgramCertificate;
import dev.treefold.program.certificate.ProgramCertificateChecker;
import java.math.BigInteger;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

@Label("Ours: an accepted certificate's claim about a program is true")
@StatisticsReport(onFailureOnly = true)
class ProgramCertificateSoundnessTest extends StatementProperties<Case> {
    ProgramCertificateSoundnessTest() {
        super(ProgramStatements.PROGRAM_CERTIFICATE_SOUNDNESS);
    }

    @Property(tries = 600)
    void holdsOnTheAuditsCases(@ForAll("cases") Case input) {
        check(input)
                .mostlyHeld()
                .reaching(4, "levels")
                .covering(
                        "a forgery refused",
                        "the optimum itself",
                        "infeasibility",
                        "own blocks",
                        "dynamic program accepted",
                        "split accepted",
                        "lattice accepted");
    }

    @Example
    void aCheckerThatIsOffByOneIsCaught() {
        Statement<Case> lenient = ProgramStatements.PROGRAM_CERTIFICATE_SOUNDNESS.checkedBy(
                new ProgramCertificateSoundness((program, claim, limit) -> ProgramCertificateChecker.check(
                        program,
                        claim.scale().signum() == 0
                                ? claim
                                : ProgramCertificate.ofBound(
                                        claim.bound().subtract(BigInteger.ONE), claim.scale(), claim.steps()),
                        limit)));
        assertThat(LongStream.range(0, 100)
                        .mapToObj(number -> lenient.check(lenient.draw(1, number, 4), lenient.defaultWork())))
                .anyMatch(Verdict.Violated.class::isInstance);
    }
}
