package dev.treefold.oracle;

import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.limit.Limit;
import dev.treefold.oracle.CoverSample.Optimum;
import dev.treefold.tree.Question;
import dev.treefold.tree.Question.Kind;
import dev.treefold.tree.Tree;
import java.util.Arrays;
import java.util.Optional;

/**
 * Trees built around a known optimum.
 *
 * <p>In each of them m salesmen carry exactly B. Say that k(v) of them pass the vertex v. Where k(v) is above 1, they
 * all spend the whole rest of their budget below v. So, going up from the leaves, no cover of makespan B sends fewer
 * than k(v) through v: the edges below v, each paid as often as it must be, fill k(v) budgets to the brim. At the root
 * this says that m − 1 salesmen cannot reach B and that m cannot reach less.
 */
final class Planting {
    private Planting() {}

    /** Salesmen share a trunk, and each has branches of his own at one of its vertices, his home. */
    static CoverSample planted(int leaves, Kind kind, Dice dice) {
        int salesmen = Math.min(leaves, dice.between(2, Math.max(2, leaves / 3 + 1)));
        int homes = dice.between(1, salesmen / 2 + 1);
        Draft draft = new Draft();
        long[] distance = new long[homes];
        for (int v = 1; v < homes; v++) {
            draft.add(dice.between(0, v - 1), dice.between(1, 20));
            distance[v] = distance[draft.parent(v)] + draft.weight(v);
        }
        long[] shares = dice.split(leaves, salesmen);
        long makespan = Arrays.stream(distance).max().orElseThrow()
                + Arrays.stream(shares).max().orElseThrow() * dice.between(2, 40);
        for (int salesman = 0; salesman < salesmen; salesman++) {
            int home = salesman < homes ? salesman : dice.between(0, homes - 1);
            int first = draft.size();
            Shapes.branch(draft, home, (int) shares[salesman], dice, () -> 0);
            long[] weights = dice.split(makespan - distance[home], draft.size() - first);
            for (int i = 0; i < weights.length; i++) {
                draft.setWeight(first + i, weights[i]);
            }
        }
        return askAt(draft.shuffled(dice), new Optimum(salesmen, makespan), kind, dice);
    }

    /** Asks at the optimum or one step short of it. A small tree is of any kind, and is solved to find the optimum. */
    static CoverSample tight(int leaves, Kind kind, Dice dice) {
        CoverSample base = leaves > Covers.EXHAUSTIVE_LEAVES ? planted(leaves, kind, dice) : solved(leaves, dice);
        Optimum optimum = base.optimum().orElseThrow();
        int salesmen = optimum.salesmen();
        long makespan = optimum.makespan();
        if (dice.oneIn(2)) {
            if (kind == Kind.LEAST_MAKESPAN || (kind == Kind.DECISION && salesmen > 1 && dice.oneIn(4))) {
                salesmen = Math.max(1, salesmen - 1);
            } else {
                makespan = Math.max(0, makespan - 1);
            }
        }
        return new CoverSample(base.tree(), Questions.of(kind, salesmen, makespan), base.optimum());
    }

    private static CoverSample solved(int leaves, Dice dice) {
        Shapes shapes =
                switch (dice.between(1, 4)) {
                    case 1 -> Shapes.withZeros(dice);
                    case 2 -> Shapes.withHugeWeights(dice, leaves);
                    default -> Shapes.ordinary(dice);
                };
        Tree tree = shapes.any(leaves);
        ExhaustiveSolver solver = new ExhaustiveSolver();
        long makespan = solver.solve(tree, Question.leastMakespan(Questions.salesmen(leaves, dice)), Limit.none())
                .orElseThrow()
                .makespan();
        Question fewest = Question.fewestSalesmen(makespan);
        int salesmen = solver.solve(tree, fewest, Limit.none()).orElseThrow().size();
        return new CoverSample(tree, fewest, Optional.of(new Optimum(salesmen, makespan)));
    }

