package dev.treefold.lemma;

import dev.treefold.exact.ProfileSolver;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Subtree;
import dev.treefold.tree.Tree;
import dev.treefold.tree.TreeBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;

/** Theorem 3: 3-partition reduces to subtree cover on trees of height 2 with unit weights. */
public final class ThreePartition implements Lemma<ThreePartition.Case> {
    private static final int MAX_SUM = 10_000;
    private static final int MAX_TRIPLES = 64;

    /** The 3n positive numbers of an instance. */
    public record Case(List<Integer> numbers) {
        public Case {
            numbers = List.copyOf(numbers);
            Validate.isTrue(!numbers.isEmpty() && numbers.size() % 3 == 0, "3-partition needs 3, 6, 9, … numbers");
            Validate.isTrue(numbers.stream().allMatch(a -> a > 0), "the numbers must be positive");
        }

        /** Returns n. */
        public int triples() {
            return numbers.size() / 3;
        }

        /** Returns S, rounded down if n does not divide the sum. */
        public long target() {
            return sum() / triples();
        }

        /** Returns whether S is whole and every number lies strictly between S/4 and S/2. */
        public boolean isInRange() {
            long target = target();
            return sum() % triples() == 0 && numbers.stream().allMatch(a -> 4L * a > target && 2L * a < target);
        }

        private long sum() {
            return numbers.stream().mapToLong(a -> a).sum();
        }
    }

    /** The yes-or-no question that an instance reduces to. */
    public record Reduced(Tree tree, int salesmen, long makespan) {}

    private final Function<Case, Reduced> reduction;

    /** Checks {@link #reduce}. */
    public ThreePartition() {
        this(ThreePartition::reduce);
    }

    /** Checks another implementation of the reduction. */
    public ThreePartition(Function<Case, Reduced> reduction) {
        this.reduction = reduction;
    }

    /** The reduction of Appendix A.1: a child of the root for each number, with that many leaves. */
    public static Reduced reduce(Case input) {
        TreeBuilder tree = Tree.rootedAt("r");
        for (int i = 0; i < input.numbers().size(); i++) {
            tree.edge("r", "a" + i, 1);
            for (int leaf = 0; leaf < input.numbers().get(i); leaf++) {
                tree.edge("a" + i, "a" + i + "." + leaf, 1);
            }
        }
        return new Reduced(tree.build(), input.triples(), input.target() + 3);
    }

    @Override
    public Verdict check(Case input, Limit limit) {
        if (!input.isInRange()) {
            return Verdict.vacuous("S is not whole, or a number is not strictly between S/4 and S/2");
        }
        if (input.sum() > MAX_SUM || input.triples() > MAX_TRIPLES) {
            throw new LimitReachedException("the numbers are too many or too large to solve their tree");
        }
        Reduced reduced = reduction.apply(input);
        Tree tree = reduced.tree();
        if (IntStream.range(1, tree.size()).anyMatch(v -> tree.weight(v) != 1) || tree.radius() != 2) {
            return Verdict.violated("the tree does not have height 2 and unit weights");
        }
        Optional<List<List<Integer>>> triples = split(input.numbers(), input.target(), limit);
        Optional<Cover> cover =
                new ProfileSolver().solve(tree, Question.decision(reduced.salesmen(), reduced.makespan()), limit);
        if (triples.isPresent() != cover.isPresent()) {
            return Verdict.violated(triples.map(found -> "the triples " + found + " exist, but no cover does")
                    .orElseGet(() -> "no triples exist, but " + cover.orElseThrow() + " does"));
        }
        if (cover.isEmpty()) {
            return Verdict.held("there are no triples and there is no cover").noting("no instance", true);
        }
        return cover.get().subtrees().stream()
                .filter(subtree -> !isThreeBranches(tree, subtree))
                .findFirst()
                .map(subtree -> Verdict.violated(subtree + " is not three whole branches"))
                .orElseGet(() -> Verdict.held("the triples " + triples.orElseThrow() + " exist, and so does a cover")
                        .noting("yes instance", true));
    }

    private static boolean isThreeBranches(Tree tree, Subtree subtree) {
        int[] tops =
                Arrays.stream(subtree.leaves()).map(tree::parent).distinct().toArray();
        return tops.length == 3
                && Arrays.stream(tops).map(top -> tree.end(top) - top).sum() == subtree.weight();
    }

    /** Tries every triple for the first number. */
    private static Optional<List<List<Integer>>> split(List<Integer> numbers, long target, Limit limit) {
        if (numbers.isEmpty()) {
            return Optional.of(new ArrayList<>());
        }
        for (int j = 2; j < numbers.size(); j++) {
            limit.spend(j);
            for (int i = 1; i < j; i++) {
                if (numbers.get(0) + numbers.get(i) + numbers.get(j) == target) {
                    List<Integer> rest = new ArrayList<>(numbers);
                    List<Integer> triple = List.of(rest.remove(j), rest.remove(i), rest.remove(0));
                    Optional<List<List<Integer>>> others = split(rest, target, limit);
                    if (others.isPresent()) {
                        others.get().add(triple);
                        return others;
                    }
                }
            }
        }
        return Optional.empty();
    }
}
