package dev.treefold.generate;

import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Question.Kind;
import dev.treefold.tree.Tree;
import java.util.Arrays;

/**
 * Trees built around a known optimum.
 *
 * <p>In each of them m salesmen carry exactly B. Say that k(v) of them pass the vertex v. Where k(v) is above 1, they
 * all spend the whole rest of their budget below v. So, going up from the leaves, no cover of makespan B sends fewer
 * than k(v) through v: the edges below v, each paid as often as it must be, fill k(v) budgets to the brim. At the root
 * this says that m − 1 salesmen cannot reach B and that m cannot reach less.
 */
public final class PlantedTrees {
    private PlantedTrees() {}

    /**
     * A tree with the numbers that it was built around.
     *
     * @param isOptimum whether these salesmen reach this makespan and no smaller one, and fewer do not reach it
     */
    public record Planted(Tree tree, int salesmen, long makespan, boolean isOptimum) {}

    /** Salesmen share a trunk, and each has branches of his own at one of its vertices, his home. */
    public static Planted planted(int leaves, SplitMix64 random) {
        int salesmen = Math.min(leaves, random.between(2, Math.max(2, leaves / 3 + 1)));
        int homes = random.between(1, salesmen / 2 + 1);
        ParentArray tree = new ParentArray();
        long[] distance = new long[homes];
        for (int v = 1; v < homes; v++) {
            tree.add(random.between(0, v - 1), random.between(1, 20));
            distance[v] = distance[tree.parent(v)] + tree.weight(v);
        }
        long[] shares = random.split(leaves, salesmen);
        long makespan = Arrays.stream(distance).max().orElseThrow()
                + Arrays.stream(shares).max().orElseThrow() * random.between(2, 40);
        for (int salesman = 0; salesman < salesmen; salesman++) {
            int home = salesman < homes ? salesman : random.between(0, homes - 1);
            int first = tree.size();
            TreeGenerator.branch(tree, home, (int) shares[salesman], random, () -> 0);
            long[] weights = random.split(makespan - distance[home], tree.size() - first);
            for (int i = 0; i < weights.length; i++) {
                tree.setWeight(first + i, weights[i]);
            }
        }
        return new Planted(tree.shuffled(random), salesmen, makespan, true);
    }

    /** A small tree of any kind, which is solved to find an optimum. */
    public static Planted solved(int leaves, SplitMix64 random) {
        TreeGenerator generator =
                switch (random.between(1, 4)) {
                    case 1 -> TreeGenerator.withZeros(random);
                    case 2 -> TreeGenerator.withHugeWeights(random, leaves);
                    default -> TreeGenerator.ordinary(random);
                };
        Tree tree = generator.any(leaves);
        ExhaustiveSolver solver = new ExhaustiveSolver();
        Question fastest = Question.leastMakespan(salesmen(leaves, random));
        long makespan = solver.solve(tree, fastest, Limit.none()).orElseThrow().makespan();
        Cover fewest = solver.solve(tree, Question.fewestSalesmen(makespan), Limit.none())
                .orElseThrow();
        return new Planted(tree, fewest.size(), makespan, true);
    }

    /** Returns a number of salesmen for which the answer is seldom obvious. */
    public static int salesmen(int leaves, SplitMix64 random) {
        return random.oneIn(8)
                ? random.between(1, Math.min(leaves + 1, 4 + leaves / 8))
                : random.between(2, 2 + leaves / 5);
    }

    /**
     * Five or more jobs on a stem that pack perfectly, but not by the greedy rule for the question. Longest job first fails
     * on Graham's 2m + 1 jobs. First fit decreasing fails on triples (a, b, b) with b &lt; a &lt; 2b, since it pairs the
     * a's and wastes the rest of their bin. Leaves left over each fill a salesman alone.
     */
    public static Planted greedyTrap(int leaves, Kind kind, SplitMix64 random) {

        ParentArray tree = new ParentArray();
        long stem = random.oneIn(2) ? random.between(1, 20) : 0;
        int fork = stem == 0 ? Tree.ROOT : tree.add(Tree.ROOT, stem);
        int first = tree.size();
        int salesmen;
        long room;
        if (kind == Kind.LEAST_MAKESPAN || leaves == 5 || (kind == Kind.DECISION && random.oneIn(2))) {
            salesmen = (leaves - 1) / 2;
            long unit = random.between(1, 9);
            for (int job = 0; job < 2 * salesmen; job++) {
                tree.add(fork, unit * (salesmen + job / 2));
            }
            tree.add(fork, unit * salesmen);
            room = 3 * unit * salesmen;
        } else {
            salesmen = leaves / 3;
            long small = random.between(2, 30);
            long large = random.between(small + 1, 2 * small - 1);
            for (int job = 0; job < 3 * salesmen; job++) {
                tree.add(fork, job % 3 == 0 ? large : small);
            }
            room = large + 2 * small;
        }
        for (; tree.size() - first < leaves; salesmen++) {
            tree.add(fork, room);
        }
        return new Planted(tree.shuffled(random), salesmen, stem + room, true);
    }

    /** Theorem 3's tree, on as many of the leaves as its numbers allow. Half the yes-or-no questions are stirred. */
    public static Planted threePartition(int leaves, Kind kind, SplitMix64 random) {
        int triples = leaves < 6 ? 1 : random.between(2, Math.max(2, (int) Math.sqrt(leaves / 4.0)));
        int sum = Math.max(3, leaves / triples);
        while (3 * (sum / 4 + 1) > sum || 3 * ((sum - 1) / 2) < sum) {
            sum--;
        }
        int[] numbers = triples(triples, sum, random);
        boolean stirred = kind == Kind.DECISION && random.oneIn(2);
        ParentArray tree = new ParentArray();
        for (int number : stirred ? stirred(numbers, sum, random) : numbers) {
            int child = tree.add(Tree.ROOT, 1);
            for (int i = 0; i < number; i++) {
                tree.add(child, 1);
            }
        }
        return new Planted(tree.shuffled(random), triples, sum + 3, !stirred);
    }

    /** Returns triples of numbers strictly between a quarter and a half of their sum. */
    public static int[] triples(int count, int sum, SplitMix64 random) {
        int least = sum / 4 + 1;
        int most = (sum - 1) / 2;
        int[] numbers = new int[3 * count];
        for (int i = 0, left = sum; i < numbers.length; i++) {
            int later = 2 - i % 3;
            numbers[i] = random.between(Math.max(least, left - later * most), Math.min(most, left - later * least));
            left = later == 0 ? sum : left - numbers[i];
        }
        return numbers;
    }

    /** Moves amounts between such numbers, within their range, which often leaves no way to form the triples. */
    public static int[] stirred(int[] triples, int sum, SplitMix64 random) {
        int[] numbers = triples.clone();
        for (int move = 0; move < 4 * numbers.length; move++) {
            int from = random.nextInt(numbers.length);
            int to = random.nextInt(numbers.length);
            int amount = random.between(0, Math.min(numbers[from] - (sum / 4 + 1), (sum - 1) / 2 - numbers[to]));
            numbers[from] -= amount;
            numbers[to] += amount;
        }
        return numbers;
    }
}
