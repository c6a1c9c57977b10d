package dev.treefold.oracle;

import dev.treefold.generate.SplitMix64;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.oracle.Verdict.Group;
import dev.treefold.tree.Question.Kind;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.Validate;

/**
 * Tries a solver on edge cases and then on random instances of growing size, and shrinks its first failure. The
 * setters return this judge.
 *
 * <pre>{@code
 * Verdict<CoverSample, Claim> verdict = Judge.of(Problem.cover()).seed(7).run(Candidate.of(mySolver), Limit.none());
 * }</pre>
 *
 * @param <I> an instance
 * @param <A> an answer
 */
public final class Judge<I, A> {
    /** The random instances reach the full size after this many, or half way if that is sooner. */
    private static final int LONGEST_RAMP = 200;

    /** Judging ends early after this many draws in a row that could not be used. */
    private static final int MOST_MISSES = 100;

    /** Hears how far the judging is. */
    @FunctionalInterface
    public interface Listener {
        /** Takes the instances tried and the steps that a counterexample has shrunk by, which is -1 without one. */
        void progressed(int tried, int shrunk);
    }

    private final Problem<I, A> problem;
    private long seed = 1;
    private int tries = 1000;
    private int size;
    private int leastSize = 1;
    private boolean countsTimeouts;
    private List<Family> families = List.of();
    private List<Kind> kinds = List.of(Kind.values());
    private BigDecimal ratio = BigDecimal.ONE;
    private Duration timeout = Duration.ofSeconds(10);
    private Duration shrinkTime = Duration.ofSeconds(60);
    private Listener listener = (tried, shrunk) -> {};

    private Judge(Problem<I, A> problem) {
        this.problem = problem;
        size = problem.defaultSize();
    }

    /** Returns a judge with seed 1, 1,000 tries and instances that brute force can solve. */
    public static <I, A> Judge<I, A> of(Problem<I, A> problem) {
        return new Judge<>(problem);
    }

    public Judge<I, A> seed(long seed) {
        this.seed = seed;
        return this;
    }

    /** Sets how many instances a right solver is given, the edge cases included. */
    public Judge<I, A> tries(int tries) {
        Validate.isTrue(tries >= 1, "there must be at least one try");
        this.tries = tries;
        return this;
    }

    /** Sets the most leaves, bricks or columns: 10 leaves, 5 bricks or 5 columns by default. */
    public Judge<I, A> size(int size) {
        Validate.isTrue(size >= 1, "the size must be at least 1");
        this.size = size;
        return this;
    }

    /** Sets the fewest leaves, bricks or columns. It overrides a smaller {@link #size}, and does not bind shrinking. */
    public Judge<I, A> leastSize(int leastSize) {
        Validate.isTrue(leastSize >= 1, "the least size must be at least 1");
        this.leastSize = leastSize;
        return this;
    }

    /** Sets whether a timeout is counted and passed over. By default it is a failure. */
    public Judge<I, A> countTimeouts(boolean countsTimeouts) {
        this.countsTimeouts = countsTimeouts;
        return this;
    }

    /** Draws on these families alone, without the edge cases. An empty list restores the default. */
    public Judge<I, A> families(List<? extends Family> families) {
        this.families = List.copyOf(families);
        return this;
    }

    /** Asks only these kinds of question about a tree. */
    public Judge<I, A> questions(List<Kind> kinds) {
        Validate.isTrue(!kinds.isEmpty(), "there must be a kind of question");
        this.kinds = List.copyOf(kinds);
        return this;
    }

    /** Accepts a feasible answer within this ratio of the optimum, as spec/oracle.md defines it. */
    public Judge<I, A> ratio(BigDecimal ratio) {
        Validate.isTrue(ratio.compareTo(BigDecimal.ONE) >= 0, "a ratio must be at least 1");
        this.ratio = ratio;
        return this;
    }

    /** Sets the time for one answer: 10 seconds by default. */
    public Judge<I, A> timeout(Duration timeout) {
        this.timeout = timeout;
        return this;
    }

    /** Sets the time after which shrinking starts nothing new: 60 seconds by default. */
    public Judge<I, A> shrinkTime(Duration shrinkTime) {
        this.shrinkTime = shrinkTime;
        return this;
    }

    public Judge<I, A> listener(Listener listener) {
        this.listener = listener;
        return this;
    }

    /** Judges the candidate. When the limit ends, the verdict holds what was found until then. */
    public Verdict<I, A> run(Candidate<I, A> candidate, Limit limit) {
        JudgeRun run = new JudgeRun(candidate, limit);
        return run.verdictAfter(() -> {
            run.search();
            run.failure.ifPresent(run::shrink);
        });
    }

