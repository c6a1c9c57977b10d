package dev.treefold.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.FixedSeed;
import dev.treefold.lemma.Lemma;
import dev.treefold.lemma.Verdict;
import dev.treefold.limit.Limit;

/** Hunts with a statement's own cases for a fault that is planted in its checker. */
abstract class FaultHunt {
    /** A fault that shows on one case in a hundred slips past this many once in 10^13 seeds. */
    private static final int MAX_CASES_TO_CATCH = 3000;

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
