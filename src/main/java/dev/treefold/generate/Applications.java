package dev.treefold.generate;

import dev.treefold.generate.AnchoredProgram.Leaf;
import dev.treefold.generate.AnchoredProgram.Place;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.Brick;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.TreeFoldProgram.Sense;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Programs of the kinds that n-fold and tree-fold programming is used for, with any number of bricks. Each is built around
 * a feasible point, which gives the right-hand sides. All variables have the lower bound 0.
 */
public final class Applications {
    private static final List<Integer> JOB_LENGTHS = List.of(2, 3, 5, 7, 11, 13, 17, 19);

    private final SplitMix64 random;
    private final int bricks;

    public Applications(SplitMix64 random, int bricks) {
        this.random = random;
        this.bricks = bricks;
    }

    /**
     * Jobs of a few lengths on machines of different capacities. A brick counts one machine's jobs of each length, and
     * then its idle time. The first machine takes the jobs that fit nowhere, at 1 each.
     */
    public TreeFoldProgram scheduling() {
        int kinds = random.between(2, 4);
        int[] chosen = random.permutation(JOB_LENGTHS.size());
        IntMatrix load = matrix(1, kinds + 1, (row, j) -> j < kinds ? JOB_LENGTHS.get(chosen[j]) : 1);
        long[] capacities = IntStream.range(1, bricks)
                .mapToLong(any -> random.between(20, 200))
                .toArray();
        long work = Arrays.stream(capacities).sum() * random.between(95, 110) / 100;
        long[] shares = random.split(100, kinds);
        IntVector jobs =
                vector(kinds + 1, j -> j < kinds ? 1 + work * shares[j] / 100 / JOB_LENGTHS.get(chosen[j]) : 0);
        return nFold(List.of(identity(kinds, kinds + 1), load), i -> {
            long capacity = i == 0 ? load.row(0).dot(jobs).longValueExact() : capacities[i - 1];
            IntVector idle = vector(kinds + 1, j -> j < kinds ? 0 : capacity);
            return leaf(vector(kinds + 1, j -> i == 0 && j < kinds ? 1 : 0), jobs.plus(idle), i == 0 ? jobs : idle);
        });
    }

    /**
     * A binary string whose greatest Hamming distance to a few others is least. A brick is a run of positions at which
     * those strings read alike, and counts how many get each letter. Column c stands for a choice that differs from string
     * s where c has bit s. The last columns, in use in the first brick, are the distance and each string's slack.
     */
    public TreeFoldProgram closestString() {
        int strings = random.between(3, 4);
        int choices = 1 << strings;
        int width = choices + 1 + strings;
        IntMatrix distances = matrix(
                strings,
                width,
                (s, j) -> j < choices ? (j >> s) & 1 : j == choices ? -1 : j - choices - 1 == s ? 1 : 0);
        List<Leaf> runs = new ArrayList<>();
        long[] differences = new long[strings];
        for (int i = 1; i < bricks; i++) {
            int letters = random.between(0, choices - 1);
            long length = random.between(1, 20);
            Arrays.setAll(differences, s -> differences[s] + length * ((letters >> s) & 1));
            runs.add(leaf(
                    IntVector.zero(width),
                    vector(width, j -> j == letters || j == choices - 1 - letters ? length : 0),
                    vector(width, j -> j == letters ? length : 0)));
        }
        long farthest = Arrays.stream(differences).max().orElseThrow();
        Leaf distance = leaf(
                vector(width, j -> j == choices ? 1 : 0),
                vector(width, j -> j < choices ? 0 : farthest),
                vector(width, j -> j < choices ? 0 : farthest - (j == choices ? 0 : differences[j - choices - 1])));
        return nFold(
                List.of(distances, matrix(1, width, (row, j) -> j < choices ? 1 : 0)),
                i -> i == 0 ? distance : runs.get(i - 1));
    }

    /** The cheapest three-way table with given line sums. A brick is one layer. */
    public TreeFoldProgram threeWayTable() {
        int rows = random.between(2, 3);
        int columns = random.between(2, 3);
        int cells = rows * columns;
        IntMatrix lines =
                matrix(rows + columns, cells, (line, j) -> j / columns == line || rows + j % columns == line ? 1 : 0);
        return nFold(
                List.of(identity(cells, cells), lines),
                i -> leaf(drawn(cells, 0, 19), vector(cells, j -> 27), drawn(cells, 0, 9)));
    }

    /**
     * Suppliers send all their stock of two goods to two depots, which each need given totals. The goods differ in volume,
     * and each supplier's truck to each depot has a capacity. A brick is a supplier's four amounts and two spare volumes.
     */
    public TreeFoldProgram freight() {
        long bulk = random.between(2, 3);
        IntMatrix supplier = IntMatrix.of(
                new long[] {1, 0, 1, 0, 0, 0},
                new long[] {0, 1, 0, 1, 0, 0},
                new long[] {1, bulk, 0, 0, 1, 0},
                new long[] {0, 0, 1, bulk, 0, 1});
        return nFold(
                List.of(identity(4, 6), supplier),
                i -> leaf(
                        vector(6, j -> j < 4 ? random.between(1, 40) : 0),
                        vector(6, j -> 200),
                        vector(6, j -> random.between(0, j < 4 ? 30 : 15))));
    }

