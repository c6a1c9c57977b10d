package dev.treefold.kit;

import dev.treefold.limit.Limit;
import dev.treefold.oracle.Problem;
import java.util.Optional;
import java.util.function.Function;
import net.jqwik.api.Assume;

/** The check that both contracts make. */
final class Contracts {
    private Contracts() {}

    /** An instance that the oracle cannot settle is not held against the solver: jqwik counts it as discarded. */
    static <I, A> void check(Problem<I, A> problem, I instance, Function<I, A> solver) {
        Optional<A> proved = problem.prove(instance, Limit.none());
        Assume.that(proved.isPresent());
        Optional<String> fault = problem.fault(instance, proved.orElseThrow(), solver.apply(instance));
        if (fault.isPresent()) {
            throw new AssertionError(fault.get() + ", on " + instance);
        }
    }
}
