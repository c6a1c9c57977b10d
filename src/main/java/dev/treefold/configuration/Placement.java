package dev.treefold.configuration;

import dev.treefold.tree.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;

/**
 * One copy of a configuration, laid on the padded tree.
 *
 * @param vertices the padded vertex at each location
 */
public record Placement(Configuration configuration, List<Integer> vertices) {
    public Placement {
        vertices = List.copyOf(vertices);
        Validate.isTrue(vertices.size() == configuration.size(), "every location needs one vertex");
    }

    /** Maps the pruned subtree that consists of some padded leaves' root paths onto its configuration, one to one. */
    public static Placement of(PaddedTree padded, int... leaves) {
        Tree tree = padded.tree();
        Validate.isTrue(
                leaves.length != 0 && Arrays.stream(leaves).allMatch(tree::isLeaf),
                "a pruned subtree needs leaves, and only leaves");
        NavigableMap<Integer, List<Integer>> children = new TreeMap<>();
        for (int leaf : leaves) {
            for (int v = leaf; v >= Tree.ROOT; v = tree.parent(v)) {
                children.putIfAbsent(v, new ArrayList<>());
            }
        }
        Map<Integer, Branch> branches = new HashMap<>();
        children.descendingMap().forEach((v, below) -> {
            below.sort(
                    Comparator.comparing((Integer child) -> Objects.requireNonNull(branches.get(child)), Branch.BY_CODE)
                            .thenComparing(Comparator.naturalOrder()));
            branches.put(
                    v,
                    new Branch(tree.weight(v), below.stream().map(branches::get).toList()));
            if (v != Tree.ROOT) {
                Objects.requireNonNull(children.get(tree.parent(v))).add(v);
            }
        });
        Configuration configuration = new Configuration(Objects.requireNonNull(branches.get(Tree.ROOT)));
        int[] vertices = new int[configuration.size()];
        for (int k = 0; k < vertices.length; k++) {
            int[] locations = configuration.children(k);
            for (int i = 0; i < locations.length; i++) {
                vertices[locations[i]] =
                        Objects.requireNonNull(children.get(vertices[k])).get(i);
            }
        }
        return new Placement(configuration, Arrays.stream(vertices).boxed().toList());
    }

    /** Returns the padded leaves at the leaf locations. */
    public int[] leaves() {
        return IntStream.range(0, vertices.size())
                .filter(configuration::isLeaf)
                .map(vertices::get)
                .toArray();
    }

    /** Returns whether two locations share a vertex, which makes the subtree lighter than its configuration. */
    public boolean isFolded() {
        return vertices.stream().distinct().count() < vertices.size();
    }
}
