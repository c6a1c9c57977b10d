package dev.treefold.audit.cases;

import dev.treefold.audit.Fields;
import dev.treefold.audit.Subject;
import dev.treefold.generate.SplitMix64;
import dev.treefold.generate.TreeEnumeration;
import dev.treefold.lemma.IlpInstance;
import dev.treefold.lemma.IlpInstance.Family;
import dev.treefold.lemma.bruteforce.Subtrees;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Tree;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The cases of configuration-count and configuration-consistency: an instance alone. */
public final class ConfigurationCases extends TreeCases<IlpInstance> {
    /** The last makespan at which all configurations are within the solver's size limits. */
    private static final int MAX_BUDGET_TO_LIST = 6;

    @Override
    public IlpInstance draw(SplitMix64 random, int size) {
        return IlpInstances.draw(random, size);
    }

    @Override
    public Stream<IlpInstance> shrink(IlpInstance input) {
        return IlpInstances.shrink(input);
    }

    /** The list of all configurations depends only on the height and B, so a path stands for every tree there. The occurring ones change at each B that is the weight of a pruned subtree. */
    @Override
    Stream<IlpInstance> every(int vertices, int maxWeight) {
        Stream<IlpInstance> all = IntStream.range(0, vertices)
                .boxed()
                .flatMap(height -> IntStream.rangeClosed(height, Math.min(vertices, MAX_BUDGET_TO_LIST))
                        .mapToObj(budget -> new IlpInstance(path(height), budget, Family.ALL)));
        Stream<IlpInstance> occurring = TreeEnumeration.positiveUpTo(vertices, maxWeight)
                .flatMap(tree -> leafSets(tree)
                        .map(leaves -> Subtrees.weightAbove(tree, leaves))
                        .filter(budget -> budget >= tree.radius())
                        .distinct()
                        .map(budget -> new IlpInstance(tree, budget, Family.OCCURRING)));
        return Stream.concat(all, occurring);
    }

    @Override
    Optional<Stream<IlpInstance>> onTree(Subject.OfTree subject, SplitMix64 random, Limit limit) {
        return Optional.of(IlpInstances.on(subject).stream());
    }

    @Override
    public void write(IlpInstance input, Fields.Writer out) {
        IlpInstances.write(input, out);
    }

    @Override
    public IlpInstance read(Fields.Reader in) {
        return IlpInstances.read(in);
    }

    private static Tree path(int edges) {
        return Tree.ofParents(
                IntStream.range(-1, edges).toArray(),
                LongStream.generate(() -> 1).limit(edges + 1L).toArray());
    }
}
