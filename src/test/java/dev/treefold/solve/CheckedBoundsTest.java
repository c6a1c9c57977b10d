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
class CheckedBoundsTest {
    /** Three jobs of 2, 2 and 3: two salesmen need 4, and the volume alone proves it. */
    private static final Tree TREE = Tree.ofParents(new int[4], new long[] {0, 2, 2, 3});

    private static final Cover BEST = Cover.ofOwners(TREE, new int[] {0, 0, 1});
    private static final Cover WORSE = Cover.ofOwners(TREE, new int[] {0, 1, 1});

    private static CheckedBounds bounds(Question question) {
        return new CheckedBounds(new Objective(TREE, question), Limit.none(), progress -> {});
    }

    private static Certificate volume(int salesmen, long below) {
        return new Certificate(salesmen, below, List.of(new Step.Volume()));
    }

    @Test
    void aCoverIsOptimalOnlyWhenABoundMeetsIt() {
        CheckedBounds bounds = bounds(Question.leastMakespan(2));
        bounds.certificate(volume(2, 4));
        bounds.cover(WORSE);
        assertThat(bounds.answer(Optional.of("stopped")))
                .hasToString("Answer[FEASIBLE, value 5, lower bound 4, proof NONE, stopped]");
        bounds.cover(BEST);
        bounds.cover(WORSE);
        assertThat(bounds.answer(Optional.of("stopped")))
                .hasToString("Answer[OPTIMAL, value 4, lower bound 4, proof CERTIFICATE]");
    }

    @Test
    void aBoundBeyondItsCertificateIsProvedBySearch() {
        CheckedBounds bounds = bounds(Question.leastMakespan(2));
        bounds.certificate(volume(2, 3));
        bounds.cover(BEST);
        bounds.searched(4);
        assertThat(bounds.answer(Optional.empty()).proof()).isEqualTo(Proof.SEARCH);
    }

    @Test
    void aCoverOrCertificateForAnotherQuestionCountsForNothing() {
        CheckedBounds bounds = bounds(Question.decision(2, 4));
        bounds.cover(WORSE);
        bounds.certificate(volume(1, 7));
        assertThat(bounds.answer(Optional.empty()).status()).isEqualTo(Status.UNKNOWN);
    }

    @Test
    void aFalseClaimIsAFaultAndNeverAnAnswer() {
        assertThatIllegalStateException()
                .isThrownBy(() -> bounds(Question.leastMakespan(2)).certificate(volume(2, 5)));
        CheckedBounds bounds = bounds(Question.leastMakespan(2));
        bounds.cover(BEST);
        assertThatIllegalStateException().isThrownBy(() -> bounds.searched(5));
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
