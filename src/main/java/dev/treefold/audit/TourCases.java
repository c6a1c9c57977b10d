package dev.treefold.audit;

import dev.treefold.lemma.TourEquivalence.Case;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Tree;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cases of tour-equivalence: a tree and vertices to visit. */
final class TourCases extends CasesOfTrees<Case> {
    private static final int MAX_TARGETS = 7;

    @Override
    public Case draw(RandomGenerator random, int size) {
        return targets(random, DrawnTrees.anyWeights(random, size));
    }

    @Override
    public Stream<Case> shrink(Case input) {
        return Stream.concat(
                Simpler.withoutOne(input.targets()).map(fewer -> new Case(input.tree(), fewer)),
                SmallerTree.of(input.tree()).map(step -> new Case(step.tree(), step.images(input.targets()))));
    }

    /** Takes every set of leaves. An inner target is the same as a leaf of weight 0 under it, in a larger tree. */
    @Override
    Stream<Case> every(int vertices, int maxWeight) {
        return AllTrees.upTo(vertices, maxWeight)
                .flatMap(tree -> TreeFacts.leafSets(tree).map(leaves -> new Case(tree, leaves)));
    }

    @Override
    Optional<Stream<Case>> onTree(Subject.OfTree subject, RandomGenerator random, Limit limit) {
        return Optional.of(Stream.generate(() -> targets(random, subject.tree())));
    }

    @Override
    public void write(Case input, Fields.Writer out) {
        out.tree("tree", input.tree()).vertices("targets", input.tree(), input.targets());
    }

    @Override
    public Case read(Fields.Reader in) {
        Tree tree = in.tree("tree");
        return new Case(tree, in.vertices("targets", tree));
    }

    private static Case targets(RandomGenerator random, Tree tree) {
        int[] pool = random.nextBoolean()
                ? tree.leaves()
                : IntStream.range(0, tree.size()).toArray();
        int count = random.nextInt(30) == 0 ? 0 : random.nextInt(1, MAX_TARGETS + 1);
        return new Case(
                tree, random.ints(count, 0, pool.length).mapToObj(i -> pool[i]).toList());
    }
}