    /**
     * Jobs on a shared stem that pack perfectly, but not by the greedy rule for the question. Longest job first fails
     * on Graham's 2m + 1 jobs. First fit decreasing fails on triples (a, b, b) with b &lt; a &lt; 2b, since it pairs the
     * a's and wastes the rest of their bin. Leaves left over each fill a salesman alone.
     */
    static CoverSample greedyTrap(int leaves, Kind kind, Dice dice) {
        if (leaves < 5) {
            return planted(leaves, kind, dice);
        }
        Draft draft = new Draft();
        long stem = dice.oneIn(2) ? dice.between(1, 20) : 0;
        int fork = stem == 0 ? Tree.ROOT : draft.add(Tree.ROOT, stem);
        int first = draft.size();
        int salesmen;
        long room;
        if (kind == Kind.LEAST_MAKESPAN || leaves == 5 || (kind == Kind.DECISION && dice.oneIn(2))) {
            salesmen = (leaves - 1) / 2;
            long unit = dice.between(1, 9);
            for (int job = 0; job < 2 * salesmen; job++) {
                draft.add(fork, unit * (salesmen + job / 2));
            }
            draft.add(fork, unit * salesmen);
            room = 3 * unit * salesmen;
        } else {
            salesmen = leaves / 3;
            long small = dice.between(2, 30);
            long large = dice.between(small + 1, 2 * small - 1);
            for (int job = 0; job < 3 * salesmen; job++) {
                draft.add(fork, job % 3 == 0 ? large : small);
            }
            room = large + 2 * small;
        }
        for (; draft.size() - first < leaves; salesmen++) {
            draft.add(fork, room);
        }
        Optimum optimum = new Optimum(salesmen, stem + room);
        return new CoverSample(draft.shuffled(dice), Questions.of(kind, salesmen, stem + room), Optional.of(optimum));
    }

    /** Theorem 3's tree, on as many of the leaves as its numbers allow. Half the yes-or-no questions are stirred. */
    static CoverSample threePartition(int leaves, Kind kind, Dice dice) {
        int triples = leaves < 6 ? 1 : dice.between(2, Math.max(2, (int) Math.sqrt(leaves / 4.0)));
        int sum = Math.max(3, leaves / triples);
        while (3 * (sum / 4 + 1) > sum || 3 * ((sum - 1) / 2) < sum) {
            sum--;
        }
        int least = sum / 4 + 1;
        int most = (sum - 1) / 2;
        int[] numbers = new int[3 * triples];
        for (int i = 0, left = sum; i < numbers.length; i++) {
            int later = 2 - i % 3;
            numbers[i] = dice.between(Math.max(least, left - later * most), Math.min(most, left - later * least));
            left = later == 0 ? sum : left - numbers[i];
        }
        boolean stirred = kind == Kind.DECISION && dice.oneIn(2);
        for (int move = 0; stirred && move < 4 * numbers.length; move++) {
            int from = dice.between(0, numbers.length - 1);
            int to = dice.between(0, numbers.length - 1);
            int amount = dice.between(0, Math.min(numbers[from] - least, most - numbers[to]));
            numbers[from] -= amount;
            numbers[to] += amount;
        }
        Draft draft = new Draft();
        for (int number : numbers) {
            int child = draft.add(Tree.ROOT, 1);
            for (int i = 0; i < number; i++) {
                draft.add(child, 1);
            }
        }
        return new CoverSample(
                draft.shuffled(dice),
                Questions.of(kind, triples, sum + 3),
                stirred ? Optional.empty() : Optional.of(new Optimum(triples, sum + 3)));
    }

    private static CoverSample askAt(Tree tree, Optimum optimum, Kind kind, Dice dice) {
        long shortfall = kind == Kind.DECISION ? dice.between(0, 1) : 0;
        return new CoverSample(
                tree, Questions.of(kind, optimum.salesmen(), optimum.makespan() - shortfall), Optional.of(optimum));
    }
}
