package dev.treefold.audit;

import dev.treefold.lemma.ThreePartition.Case;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Tree;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cases of three-partition: numbers within the range, with and without a solution. */
final class TripleCases extends CasesOfTrees<Case> {
    /** The least S with an instance that has no solution. */
    private static final int FIRST_HARD_TARGET = 13;

    /** Starts from equal triples and moves single units between numbers, which often destroys every solution. */
    @Override
    public Case draw(RandomGenerator random, int size) {
        int triples = random.nextInt(20) == 0 ? 1 : random.nextInt(8) == 0 ? 3 : 2;
        int target = FIRST_HARD_TARGET + random.nextInt(size + 1) / (triples == 3 ? 3 : 1);
        int[] numbers =
                IntStream.range(0, 3 * triples).map(i -> (target + i % 3) / 3).toArray();
        for (int move = 0; move < 4 * target; move++) {
            int from = random.nextInt(numbers.length);
            int to = random.nextInt(numbers.length);
            if (4 * (numbers[from] - 1) > target && 2 * (numbers[to] + 1) < target) {
                numbers[from]--;
                numbers[to]++;
            }
        }
        return new Case(Arrays.stream(numbers).boxed().toList());
    }

    /** Drops three numbers, or lowers all by one. */
    @Override
    public Stream<Case> shrink(Case input) {
        List<Integer> numbers = input.numbers();
        Stream<List<Integer>> fewer =
                Simpler.withoutOne(numbers).flatMap(Simpler::withoutOne).flatMap(Simpler::withoutOne);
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
                        .flatMap(triples -> AllTrees.multisets(3 * triples, target / 4 + 1, (target - 1) / 2)
                                .filter(numbers ->
                                        numbers.stream().mapToInt(a -> a).sum() == triples * target)
                                .map(Case::new)));
    }

    @Override
    Optional<Stream<Case>> onTree(Subject.OfTree subject, RandomGenerator random, Limit limit) {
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
    public void write(Case input, Fields.Writer out) {
        out.numbers("numbers", input.numbers());
    }

    @Override
    public Case read(Fields.Reader in) {
        return new Case(in.numbers("numbers").stream().map(CasesOfTrees::asInt).toList());
    }
}