    /** Judges the candidate on one instance, which is not shrunk. */
    public Verdict<I, A> replay(I instance, Candidate<I, A> candidate, Limit limit) {
        JudgeRun run = new JudgeRun(candidate, limit);
        return run.verdictAfter(() -> run.attempt("replay", instance));
    }

    /** The state of one run. */
    private final class JudgeRun {
        private final Harness<I, A> harness;
        private final Limit limit;
        private final Map<String, Group> groups = new LinkedHashMap<>();
        private Optional<Counterexample<I, A>> failure = Optional.empty();
        private boolean repeatable = true;
        private final IntSummaryStatistics sizes = new IntSummaryStatistics();
        private int timeouts;
        private int tried;
        private int skipped;
        private int shrunk;

        JudgeRun(Candidate<I, A> candidate, Limit limit) {
            this.harness = new Harness<>(problem, candidate, ratio, timeout, limit);
            this.limit = limit;
        }

        Verdict<I, A> verdictAfter(Runnable work) {
            boolean interrupted = false;
            try {
                work.run();
            } catch (LimitReachedException e) {
                interrupted = true;
            }
            boolean any = sizes.getCount() > 0;
            Verdict.Extent extent = new Verdict.Extent(
                    any ? sizes.getMin() : 0, any ? sizes.getMax() : 0, timeouts, harness.worstRatio());
            return new Verdict<>(List.copyOf(groups.values()), skipped, failure, repeatable, interrupted, extent);
        }

        void search() {
            for (I instance : families.isEmpty() ? problem.edgeCases() : List.<I>of()) {
                if (goesOn() && fits(instance)) {
                    attempt("edge-cases", instance);
                }
            }
            List<Family> sources = families.isEmpty() ? problem.defaultFamilies() : families;
            SplitMix64 random = new SplitMix64(seed, "judge");
            int ramp = Math.max(1, Math.min(LONGEST_RAMP, (tries - tried) / 2));
            for (long drawn = 0, misses = 0; goesOn() && misses < MOST_MISSES; drawn++) {
                Family family = sources.get((int) (drawn % sources.size()));
                int most = (int) Math.max(
                        leastSize, Math.round(Math.pow(size, Math.min(1, 0.3 + 0.7 * (drawn + 1) / ramp))));
                int chosen = Math.min(random.between(Math.max(leastSize, most / 2 + 1), most), family.largestSize());
                I instance = problem.draw(family, chosen, random.nextLong(), random.pick(kinds));
                misses = fits(instance) && attempt(family.label(), instance) ? 0 : misses + 1;
            }
        }

        private boolean fits(I instance) {
            int actual = problem.size(instance);
            return actual >= leastSize && actual <= Math.max(size, leastSize) && problem.asksOneOf(instance, kinds);
        }

        private boolean goesOn() {
            return failure.isEmpty() && tried < tries;
        }

        /** Returns whether the answer could be proved, and so whether the instance was tried. */
        boolean attempt(String group, I instance) {
            Optional<A> expected = problem.prove(instance, limit);
            if (expected.isEmpty()) {
                limit.fork(Long.MAX_VALUE).spend(1);
                skipped++;
                return false;
            }
            long start = System.nanoTime();
            failure = harness.examine(instance, expected.get());
            if (countsTimeouts
                    && failure.filter(found -> found.fault() == Fault.HANG).isPresent()) {
                failure = Optional.empty();
                timeouts++;
            } else {
                sizes.accept(problem.size(instance));
            }
            groups.merge(
                    group,
                    new Group(group, 1, Duration.ofNanos(System.nanoTime() - start), failure.isPresent()),
                    (old, next) -> new Group(group, old.tried() + 1, old.time().plus(next.time()), next.failed()));
            listener.progressed(++tried, failure.isPresent() ? 0 : -1);
            return true;
        }

        /**
         * What is reported must fail when replayed. A result of shrinking may not, if it was merely slow or if the
         * solver carries state from one instance to the next, and then the first failure stands.
         */
        void shrink(Counterexample<I, A> first) {
            harness.shrink(first, shrinkTime, smaller -> {
                failure = Optional.of(smaller);
                listener.progressed(tried, ++shrunk);
            });
            if (tried == 1 && shrunk == 0) {
                return;
            }
            Optional<Counterexample<I, A>> again =
                    failure.flatMap(harness::repeat).or(() -> shrunk == 0 ? Optional.empty() : harness.repeat(first));
            repeatable = again.isPresent();
            failure = Optional.of(again.orElse(first));
        }
    }
}
