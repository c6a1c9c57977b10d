package dev.treefold.lemma;

import static dev.treefold.lemma.TreeNotesTest.tree;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.certificate.Certificate;
import dev.treefold.certificate.Step;
import dev.treefold.configuration.IlpSolution;
import dev.treefold.configuration.Variable;
import dev.treefold.lemma.CertificateSoundness.Ruling;
import dev.treefold.lemma.IlpInstance.Family;
import dev.treefold.lemma.IlpToCover.Copy;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Tree;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What the checkers about trees say of inputs that a user wrote, right or wrong. */
class GivenInputsTest {
    private static final long WORK = 1_000_000;

    /** Its only configuration is the path 0(1(1)). */
    private static final IlpInstance FORK = new IlpInstance(tree("ra1 ab1 ac1"), 2, Family.OCCURRING);

    private static final Map<Variable, Integer> TWO_PATHS = Map.of(
            new Variable(0, 0, 0), 2, new Variable(1, 0, 1), 2, new Variable(2, 0, 2), 1, new Variable(3, 0, 2), 1);

    @Test
    void aSolutionHoldsWithOrWithoutItsCopies() {
        assertThat(given(TWO_PATHS, Optional.empty())).isInstanceOf(Verdict.Held.class);
        assertThat(withCopies(path(0, 1, 3), path(0, 1, 2))).isInstanceOf(Verdict.Held.class);
    }

    @Test
    void anInfeasibleSolutionIsVacuousAndNamesTheConstraint() {
        assertVacuous(changed(new Variable(1, 0, 1), 1), "(I) at vertex 0 and location 1");
        assertVacuous(changed(new Variable(3, 0, 2), 0), "(II): the leaf 3");
        assertVacuous(changed(new Variable(1, 0, 2), 1), "(III)");
        assertVacuous(changed(new Variable(9, 7, 2), 1), "(III)");
        assertVacuous(changed(new Variable(0, 0, 0), -2), "(IV)");
    }

    @Test
    void wrongCopiesAreAViolation() {
        assertViolated(withCopies(path(0, 1, 2)), "there are 1 copies");
        assertViolated(withCopies(path(0, 1, 2), path(0, 1, 2)), "leave out vertex 3");
        assertViolated(withCopies(path(0, 1, 2), path(0, 1, 99)), "vertex 99 is inconsistent");
        assertViolated(withCopies(path(0, 1, 2), path(0, 1)), "does not fill");
        assertViolated(withCopies(path(0, 1, 2), new Copy(1, List.of(0, 1, 3))), "does not fill");
    }

    @Test
    void aCopyMustKeepParents() {
        IlpInstance twins = new IlpInstance(tree("ra1 ab1 rc1 cd1"), 2, Family.OCCURRING);
        IlpSolution x = new IlpSolution(Map.of(
                new Variable(0, 0, 0),
                2,
                new Variable(1, 0, 1),
                1,
                new Variable(2, 0, 2),
                1,
                new Variable(3, 0, 1),
                1,
                new Variable(4, 0, 2),
                1));
        IlpToCover.Given crossed = new IlpToCover.Given(x, Optional.of(List.of(path(0, 1, 4), path(0, 3, 2))));
        assertViolated(new IlpToCover().checkWithin(new IlpToCover.Case(twins, crossed), WORK), "is not at the parent");
    }

    @Test
    void unmetHypothesesAreVacuous() {
        IlpInstance far = new IlpInstance(FORK.tree(), 1, Family.OCCURRING);
        assertVacuous(new ConfigurationCount().checkWithin(far, WORK), "farther than B");
        assertVacuous(new ConfigurationConsistency().checkWithin(far, WORK), "farther than B");
        assertVacuous(
                new TreeFoldCorrespondence().checkWithin(new TreeFoldCorrespondence.Case(far, Optional.empty()), WORK),
                "farther than B");
        for (List<List<Integer>> sets : List.of(List.of(List.of(2)), List.of(List.of(2, 3)))) {
            assertVacuous(
                    new CoverToIlp().checkWithin(new CoverToIlp.Case(FORK, Optional.of(sets)), WORK), "not a cover");
        }
        assertVacuous(
                new ThreePartition().checkWithin(new ThreePartition.Case(List.of(4, 4, 3, 1, 1, 1)), WORK), "S/4");
    }

    @Test
    void largeCasesAreSkipped() {
        StarScheduling.Case jobs = new StarScheduling.Case(Collections.nCopies(17, 1L), 2);
        Tree star = jobs.star();
        assertThat(List.of(
                        new StarScheduling().checkWithin(jobs, WORK),
                        new Padding().checkWithin(star, WORK),
                        new ConfigurationCount().checkWithin(new IlpInstance(star, 201, Family.OCCURRING), WORK),
                        new ConfigurationConsistency().checkWithin(new IlpInstance(star, 2, Family.OCCURRING), WORK),
                        new ThreePartition()
                                .checkWithin(new ThreePartition.Case(Collections.nCopies(3, 1 << 30)), WORK)))
                .allMatch(Verdict.Skipped.class::isInstance);
    }

    @Test
    void aRulingSaysHowFarTheCheckerGot() {
        Tree star = tree("ra2 rb2 rc3");
        Step split = new Step.Pair(1, 2);
        Step volume = new Step.Volume();
        assertThat(rule(star, 4, split, volume, volume)).isEqualTo(new Ruling(true, 3));
        assertThat(rule(star, 4, split, volume)).isEqualTo(new Ruling(false, 2));
        assertThat(rule(star, 4, volume, volume)).isEqualTo(new Ruling(false, 1));
        assertThat(rule(star, 5, split, volume, volume)).isEqualTo(new Ruling(false, 1));
        assertThat(rule(star, -1, volume)).isEqualTo(new Ruling(false, 0));
        assertVacuous(
                new CertificateSoundness()
                        .checkWithin(new CertificateSoundness.Case(star, new Certificate(2, 4, List.of())), WORK),
                "the claim is true");
    }

    private static Ruling rule(Tree tree, long below, Step... steps) {
        return CertificateSoundness.rule(tree, new Certificate(2, below, List.of(steps)), Limit.none());
    }

    private static Copy path(Integer... vertices) {
        return new Copy(0, List.of(vertices));
    }

    private static Verdict withCopies(Copy... copies) {
        return given(TWO_PATHS, Optional.of(List.of(copies)));
    }

    private static Verdict changed(Variable x, int value) {
        Map<Variable, Integer> values = new HashMap<>(TWO_PATHS);
        values.put(x, value);
        return given(values, Optional.empty());
    }

    private static Verdict given(Map<Variable, Integer> values, Optional<List<Copy>> copies) {
        return new IlpToCover()
                .checkWithin(new IlpToCover.Case(FORK, new IlpToCover.Given(new IlpSolution(values), copies)), WORK);
    }

    private static void assertVacuous(Verdict verdict, String reason) {
        assertThat(verdict).isInstanceOf(Verdict.Vacuous.class);
        assertThat(verdict.text()).contains(reason);
    }

    private static void assertViolated(Verdict verdict, String reason) {
        assertThat(verdict).isInstanceOf(Verdict.Violated.class);
        assertThat(verdict.text()).contains(reason);
    }
}
