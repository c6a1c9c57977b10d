package dev.treefold.audit.cases;

import dev.treefold.audit.Subject;
import dev.treefold.generate.SplitMix64;
import dev.treefold.generate.TreeGenerator;
import dev.treefold.lemma.bruteforce.Subtrees;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;

/** The cases of a statement about trees, which can all be enumerated and can be made on a user's tree. */
abstract class TreeCases<C> implements Cases<C> {
    private static final int MAX_LEAVES = 10;
    private static final int MAX_HEIGHT = 12;

    /** So few leaves have few configurations at any makespan. */
    static final int NARROW_LEAVES = 6;

    static final int SHALLOW_SIZE = 10;

    abstract Stream<C> every(int vertices, int maxWeight);

    /** Returns the cases on a user's tree, or nothing if the statement is about trees of another form. */
    abstract Optional<Stream<C>> onTree(Subject.OfTree subject, SplitMix64 random, Limit limit);

    @Override
    public final Optional<Stream<C>> all(int vertices, int maxWeight) {
        return Optional.of(every(vertices, maxWeight));
    }

    @Override
    public final Optional<Stream<C>> on(Subject subject, SplitMix64 random, Limit limit) {
        return subject instanceof Subject.OfTree tree ? onTree(tree, random, limit) : Optional.empty();
    }

    static int asInt(long number) {
        Validate.isTrue(number == (int) number, "the number %d is too large", number);
        return (int) number;
    }

    /** Returns a tree with few enough leaves for exhaustive search. */
    static Tree anyTree(SplitMix64 random, int size) {
        return TreeGenerator.withAnyWeights(random, size).recursive(size, size, MAX_LEAVES);
    }

    /** Returns such a tree that is shallow and light, or else narrow, so that its configurations are few. */
    static Tree lightTree(SplitMix64 random, int size) {
        TreeGenerator generator = TreeGenerator.withLightWeights(random);
        if (size < SHALLOW_SIZE || random.oneIn(2)) {
            return generator.recursive(
                    Math.min(size, SHALLOW_SIZE), random.oneIn(8) ? 4 : random.between(2, 3), MAX_LEAVES);
        }
        int tallest = Math.min(MAX_HEIGHT, Math.max(5, size / 8));
        int height = random.oneIn(2) ? tallest : random.between(3, tallest);
        int leaves = random.between(3, NARROW_LEAVES);
        return random.oneIn(3)
                ? TreeGenerator.withCollidingWeights(random)
                        .layered(size, random.pick(List.of(1, 1, 2, 2, 3)), NARROW_LEAVES, 30)
                : generator.layered(size, height, leaves, height + random.between(0, 3));
    }

    /** Returns the least makespans for 1, 2, … salesmen, up to one for each leaf. */
    static long[] leastMakespans(Tree tree) {
        return IntStream.rangeClosed(1, tree.leafCount())
                .mapToLong(
                        salesmen -> Subtrees.best(tree, salesmen, Limit.none()).makespan())
                .toArray();
    }

    static Stream<List<Integer>> leafSets(Tree tree) {
        return Subtrees.leafSets(tree, tree.totalWeight(), Limit.none()).stream();
    }

    /** Returns the numbers of salesmen to try on a user's tree: the one asked for, or else all that matter. */
    static IntStream salesmen(Subject.OfTree subject) {
        OptionalInt given = subject.question().map(Question::salesmen).orElse(OptionalInt.empty());
        return given.isPresent()
                ? given.stream()
                : IntStream.rangeClosed(1, subject.tree().leafCount());
    }
}
