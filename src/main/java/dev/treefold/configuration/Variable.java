package dev.treefold.configuration;

import java.util.Comparator;

/** Names x[v,j,k]: the number of subtrees of configuration j that have the padded vertex v at location k. */
public record Variable(int vertex, int configuration, int location) implements Comparable<Variable> {
    private static final Comparator<Variable> ORDER = Comparator.comparingInt(Variable::vertex)
            .thenComparingInt(Variable::configuration)
            .thenComparingInt(Variable::location);

    @Override
    public int compareTo(Variable other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return "x[" + vertex + "," + configuration + "," + location + "]";
    }
}
