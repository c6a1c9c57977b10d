package dev.treefold.solve;

import dev.treefold.limit.Limit;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.Validate;

/** Immutable settings for {@link Treefold#solve}. */
public final class Options {
    private final Method method;
    private final Supplier<Limit> limit;
    private final Optional<BigDecimal> epsilon;
    private final Consumer<Progress> progress;
    private final Optional<Consumer<String>> explanation;

    private Options(
            Method method,
            Supplier<Limit> limit,
            Optional<BigDecimal> epsilon,
            Consumer<Progress> progress,
            Optional<Consumer<String>> explanation) {
        this.method = method;
        this.limit = limit;
        this.epsilon = epsilon;
        this.progress = progress;
        this.explanation = explanation;
    }

    /** Returns {@link Method#AUTO} with 60 seconds. */
    public static Options defaults() {
        return new Options(Method.AUTO, Limit::none, Optional.empty(), ignored -> {}, Optional.empty())
                .withTimeLimit(Duration.ofSeconds(60));
    }

    public Options withMethod(Method method) {
        return new Options(method, limit, epsilon, progress, explanation);
    }

    /** Gives each run this much time. */
    public Options withTimeLimit(Duration time) {
        Validate.isTrue(!time.isNegative(), "a time limit cannot be negative");
        return new Options(method, () -> Limit.ofTime(time), epsilon, progress, explanation);
    }

    /** Runs under a limit that the caller holds, and so can start early or cancel. It replaces the time limit. */
    public Options withLimit(Limit limit) {
        return new Options(method, () -> limit, epsilon, progress, explanation);
    }

    /** Accepts a makespan up to 1 + ε times the least. It goes with {@link Method#PROFILES} and that question only. */
    public Options withEpsilon(BigDecimal epsilon) {
        Validate.isTrue(epsilon.signum() > 0, "epsilon must be positive");
        return new Options(method, limit, Optional.of(epsilon), progress, explanation);
    }

    /** Reports each better cover or bound of {@link Method#AUTO}, one at a time but from any thread. */
    public Options withProgress(Consumer<Progress> progress) {
        return new Options(method, limit, epsilon, progress, explanation);
    }

    /** Reports the stages of {@link Method#PAPER} and {@link Method#LITERAL}, a line at a time. */
    public Options withExplanation(Consumer<String> lines) {
        return new Options(method, limit, epsilon, progress, Optional.of(lines));
    }

    Method method() {
        return method;
    }

    Limit startLimit() {
        return limit.get();
    }

    Optional<BigDecimal> epsilon() {
        return epsilon;
    }

    Consumer<Progress> progress() {
        return progress;
    }

    Optional<Consumer<String>> explanation() {
        return explanation;
    }
}
