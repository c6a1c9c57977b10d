package dev.treefold.configuration;

import dev.treefold.limit.Limit;
import dev.treefold.tree.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.lang3.Validate;

/**
 * Lists configurations of weight at most B, one per isomorphism class, lightest first. Each has all its leaves at the
 * same depth, and weighs 0 only at its root and along dummy paths. Too long a list ends in a {@link
 * dev.treefold.limit.LimitReachedException}.
 */
public final class Configurations {
    private Configurations() {}

    /**
     * Returns the configurations of the padded tree's own subtrees whose branches all end in leaves. Keeping to these is
     * our saving: the paper takes {@link #all}, but no other one is needed by Lemma 3.
     */
    public static List<Configuration> occurring(PaddedTree padded, long budget, Limit limit) {
        Tree tree = padded.tree();
        // The vertices on the way down to the current one, each with the branches made from its children so far.
        Deque<Branches> open = new ArrayDeque<>();
        for (int v = 0; ; v++) {
            open.push(new Branches(tree.weight(v), budget - tree.distance(v), limit));
            if (tree.isLeaf(v)) {
                List<Branch> finished = open.pop().asLeaf();
                for (int u = v; u != Tree.ROOT; u = tree.parent(u)) {
                    open.element().addOneOf(finished);
                    if (tree.end(tree.parent(u)) != v + 1) {
                        break;
                    }
                    finished = open.pop().withChildren();
                }
                if (open.isEmpty()) {
                    return sorted(finished);
                }
            }
        }
    }

    /** Returns the configurations of one height that any padded tree could have (Observation 1). */
    public static List<Configuration> all(int height, long budget, Limit limit) {
        Validate.isTrue(height >= 0 && budget >= 0, "the height and the makespan cannot be negative");
        ReductionLimits.require(height, ReductionLimits.HEIGHT, "levels");
        Branch dummies = new Branch(0, List.of());
        if (height == 0) {
            return sorted(List.of(dummies));
        }
        // Each branch below is hung from a vertex of weight 0, and gives its children to vertices of every weight.
        List<Branch> below = List.of(dummies);
        for (int depth = height; ; depth--) {
            long room = budget - (depth - 1);
            Branches hung = new Branches(0, room, limit);
            for (Branch children : below) {
                for (long weight = 1; weight <= room - children.totalWeight; weight++) {
                    hung.addAnyNumberOf(new Branch(weight, children.children));
                }
            }
            if (depth == 1) {
                return sorted(hung.withChildren());
            }
            dummies = new Branch(0, List.of(dummies));
            below = new ArrayList<>(hung.withChildren());
            below.add(dummies);
        }
    }

    private static List<Configuration> sorted(Collection<Branch> roots) {
        return roots.stream()
                .map(Configuration::new)
                .sorted(Comparator.comparingLong(Configuration::totalWeight))
                .toList();
    }

    /** The branches at one vertex. Each extends to a configuration of its own, so the size limits apply here too. */
    private static final class Branches {
        private final Branch bare;
        private final long room;
        private final Limit limit;
        private final Set<Branch> found = new TreeSet<>(Branch.BY_CODE);
        private long leaves;
        private long vertices;

        /** The room is the most that the children may weigh together. */
        Branches(long weight, long room, Limit limit) {
            this.bare = new Branch(weight, List.of());
            this.room = room;
            this.limit = limit;
        }

        List<Branch> asLeaf() {
            return room >= 0 ? List.of(bare) : List.of();
        }

        List<Branch> withChildren() {
            return List.copyOf(found);
        }

        /** Lets every branch so far take one of a new child's branches, or none. Returns whether any is new. */
        boolean addOneOf(List<Branch> choices) {
            List<Branch> before = new ArrayList<>(found);
            before.add(bare);
            int known = found.size();
            for (Branch branch : before) {
                limit.spend(choices.size());
                for (Branch child : choices) {
                    if (branch.totalWeight - bare.weight + child.totalWeight <= room) {
                        add(branch.with(child));
                    }
                }
            }
            return found.size() != known;
        }

        void addAnyNumberOf(Branch child) {
            boolean grew = true;
            while (grew) {
                grew = addOneOf(List.of(child));
            }
        }

        private void add(Branch branch) {
            if (found.add(branch)) {
                leaves += branch.leaves;
                vertices += branch.vertices;
                ReductionLimits.require(leaves, ReductionLimits.COLUMNS, "leaf locations in its configurations");
                ReductionLimits.require(vertices, ReductionLimits.LOCATIONS, "locations in its configurations");
            }
        }
    }
}
