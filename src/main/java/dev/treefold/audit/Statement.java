package dev.treefold.audit;

import dev.treefold.audit.cases.Cases;
import dev.treefold.generate.SplitMix64;
import dev.treefold.lemma.Lemma;
import dev.treefold.lemma.Verdict;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import java.util.Optional;
import org.apache.commons.lang3.Validate;

/**
 * A checker together with its cases. {@link Statements} lists them all, and {@link #checkedBy} aims one's cases at a
 * checker that holds your own code.
 */
public final class Statement<C> {
    /** Shrinking stops after this many checks and keeps the smallest case so far. */
    private static final int MAX_SHRINK_CHECKS = 5000;

    /** What people read of a statement. The paper's number is empty for one of our own. */
    record Description(String id, String paper, String claim, String proofIdea) {}

    private final Description description;
    private final Lemma<C> lemma;
    private final Cases<C> cases;
    private final int size;
    private final long work;

    Statement(Description description, Lemma<C> lemma, Cases<C> cases, int size, long work) {
        this.description = description;
        this.lemma = lemma;
        this.cases = cases;
        this.size = size;
        this.work = work;
    }

    Statement<C> inPaper(String number) {
        return described(new Description(id(), number, description.claim(), proofIdea()));
    }

    Statement<C> saying(String claim) {
        return described(new Description(id(), description.paper(), claim, proofIdea()));
    }

    Statement<C> because(String idea) {
        return described(new Description(id(), description.paper(), description.claim(), idea));
    }

    private Statement<C> described(Description other) {
        return new Statement<>(other, lemma, cases, size, work);
    }

    public String id() {
        return description.id();
    }

    /** Returns where Chen and Marx have the statement, such as {@code Lemma 1} or {@code A.5}, unless it is ours. */
    public Optional<String> paperNumber() {
        return Optional.of(description.paper()).filter(number -> !number.isEmpty());
    }

    /** Returns the statement in one line. */
    public String summary() {
        return paperNumber().map(number -> number + ": ").orElse("") + description.claim();
    }

    /** Returns why the statement holds, in a few sentences. It is empty for a {@link #conjecture}. */
    public String proofIdea() {
        return description.proofIdea();
    }

    /** Returns the size at which cases are drawn unless another is asked for. */
    public int defaultSize() {
        return size;
    }

    /** Returns the units of work after which a drawn case is skipped, unless another limit is asked for. */
    public long defaultWork() {
        return work;
    }

    /** Returns this statement with another checker for the same cases. */
    public Statement<C> checkedBy(Lemma<C> other) {
        return new Statement<>(description, other, cases, size, work);
    }

    /**
     * Returns a claim of your own about the same kind of case, with this statement's generator, shrinker and stored form.
     * Its id goes into the cases that are saved, so that they cannot be replayed against another checker by mistake.
     *
     * @param id words in lower case joined by hyphens, and not the id of one of the {@link Statements}
     */
    public Statement<C> conjecture(String id, Lemma<C> checker) {
        Validate.isTrue(
                id.matches("[a-z0-9]+(-[a-z0-9]+)*"), "an id is words in lower case joined by hyphens, not '%s'", id);
        Validate.isTrue(Statements.named(id).isEmpty(), "there is already a statement '%s'", id);
        return new Statement<>(new Description(id, "", "a conjecture", ""), checker, cases, size, work);
    }

    /** Returns the case with this number in the seed's sequence. */
    public C draw(long seed, long number, int size) {
        return cases.draw(new SplitMix64(seed, id(), number), size);
    }

    /** Checks a case. An exception from the code under check counts as a violation. */
    public Verdict check(C input, long work) {
        return check(input, Limit.ofWork(work));
    }

    Verdict check(C input, Limit limit) {
        try {
            return lemma.check(input, limit);
        } catch (LimitReachedException e) {
            return new Verdict.Skipped(String.valueOf(e.getMessage()));
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            return Verdict.violated(Violation.CRASH + e);
        }
    }

    /** Writes a case in its stored form. */
    public void write(C input, Fields.Writer out) {
        cases.write(input, out);
    }

    /**
     * Reads a case from its stored form.
     *
     * @throws IllegalArgumentException if the values do not fit together
     */
    public C read(Fields.Reader in) {
        return cases.read(in);
    }

    Cases<C> cases() {
        return cases;
    }

    /** Follows simpler cases for as long as one fails in the same way: by a wrong result, or by an exception. */
    Violation<C> shrink(Violation<C> first, long work, Limit run) {
        Violation<C> smallest = first;
        int[] checks = {0};
        try {
            while (true) {
                Violation<C> current = smallest;
                Optional<Violation<C>> next = cases.shrink(current.input())
                        .takeWhile(any -> checks[0]++ < MAX_SHRINK_CHECKS && !run.isReached())
                        .flatMap(input -> current.movedTo(input, check(input, run.fork(work))).stream())
                        .findFirst();
                if (next.isEmpty()) {
                    return smallest;
                }
                smallest = next.get();
            }
        } catch (LimitReachedException tooLargeToShrink) {
            return smallest;
        }
    }

    @Override
    public String toString() {
        return id();
    }
}
