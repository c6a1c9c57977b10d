package dev.treefold.audit;

import dev.treefold.limit.Limit;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;

/** The cases of a statement about trees, which can all be enumerated and can be made on a user's tree. */
abstract class CasesOfTrees<C> implements Cases<C> {
    abstract Stream<C> every(int vertices, int maxWeight);

    /** Returns the cases on a user's tree, or nothing if the statement is about trees of another form. */
    abstract Optional<Stream<C>> onTree(Subject.OfTree subject, RandomGenerator random, Limit limit);

    @Override
    public final Optional<Stream<C>> all(int vertices, int maxWeight) {
        return Optional.of(every(vertices, maxWeight));
    }

    @Override
    public final Optional<Stream<C>> on(Subject subject, RandomGenerator random, Limit limit) {
        return subject instanceof Subject.OfTree tree ? onTree(tree, random, limit) : Optional.empty();
    }

    static int asInt(long number) {
        Validate.isTrue(number == (int) number, "the number %d is too large", number);
        return (int) number;
    }
}
