package dev.treefold.program.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.Brick;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ProgramVerifierTest {
    @Test
    void aCertificateThatIsTooCostlyLeavesTheAnswerValidButNotCertified() {
        // Minimise x + 2y with x + y = 3.
        TreeFoldProgram program = TreeFoldProgram.withBlocks(List.of(IntMatrix.of(new long[] {1, 1})))
                .leaf(IntVector.of(3), Brick.of(IntVector.of(1, 2), IntVector.of(0, 0), IntVector.of(5, 5)))
                .build();
        BigInteger three = BigInteger.valueOf(3);
        CertifiedAnswer answer = new CertifiedAnswer(
                ProgramAnswer.proved(program, Optional.of(List.of(IntVector.of(3, 0))), ""),
                Optional.of(three),
                Optional.of(ProgramCertificate.ofBound(
                        three,
                        BigInteger.ONE,
                        List.of(new ProofStep.Prices(IntVector.of(1), BigInteger.ONE, List.of())))));
        assertThat(ProgramVerifier.verify(program, answer).certified()).isTrue();

        ProgramVerification cut = ProgramVerifier.verify(program, answer, Limit.ofWork(1));
        assertThat(cut.valid()).isTrue();
        assertThat(cut.certified()).isFalse();
        assertThat(cut.certifiedBound()).isEmpty();
        assertThat(cut.note()).get().asString().contains("too costly");
    }
}