    /**
     * The least weighted change to noisy 2 × 2 tables of counts that restores each area's total, each region's margins and
     * the country's cells. A brick is what is added to one area's four cells, and then what is taken from them.
     */
    public TreeFoldProgram census() {
        List<IntMatrix> blocks = List.of(
                matrix(4, 8, (cell, j) -> change(j, j % 4 == cell)),
                matrix(2, 8, (margin, j) -> change(j, ((j >> margin) & 1) == 0)),
                matrix(1, 8, (total, j) -> change(j, true)));
        return nested(Sense.EQUAL, blocks, 0, i -> {
            IntVector weights = drawn(4, 1, 9);
            IntVector noise = drawn(4, -10, 10);
            IntVector anchor = vector(
                    8, j -> Math.max(0, change(j, true) * noise.get(j % 4).longValueExact()));
            return leaf(
                    IntVector.generate(8, j -> weights.get(j % 4)),
                    anchor.plus(vector(8, j -> j < 4 ? 100 : random.between(0, 60))),
                    anchor);
        });
    }

    private static int change(int column, boolean counted) {
        return counted ? (column < 4 ? 1 : -1) : 0;
    }

    /** The most profit from three products, within a budget for each team, for each department and for the whole. */
    public TreeFoldProgram nestedBudgets() {
        return nested(Sense.AT_MOST, expenses(3, 5), 20, i -> team(3, Optional.empty()));
    }

    /** Nested budgets in which every team has its own products, from one to four. */
    public TreeFoldProgram divisions() {
        return nested(Sense.AT_MOST, expenses(1, 1), 40, i -> {
            int products = random.between(1, 4);
            return team(products, Optional.of(expenses(products, 9)));
        });
    }

    private List<IntMatrix> expenses(int products, int most) {
        return IntStream.range(0, 3)
                .mapToObj(level -> matrix(1, products, (row, j) -> random.between(1, most)))
                .toList();
    }

    private Leaf team(int products, Optional<List<IntMatrix>> own) {
        IntVector upper = drawn(products, 1, 15);
        IntVector anchor = vector(products, j -> random.between(0, upper.get(j).intValueExact() / 2));
        return new Leaf(Brick.of(drawn(products, -99, -10), IntVector.zero(products), upper), anchor, own);
    }

    /**
     * Generalised assignment: each job goes to one agent, at a cost and a load that depend on both. A brick is a job, with
     * its loads as its own blocks. The first brick is the agents' spare capacity.
     */
    public TreeFoldProgram assignment() {
        int agents = random.between(2, 4);
        IntMatrix once = matrix(1, agents, (row, j) -> 1);
        IntVector none = IntVector.zero(agents);
        IntVector ones = once.row(0);
        return nFold(List.of(identity(agents, agents), matrix(1, agents, (row, j) -> 0)), i -> {
            if (i == 0) {
                return leaf(none, ones.times(25L * bricks + 10), drawn(agents, 0, 10));
            }
            IntMatrix loads = matrix(agents, agents, (agent, j) -> agent == j ? random.between(5, 25) : 0);
            // The lighter of two loads, so that the capacities are too small for each job's cheapest agent.
            int one = random.between(0, agents - 1);
            int other = random.between(0, agents - 1);
            int agent = loads.get(one, one).compareTo(loads.get(other, other)) <= 0 ? one : other;
            return new Leaf(
                    Brick.of(drawn(agents, 10, 50), none, ones),
                    vector(agents, j -> j == agent ? 1 : 0),
                    Optional.of(List.of(loads, once)));
        });
    }

    private TreeFoldProgram nFold(List<IntMatrix> blocks, IntFunction<Leaf> leaf) {
        List<Place> places = IntStream.rangeClosed(0, bricks)
                .mapToObj(v -> Math.min(v, 1))
                .map(depth -> new Place(depth, IntVector.zero(blocks.get(depth).rows())))
                .toList();
        return new AnchoredProgram(Sense.EQUAL, blocks, places, leaves(leaf)).program();
    }

    /** Three levels, with about √n groups of √n bricks. Below the root, a row has up to so much to spare for each brick. */
    private TreeFoldProgram nested(Sense sense, List<IntMatrix> blocks, int spare, IntFunction<Leaf> leaf) {
        int group = (int) Math.ceil(Math.sqrt(bricks));
        List<Place> places = new ArrayList<>();
        places.add(new Place(0, IntVector.zero(blocks.get(0).rows())));
        for (int i = 0; i < bricks; i++) {
            if (i % group == 0) {
                places.add(new Place(1, drawn(blocks.get(1).rows(), 0, spare * group / 4)));
            }
            places.add(new Place(2, drawn(blocks.get(2).rows(), 0, spare)));
        }
        return new AnchoredProgram(sense, blocks, places, leaves(leaf)).program();
    }

    private List<Leaf> leaves(IntFunction<Leaf> leaf) {
        return IntStream.range(0, bricks).mapToObj(leaf).toList();
    }

    private static Leaf leaf(IntVector cost, IntVector upper, IntVector anchor) {
        return new Leaf(Brick.of(cost, IntVector.zero(cost.size()), upper), anchor);
    }

    private IntVector drawn(int size, int least, int most) {
        return vector(size, j -> random.between(least, most));
    }

    private static IntVector vector(int size, IntToLongFunction entry) {
        return IntVector.generate(size, j -> BigInteger.valueOf(entry.applyAsLong(j)));
    }

    private static IntMatrix matrix(int rows, int columns, IntBinaryOperator entry) {
        return IntMatrix.ofRows(
                columns,
                IntStream.range(0, rows)
                        .mapToObj(row -> vector(columns, j -> entry.applyAsInt(row, j)))
                        .toList());
    }

    private static IntMatrix identity(int rows, int columns) {
        return matrix(rows, columns, (row, j) -> row == j ? 1 : 0);
    }
}
