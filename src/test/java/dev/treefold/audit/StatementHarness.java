package dev.treefold.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.FixedSeed;
import dev.treefold.lemma.Lemma;
import dev.treefold.lemma.Verdict;
import dev.treefold.limit.Limit;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** What the tests of every statement share: a property over the audit's own cases, and a hunt for a planted fault. */
abstract class StatementHarness {
    /** A fault that shows on one case in a hundred slips past this many once in 10^13 seeds. */
    private static final int MAX_CASES_TO_CATCH = 3000;

    /** Seeds have no order, so jqwik does not shrink them: the statement's own shrinker works on the case. */
    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    /**
     * Checks the seed's first case. Over the whole property, 70% of the cases must hold, and each feature must be
     * noted on at least one that does.
     */
    static <C> Verdict holds(Statement<C> statement, long seed, String... features) {
        C input = statement.draw(seed, 0, statement.defaultSize());
        Verdict verdict = statement.check(input, statement.defaultWork());
        if (verdict instanceof Verdict.Violated) {
            Violation<C> smallest = shrunk(statement, input, verdict, 0);
            throw new AssertionError(smallest.counterexample() + "\non " + smallest.input()
                    + "\nrepeat with: treefold audit " + statement + " --tries 1 --seed " + seed);
        }
        Statistics.label("held")
                .collect(verdict instanceof Verdict.Held)
                .coverage(share -> share.check(true).percentage(percent -> percent >= 70));
        for (String feature : features) {
            Statistics.label(feature)
                    .collect(verdict instanceof Verdict.Held held
                            && held.features().contains(feature))
                    .coverage(share -> share.check(true).count(count -> count > 0));
        }
        return verdict;
    }

    /**
     * Draws cases until a checker that holds a planted fault reports a wrong result, and returns that case shrunk.
     * An exception does not count as catching the fault, and the sound checker must pass the same case.
     */
    static <C> Violation<C> catches(Statement<C> statement, Lemma<C> faulty) {
        Statement<C> planted = statement.checkedBy(faulty);
        for (int number = 0; number < MAX_CASES_TO_CATCH; number++) {
            C input = statement.draw(FixedSeed.SEED, number, statement.defaultSize());
            Verdict verdict = planted.check(input, statement.defaultWork());
            if (verdict instanceof Verdict.Violated && !verdict.text().startsWith(Violation.CRASH)) {
                Violation<C> smallest = shrunk(planted, input, verdict, number);
                assertThat(statement.check(smallest.input(), statement.defaultWork()))
                        .isNotInstanceOf(Verdict.Violated.class);
                return smallest;
            }
        }
        throw new AssertionError("no case of " + statement + " caught the planted fault");
    }

    private static <C> Violation<C> shrunk(Statement<C> statement, C input, Verdict verdict, int number) {
        return statement.shrink(
                new Violation<>(statement, input, verdict.text(), number, 0), statement.defaultWork(), Limit.none());
    }
}
