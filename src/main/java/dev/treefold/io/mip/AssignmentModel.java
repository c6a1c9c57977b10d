package dev.treefold.io.mip;

import static dev.treefold.io.mip.LinearModel.Relation.AT_MOST;
import static dev.treefold.io.mip.LinearModel.Relation.EQUAL;

import dev.treefold.io.mip.LinearModel.Sum;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * One binary variable for each vertex and salesman. Salesmen are numbered by their first leaves, so leaf i, counted
 * from 0, needs no variable for a salesman past i.
 */
public final class AssignmentModel {
    /** Solvers take a value within 10^-5 or so of a whole number for whole, which hides one step in a load past this. */
    private static final long PLAIN_LOAD = 50_000;

    private static final long BASE = 1000;

    private final Tree tree;
    private final Question question;
    private final long unit;
    private final long budget;

    /** The number of rows for each load: one for each of its digits in base 1,000, or one in all if it is small. */
    private final int digits;

    /** For each vertex, how many salesmen may visit it, and the first one's column. */
    private final int[] visitors;

    private final int[] firstColumn;
    private final LinearModel.Builder model = new LinearModel.Builder();

    private AssignmentModel(Tree tree, Question question) {
        this.tree = tree;
        this.question = question;
        unit = unit(tree);
        budget = question.budgetFor(tree);
        long largest = Math.max(budget, tree.radius()) / unit;
        digits = largest <= PLAIN_LOAD ? 1 : (Long.toString(largest).length() + 2) / 3;
        int salesmen = Math.min(question.salesmenFor(tree), asksMakespan() ? Integer.MAX_VALUE : nextFit());
        visitors = new int[tree.size()];
        firstColumn = new int[tree.size()];
        int leaf = tree.leafCount();
        for (int v = tree.size() - 1; v > Tree.ROOT; v--) {
            visitors[v] = tree.isLeaf(v) ? Math.min(salesmen, leaf--) : visitors[v];
            visitors[tree.parent(v)] = Math.max(visitors[tree.parent(v)], visitors[v]);
        }
        visitors[Tree.ROOT] = salesmen;
        LinearModel.requireColumns(Arrays.stream(visitors).asLongStream().sum());
    }

    public static LinearModel of(Tree tree, Question question) {
        return new AssignmentModel(tree, question).build();
    }

    /** Returns the weights' greatest common divisor in ticks. Rows count in it, so they are whole and small. */
    public static long unit(Tree tree) {
        return IntStream.range(0, tree.size())
                .mapToObj(v -> BigInteger.valueOf(tree.weight(v)))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE)
                .longValueExact();
    }

    private boolean asksMakespan() {
        return question.kind() == Question.Kind.LEAST_MAKESPAN;
    }

    /** Counts the salesmen who take the leaves from left to right, each until he is full. No optimum needs more. */
    private int nextFit() {
        int salesmen = 1;
        long load = 0;
        long branch = 0;
        for (int v = 1; v < tree.size(); v++) {
            // In depth-first order, the vertices since the last leaf are what the next leaf adds.
            branch += tree.weight(v);
            if (tree.isLeaf(v)) {
                boolean full = load > 0 && load + branch > budget;
                salesmen += full ? 1 : 0;
                load = full ? tree.distance(v) : load + branch;
                branch = 0;
            }
        }
        return salesmen;
    }

    private LinearModel build() {
        for (int v = 0; v < tree.size(); v++) {
            addVertex(v);
        }
        int[] makespan = IntStream.range(0, asksMakespan() ? digits : 0)
                .map(this::addMakespanDigit)
                .toArray();
        for (int s = 0; s < visitors[Tree.ROOT]; s++) {
            addLoad(s, makespan);
            if (s > 0) {
                model.row("turn" + s, atMost(x(Tree.ROOT, s), x(Tree.ROOT, s - 1)), AT_MOST, 0);
            }
        }
        return model.build(
                List.of(
                        "The assignment model. The objective is "
                                + (asksMakespan() ? "the makespan." : "the number of salesmen."),
                        "xV_S is 1 if salesman S visits vertex V. The vertices are listed at the end.",
                        "The load rows count in steps of " + tree.toUnits(unit).toPlainString()
                                + (digits == 1 ? "." : ", digit by digit in base 1000.")),
                () -> IntStream.range(0, tree.size())
                        .mapToObj(v -> "vertex " + v + " " + MipComments.quote(tree.name(v))));
    }

    private void addVertex(int v) {
        BigDecimal cost = v == Tree.ROOT && !asksMakespan() ? BigDecimal.ONE : BigDecimal.ZERO;
        // The load rows imply this bound, but a solver's tolerance could let a near miss through them.
        OptionalLong upper = OptionalLong.of(tree.distance(v) > budget ? 0 : 1);
        Sum owners = new Sum();
        for (int s = 0; s < visitors[v]; s++) {
            int column = model.column("x" + v + "_" + s, cost, upper);
            firstColumn[v] = column - s;
            owners.plus(1, column);
            if (v != Tree.ROOT) {
                model.row("up" + v + "_" + s, atMost(column, x(tree.parent(v), s)), AT_MOST, 0);
            }
        }
        if (tree.isLeaf(v)) {
            model.row("leaf" + v, owners, EQUAL, 1);
        }
    }

    private int addMakespanDigit(int d) {
        return model.column(
                digits == 1 ? "makespan" : "span" + d,
                tree.toUnits(unit).multiply(BigDecimal.valueOf(BASE).pow(d)),
                d == digits - 1 ? OptionalLong.empty() : OptionalLong.of(BASE - 1));
    }

    /**
     * Compares a load with the makespan as in long addition. The rows, each times its place value, add up to the plain
     * inequality; and where that holds, the least carries satisfy them all.
     */
    private void addLoad(int s, int[] makespan) {
        int carry = -1;
        for (int d = 0; d < digits; d++) {
            Sum load = new Sum();
            for (int v = 1; v < tree.size(); v = s < visitors[v] ? v + 1 : tree.end(v)) {
                load.plus(s < visitors[v] ? digit(tree.weight(v), d) : 0, x(v, s));
            }
            load.plus(d > 0 ? 1 : 0, carry);
            if (d < digits - 1) {
                carry = model.column("c" + s + "_" + d, BigDecimal.ZERO, OptionalLong.empty());
                load.plus(-BASE, carry);
            }
            model.row(
                    "load" + s + (digits == 1 ? "" : "_" + d),
                    asksMakespan() ? load.plus(-1, makespan[d]) : load.plus(-digit(budget, d), x(Tree.ROOT, s)),
                    AT_MOST,
                    0);
        }
    }

    /** The last digit takes all that is left. */
    private long digit(long ticks, int d) {
        long rest = ticks / unit;
        for (int i = 0; i < d; i++) {
            rest /= BASE;
        }
        return d == digits - 1 ? rest : rest % BASE;
    }

    private int x(int vertex, int salesman) {
        return firstColumn[vertex] + salesman;
    }

    private static Sum atMost(int column, int other) {
        return new Sum().plus(1, column).plus(-1, other);
    }
}
