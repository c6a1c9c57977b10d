package dev.treefold.audit.cases;

import dev.treefold.audit.Fields;
import dev.treefold.audit.Subject;
import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.generate.Shrinking;
import dev.treefold.generate.SplitMix64;
import dev.treefold.generate.TreeEnumeration;
import dev.treefold.generate.TreeGenerator;
import dev.treefold.generate.TreeShrinker;
import dev.treefold.lemma.IlpInstance;
import dev.treefold.lemma.IlpInstance.Family;
import dev.treefold.lemma.Sample;
import dev.treefold.lemma.bruteforce.Subtrees;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The instances of ILP(T), which are the cases of two statements and a part of those of three more. */
public final class IlpCases extends TreeCases<IlpInstance> {
    /** Past these makespans the lists of configurations grow too long for thousands of cases. */
    private static final int MAX_BUDGET = 9;

    private static final int MAX_BUDGET_FOR_ALL = 5;
    private static final int MAX_BUDGETS_ON_A_TREE = 20;
    private static final int SAMPLE = 8;
    private static final int SAMPLE_OF_LARGE_TREE = 3;

    private static final int MAX_LEAVES_FOR_EVERY_SOLUTION = 4;

    /** The last makespan at which all configurations are within the solver's size limits. */
    private static final int MAX_BUDGET_TO_LIST = 6;

    private final int maxLeaves;

    public IlpCases() {
        this(Integer.MAX_VALUE);
    }

    /** Draws for a checker that goes through the sets of leaves, and so takes only so many. */
    public IlpCases(int maxLeaves) {
        this.maxLeaves = maxLeaves;
    }

    @Override
    public IlpInstance draw(SplitMix64 random, int size) {
        if (size > SHALLOW_SIZE && random.oneIn(4)) {
            int height = random.between(2, 4);
            Tree large = TreeGenerator.withLightWeights(random)
                    .layered(
                            random.oneIn(2) ? size : random.upTo(SHALLOW_SIZE, size),
                            height,
                            maxLeaves,
                            random.between(height, 4));
            return new IlpInstance(large, random.upTo((int) large.radius(), MAX_BUDGET_FOR_ALL), Family.OCCURRING);
        }
        Tree tree = lightTree(random, size);
        long widest = tree.leafCount() <= NARROW_LEAVES ? tree.totalWeight() : Math.min(MAX_BUDGET, tree.totalWeight());
        boolean all = tree.radius() < MAX_BUDGET_FOR_ALL && random.oneIn(3);
        long most = Math.max(tree.radius(), all ? MAX_BUDGET_FOR_ALL : widest);
        // The larger of two draws, since at B = radius few subtrees have a second leaf.
        long budget = Math.max(random.nextLong(tree.radius(), most + 1), random.nextLong(tree.radius(), most + 1));
        return new IlpInstance(tree, budget, all ? Family.ALL : Family.OCCURRING);
    }

    @Override
    public Stream<IlpInstance> shrink(IlpInstance input) {
        return Stream.concat(
                TreeShrinker.smaller(input.tree()).map(cut -> new IlpInstance(cut, input.budget(), input.family())),
                onSameTree(input));
    }

    /** Lists simpler instances that keep the tree. */
    static Stream<IlpInstance> onSameTree(IlpInstance input) {
        return Stream.concat(
                Stream.of(new IlpInstance(input.tree(), input.budget(), Family.OCCURRING))
                        .filter(any -> input.family() == Family.ALL),
                Shrinking.lower(input.budget()).map(budget -> new IlpInstance(input.tree(), budget, input.family())));
    }

    /** At B = the total weight, the covers and solutions include those of every smaller B. */
    static Stream<IlpInstance> everyAtFullBudget(int vertices, int maxWeight) {
        return TreeEnumeration.positiveUpTo(vertices, maxWeight)
                .map(tree -> new IlpInstance(tree, tree.totalWeight(), Family.OCCURRING));
    }

    /** Takes the makespan asked for, or else some from the radius to twice that. */
    static List<IlpInstance> on(Subject.OfTree subject) {
        Tree tree = subject.tree();
        long most = Math.min(tree.totalWeight(), 2 * tree.radius());
        long stride = (most - tree.radius()) / MAX_BUDGETS_ON_A_TREE + 1;
        return subject.question()
                .flatMap(Question::makespan)
                .map(makespan -> LongStream.of(tree.toBudget(makespan)))
                .orElseGet(() -> LongStream.iterate(tree.radius(), budget -> budget <= most, budget -> budget + stride))
                .mapToObj(budget -> new IlpInstance(tree, budget, Family.OCCURRING))
                .toList();
    }

    /** Goes round the instances on a user's tree for ever, for statements that draw something new on each. */
    static Stream<IlpInstance> repeatedlyOn(Subject.OfTree subject) {
        List<IlpInstance> instances = on(subject);
        return IntStream.iterate(0, i -> (i + 1) % instances.size()).mapToObj(instances::get);
    }

    /** Repeats the instances only if a sample, and not every solution, is checked on them. */
    static Stream<IlpInstance> toSampleOn(Subject.OfTree subject) {
        return isSampled(subject.tree()) ? repeatedlyOn(subject) : on(subject).stream();
    }

    static Optional<Sample> drawSample(SplitMix64 random, IlpInstance instance) {
        int count = instance.tree().leafCount() > ExhaustiveSolver.MAX_LEAVES ? SAMPLE_OF_LARGE_TREE : SAMPLE;
        return keptFor(instance, Optional.of(new Sample(random.nextInt(Integer.MAX_VALUE), count)));
    }

    /** Drops the sample if the tree is small enough to go through every solution. */
    static Optional<Sample> keptFor(IlpInstance instance, Optional<Sample> sample) {
        return sample.filter(any -> isSampled(instance.tree()));
    }

    private static boolean isSampled(Tree tree) {
        return tree.leafCount() > MAX_LEAVES_FOR_EVERY_SOLUTION;
    }

    @Override
    public CaseProfile profile(IlpInstance input) {
        return CaseProfile.of(input.tree());
    }

    @Override
    public void write(IlpInstance instance, Fields.Writer out) {
        out.tree("tree", instance.tree())
                .number("budget", instance.budget())
                .choice("configurations", instance.family());
    }

    @Override
    public IlpInstance read(Fields.Reader in) {
        return new IlpInstance(
                in.tree("tree"),
                in.number("budget"),
                in.has("configurations") ? in.choice("configurations", Family.class) : Family.OCCURRING);
    }

    static void writeSample(Optional<Sample> sample, Fields.Writer out) {
        sample.ifPresent(drawn -> out.number("sample", drawn.count()).number("sampleSeed", drawn.seed()));
    }

    static Optional<Sample> readSample(Fields.Reader in) {
        return in.has("sample")
                ? Optional.of(new Sample(in.number("sampleSeed"), in.count("sample")))
                : Optional.empty();
    }

    @Override
    Optional<Stream<IlpInstance>> onTree(Subject.OfTree subject, SplitMix64 random, Limit limit) {
        return Optional.of(on(subject).stream());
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

    private static Tree path(int edges) {
        return Tree.ofParents(
                IntStream.range(-1, edges).toArray(),
                LongStream.generate(() -> 1).limit(edges + 1L).toArray());
    }
}
