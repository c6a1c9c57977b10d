package dev.treefold.vectors;

import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.io.Instance;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import dev.treefold.tree.TreeBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** Random instances. They do not use the oracle's families, so that tuning those cannot change a vector. */
final class CoverDraws {
    private static final List<String> LETTERS = List.of("rabcdefghijklmn".split(""));
    private static final List<String> ODD =
            List.of("a", "A", " a", "a ", "\u00e9", "e\u0301", "1", "01", "1.0", "null", "\"", "a\\b", "a\nb", "🌳");

    private CoverDraws() {}

    static Instance tiny(Random random) {
        return asked(tree(random, 1 + random.nextInt(4), 0, LETTERS, () -> 1 + random.nextInt(9)), random);
    }

    static Instance plain(Random random) {
        return asked(tree(random, 3 + random.nextInt(6), 0, LETTERS, () -> 1 + random.nextInt(9)), random);
    }

    static Instance larger(Random random) {
        return asked(tree(random, 5 + random.nextInt(8), 0, LETTERS, () -> 1 + random.nextInt(20)), random);
    }

    static Instance ties(Random random) {
        return asked(tree(random, 5 + random.nextInt(6), 0, LETTERS, () -> 1 + random.nextInt(2)), random);
    }

    static Instance zeros(Random random) {
        return asked(tree(random, 2 + random.nextInt(7), 0, LETTERS, () -> random.nextInt(3)), random);
    }

    static Instance weightless(Random random) {
        return asked(tree(random, random.nextBoolean() ? 0 : random.nextInt(5), 0, LETTERS, () -> 0), random);
    }

    static Instance near(long weight, Random random) {
        return asked(tree(random, 3 + random.nextInt(4), 0, LETTERS, () -> weight + random.nextInt(7) - 3), random);
    }

    static Instance decimals(Random random) {
        int scale = 1 + random.nextInt(2);
        return asked(tree(random, 2 + random.nextInt(6), scale, LETTERS, () -> 1 + random.nextInt(30)), random);
    }

    static Instance fractionalBound(Random random) {
        Instance whole = plain(random);
        Question asked = CoverSuite.question(whole);
        BigDecimal fraction = new BigDecimal(List.of("0.5", "0.1", "0.999").get(random.nextInt(3)));
        return new Instance(
                whole.tree(), new Question(asked.salesmen(), asked.makespan().map(fraction::add)));
    }

    static Instance zeroBound(Random random) {
        Tree tree = tree(random, 1 + random.nextInt(5), 0, LETTERS, () -> random.nextInt(2));
        return new Instance(tree, random.nextBoolean() ? Question.fewestSalesmen(0) : Question.decision(2, 0));
    }

    static Instance oddNames(Random random) {
        List<String> names = new ArrayList<>(ODD);
        Collections.shuffle(names, random);
        return asked(tree(random, 3 + random.nextInt(5), 0, names, () -> 1 + random.nextInt(9)), random);
    }

    /** Theorem 3's tree for six numbers strictly between S/4 and S/2 that add up to 2S. */
    static Instance threePartition(Random random) {
        int sum = 13 + random.nextInt(8);
        int[] numbers;
        do {
            numbers = IntStream.generate(() -> sum / 4 + 1 + random.nextInt((sum - 1) / 2 - sum / 4))
                    .limit(6)
                    .sorted()
                    .toArray();
        } while (Arrays.stream(numbers).sum() != 2 * sum);
        TreeBuilder tree = Tree.rootedAt("r");
        for (int i = 0; i < numbers.length; i++) {
            String child = LETTERS.get(i + 1);
            tree.edge("r", child, 1);
            IntStream.rangeClosed(1, numbers[i]).forEach(leaf -> tree.edge(child, child + leaf, 1));
        }
        return new Instance(tree.build(), Question.decision(2, sum + 3));
    }

    /** The spread runs from stars to trees in which any vertex may be a parent. */
    private static Tree tree(Random random, int edges, int scale, List<String> names, LongSupplier ticks) {
        int spread = random.nextInt(4);
        TreeBuilder tree = Tree.rootedAt(names.get(0));
        for (int v = 1; v <= edges; v++) {
            int parent = random.nextInt(1 + (v - 1) * spread / 3);
            tree.edge(names.get(parent), names.get(v), BigDecimal.valueOf(ticks.getAsLong(), scale));
        }
        return tree.build();
    }

    /** Asks any of the three questions, with B at the least makespan or one tick under it. */
    private static Instance asked(Tree tree, Random random) {
        int salesmen = 2 + random.nextInt(3);
        Question least = Question.leastMakespan(salesmen);
        long optimum = new ExhaustiveSolver()
                .solve(tree, least, Limit.none())
                .orElseThrow()
                .makespan();
        BigDecimal bound = tree.toUnits(Math.max(0, optimum - random.nextInt(2)));
        List<Question> questions = List.of(least, Question.fewestSalesmen(bound), Question.decision(salesmen, bound));
        return new Instance(tree, questions.get(random.nextInt(3)));
    }
}
