package dev.treefold.search.lp;

import dev.treefold.certificate.Step;
import dev.treefold.search.model.IndexSort;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Chooses the split that cuts off a fractional cover. */
final class Branching {
    private static final double FRACTIONAL = 1e-3;
    private static final int HEAVIEST_ATOMS = 12;

    private Branching() {}

    /** A split, and whether its first side is the likelier to hold a cover. */
    record Choice(Step split, boolean first) {}

    /** Returns a vertex that a fractional number of subtrees pass, preferring heavy branches, long edges and past success. */
    static Optional<Choice> byCount(NodeProblem node, List<ColumnGeneration.BasicColumn> used, int[] refutations) {
        double[] passing = new double[node.size];
        for (ColumnGeneration.BasicColumn column : used) {
            for (int item : column.items()) {
                passing[item] += column.value();
            }
        }
        Optional<Choice> best = Optional.empty();
        double bestScore = 0;
        double[] stem = new double[node.size];
        for (int i = 1; i < node.size; i++) {
            int floor = (int) passing[i];
            double fraction = Math.min(passing[i] - floor, floor + 1 - passing[i]);
            int parent = node.parent[i];
            stem[i] = node.weight[i] + (Math.abs(passing[i] - passing[parent]) < FRACTIONAL ? stem[parent] : 0);
            if (fraction > FRACTIONAL && floor >= node.need[i] && floor < node.most[i]) {
                double score =
                        fraction * (stem[i] + 1) * node.tree.branch[node.vertex[i]] * (1 + refutations[node.vertex[i]]);
                if (score > bestScore) {
                    bestScore = score;
                    best = Optional.of(new Choice(new Step.Count(node.vertex[i], floor), passing[i] - floor < 0.5));
                }
            }
        }
        return best;
    }

    /** Returns two atoms, not yet linked, that share a subtree to a fractional degree if there are such. */
    static Optional<Choice> byPair(NodeProblem node, List<ColumnGeneration.BasicColumn> used) {
        Map<Long, Double> together = new TreeMap<>();
        for (ColumnGeneration.BasicColumn column : used) {
            int[] atoms = Arrays.stream(column.items()).filter(node::isAtom).toArray();
            IndexSort.descending(atoms, 0, atoms.length, node.weight);
            int count = Math.min(atoms.length, HEAVIEST_ATOMS);
            for (int a = 0; a < count; a++) {
                for (int b = 0; b < a; b++) {
                    together.merge(key(node, atoms[a], atoms[b]), column.value(), Double::sum);
                }
            }
        }
        boolean[] linked = new boolean[node.size];
        for (NodeProblem.AtomPair link : node.links) {
            together.remove(key(node, link.first(), link.second()));
            linked[link.first()] = linked[link.second()] = true;
        }
        Optional<Choice> best = Optional.empty();
        double bestScore = -1;
        for (Map.Entry<Long, Double> pair : together.entrySet()) {
            int first = (int) (pair.getKey() / node.size);
            int second = (int) (pair.getKey() % node.size);
            double fraction = Math.max(FRACTIONAL, Math.min(pair.getValue(), 1 - pair.getValue()));
            double score =
                    fraction * node.weight[first] * node.weight[second] * (linked[first] || linked[second] ? 2 : 1);
            if (score > bestScore) {
                bestScore = score;
                best = Optional.of(new Choice(pair(node, first, second), pair.getValue() > 0.3));
            }
        }
        return best;
    }

    /** Returns a split that narrows the case, whatever the LP says, if one is left. */
    static Optional<Choice> any(NodeProblem node) {
        for (int i = 1; i < node.size; i++) {
            if (node.need[i] < node.most[i]) {
                return Optional.of(new Choice(new Step.Count(node.vertex[i], node.need[i]), true));
            }
        }
        Set<Long> linked = new HashSet<>();
        node.links.forEach(link -> linked.add(key(node, link.first(), link.second())));
        for (int a = 1; a < node.size; a++) {
            for (int b = 1; b < a && node.isAtom(a); b++) {
                if (node.isAtom(b) && !linked.contains(key(node, a, b))) {
                    return Optional.of(new Choice(pair(node, a, b), true));
                }
            }
        }
        return Optional.empty();
    }

    private static Step pair(NodeProblem node, int first, int second) {
        return new Step.Pair(node.tree.firstLeaf(node.vertex[first]), node.tree.firstLeaf(node.vertex[second]));
    }

    private static long key(NodeProblem node, int first, int second) {
        return (long) Math.min(first, second) * node.size + Math.max(first, second);
    }
}
