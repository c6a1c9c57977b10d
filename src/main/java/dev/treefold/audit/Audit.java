package dev.treefold.audit;

import dev.treefold.generate.SplitMix64;
import dev.treefold.lemma.Verdict;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;

/**
 * Runs statements on many cases and all cores. It is immutable. Cases are numbered and limited by work, never by time,
 * so the tallies are the same for any number of threads, and those of the shards add up to the whole.
 *
 * <pre>{@code
 * Statement<TreeFoldProgram> mine = ProgramStatements.TREE_FOLD_OPTIMAL.checkedBy(new TreeFoldOptimal(mySolver));
 * Tally tally = Audit.of(new Source.Drawn(1, 1000)).run(mine);
 * }</pre>
 */
public final class Audit {
    /** The most threads that {@link #withThreads} takes. */
    public static final int MAX_THREADS = 1024;

    /** A case that a user brought is worth this many times the work of a drawn one. */
    private static final long PATIENCE = 10;

    /** A skipped case would leave a hole in an exhaustive run. */
    private static final long EXHAUSTIVE_PATIENCE = 100;

    /** Hears of each case that has been checked, on the thread that checked it. */
    @FunctionalInterface
    public interface Listener {
        void checked(String id);
    }

    private final Source source;
    private final int shard;
    private final int shards;
    private final int threads;
    private final OptionalLong work;

    private Audit(Source source, int shard, int shards, int threads, OptionalLong work) {
        this.source = source;
        this.shard = shard;
        this.shards = shards;
        this.threads = threads;
        this.work = work;
    }

    public static Audit of(Source source) {
        return new Audit(source, 0, 1, Runtime.getRuntime().availableProcessors(), OptionalLong.empty());
    }

    /** Keeps the cases whose number is {@code index} modulo {@code count}. So shards may count from 0 or from 1. */
    public Audit withShard(int index, int count) {
        Validate.isTrue(count >= 1 && index >= 0 && index <= count, "a shard I/N needs N from 1, and I from 0 to N");
        return new Audit(source, index % count, count, threads, work);
    }

    public Audit withThreads(int count) {
        Validate.inclusiveBetween(1, MAX_THREADS, count, "the threads must be from 1 to " + MAX_THREADS);
        return new Audit(source, shard, shards, count, work);
    }

    /** Skips a case after this many units of work, in place of each statement's own limit. */
    public Audit withWork(long units) {
        Validate.isTrue(units >= 1, "the work limit must be at least 1");
        return new Audit(source, shard, shards, threads, OptionalLong.of(units));
    }

    /** Returns whether the source has cases of this statement: a tree has none of a statement about programs. */
    public boolean covers(Statement<?> statement) {
        try {
            // Only the presence of the cases matters, and a limit that is reached proves it too.
            return source instanceof Source.Drawn
                    || listed(statement, Limit.ofWork(0)).isPresent();
        } catch (LimitReachedException started) {
            return true;
        }
    }

    /** Checks all the statement's cases, and shrinks the first violation. */
    public Tally run(Statement<?> statement) {
        return run(statement, Limit.none(), id -> {});
    }

    /** Does the same until the limit is cancelled or its time is up. Cases that are cut short are not counted. */
    public <C> Tally run(Statement<C> statement, Limit limit, Listener listener) {
        long patience =
                source instanceof Source.Drawn ? 1 : source instanceof Source.Given ? PATIENCE : EXHAUSTIVE_PATIENCE;
        long units = work.orElse(statement.defaultWork() * patience);
        TallyBuilder<C> counter = new TallyBuilder<>(statement);
        try (BoundedExecutor workers = new BoundedExecutor(threads)) {
            BiConsumer<Long, Supplier<C>> check = (number, maker) -> workers.submit(() -> {
                if (!limit.isReached()) {
                    check(statement, number, maker, limit.fork(units), counter, limit);
                    listener.checked(statement.id());
                }
            });
            if (source instanceof Source.Drawn drawn) {
                int size = drawn.size().orElse(statement.defaultSize());
                LongStream.iterate(
                                shard,
                                number -> number < drawn.tries() && !limit.isReached(),
                                number -> number + shards)
                        .forEach(number -> check.accept(number, () -> statement.draw(drawn.seed(), number, size)));
            } else {
                feed(statement, limit.fork(units), check, counter, limit);
            }
            workers.drain();
        }
        return counter.tally(first -> statement.shrink(first, units, limit));
    }

    /** Checks one stored case as it is, with the work that a user's instance gets unless other is given. */
    public static <C> Tally replay(StoredCase<C> stored, OptionalLong work, Limit limit) {
        Statement<C> statement = stored.statement();
        TallyBuilder<C> counter = new TallyBuilder<>(statement);
        check(statement, 0, stored::input, limit.fork(work.orElse(statement.defaultWork() * PATIENCE)), counter, limit);
        return counter.tally(UnaryOperator.identity());
    }

    private static <C> void check(
            Statement<C> statement, long number, Supplier<C> maker, Limit own, TallyBuilder<C> counter, Limit whole) {
        try {
            C input = maker.get();
            Verdict verdict = statement.check(input, own);
            if (!(verdict instanceof Verdict.Skipped && whole.isReached())) {
                counter.add(number, input, verdict);
            }
        } catch (LimitReachedException e) {
            counter.skip(number, e);
        }
    }

    /** Every shard makes the whole list, since a case's number is its place there, and checks its own part. */
    private <C> void feed(
            Statement<C> statement,
            Limit own,
            BiConsumer<Long, Supplier<C>> check,
            TallyBuilder<C> counter,
            Limit whole) {
        AtomicLong next = new AtomicLong();
        try {
            listed(statement, own).orElseGet(Stream::empty).forEach(input -> {
                // Stopping by takeWhile would make nested streams buffer their cases.
                if (whole.isReached()) {
                    throw new LimitReachedException("the run was interrupted");
                }
                long number = next.getAndIncrement();
                if (number % shards == shard) {
                    check.accept(number, () -> input);
                }
            });
        } catch (LimitReachedException e) {
            if (next.get() % shards == shard && !whole.isReached()) {
                counter.skip(next.get(), e);
            }
        }
    }

    private <C> Optional<Stream<C>> listed(Statement<C> statement, Limit limit) {
        if (source instanceof Source.Given given) {
            return statement
                    .cases()
                    .on(given.subject(), new SplitMix64(given.seed(), statement.id(), -1), limit)
                    .map(cases -> cases.limit(given.tries()));
        }
        return source instanceof Source.Exhaustive bounds
                ? statement.cases().all(bounds.vertices(), bounds.maxWeight())
                : Optional.empty();
    }
}
