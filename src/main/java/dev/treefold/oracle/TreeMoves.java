package dev.treefold.oracle;

import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Question.Kind;
import dev.treefold.tree.Tree;
import dev.treefold.tree.TreeBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The ways to simplify a cover instance. None adds a leaf or changes the kind of question.
 *
 * <p>Most faults show only when the budget is at the optimum or just under it, and any change to the tree moves the
 * optimum. So each changed tree comes with the old question and then with questions fitted to it afresh.
 */
final class TreeMoves {
    private final Tree tree;
    private final Question question;

    TreeMoves(CoverSample sample) {
        tree = sample.tree();
        question = sample.question();
    }

    /** Returns the makespan as asked, even if it is above the tree's weight, or 0 if there is none. */
    static long budget(Question question) {
        return question.makespan()
                .orElse(BigDecimal.ZERO)
                .min(BigDecimal.valueOf(Long.MAX_VALUE))
                .longValue();
    }

    List<Supplier<Stream<CoverSample>>> all() {
        List<Supplier<Stream<CoverSample>>> moves = new ArrayList<>();
        moves.add(() -> asked(IntStream.iterate(1, kept -> 2 * kept < tree.size(), kept -> 2 * kept)
                .mapToObj(kept -> without(kept, tree.size()))));
        for (int length = tree.size() / 2; length > 1; length /= 2) {
            int run = length;
            moves.add(() -> asked(IntStream.iterate(1, from -> from < tree.size(), from -> from + run)
                    .mapToObj(from -> without(from, from + run))));
        }
        forEachEdge(moves, this::cuts);
        moves.add(() -> asked(scalings().map(scale -> reweighed(v -> scale.applyAsLong(tree.weight(v))))));
        forEachEdge(
                moves,
                edge -> lower(tree.weight(edge))
                        .mapToObj(weight -> reweighed(v -> v == edge ? weight : tree.weight(v))));
        moves.add(() -> Stream.concat(questions(tree), lowerQuestions()).map(other -> new CoverSample(tree, other)));
        moves.add(() -> Stream.of(new CoverSample(edited(v -> true, tree::weight, Draft::plainName), question)));
        return moves;
    }

    private void forEachEdge(List<Supplier<Stream<CoverSample>>> moves, IntFunction<Stream<Tree>> change) {
        IntStream.range(1, tree.size()).forEach(v -> moves.add(() -> asked(change.apply(v))));
    }

    /** Drops the edge with all below it, contracts it, or adds its weight to its only child or its next sibling leaf. */
    private Stream<Tree> cuts(int v) {
        int next = v + 1;
        boolean heir =
                tree.isLeaf(v) ? next < tree.end(tree.parent(v)) && tree.isLeaf(next) : tree.end(next) == tree.end(v);
        Stream<Tree> merged = Stream.of(v)
                .filter(any -> heir)
                .map(any -> edited(u -> u != v, u -> tree.weight(u) + (u == next ? tree.weight(v) : 0), tree::name));
        return Stream.concat(IntStream.of(tree.end(v), next).distinct().mapToObj(end -> without(v, end)), merged);
    }

    private Stream<LongUnaryOperator> scalings() {
        long[] distinct = IntStream.range(0, tree.size())
                .mapToLong(tree::weight)
                .sorted()
                .distinct()
                .toArray();
        long least = distinct.length > 1 ? distinct[1] : 0;
        return Stream.of(
                weight -> Math.min(weight, 1),
                weight -> Arrays.binarySearch(distinct, weight),
                weight -> weight == 0 ? 0 : weight - least + 1,
                weight -> (weight + 1023) / 1024,
                weight -> (weight + 1) / 2,
                weight -> weight - weight / 4);
    }

    /** A few smaller numbers. Trying every one would take a weight near 2^53 down a step at a time. */
    private static LongStream lower(long number) {
        long power = Long.highestOneBit(number);
        return LongStream.of(0, 1, number / 2, power, power + 1, number <= 32 ? number - 1 : number - number / 4)
                .filter(smaller -> smaller >= 0 && smaller < number)
                .distinct();
    }

    private Stream<CoverSample> asked(Stream<Tree> trees) {
        return trees.flatMap(changed -> Stream.concat(Stream.of(question), questions(changed))
                .distinct()
                .map(fitted -> new CoverSample(changed, fitted)));
    }

    /** Returns the questions at and just under the changed tree's optimum, for as many salesmen and for one fewer. */
    private Stream<Question> questions(Tree changed) {
        boolean solvable = changed.leafCount() <= Covers.EXHAUSTIVE_LEAVES;
        if (question.kind() == Kind.LEAST_MAKESPAN || !solvable) {
            return fewer(question.salesmen().orElse(1), changed)
                    .mapToObj(salesmen -> Questions.of(question.kind(), salesmen, budget(question)));
        }
        int salesmen = question.salesmen()
                .orElseGet(() -> new ExhaustiveSolver()
                        .solve(changed, question, Limit.none())
                        .map(Cover::size)
                        .orElse(changed.leafCount()));
        return fewer(salesmen, changed).boxed().flatMap(count -> {
            long optimum = new ExhaustiveSolver()
                    .solve(changed, Question.leastMakespan(count), Limit.none())
                    .orElseThrow()
                    .makespan();
            return LongStream.of(optimum, optimum - 1)
                    .filter(makespan -> makespan >= 0)
                    .mapToObj(makespan -> Questions.of(question.kind(), count, makespan));
        });
    }

    private static IntStream fewer(int salesmen, Tree changed) {
        int useful = Math.min(salesmen, changed.leafCount() + 1);
        return IntStream.of(useful, useful - 1).filter(count -> count >= 1);
    }

    private Stream<Question> lowerQuestions() {
        int salesmen = question.salesmen().orElse(1);
        long budget = budget(question);
        return Stream.concat(
                lower(salesmen)
                        .filter(count -> count >= 1)
                        .mapToObj(count -> Questions.of(question.kind(), (int) count, budget)),
                lower(budget).mapToObj(makespan -> Questions.of(question.kind(), salesmen, makespan)));
    }

    private Tree without(int from, int to) {
        return edited(v -> v < from || v >= to, tree::weight, tree::name);
    }

    private Tree reweighed(IntToLongFunction weights) {
        return edited(v -> true, weights, tree::name);
    }

    /** A vertex whose parent is not kept hangs from the nearest ancestor that is. */
    private Tree edited(IntPredicate kept, IntToLongFunction weights, IntFunction<String> names) {
        TreeBuilder builder = Tree.rootedAt(names.apply(Tree.ROOT));
        int[] nearestKept = new int[tree.size()];
        for (int v = 1; v < tree.size(); v++) {
            nearestKept[v] = nearestKept[tree.parent(v)];
            if (kept.test(v)) {
                builder.edge(names.apply(nearestKept[v]), names.apply(v), weights.applyAsLong(v));
                nearestKept[v] = v;
            }
        }
        return builder.build();
    }
}
