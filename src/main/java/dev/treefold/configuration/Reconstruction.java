package dev.treefold.configuration;

import dev.treefold.tree.Cover;
import dev.treefold.tree.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;

/**
 * Lemma 4 (the proof is ours): any feasible solution of ILP(T) of value m is m copies of configurations, which cover
 * the tree. A copy may fold, and is then lighter than its configuration.
 */
public record Reconstruction(PaddedTree padded, List<Placement> copies) {
    public Reconstruction {
        copies = List.copyOf(copies);
    }

    /**
     * Opens the copies at the root and fills their locations top down. Row (I) gives each copy that has v at f(k) one
     * child of v for location k, with none left over.
     *
     * @throws IllegalArgumentException if the solution is not feasible
     */
    public static Reconstruction of(ConfigurationIlp ilp, IlpSolution solution) {
        ilp.requireFeasible(solution);
        Tree tree = ilp.padded().tree();
        // The key (v, j, k) leads to the children of v that still have a place at (j, k), once for each place.
        Map<Variable, Queue<Integer>> places = new HashMap<>();
        solution.values().forEach((x, count) -> {
            Variable key = new Variable(tree.parent(x.vertex()), x.configuration(), x.location());
            places.computeIfAbsent(key, k -> new ArrayDeque<>()).addAll(Collections.nCopies(count, x.vertex()));
        });
        List<Placement> copies = new ArrayList<>();
        for (int j = 0; j < ilp.configurations().size(); j++) {
            Configuration configuration = ilp.configurations().get(j);
            for (int copy = solution.get(new Variable(Tree.ROOT, j, Configuration.ROOT)); copy > 0; copy--) {
                List<Integer> vertices = new ArrayList<>(List.of(Tree.ROOT));
                for (int k = 1; k < configuration.size(); k++) {
                    Variable key = new Variable(vertices.get(configuration.parent(k)), j, k);
                    vertices.add(Objects.requireNonNull(places.get(key)).remove());
                }
                copies.add(new Placement(configuration, vertices));
            }
        }
        return new Reconstruction(ilp.padded(), copies);
    }

    /** Returns the cover of the padded tree, with one subtree for each copy. */
    public Cover paddedCover() {
        return Cover.of(padded.tree(), copies.stream().map(Placement::leaves).toList());
    }

    /** Returns the cover of the original tree. */
    public Cover cover() {
        return padded.restore(paddedCover());
    }
}
