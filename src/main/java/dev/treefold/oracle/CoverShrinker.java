package dev.treefold.oracle;

import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.generate.Shrinking;
import dev.treefold.generate.TreeShrinker;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Question.Kind;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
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
final class CoverShrinker {
    private final Tree tree;
    private final Question question;

    CoverShrinker(CoverSample sample) {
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
        new TreeShrinker(tree).moves().forEach(move -> moves.add(() -> asked(move.get())));
        moves.add(() -> Stream.concat(questions(tree), lowerQuestions()).map(other -> new CoverSample(tree, other)));
        moves.add(() -> Stream.of(new CoverSample(new TreeShrinker(tree).renamed(), question)));
        return moves;
    }

    private Stream<CoverSample> asked(Stream<Tree> trees) {
        return trees.flatMap(changed -> Stream.concat(Stream.of(question), questions(changed))
                .distinct()
                .map(fitted -> new CoverSample(changed, fitted)));
    }

    /** Returns the questions at and just under the changed tree's optimum, for as many salesmen and for one fewer. */
    private Stream<Question> questions(Tree changed) {
        boolean solvable = changed.leafCount() <= CoverProblem.EXHAUSTIVE_LEAVES;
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
                Shrinking.lower(salesmen)
                        .filter(count -> count >= 1)
                        .map(count -> Questions.of(question.kind(), count.intValue(), budget)),
                Shrinking.lower(budget).map(makespan -> Questions.of(question.kind(), salesmen, makespan)));
    }
}
