package dev.treefold.audit.cases;

import dev.treefold.audit.Fields;
import dev.treefold.audit.Subject;
import dev.treefold.generate.PlantedTrees;
import dev.treefold.generate.Shrinking;
import dev.treefold.generate.SplitMix64;
import dev.treefold.generate.TreeEnumeration;
import dev.treefold.lemma.ThreePartition;
import dev.treefold.lemma.ThreePartition.Case;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Tree;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cases of three-partition: numbers within the range, with and without a solution. */
public final class TripleCases extends TreeCases<Case> {
    /** The least S with an instance that has no solution. */
    private static final int FIRST_HARD_TARGET = 13;

    /** Starts from triples and stirs them, which often destroys every solution. */
    @Override
    public Case draw(SplitMix64 random, int size) {
        int triples = random.oneIn(20) ? 1 : random.oneIn(8) ? 3 : 2;
        int target = FIRST_HARD_TARGET + random.nextInt(size + 1) / (triples == 3 ? 3 : 1);
        int[] numbers = PlantedTrees.stirred(PlantedTrees.triples(triples, target, random), target, random);
        return new Case(Arrays.stream(numbers).boxed().toList());
    }

    /** Drops three numbers, or lowers all by one. */
    @Override
    public Stream<Case> shrink(Case input) {
        List<Integer> numbers = input.numbers();
        Stream<List<Integer>> fewer =
                Shrinking.withoutOne(numbers).flatMap(Shrinking::withoutOne).flatMap(Shrinking::withoutOne);
        return Stream.concat(fewer, Stream.of(numbers.stream().map(a -> a - 1).toList()))
                .filter(smaller -> !smaller.isEmpty() && Collections.min(smaller) > 0)
                .distinct()
                .map(Case::new)
                .filter(Case::isInRange);
    }

    /** Only one such tree has 7 vertices, so the size bounds S here: all instances with n ≤ 3 and S ≤ 3 × size. */
    @Override
    Stream<Case> every(int vertices, int maxWeight) {
        return IntStream.rangeClosed(1, 3 * vertices)
                .boxed()
                .flatMap(target -> IntStream.rangeClosed(1, 3)
                        .boxed()
                        .flatMap(triples -> TreeEnumeration.multisets(3 * triples, target / 4 + 1, (target - 1) / 2)
                                .filter(numbers ->
                                        numbers.stream().mapToInt(a -> a).sum() == triples * target)
                                .map(Case::new)));
    }

    @Override
    Optional<Stream<Case>> onTree(Subject.OfTree subject, SplitMix64 random, Limit limit) {
        Tree tree = subject.tree();
        int[] tops = tree.children(Tree.ROOT);
        boolean isReduced = tops.length > 0
                && tops.length % 3 == 0
                && tree.scale() == 0
                && IntStream.range(1, tree.size())
                        .allMatch(v -> tree.weight(v) == 1 && tree.distance(v) == (tree.isLeaf(v) ? 2 : 1));
        return isReduced
                ? Optional.of(Stream.of(new Case(Arrays.stream(tops)
                        .mapToObj(top -> tree.end(top) - top - 1)
                        .toList())))
                : Optional.empty();
    }

    @Override
    public CaseProfile profile(Case input) {
        return CaseProfile.of(ThreePartition.reduce(input).tree());
    }

    @Override
    public void write(Case input, Fields.Writer out) {
        out.numbers("numbers", input.numbers());
    }

    @Override
    public Case read(Fields.Reader in) {
        return new Case(in.numbers("numbers").stream().map(TreeCases::asInt).toList());
    }
}
