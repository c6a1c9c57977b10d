package dev.treefold.program.search.mip;

import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.program.Brick;
import dev.treefold.program.Node;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A program in floating point, as offsets from an exact origin. Variables that cannot move are left out, and so are the
 * rows and nodes that this leaves empty. Nodes and variables are numbered depth first.
 */
final class SparseProgram {
    /** A column's nonzero entries. Its rows count along the path from the root. */
    @SuppressWarnings("ArrayRecordComponent")
    record Entries(int[] rows, double[] values) {
        double norm() {
            double norm = 0;
            for (double value : values) {
                norm += Math.abs(value);
            }
            return norm;
        }
    }

    final TreeFoldProgram program;
    final List<IntVector> origin;
    final boolean atMost;

    /** Costs count in this unit, their greatest common divisor. It is 0 if any feasible point will do. */
    final BigInteger unit;

    final int size;
    final int[] parent;
    final int[] end;
    final int[] above;
    final int[] firstVariable;
    final double[][] rhs;

    /** Each node, row and variable by its number in the program, or in its block. */
    final int[] programNode;

    final int[][] programRow;
    final int[] programColumn;

    final int[] leafOf;
    final Entries[] column;
    final double[] cost;
    final double[] lower;
    final double[] upper;

    /** How far the rows can move within the true bounds, where a missing bound counts as very far. */
    final double reach;

    final boolean bounded;

    private final BigInteger originCost;

    /** Takes the bricks that are not free as fixed at the origin. */
    SparseProgram(TreeFoldProgram program, BigInteger unit, List<IntVector> origin, IntPredicate free, Limit limit) {
        this.program = program;
        this.unit = unit;
        this.origin = origin;
        atMost = program.sense() == TreeFoldProgram.Sense.AT_MOST;
        originCost = unit.signum() == 0 ? unit : program.objective(origin);
        ActivePart active = new ActivePart(program, origin, free, limit);
        programNode = active.nodes();
        size = programNode.length;
        parent = new int[size];
        end = new int[size];
        above = new int[size];
        firstVariable = new int[size + 1];
        rhs = new double[size][];
        programRow = new int[size][];
        int count = active.variableCount();
        programColumn = new int[count];
        leafOf = new int[count];
        column = new Entries[count];
        cost = new double[count];
        lower = new double[count];
        upper = new double[count];
        int[] path = new int[program.blocks().size()];
        int[] position = new int[active.firstRow(path.length)];
        for (int v = 0; v < size; v++) {
            Node node = node(v);
            path[node.depth()] = v;
            parent[v] = v == 0 ? -1 : path[node.depth() - 1];
            above[v] = v == 0 ? 0 : above[parent[v]] + rows(parent[v]);
            programRow[v] = active.rows(programNode[v]);
            rhs[v] = active.rhs(programNode[v], programRow[v]);
            for (int k = 0; k < rows(v); k++) {
                position[active.firstRow(node.depth()) + programRow[v][k]] = above[v] + k;
            }
            firstVariable[v + 1] = firstVariable[v];
            for (int j : program.isLeaf(node) ? active.variables(node.from()) : new int[0]) {
                addVariable(v, j, active.column(node.from(), j), position);
            }
        }
        bounded = IntStream.range(0, count).allMatch(x -> Double.isFinite(upper[x] - lower[x]));
        reach = IntStream.range(0, count)
                .mapToDouble(
                        x -> (Double.isFinite(upper[x] - lower[x]) ? upper[x] - lower[x] : 1e12) * column[x].norm())
                .sum();
        for (int v = size - 1; v >= 0; v--) {
            end[v] = Math.max(end[v], v + 1);
            if (v > 0) {
                end[parent[v]] = Math.max(end[parent[v]], end[v]);
            }
        }
    }

    private void addVariable(int v, int j, Entries stacked, int[] position) {
        int x = firstVariable[v + 1]++;
        Brick brick = program.bricks().get(node(v).from());
        BigInteger at = origin.get(node(v).from()).get(j);
        int[] rows = Arrays.stream(stacked.rows()).map(row -> position[row]).toArray();
        programColumn[x] = j;
        leafOf[x] = v;
        column[x] = Arrays.equals(rows, stacked.rows()) ? stacked : new Entries(rows, stacked.values());
        cost[x] = unit.signum() == 0 ? 0 : brick.cost().get(j).divide(unit).doubleValue();
        lower[x] = brick.bounds()
                .get(j)
                .lower()
                .map(bound -> bound.subtract(at).doubleValue())
                .orElse(Double.NEGATIVE_INFINITY);
        upper[x] = brick.bounds()
                .get(j)
                .upper()
                .map(bound -> bound.subtract(at).doubleValue())
                .orElse(Double.POSITIVE_INFINITY);
    }

    Node node(int v) {
        return program.nodes().get(programNode[v]);
    }

    int rows(int v) {
        return rhs[v].length;
    }

    int variables() {
        return cost.length;
    }

    boolean isLeaf(int v) {
        return end[v] == v + 1;
    }

    int[] children(int v) {
        return IntStream.iterate(v + 1, child -> child < end[v], child -> end[child])
                .toArray();
    }

    /** Returns whether a leaf's own rows may let the LP take values that no mixture of integer points has. */
    boolean mayHaveGap(int v) {
        boolean network = true;
        for (int x = firstVariable[v]; x < firstVariable[v + 1]; x++) {
            int own = 0;
            for (int k = 0; k < column[x].rows().length; k++) {
                own += column[x].rows()[k] < above[v] ? 0 : Math.abs(column[x].values()[k]) == 1 ? 1 : 3;
            }
            network &= own <= 2;
        }
        return !network;
    }

    /** Returns a variable's cost less the prices of the first so many rows on its path. */
    double reducedCost(int x, double[] prices, int rows) {
        double reduced = cost[x];
        double size = Math.abs(reduced);
        int[] at = column[x].rows();
        for (int k = 0; k < at.length && at[k] < rows; k++) {
            double term = prices[at[k]] * column[x].values()[k];
            reduced -= term;
            size += Math.abs(term);
        }
        return Math.abs(reduced) <= 1e-11 * size + 1e-13 ? 0 : reduced;
    }

    /** Returns the program's point nearest to these offsets. */
    List<IntVector> point(double[] offsets) {
        List<IntVector> point = new ArrayList<>(origin);
        for (int v = 0; v < size; v++) {
            if (firstVariable[v] < firstVariable[v + 1]) {
                IntVector from = origin.get(node(v).from());
                BigInteger[] values =
                        IntStream.range(0, from.size()).mapToObj(from::get).toArray(BigInteger[]::new);
                for (int x = firstVariable[v]; x < firstVariable[v + 1]; x++) {
                    values[programColumn[x]] = values[programColumn[x]].add(Rationals.nearest(offsets[x]));
                }
                point.set(node(v).from(), IntVector.of(Arrays.asList(values)));
            }
        }
        return point;
    }

    /** Returns a cost of the program as a cost here. */
    double offsetOf(BigInteger objective) {
        return unit.signum() == 0
                ? objective.doubleValue()
                : objective.subtract(originCost).divide(unit).doubleValue();
    }
}
