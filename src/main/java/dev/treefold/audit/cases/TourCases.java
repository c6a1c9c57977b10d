package dev.treefold.audit.cases;

import dev.treefold.audit.Fields;
import dev.treefold.audit.Subject;
import dev.treefold.generate.Shrinking;
import dev.treefold.generate.SplitMix64;
import dev.treefold.generate.TreeEnumeration;
import dev.treefold.generate.TreeShrinker;
import dev.treefold.lemma.TourEquivalence.Case;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Tree;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cases of tour-equivalence: a tree and vertices to visit. */
public final class TourCases extends TreeCases<Case> {
    private static final int MAX_TARGETS = 7;

    @Override
    public Case draw(SplitMix64 random, int size) {
        return targets(random, anyTree(random, size));
    }

    @Override
    public Stream<Case> shrink(Case input) {
        return Stream.concat(
                Shrinking.withoutOne(input.targets()).map(fewer -> new Case(input.tree(), fewer)),
                TreeShrinker.smaller(input.tree())
                        .map(cut -> new Case(cut, new TreeShrinker(input.tree()).images(input.targets(), cut))));
    }

    /** Takes every set of leaves. An inner target is the same as a leaf of weight 0 under it, in a larger tree. */
    @Override
    Stream<Case> every(int vertices, int maxWeight) {
        return TreeEnumeration.upTo(vertices, maxWeight)
                .flatMap(tree -> leafSets(tree).map(leaves -> new Case(tree, leaves)));
    }

    @Override
    Optional<Stream<Case>> onTree(Subject.OfTree subject, SplitMix64 random, Limit limit) {
        return Optional.of(Stream.generate(() -> targets(random, subject.tree())));
    }

    @Override
    public CaseProfile profile(Case input) {
        return CaseProfile.of(input.tree());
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

    private static Case targets(SplitMix64 random, Tree tree) {
        int[] pool = random.nextBoolean()
                ? tree.leaves()
                : IntStream.range(0, tree.size()).toArray();
        int count = random.oneIn(30) ? 0 : random.nextInt(1, MAX_TARGETS + 1);
        return new Case(
                tree, random.ints(count, 0, pool.length).mapToObj(i -> pool[i]).toList());
    }
}
