package dev.treefold.oracle;

import dev.treefold.limit.Limit;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;

/** Puts instances to one candidate, and shrinks one that it fails on. */
final class Harness<I, A> {
    /** While a hang is shrunk, a solver counts as hung after this many times its slowest answer so far. */
    private static final int PATIENCE = 5;

    private static final Duration LEAST_PATIENCE = Duration.ofMillis(250);

    private final Problem<I, A> problem;
    private final Candidate<I, A> candidate;
    private final BigDecimal ratio;
    private final Duration timeout;
    private final Limit limit;
    private Duration slowest = Duration.ZERO;
    private Optional<BigDecimal> worstRatio = Optional.empty();

    Harness(Problem<I, A> problem, Candidate<I, A> candidate, BigDecimal ratio, Duration timeout, Limit limit) {
        this.problem = problem;
        this.candidate = candidate;
        this.ratio = ratio;
        this.timeout = timeout;
        this.limit = limit;
    }

    Optional<Counterexample<I, A>> examine(I instance, A expected) {
        return examine(instance, expected, timeout);
    }

    private Optional<Counterexample<I, A>> examine(I instance, A expected, Duration wait) {
        requireTime();
        long start = System.nanoTime();
        Reply<A> reply = candidate.ask(instance, wait);
        // The signal that ends the judging reaches the solver too, and its death then proves nothing.
        requireTime();
        if (reply instanceof Reply.Failed<A> failed) {
            return Optional.of(new Counterexample<>(instance, expected, reply, failed.fault(), failed.reason()));
        }
        slowest = ObjectUtils.max(slowest, Duration.ofNanos(System.nanoTime() - start));
        A actual = ((Reply.Answered<A>) reply).answer();
        if (ratio.compareTo(BigDecimal.ONE) > 0) {
            problem.ratio(instance, expected, actual)
                    .ifPresent(seen -> worstRatio = Optional.of(seen.max(worstRatio.orElse(seen))));
        }
        return problem.fault(instance, expected, actual, ratio)
                .map(reason -> new Counterexample<>(instance, expected, reply, Fault.WRONG_ANSWER, reason));
    }

    Optional<BigDecimal> worstRatio() {
        return worstRatio;
    }

    private void requireTime() {
        limit.fork(Long.MAX_VALUE).spend(1);
    }

    /** Returns the failure of a restarted solver that is given this instance alone, with its whole timeout. */
    Optional<Counterexample<I, A>> repeat(Counterexample<I, A> failure) {
        candidate.restart();
        return examine(failure.instance(), failure.expected());
    }

    /**
     * Takes each move for as long as it keeps the same kind of fault, and goes round until none does or the time is
     * up. Every improvement is reported at once, so that an interruption loses nothing.
     */
    void shrink(Counterexample<I, A> start, Duration time, Consumer<Counterexample<I, A>> improved) {
        Limit allowance = Limit.ofTime(time);
        Duration wait = ObjectUtils.min(timeout, ObjectUtils.max(LEAST_PATIENCE, slowest.multipliedBy(PATIENCE)));
        Set<I> seen = new HashSet<>();
        Counterexample<I, A> best = start;
        List<Supplier<Stream<I>>> moves = problem.moves(best.instance());
        int at = 0;
        for (int fruitless = 0; fruitless < moves.size() && !allowance.isReached(); ) {
            at %= moves.size();
            Optional<Counterexample<I, A>> found = problem.results(best.instance(), moves.get(at))
                    .takeWhile(any -> !allowance.isReached() && !limit.isReached())
                    .filter(seen::add)
                    .map(smaller -> problem.prove(smaller, limit)
                            .flatMap(expected ->
                                    examine(smaller, expected, start.fault() == Fault.HANG ? wait : timeout)))
                    .flatMap(Optional::stream)
                    .filter(failure -> failure.fault() == start.fault())
                    .findFirst();
            requireTime();
            if (found.isPresent()) {
                best = found.get();
                improved.accept(best);
                moves = problem.moves(best.instance());
                fruitless = 0;
            } else {
                at++;
                fruitless++;
            }
        }
    }
}
