package dev.treefold.lemma;

import dev.treefold.configuration.ConfigurationIlp;
import dev.treefold.configuration.ConfigurationIlp.Row;
import dev.treefold.configuration.IlpSolution;
import dev.treefold.configuration.Variable;
import dev.treefold.lemma.bruteforce.FirstFault;
import dev.treefold.lemma.bruteforce.IlpDefinition;
import dev.treefold.lemma.bruteforce.Subtrees;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;

/** Lemma 3: if m subtrees within B cover the tree, the optimum of ILP(T) is at most m. */
public final class CoverToIlp implements Lemma<CoverToIlp.Case> {
    /**
     * An instance and a cover of its tree, before padding.
     *
     * @param cover for each subtree, vertices whose root paths make it up; subtrees may overlap and end anywhere. Without
     *     one, every partition of the leaves within B is checked.
     */
    public record Case(IlpInstance instance, Optional<List<List<Integer>>> cover) {
        public Case {
            cover = cover.map(sets -> sets.stream().map(List::copyOf).toList());
            Validate.isTrue(
                    cover.orElse(List.of()).stream().allMatch(set -> Subtrees.areVertices(instance.tree(), set)),
                    "a subtree has a vertex that the tree lacks");
        }
    }

    private final Function<ConfigurationIlp, List<Row>> formulation;
    private final BiFunction<ConfigurationIlp, Cover, IlpSolution> counting;

    /** Checks {@link ConfigurationIlp#rows} and {@link ConfigurationIlp#fromCover}. */
    public CoverToIlp() {
        this(ConfigurationIlp::rows, ConfigurationIlp::fromCover);
    }

    /** Checks other rows, or another way to count a pruned cover of the padded tree into a solution. */
    public CoverToIlp(
            Function<ConfigurationIlp, List<Row>> formulation,
            BiFunction<ConfigurationIlp, Cover, IlpSolution> counting) {
        this.formulation = formulation;
        this.counting = counting;
    }

    @Override
    public Verdict check(Case input, Limit limit) {
        Tree tree = input.instance().tree();
        long budget = input.instance().budget();
        if (!input.instance().isWithinReach()) {
            return Verdict.vacuous(IlpInstance.OUT_OF_REACH);
        }
        if (input.cover().isPresent() && !isCover(tree, input.cover().get(), budget)) {
            return Verdict.vacuous("the subtrees are not a cover within B");
        }
        ConfigurationIlp ilp = input.instance().ilp(limit);
        IlpDefinition definition = new IlpDefinition(ilp);
        Rows rows = new Rows(formulation.apply(ilp));
        FirstFault findings = new FirstFault();
        StringBuilder example = new StringBuilder();
        Function<List<List<Integer>>, Optional<String>> fault = sets -> {
            limit.spend(rows.size() + ilp.padded().tree().size());
            Cover cover = prune(tree, sets);
            IlpSolution x = counting.apply(ilp, ilp.padded().pad(cover));
            if (example.isEmpty()) {
                example.append(". Pruned, the first is " + cover + ", and gives " + definition.describe(x));
            }
            return definition
                    .violation(x)
                    .or(() -> rows.broken(x).map(row -> "the row " + row.name()))
                    .or(() -> Optional.of("the bound of " + sets.size() + " on its value")
                            .filter(any -> definition.value(x) > sets.size()))
                    .map(broken -> cover + " gives " + definition.describe(x) + ", which breaks " + broken);
        };
        if (input.cover().isPresent()) {
            findings.add(fault.apply(input.cover().get()));
        } else {
            Subtrees.partitions(tree, tree.leafCount(), budget, limit, sets -> findings.add(fault.apply(sets)));
        }
        return findings.fault()
                .map(Verdict::violated)
                .orElseGet(() -> Verdict.held("every cover gives a feasible solution of no greater value ("
                                + findings.count() + " checked)" + example)
                        .noting(
                                "leaf in two subtrees",
                                input.cover()
                                        .filter(sets -> sharesLeaf(tree, sets))
                                        .isPresent())
                        .noting("zero weight", Subtrees.hasZeroWeight(tree)));
    }

    private static boolean isCover(Tree tree, List<List<Integer>> sets, long budget) {
        BitSet covered = new BitSet();
        sets.forEach(set -> covered.or(Subtrees.above(tree, set)));
        return covered.cardinality() == tree.size()
                && sets.stream().allMatch(set -> Subtrees.weightAbove(tree, set) <= budget);
    }

    private static boolean sharesLeaf(Tree tree, List<List<Integer>> sets) {
        return sets.stream()
                        .flatMap(set -> set.stream().distinct())
                        .filter(tree::isLeaf)
                        .count()
                > tree.leafCount();
    }

    /** Each leaf stays with the first subtree that holds it. */
    private static Cover prune(Tree tree, List<List<Integer>> sets) {
        int[] owner = new int[tree.size()];
        for (int i = sets.size() - 1; i >= 0; i--) {
            for (int vertex : sets.get(i)) {
                owner[vertex] = i;
            }
        }
        return Cover.ofOwners(
                tree, Arrays.stream(tree.leaves()).map(leaf -> owner[leaf]).toArray());
    }

    /** Rows by variable, so that a solution with few nonzero values is quick to test. */
    private static final class Rows {
        private record Term(int row, int sign) {}

        private final List<Row> rows;
        private final Map<Variable, List<Term>> terms = new HashMap<>();

        Rows(List<Row> rows) {
            this.rows = rows;
            for (int i = 0; i < rows.size(); i++) {
                index(rows.get(i).plus(), new Term(i, 1));
                index(rows.get(i).minus(), new Term(i, -1));
            }
        }

        private void index(List<Variable> variables, Term term) {
            variables.forEach(
                    x -> terms.computeIfAbsent(x, any -> new ArrayList<>()).add(term));
        }

        int size() {
            return rows.size();
        }

        Optional<Row> broken(IlpSolution solution) {
            long[] left = new long[rows.size()];
            solution.values()
                    .forEach((x, count) -> terms.getOrDefault(x, List.of())
                            .forEach(term -> left[term.row()] += (long) term.sign() * count));
            return IntStream.range(0, left.length)
                    .filter(i -> left[i] != rows.get(i).rhs())
                    .mapToObj(rows::get)
                    .findFirst();
        }
    }
}
