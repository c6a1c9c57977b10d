package dev.treefold.lemma;

import dev.treefold.configuration.ConfigurationIlp;
import dev.treefold.configuration.Configurations;
import dev.treefold.configuration.PaddedTree;
import dev.treefold.limit.Limit;
import dev.treefold.tree.Tree;
import org.apache.commons.lang3.Validate;

/**
 * What ILP(T) is built from.
 *
 * @param tree before padding
 * @param budget B, in ticks
 */
public record IlpInstance(Tree tree, long budget, Family family) {
    /** Which configurations of weight at most B the program has. */
    public enum Family {
        /** Those of the padded tree's own pruned subtrees. */
        OCCURRING,
        /** All of the padded tree's height. */
        ALL
    }

    static final String OUT_OF_REACH = "a vertex is farther than B from the root, so there is no cover";

    public IlpInstance {
        Validate.isTrue(budget >= 0, "a makespan cannot be negative");
    }

    /** Returns whether every vertex is within B of the root, which the statements about ILP(T) assume. */
    public boolean isWithinReach() {
        return tree.radius() <= budget;
    }

    /** Pads the tree and lists the configurations. */
    public ConfigurationIlp ilp(Limit limit) {
        PaddedTree padded = PaddedTree.of(tree);
        return new ConfigurationIlp(
                padded,
                family == Family.ALL
                        ? Configurations.all(padded.height(), budget, limit)
                        : Configurations.occurring(padded, budget, limit));
    }
}
