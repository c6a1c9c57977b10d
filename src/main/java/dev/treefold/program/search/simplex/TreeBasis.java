package dev.treefold.program.search.simplex;

import dev.treefold.program.search.simplex.NodeFactor.Link;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A basis of a tree of rows. Solving with it and changing it touch a few paths to the root, however large the tree. */
final class TreeBasis {
    /** Receives a basic column's entry in the solution of a system. */
    interface Solution {
        void accept(int column, double value);
    }

    final List<NodeFactor> nodes = new ArrayList<>();

    /** Roughly the arithmetic operations since this was last reset. */
    long operations;

    private final List<List<NodeFactor>> unsolvedByDepth = new ArrayList<>();

    NodeFactor addNode(int parent, int rows) {
        NodeFactor node = new NodeFactor(parent < 0 ? null : nodes.get(parent), rows);
        nodes.add(node);
        if (node.depth == unsolvedByDepth.size()) {
            unsolvedByDepth.add(new ArrayList<>());
        }
        return node;
    }

    /** Solves Bz = a for a column, and reports the nonzero entries of z. */
    void solve(LpColumn column, Solution solution) {
        NodeFactor start = nodes.get(column.node);
        double[] vector = column.dense(start.above + start.rows);
        for (NodeFactor node = start; node != null; node = node.parent) {
            vector = node.eliminate(vector);
            operations += 20 + (long) node.rows * vector.length;
            schedule(node, vector);
        }
        substituteBack(solution);
    }

    /** Solves Bz = b, where b is the sum of one vector for each node. It uses those vectors up. */
    void solve(double[][] vectors, int[] parents, Solution solution) {
        for (int v = nodes.size() - 1; v >= 0; v--) {
            NodeFactor node = nodes.get(v);
            double[] vector = node.eliminate(vectors[v]);
            operations += 20 + (long) node.rows * vector.length;
            for (int i = 0; i < node.above; i++) {
                vectors[parents[v]][i] += vector[i];
            }
            schedule(node, vector);
        }
        substituteBack(solution);
    }

    private double[] schedule(NodeFactor node, double[] vector) {
        node.unsolved = vector;
        unsolvedByDepth.get(node.depth).add(node);
        return vector;
    }

    /** From the root down, each pivot's value is known, and is taken out of the nodes that its column passed. */
    private void substituteBack(Solution solution) {
        for (List<NodeFactor> level : unsolvedByDepth) {
            for (NodeFactor node : level) {
                double[] vector = Objects.requireNonNull(node.unsolved);
                node.unsolved = null;
                for (int i = 0; i < node.rows; i++) {
                    double value = vector[node.above + i];
                    if (value != 0) {
                        solution.accept(node.pivots[i].column, value);
                        takeOut(node.pivots[i], value);
                    }
                }
            }
            level.clear();
        }
    }

    private void takeOut(Link pivot, double value) {
        for (Link link = pivot.below; link != null; link = link.below) {
            NodeFactor node = link.node;
            double[] vector =
                    node.unsolved != null ? node.unsolved : schedule(node, new double[node.above + node.rows]);
            operations += 20 + node.rows;
            for (int i = node.above; i < vector.length; i++) {
                vector[i] -= value * link.eliminated[i];
            }
        }
    }

    /** Replaces one column by another. The costs are then out of date on the paths of both. */
    void exchange(int id, LpColumn entering, LpColumn leaving) {
        NodeFactor start = nodes.get(entering.node);
        entering.link = start.add(id, null, entering.dense(start.above + start.rows));
        update(start, List.of());
        update(nodes.get(leaving.node), List.of(Objects.requireNonNull(leaving.link)));
        leaving.link = null;
    }

    private void update(NodeFactor from, List<Link> leaving) {
        List<Link> stale = leaving;
        for (NodeFactor node = from; node != null; node = node.parent) {
            operations += 60 + (long) (1 + stale.size()) * (node.rows + node.passing.size()) * (node.above + node.rows);
            stale = node.exchange(stale);
        }
    }

    /** Factors every node anew that has changed since it last was. The costs are then out of date everywhere. */
    void refactor() {
        Map<NodeFactor, List<Link>> stale = new HashMap<>();
        for (int v = nodes.size() - 1; v >= 0; v--) {
            NodeFactor node = nodes.get(v);
            node.ageOut();
            operations += 60 + (long) node.rows * (node.above + node.rows);
            List<Link> more = node.exchange(stale.getOrDefault(node, List.of()));
            if (!more.isEmpty()) {
                stale.computeIfAbsent(node.parent, parent -> new ArrayList<>()).addAll(more);
            }
        }
    }
}
