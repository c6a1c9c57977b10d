package dev.treefold.configuration;

import dev.treefold.tree.Cover;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;

/**
 * ILP(T), over any list of configurations. It minimises {@link IlpSolution#value} subject to its {@link #rows}, (I) and
 * (II). Constraint (III) is kept by having no variable for an inconsistent pair, and (IV) asks for non-negative integers.
 */
public record ConfigurationIlp(PaddedTree padded, List<Configuration> configurations) {
    /**
     * The equation Σ plus − Σ minus = rhs.
     *
     * @param name {@code I[v,j,k]} or {@code II[v]}
     */
    public record Row(String name, List<Variable> plus, List<Variable> minus, int rhs) {
        public Row {
            plus = List.copyOf(plus);
            minus = List.copyOf(minus);
        }

        public boolean holds(IlpSolution x) {
            return plus.stream().mapToLong(x::get).sum()
                            - minus.stream().mapToLong(x::get).sum()
                    == rhs;
        }
    }

    public ConfigurationIlp {
        configurations = List.copyOf(configurations);
        Validate.isTrue(
                configurations.stream().allMatch(c -> c.depth(c.size() - 1) == padded.height()),
                "every configuration must be as high as the padded tree");
    }

    /** Returns whether the vertex and the location exist, and have the same depth and the same weight. */
    public boolean isConsistent(Variable x) {
        if (!within(x.vertex(), padded.tree().size()) || !within(x.configuration(), configurations.size())) {
            return false;
        }
        Configuration configuration = configurations.get(x.configuration());
        return within(x.location(), configuration.size())
                && padded.depth(x.vertex()) == configuration.depth(x.location())
                && padded.tree().weight(x.vertex()) == configuration.weight(x.location());
    }

    private static boolean within(int index, int size) {
        return index >= 0 && index < size;
    }

    /** Lists the variables, which are the consistent triples, in their order. */
    public List<Variable> variables() {
        return everyVertex().flatMap(this::triples).filter(this::isConsistent).toList();
    }

    /** Lists the rows, vertex by vertex. A row of (I) that has no variable is left out. */
    public List<Row> rows() {
        return everyVertex().flatMap(this::rowsAt).toList();
    }

    private Stream<Integer> everyVertex() {
        long locations = configurations.stream().mapToLong(Configuration::size).sum();
        ReductionLimits.require(
                locations * padded.tree().size(), 4 * ReductionLimits.VARIABLES, "pairs of a vertex and a location");
        return IntStream.range(0, padded.tree().size()).boxed();
    }

    private Stream<Variable> triples(int v) {
        return IntStream.range(0, configurations.size())
                .boxed()
                .flatMap(j -> IntStream.range(0, configurations.get(j).size()).mapToObj(k -> new Variable(v, j, k)));
    }

    private Stream<Row> rowsAt(int v) {
        if (padded.tree().isLeaf(v)) {
            return Stream.of(new Row("II[" + v + "]", consistent(triples(v)), List.of(), 1));
        }
        int[] children = padded.tree().children(v);
        return triples(v)
                .filter(x -> configurations.get(x.configuration()).depth(x.location()) == padded.depth(v) + 1)
                .map(x -> {
                    int j = x.configuration();
                    int k = x.location();
                    return new Row(
                            "I[" + v + "," + j + "," + k + "]",
                            consistent(Arrays.stream(children).mapToObj(s -> new Variable(s, j, k))),
                            consistent(Stream.of(
                                    new Variable(v, j, configurations.get(j).parent(k)))),
                            0);
                })
                .filter(row -> !row.plus().isEmpty() || !row.minus().isEmpty());
    }

    private List<Variable> consistent(Stream<Variable> triples) {
        return triples.filter(this::isConsistent).toList();
    }

    /** Returns the first constraint that a solution breaks, if there is one. */
    public Optional<String> violation(IlpSolution solution) {
        for (Variable x : solution.values().keySet()) {
            if (!isConsistent(x)) {
                return Optional.of("(III): " + x + " is not 0, though the pair is inconsistent");
            }
            if (solution.get(x) < 0) {
                return Optional.of("(IV): " + x + " is negative");
            }
        }
        return everyVertex()
                .flatMap(this::rowsAt)
                .filter(row -> !row.holds(solution))
                .findFirst()
                .map(row -> "row " + row.name() + " does not hold");
    }

    void requireFeasible(IlpSolution solution) {
        Optional<String> violation = violation(solution);
        Validate.isTrue(violation.isEmpty(), "the solution is not feasible: %s", violation.orElse(""));
    }

    /**
     * Lemma 3: counts a cover of the padded tree into a solution whose value is the number of subtrees.
     *
     * @throws IllegalArgumentException if a subtree's configuration is not among this program's
     */
    public IlpSolution fromCover(Cover cover) {
        padded.requireCover(cover);
        return count(cover.subtrees().stream()
                .map(subtree -> Placement.of(padded, subtree.leaves()))
                .toList());
    }

    /** Returns the values that count these copies, which may be folded. */
    public IlpSolution count(List<Placement> copies) {
        Map<Variable, Integer> values = new HashMap<>();
        for (Placement copy : copies) {
            int j = configurations.indexOf(copy.configuration());
            Validate.isTrue(j >= 0, "%s is not among the configurations", copy.configuration());
            for (int k = 0; k < copy.vertices().size(); k++) {
                values.merge(new Variable(copy.vertices().get(k), j, k), 1, Integer::sum);
            }
        }
        return new IlpSolution(values);
    }
}
