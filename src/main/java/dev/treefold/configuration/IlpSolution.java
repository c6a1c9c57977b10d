package dev.treefold.configuration;

import dev.treefold.tree.Tree;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * Values for the variables of ILP(T), feasible or not.
 *
 * @param values the nonzero ones, in the variables' order
 */
public record IlpSolution(Map<Variable, Integer> values) {
    public IlpSolution {
        Map<Variable, Integer> nonzero = new TreeMap<>(values);
        nonzero.values().removeIf(value -> value == 0);
        values = Collections.unmodifiableMap(nonzero);
    }

    public int get(Variable variable) {
        return values.getOrDefault(variable, 0);
    }

    /** Returns the objective: the number of subtrees, counted at the root. */
    public long value() {
        return values.keySet().stream()
                .filter(x -> x.vertex() == Tree.ROOT && x.location() == Configuration.ROOT)
                .mapToLong(this::get)
                .sum();
    }
}
