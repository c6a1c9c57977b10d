package dev.treefold.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.treefold.certificate.Certificate;
import dev.treefold.certificate.Step;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What a search hands in becomes a status only as far as it checks out. */
class LedgerTest {
    /** Three jobs of 2, 2 and 3: two salesmen need 4, and the volume alone proves it. */
    private static final Tree TREE = Tree.ofParents(new int[4], new long[] {0, 2, 2, 3});

    private static final Cover BEST = Cover.ofOwners(TREE, new int[] {0, 0, 1});
    private static final Cover WORSE = Cover.ofOwners(TREE, new int[] {0, 1, 1});

    private static Ledger ledger(Question question) {
        return new Ledger(new Objective(TREE, question), Limit.none(), progress -> {});
    }

    private static Certificate volume(int salesmen, long below) {
        return new Certificate(salesmen, below, List.of(new Step.Volume()));
    }

    @Test
    void aCoverIsOptimalOnlyWhenABoundMeetsIt() {
        Ledger ledger = ledger(Question.leastMakespan(2));
        ledger.certificate(volume(2, 4));
        ledger.cover(WORSE);
        assertThat(ledger.answer(Optional.of("stopped")))
                .hasToString("Answer[FEASIBLE, value 5, lower bound 4, proof NONE, stopped]");
        ledger.cover(BEST);
        ledger.cover(WORSE);
        assertThat(ledger.answer(Optional.of("stopped")))
                .hasToString("Answer[OPTIMAL, value 4, lower bound 4, proof CERTIFICATE]");
    }

    @Test
    void aBoundBeyondItsCertificateIsProvedBySearch() {
        Ledger ledger = ledger(Question.leastMakespan(2));
        ledger.certificate(volume(2, 3));
        ledger.cover(BEST);
        ledger.searched(4);
        assertThat(ledger.answer(Optional.empty()).proof()).isEqualTo(Proof.SEARCH);
    }

    @Test
    void aCoverOrCertificateForAnotherQuestionCountsForNothing() {
        Ledger ledger = ledger(Question.decision(2, 4));
        ledger.cover(WORSE);
        ledger.certificate(volume(1, 7));
        assertThat(ledger.answer(Optional.empty()).status()).isEqualTo(Status.UNKNOWN);
    }

    @Test
    void aFalseClaimIsAFaultAndNeverAnAnswer() {
        assertThatIllegalStateException()
                .isThrownBy(() -> ledger(Question.leastMakespan(2)).certificate(volume(2, 5)));
        Ledger ledger = ledger(Question.leastMakespan(2));
        ledger.cover(BEST);
        assertThatIllegalStateException().isThrownBy(() -> ledger.searched(5));
    }

    @Test
    void aMethodAtItsLimitAnswersUnknownWithAdvice() {
        Options options = Options.defaults().withMethod(Method.PROFILES).withLimit(Limit.ofWork(0));
        Answer answer = Treefold.solve(TREE, Question.leastMakespan(2), options);
        assertThat(answer.status()).isEqualTo(Status.UNKNOWN);
        assertThat(answer.note().orElseThrow()).contains("--method auto");
    }

    @Test
    void epsilonGoesWithProfilesAlone() {
        Options options = Options.defaults().withEpsilon(BigDecimal.ONE);
        assertThatIllegalArgumentException().isThrownBy(() -> Treefold.solve(TREE, Question.leastMakespan(2), options));
        Answer answer = Treefold.solve(TREE, Question.leastMakespan(2), options.withMethod(Method.PROFILES));
        assertThat(answer.lowerBound()).contains(BigDecimal.valueOf(4));
    }
}
