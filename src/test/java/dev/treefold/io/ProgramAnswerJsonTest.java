package dev.treefold.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.lattice.IntVector;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramAnswer.Status;
import dev.treefold.program.certificate.CertifiedAnswer;
import dev.treefold.program.certificate.ProgramCertificate;
import dev.treefold.program.certificate.ProofStep;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ProgramAnswerJsonTest {
    private static final BigInteger HUGE = BigInteger.TEN.pow(30);

    @Provide
    Arbitrary<ProgramCertificate> certificates() {
        Arbitrary<BigInteger> numbers = Arbitraries.bigIntegers().between(HUGE.negate(), HUGE);
        Arbitrary<BigInteger> positive = Arbitraries.bigIntegers().between(BigInteger.ONE, HUGE);
        Arbitrary<IntVector> vectors = numbers.list().ofMaxSize(3).map(IntVector::of);
        Arbitrary<Integer> indices = Arbitraries.integers().greaterOrEqual(0);
        Arbitrary<List<ProofStep>> steps = Arbitraries.<ProofStep>oneOf(
                        Combinators.combine(
                                        vectors,
                                        numbers.map(BigInteger::abs),
                                        indices.list().ofMaxSize(3))
                                .as(ProofStep.Prices::new),
                        Combinators.combine(indices, indices, numbers).as(ProofStep.Split::new),
                        Combinators.combine(positive, vectors.list().ofMaxSize(3))
                                .as(ProofStep.Lattice::new))
                .list()
                .ofMaxSize(6);
        return Arbitraries.oneOf(
                Combinators.combine(numbers, positive, steps).as(ProgramCertificate::ofBound),
                steps.map(ProgramCertificate::ofInfeasibility),
                Arbitraries.just(ProgramCertificate.ofUnboundedness()));
    }

    private static CertifiedAnswer answer(Status status, int bricks, ProgramCertificate certificate) {
        Optional<List<IntVector>> point =
                Optional.of(Collections.nCopies(bricks, IntVector.of(List.of(HUGE.negate()))));
        return new CertifiedAnswer(
                new ProgramAnswer(
                        status, point, Optional.of(BigInteger.valueOf(-150)), Optional.empty(), "a \"reason\""),
                Optional.of(BigInteger.valueOf(-200)),
                Optional.of(certificate));
    }

    private static String written(CertifiedAnswer answer) {
        StringWriter out = new StringWriter();
        ProgramAnswerJson.write(answer, out);
        return out.toString();
    }

    private static CertifiedAnswer read(String json) {
        return ProgramAnswerJson.read(new Text("answer", json), fault -> {
            throw fault;
        });
    }

    @Property(tries = 100)
    void aCertificateComesBackAsItWasWritten(@ForAll("certificates") ProgramCertificate certificate) {
        CertifiedAnswer answer = answer(Status.FEASIBLE, 2, certificate);
        assertThat(read(written(answer))).isEqualTo(answer);
    }

    @Example
    void aCertificateThatCouldNotBeReadBackIsLeftOut() {
        for (int digits : new int[] {9_000, 10_001}) {
            ProofStep step = new ProofStep.Split(0, 0, BigInteger.TEN.pow(digits - 1));
            String json = written(answer(Status.INFEASIBLE, 1, ProgramCertificate.ofInfeasibility(List.of(step))));
            assertThat(json).contains(digits > 10_000 ? "\"proof\":\"search\"" : "\"proof\":\"certificate\"");
            assertThat(read(json).certificate().isEmpty()).isEqualTo(digits > 10_000);
        }
    }

    @Example
    void theTextGivesTheGapAndCanStopAfterFiftyBricks() {
        CertifiedAnswer answer = answer(Status.FEASIBLE, 60, ProgramCertificate.ofUnboundedness());
        StringWriter out = new StringWriter();
        ProgramText.write(answer, false, new PrintWriter(out));
        assertThat(out.toString())
                .contains("brick 49:", "and 10 more bricks", "best -150, bound -200, gap 25.00%")
                .doesNotContain("brick 50:");
        assertThat(ProgramText.gap(Optional.of(BigInteger.ZERO), Optional.of(BigInteger.valueOf(-1))))
                .endsWith("gap 100.00%");
        assertThat(ProgramText.gap(Optional.empty(), Optional.of(BigInteger.TEN)))
                .isEqualTo("no point, bound 10");
    }
}
