package dev.treefold.program.search.mip;

import dev.treefold.program.search.simplex.LpColumn;
import dev.treefold.program.search.simplex.TreeSimplex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Keeps the dual prices of a column generation in a box around good ones, by letting the LP buy and sell each linking row
 * at the box's ends. Without that, the first rounds generate useless columns for every brick at wild prices.
 */
final class BoxStep {
    private static final double FIRST_SHARE = 0.03;
    private static final double GROWTH = 4;
    private static final int MOST_MOVES = 8;

    private record Row(int node, int position, LpColumn buy, LpColumn sell) {}

    private final TreeSimplex simplex;
    private final List<Row> rows = new ArrayList<>();
    private double radius;
    private int moves;

    /** Puts the box around the prices of another relaxation of the whole program. */
    BoxStep(TreeSimplex simplex, LinearRelaxation centre) {
        this.simplex = simplex;
        SparseProgram model = centre.model;
        for (int v = 0; v < model.size; v++) {
            for (int k = model.above[v]; !model.isLeaf(v) && k < model.above[v] + model.rows(v); k++) {
                rows.add(new Row(v, k, column(v, k, 1), column(v, k, -1)));
            }
        }
        radius = FIRST_SHARE
                        * rows.stream()
                                .mapToDouble(row -> Math.abs(centre.prices(row.node())[row.position()]))
                                .average()
                                .orElse(0)
                + 1e-3;
        moveTo(centre::prices);
    }

    private LpColumn column(int v, int position, double sign) {
        return simplex.add(v, new int[] {position}, new double[] {sign}, 0, 0, Double.POSITIVE_INFINITY);
    }

    private void moveTo(IntFunction<double[]> prices) {
        double[] centre = rows.stream()
                .mapToDouble(row -> prices.apply(row.node())[row.position()])
                .toArray();
        for (int i = 0; i < centre.length; i++) {
            simplex.setCost(rows.get(i).buy(), radius + centre[i]);
            simplex.setCost(rows.get(i).sell(), radius - centre[i]);
        }
    }

    /** Once the prices are the best in the box: moves and widens it if it binds, or else removes it. Returns false if it was gone. */
    boolean advance() {
        if (rows.isEmpty()) {
            return false;
        }
        if (++moves < MOST_MOVES
                && rows.stream().anyMatch(row -> row.buy().value() + row.sell().value() > simplex.tolerance())) {
            radius *= GROWTH;
            moveTo(simplex::prices);
        } else {
            rows.forEach(row -> Stream.of(row.buy(), row.sell()).forEach(column -> simplex.setBounds(column, 0, 0)));
            rows.clear();
        }
        return true;
    }
}
