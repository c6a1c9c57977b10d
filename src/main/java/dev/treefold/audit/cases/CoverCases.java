package dev.treefold.audit.cases;

import dev.treefold.audit.Fields;
import dev.treefold.audit.Subject;
import dev.treefold.generate.Shrinking;
import dev.treefold.generate.SplitMix64;
import dev.treefold.generate.TreeShrinker;
import dev.treefold.lemma.CoverToIlp.Case;
import dev.treefold.lemma.IlpInstance;
import dev.treefold.lemma.bruteforce.Subtrees;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cases of cover-to-ilp: an instance and a cover that still needs pruning. */
public final class CoverCases extends TreeCases<Case> {
    private final IlpCases instances = new IlpCases();

    /** How many subtrees a vertex is offered to before it opens a new one. */
    private static final int OFFERS = 4;

    @Override
    public Case draw(SplitMix64 random, int size) {
        return covered(random, instances.draw(random, size), Limit.none());
    }

    @Override
    public Stream<Case> shrink(Case input) {
        IlpInstance instance = input.instance();
        Stream<Case> fewer = input.cover().stream()
                .flatMap(Shrinking::withoutOne)
                .map(sets -> new Case(instance, Optional.of(sets)));
        Stream<Case> smaller = TreeShrinker.smaller(instance.tree())
                .map(cut -> new Case(
                        new IlpInstance(cut, instance.budget(), instance.family()),
                        input.cover()
                                .map(sets -> sets.stream()
                                        .map(set -> new TreeShrinker(instance.tree()).images(set, cut))
                                        .toList())));
        return Stream.concat(
                Stream.concat(fewer, smaller),
                IlpCases.onSameTree(instance).map(simpler -> new Case(simpler, input.cover())));
    }

    @Override
    Stream<Case> every(int vertices, int maxWeight) {
        return IlpCases.everyAtFullBudget(vertices, maxWeight).map(instance -> new Case(instance, Optional.empty()));
    }

    @Override
    Optional<Stream<Case>> onTree(Subject.OfTree subject, SplitMix64 random, Limit limit) {
        return Optional.of(IlpCases.repeatedlyOn(subject).map(instance -> covered(random, instance, limit)));
    }

    @Override
    public CaseProfile profile(Case input) {
        return CaseProfile.of(input.instance().tree());
    }

    @Override
    public void write(Case input, Fields.Writer out) {
        instances.write(input.instance(), out);
        input.cover().ifPresent(sets -> out.vertexSets("cover", input.instance().tree(), sets));
    }

    @Override
    public Case read(Fields.Reader in) {
        IlpInstance instance = instances.read(in);
        return new Case(
                instance, in.has("cover") ? Optional.of(in.vertexSets("cover", instance.tree())) : Optional.empty());
    }

    /** Deals out the leaves, then lets the subtrees stray into other vertices as far as B allows. */
    private static Case covered(SplitMix64 random, IlpInstance instance, Limit limit) {
        Tree tree = instance.tree();
        List<List<Integer>> cover = new ArrayList<>();
        int[] strays = random.ints(random.nextInt(tree.size()), 0, tree.size()).toArray();
        for (int vertex : IntStream.concat(Arrays.stream(tree.leaves()), Arrays.stream(strays))
                .toArray()) {
            boolean placed = false;
            for (int offer = cover.isEmpty() ? 0 : random.nextInt(OFFERS + 1); offer > 0 && !placed; offer--) {
                List<Integer> set = cover.get(random.nextInt(cover.size()));
                set.add(vertex);
                limit.spend(set.size());
                placed = Subtrees.weightAbove(tree, set) <= instance.budget();
                if (!placed) {
                    set.remove(set.size() - 1);
                }
            }
            if (!placed) {
                cover.add(new ArrayList<>(List.of(vertex)));
            }
        }
        return new Case(instance, Optional.of(cover));
    }
}
