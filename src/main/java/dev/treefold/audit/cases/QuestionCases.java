package dev.treefold.audit.cases;

import dev.treefold.audit.Fields;
import dev.treefold.audit.Subject;
import dev.treefold.generate.Shrinking;
import dev.treefold.generate.SplitMix64;
import dev.treefold.generate.TreeEnumeration;
import dev.treefold.generate.TreeGenerator;
import dev.treefold.generate.TreeShrinker;
import dev.treefold.lemma.CoverOptimal.Case;
import dev.treefold.lemma.bruteforce.Subtrees;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import dev.treefold.tree.TreeBuilder;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The cases of cover-optimal: a tree and a question, with a makespan at or just under an optimum. */
public final class QuestionCases extends TreeCases<Case> {
    /** The paper's method slows down steeply with the makespan. */
    private static final int MAX_MAKESPAN = 7;

    private static final List<String> UNITS = List.of("1", "1", "1", "1", "3", "10", "0.25", "5000000000");

    @Override
    public Case draw(SplitMix64 random, int size) {
        // With spread weights the least makespan lies far from the easy bounds, and takes a longer search.
        boolean spread = random.oneIn(4);
        Tree tree = spread
                ? new TreeGenerator(random, () -> random.between(1, 30))
                        .recursive(Math.min(size, SHALLOW_SIZE), 3, NARROW_LEAVES - 1)
                : lightTree(random, size);
        int salesmen = random.nextInt(1, Math.min(tree.leafCount(), 4) + 1);
        long least = Subtrees.best(tree, salesmen, Limit.none()).makespan();
        while (tree.leafCount() > NARROW_LEAVES && least > Math.max(MAX_MAKESPAN, tree.radius() + 2)) {
            least = Subtrees.best(tree, ++salesmen, Limit.none()).makespan();
        }
        // A common factor, or decimal places, change nothing but the arithmetic.
        BigDecimal unit = new BigDecimal(random.pick(UNITS));
        BigDecimal makespan = unit.multiply(BigDecimal.valueOf(Math.max(0, least - random.nextInt(2))));
        Question question =
                switch (spread ? 0 : random.between(1, 4)) {
                    case 0, 1 -> Question.leastMakespan(salesmen);
                    case 2 -> Question.decision(salesmen, makespan);
                    default -> Question.fewestSalesmen(makespan);
                };
        TreeBuilder scaled = Tree.rootedAt(tree.name(Tree.ROOT));
        IntStream.range(1, tree.size())
                .forEach(v -> scaled.edge(
                        tree.name(tree.parent(v)), tree.name(v), unit.multiply(BigDecimal.valueOf(tree.weight(v)))));
        return new Case(scaled.build(), question);
    }

    @Override
    public Stream<Case> shrink(Case input) {
        Tree tree = input.tree();
        Question question = input.question();
        Stream<Question> fewer = question.salesmen().stream()
                .boxed()
                .flatMap(Shrinking::lower)
                .filter(salesmen -> salesmen > 0)
                .map(salesmen -> new Question(OptionalInt.of(salesmen.intValue()), question.makespan()));
        Stream<Question> shorter = question.makespan().stream()
                .flatMap(makespan -> Shrinking.lower(tree.toBudget(makespan)))
                .map(ticks -> new Question(question.salesmen(), Optional.of(tree.toUnits(ticks))));
        return Stream.concat(
                TreeShrinker.smaller(tree).map(cut -> new Case(cut, question)),
                Stream.concat(fewer, shorter).map(easier -> new Case(tree, easier)));
    }

    /** Asks for the fewest salesmen on both sides of each makespan at which their number changes. */
    @Override
    Stream<Case> every(int vertices, int maxWeight) {
        return TreeEnumeration.upTo(vertices, maxWeight)
                .flatMap(tree -> Arrays.stream(leastMakespans(tree))
                        .flatMap(least -> LongStream.of(least, least - 1))
                        .filter(budget -> budget >= 0)
                        .distinct()
                        .mapToObj(budget -> new Case(tree, Question.fewestSalesmen(budget))));
    }

    @Override
    Optional<Stream<Case>> onTree(Subject.OfTree subject, SplitMix64 random, Limit limit) {
        Stream<Question> questions = subject.question()
                .map(Stream::of)
                .orElseGet(() -> salesmen(subject).mapToObj(Question::leastMakespan));
        return Optional.of(questions.map(question -> new Case(subject.tree(), question)));
    }

    @Override
    public CaseProfile profile(Case input) {
        return CaseProfile.of(input.tree());
    }

    @Override
    public void write(Case input, Fields.Writer out) {
        out.tree("tree", input.tree()).question("question", input.question());
    }

    @Override
    public Case read(Fields.Reader in) {
        return new Case(in.tree("tree"), in.question("question"));
    }
}
