package dev.treefold.lemma.bruteforce;

import dev.treefold.configuration.Configuration;
import dev.treefold.configuration.ConfigurationIlp;
import dev.treefold.configuration.ConfigurationIlp.Row;
import dev.treefold.configuration.IlpSolution;
import dev.treefold.configuration.Placement;
import dev.treefold.configuration.Variable;
import dev.treefold.lemma.Sample;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The checkers' own reading of ILP(T). From the program it takes the padded tree and the configurations, no more. */
public final class IlpDefinition {
    private static final int MAX_PAIRS = 2_000_000;

    private final Tree tree;
    private final List<Configuration> configurations;
    private final int[] depth;

    public IlpDefinition(ConfigurationIlp ilp) {
        tree = ilp.padded().tree();
        configurations = ilp.configurations();
        depth = Subtrees.depths(tree);
        if (configurations.stream().mapToLong(Configuration::size).sum() * tree.size() > MAX_PAIRS) {
            throw new LimitReachedException(
                    "the checker takes at most " + MAX_PAIRS + " pairs of a vertex and a location");
        }
    }

    public boolean isConsistent(int vertex, Configuration configuration, int location) {
        return vertex >= 0
                && vertex < tree.size()
                && location >= 0
                && location < configuration.size()
                && depth[vertex] == configuration.depth(location)
                && tree.weight(vertex) == configuration.weight(location);
    }

    /** Returns a constraint that the values break, if there is one. */
    public Optional<String> violation(IlpSolution solution) {
        // The left side less the right side of (I), for each (v, j, k) at which either has a nonzero term.
        Map<Variable, Long> balance = new TreeMap<>();
        long[] held = new long[tree.size()];
        for (Map.Entry<Variable, Integer> entry : solution.values().entrySet()) {
            Variable x = entry.getKey();
            int j = x.configuration();
            long count = entry.getValue();
            if (j < 0 || j >= configurations.size() || !isConsistent(x.vertex(), configurations.get(j), x.location())) {
                return Optional.of("(III): " + x + " is " + count + " at an inconsistent pair");
            }
            if (count < 0) {
                return Optional.of("(IV): " + x + " is negative");
            }
            held[x.vertex()] += count;
            if (x.vertex() != Tree.ROOT) {
                balance.merge(new Variable(tree.parent(x.vertex()), j, x.location()), count, Long::sum);
            }
            for (int k : configurations.get(j).children(x.location())) {
                balance.merge(new Variable(x.vertex(), j, k), -count, Long::sum);
            }
        }
        for (int leaf : tree.leaves()) {
            if (held[leaf] != 1) {
                return Optional.of("(II): the leaf " + leaf + " is at " + held[leaf] + " locations");
            }
        }
        balance.values().removeIf(difference -> difference == 0);
        return balance.keySet().stream()
                .findFirst()
                .map(row -> "(I) at vertex " + row.vertex() + " and location " + row.location() + " of "
                        + configurations.get(row.configuration()));
    }

    /** Compares the program's own test with {@link #violation}, on a solution with one of a few values changed. */
    public Optional<String> faultOfFeasibility(ConfigurationIlp ilp, IlpSolution solution) {
        List<Variable> nonzero = List.copyOf(new TreeMap<>(solution.values()).keySet());
        Stream<IlpSolution> changed = Stream.of(nonzero.get(0), nonzero.get(nonzero.size() / 2))
                .map(x -> {
                    Map<Variable, Integer> values = new HashMap<>(solution.values());
                    values.merge(x, 1, Integer::sum);
                    return new IlpSolution(values);
                });
        return Stream.concat(changed, Stream.of(new IlpSolution(Map.of())))
                .filter(x -> ilp.violation(x).isEmpty() && violation(x).isPresent())
                .findFirst()
                .map(x -> "ILP(T) accepts " + describe(x) + ", which breaks "
                        + violation(x).orElseThrow());
    }

    public long value(IlpSolution solution) {
        long value = 0;
        for (Map.Entry<Variable, Integer> entry : solution.values().entrySet()) {
            value += entry.getKey().vertex() == Tree.ROOT ? entry.getValue() : 0;
        }
        return value;
    }

    /** Returns why a copy is no placement: it must use consistent pairs and keep parents. */
    public Optional<String> fault(Placement copy) {
        Configuration configuration = copy.configuration();
        List<Integer> at = copy.vertices();
        for (int k = 0; k < configuration.size(); k++) {
            if (!isConsistent(at.get(k), configuration, k)) {
                return Optional.of("vertex " + at.get(k) + " is inconsistent with location " + k);
            }
            if (k != Configuration.ROOT && tree.parent(at.get(k)) != at.get(configuration.parent(k))) {
                return Optional.of("the parent of vertex " + at.get(k) + " is not at the parent of location " + k);
            }
        }
        return Optional.empty();
    }

    /** Writes out the nonzero values, with each configuration spelled out. */
    public String describe(IlpSolution solution) {
        return solution.values().entrySet().stream()
                .map(entry -> {
                    Variable x = entry.getKey();
                    int j = x.configuration();
                    Object name = j >= 0 && j < configurations.size() ? configurations.get(j) : j;
                    return "x[" + x.vertex() + ", " + name + ", " + x.location() + "] = " + entry.getValue();
                })
                .collect(Collectors.joining(", "));
    }

    /** Offers solutions of the given rows, as {@link Equations#visit} does. */
    public void solve(List<Row> rows, Optional<Sample> sample, Limit limit, Predicate<IlpSolution> visitor) {
        Map<Variable, Integer> numbers = new LinkedHashMap<>();
        List<Map<Integer, Integer>> coefficients = new ArrayList<>();
        for (Row row : rows) {
            limit.spend(row.plus().size() + row.minus().size());
            Map<Integer, Integer> terms = new LinkedHashMap<>();
            row.plus().forEach(x -> terms.merge(numbers.computeIfAbsent(x, any -> numbers.size()), 1, Integer::sum));
            row.minus().forEach(x -> terms.merge(numbers.computeIfAbsent(x, any -> numbers.size()), -1, Integer::sum));
            coefficients.add(terms);
        }
        List<Variable> variables = List.copyOf(numbers.keySet());
        int[] upper = new int[variables.size()];
        // No feasible value is above the number of leaves. The bound only keeps faulty rows from an endless search.
        Arrays.fill(upper, tree.leafCount());
        Equations equations = new Equations(upper);
        for (int i = 0; i < rows.size(); i++) {
            equations.add(coefficients.get(i), rows.get(i).rhs());
        }
        equations.visit(sample, limit, values -> {
            limit.spend(values.length);
            Map<Variable, Integer> nonzero = new HashMap<>();
            for (int i = 0; i < values.length; i++) {
                if (values[i] != 0) {
                    nonzero.put(variables.get(i), values[i]);
                }
            }
            return visitor.test(new IlpSolution(nonzero));
        });
    }
}
