package dev.treefold.audit;

import dev.treefold.generate.SplitMix64;
import dev.treefold.lemma.Verdict;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;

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

    /** So many cases on a user's whole instance may be vacuous before parts of it are tried. */
    private static final int PROBES = 3;

    /** Most real instances fail these first cases for every statement, so they get less work. */
    private static final long PROBE_PATIENCE = 2;

    /** In a worked case, a feature is worth this many characters of the witness. */
    private static final int READABLE_WITNESS = 250;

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
        Optional<Source.Given> parts = inParts(statement, limit);
        long units = work.orElse(statement.defaultWork() * (parts.isPresent() ? 1 : patience(statement)));
        TallyBuilder<C> count = new TallyBuilder<>(statement, parts.isPresent());
        try (BoundedExecutor workers = new BoundedExecutor(threads)) {
            BiConsumer<Long, Supplier<C>> check = (number, maker) -> workers.submit(() -> {
                if (!limit.isReached()) {
                    count.check(number, maker, limit.fork(units), limit);
                    listener.checked(statement.id());
                }
            });
            if (source instanceof Source.Drawn drawn) {
                int size = drawn.size().orElse(statement.defaultSize());
                numbers(drawn.tries(), limit)
                        .forEach(number -> check.accept(number, () -> statement.draw(drawn.seed(), number, size)));
            } else if (parts.isPresent()) {
                numbers(parts.get().tries(), limit)
                        .forEach(number ->
                                check.accept(number, () -> onPart(statement, parts.get(), number, limit.fork(units))));
            } else {
                feed(statement, limit.fork(units), check, count, limit);
            }
            workers.drain();
        }
        return count.tally(first -> statement.shrink(first, units, limit));
    }

    /** A case of twice the default size is worth four times the work. */
    private long patience(Statement<?> statement) {
        if (source instanceof Source.Drawn drawn) {
            double ratio = (double) drawn.size().orElse(1) / statement.defaultSize();
            return (long) Math.ceil(ratio * ratio);
        }
        return source instanceof Source.Given ? PATIENCE : EXHAUSTIVE_PATIENCE;
    }

    private LongStream numbers(int tries, Limit limit) {
        return LongStream.iterate(shard, number -> number < tries && !limit.isReached(), number -> number + shards);
    }

    /** Checks one stored case as it is, with the work that a user's instance gets unless other is given. */
    public static <C> Tally replay(StoredCase<C> stored, OptionalLong work, Limit limit) {
        TallyBuilder<C> count = new TallyBuilder<>(stored.statement(), false);
        count.check(0, stored::input, limit.fork(work.orElse(stored.statement().defaultWork() * PATIENCE)), limit);
        return count.tally(UnaryOperator.identity());
    }

    /**
     * Returns a case to learn from: of those that hold, one with many of the statement's features and a short witness. If
     * a case is violated, it is returned in its place.
     */
    public <C> Optional<StoredCase<C>> workedCase(Statement<C> statement, Limit limit) {
        Comparator<Verdict.Held> instructive = Comparator.comparingInt(
                        (Verdict.Held held) -> held.text().length() / READABLE_WITNESS
                                - held.features().size())
                .thenComparingInt(held -> held.text().length())
                .thenComparing(Verdict::text);
        List<Map.Entry<Verdict.Held, C>> best = new ArrayList<>();
        AtomicReference<@Nullable C> wrong = new AtomicReference<>();
        withThreads(1)
                .run(
                        statement.checkedBy((input, own) -> {
                            Verdict verdict = statement.check(input, own);
                            if (verdict instanceof Verdict.Held held
                                    && (best.isEmpty()
                                            || instructive.compare(
                                                            held, best.get(0).getKey())
                                                    < 0)) {
                                best.clear();
                                best.add(Map.entry(held, input));
                            }
                            if (verdict instanceof Verdict.Violated) {
                                wrong.set(input);
                            }
                            return verdict;
                        }),
                        limit,
                        id -> {});
        return Optional.ofNullable(wrong.get())
                .or(() -> best.stream().map(Map.Entry::getValue).findFirst())
                .map(input -> new StoredCase<>(statement, input));
    }

    /** Returns the source, if its instance as a whole yields no evidence on its first few cases. All shards agree. */
    private <C> Optional<Source.Given> inParts(Statement<C> statement, Limit limit) {
        if (!(source instanceof Source.Given given) || !covers(statement)) {
            return Optional.empty();
        }
        Limit probe = limit.fork(work.orElse(statement.defaultWork() * PROBE_PATIENCE));
        try {
            Optional<Verdict> telling = listed(statement, probe)
                    .orElseGet(Stream::empty)
                    .limit(PROBES)
                    .map(input -> statement.check(input, probe.fork(Long.MAX_VALUE)))
                    .filter(verdict -> !(verdict instanceof Verdict.Vacuous))
                    .findFirst();
            return Optional.of(given)
                    .filter(any ->
                            telling.map(Verdict.Skipped.class::isInstance).orElse(true));
        } catch (LimitReachedException tooLarge) {
            return Optional.of(given);
        }
    }

    private static <C> C onPart(Statement<C> statement, Source.Given given, long number, Limit limit) {
        SplitMix64 random = new SplitMix64(given.seed(), statement.id(), number);
        return statement
                .cases()
                .on(statement.cases().part(given.subject(), random), random, limit)
                .flatMap(cases -> cases.limit(random.between(1, PROBES)).reduce((earlier, later) -> later))
                .orElseThrow(() -> new LimitReachedException(
                        "the whole is too large, and this part does not have the statement's form"));
    }

    /** Every shard makes the whole list, since a case's number is its place there, and checks its own part. */
    private <C> void feed(
            Statement<C> statement,
            Limit own,
            BiConsumer<Long, Supplier<C>> check,
            TallyBuilder<C> count,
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
                count.skip(next.get(), e);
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
