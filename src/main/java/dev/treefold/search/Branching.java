package dev.treefold.search;

import dev.treefold.certificate.Step;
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

    /** Returns a vertex that a fractional number of subtrees pass, preferring heavy branches on long edges. */
    static Optional<Choice> byCount(Scope scope, List<Relaxation.Used> used) {
        double[] passing = new double[scope.size];
        for (Relaxation.Used column : used) {
            for (int item : column.items()) {
                passing[item] += column.value();
            }
        }
        Optional<Choice> best = Optional.empty();
        double bestScore = 0;
        double[] stem = new double[scope.size];
        for (int i = 1; i < scope.size; i++) {
            int floor = (int) passing[i];
            double fraction = Math.min(passing[i] - floor, floor + 1 - passing[i]);
            int parent = scope.parent[i];
            stem[i] = scope.weight[i] + (Math.abs(passing[i] - passing[parent]) < FRACTIONAL ? stem[parent] : 0);
            if (fraction > FRACTIONAL && floor >= scope.need[i] && floor < scope.most[i]) {
                double score = fraction * (stem[i] + 1) * scope.core.branch[scope.vertex[i]];
                if (score > bestScore) {
                    bestScore = score;
                    best = Optional.of(new Choice(new Step.Count(scope.vertex[i], floor), passing[i] - floor < 0.5));
                }
            }
        }
        return best;
    }

    /** Returns two atoms, not yet linked, that share a subtree to a fractional degree if there are such. */
    static Optional<Choice> byPair(Scope scope, List<Relaxation.Used> used) {
        Map<Long, Double> together = new TreeMap<>();
        for (Relaxation.Used column : used) {
            int[] atoms = Arrays.stream(column.items()).filter(scope::isAtom).toArray();
            Order.descending(atoms, 0, atoms.length, scope.weight);
            int count = Math.min(atoms.length, HEAVIEST_ATOMS);
            for (int a = 0; a < count; a++) {
                for (int b = 0; b < a; b++) {
                    together.merge(key(scope, atoms[a], atoms[b]), column.value(), Double::sum);
                }
            }
        }
        boolean[] linked = new boolean[scope.size];
        for (Scope.Link link : scope.links) {
            together.remove(key(scope, link.first(), link.second()));
            linked[link.first()] = linked[link.second()] = true;
        }
        Optional<Choice> best = Optional.empty();
        double bestScore = -1;
        for (Map.Entry<Long, Double> pair : together.entrySet()) {
            int first = (int) (pair.getKey() / scope.size);
            int second = (int) (pair.getKey() % scope.size);
            double fraction = Math.max(FRACTIONAL, Math.min(pair.getValue(), 1 - pair.getValue()));
            double score =
                    fraction * scope.weight[first] * scope.weight[second] * (linked[first] || linked[second] ? 2 : 1);
            if (score > bestScore) {
                bestScore = score;
                best = Optional.of(new Choice(pair(scope, first, second), pair.getValue() > 0.3));
            }
        }
        return best;
    }

    /** Returns a split that narrows the case, whatever the LP says, if one is left. */
    static Optional<Choice> any(Scope scope) {
        for (int i = 1; i < scope.size; i++) {
            if (scope.need[i] < scope.most[i]) {
                return Optional.of(new Choice(new Step.Count(scope.vertex[i], scope.need[i]), true));
            }
        }
        Set<Long> linked = new HashSet<>();
        scope.links.forEach(link -> linked.add(key(scope, link.first(), link.second())));
        for (int a = 1; a < scope.size; a++) {
            for (int b = 1; b < a && scope.isAtom(a); b++) {
                if (scope.isAtom(b) && !linked.contains(key(scope, a, b))) {
                    return Optional.of(new Choice(pair(scope, a, b), true));
                }
            }
        }
        return Optional.empty();
    }

    private static Step pair(Scope scope, int first, int second) {
        return new Step.Pair(scope.core.firstLeaf(scope.vertex[first]), scope.core.firstLeaf(scope.vertex[second]));
    }

    private static long key(Scope scope, int first, int second) {
        return (long) Math.min(first, second) * scope.size + Math.max(first, second);
    }
}
