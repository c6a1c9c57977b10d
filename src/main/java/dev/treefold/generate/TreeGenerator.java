package dev.treefold.generate;

import dev.treefold.tree.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** Random trees. Of those with a given number of leaves, only {@link #deep} has more than two edges to a leaf. */
public final class TreeGenerator {
    private static final long PAST_DOUBLE = 1L << 53;

    private final SplitMix64 random;
    private final LongSupplier weights;
    private final ParentArray tree = new ParentArray();

    public TreeGenerator(SplitMix64 random, LongSupplier weights) {
        this.random = random;
        this.weights = weights;
    }

    /** Small ranges make ties, and large ones make the best packing rare. */
    public static TreeGenerator ordinary(SplitMix64 random) {
        int most = random.pick(List.of(1, 2, 3, 4, 9, 30, 100, 1000));
        return new TreeGenerator(random, () -> random.between(1, most));
    }

    public static TreeGenerator withZeros(SplitMix64 random) {
        int odds = random.pick(List.of(1, 2, 2, 2, 2, 3, 3, 3));
        return new TreeGenerator(random, () -> random.oneIn(odds) ? 0 : random.between(1, 6));
    }

    /** Weights whose sums pass 32 bits, or whose last digits a double drops. */
    public static TreeGenerator withHugeWeights(SplitMix64 random, int leaves) {
        long unit = Math.min(PAST_DOUBLE, Tree.MAX_TOTAL_WEIGHT / (8L * leaves));
        return new TreeGenerator(
                random,
                random.pick(List.<LongSupplier>of(
                        () -> random.between(1 << 29, Integer.MAX_VALUE),
                        () -> unit + random.between(0, 5),
                        () -> unit * random.between(0, 3) + random.between(1, 5))));
    }

    /** Weights that are tiny, often 0, spread out, multiples of one number, or near 10^15 in sum. */
    public static TreeGenerator withAnyWeights(SplitMix64 random, int vertices) {
        long factor = random.between(2, 7);
        return new TreeGenerator(
                random,
                switch (random.nextInt(8)) {
                    case 0, 1 -> () -> random.between(1, 3);
                    case 2, 3 -> () -> random.between(0L, 2L) * random.between(1, 2);
                    case 4, 5 -> () -> random.between(1, 29);
                    case 6 -> () -> factor * random.between(0, 5);
                    default -> () -> 1_000_000_000_000_000L / vertices + random.nextInt(20);
                });
    }

    /** Light and often equal weights, with which configurations are few, repeat and can fold. */
    public static TreeGenerator withLightWeights(SplitMix64 random) {
        List<Integer> weights = random.pick(List.of(
                List.of(1), List.of(1), List.of(1, 1, 1, 2), List.of(1, 2, 3), List.of(0, 1, 1, 1), List.of(0, 1, 2)));
        return new TreeGenerator(random, () -> random.pick(weights));
    }

    /** Two digits, their sum and the number that they spell, which a careless key for a subtree would confuse. */
    public static TreeGenerator withCollidingWeights(SplitMix64 random) {
        int a = random.between(1, 2);
        int b = random.between(a, 3);
        List<Integer> weights = List.of(a, a, b, b, a + b, 10 * a + b, 10 * a + b);
        return new TreeGenerator(random, () -> random.pick(weights));
    }

    /** A random recursive tree, in which each vertex hangs from an earlier one. Mostly it is near one of the limits. */
    public Tree recursive(int vertices, int height, int leaves) {
        int size = random.oneIn(20) ? random.between(1, vertices) : vertices - random.between(0, vertices / 3);
        IntUnaryOperator parentOf =
                switch (random.nextInt(10)) {
                    case 0 -> random.oneIn(3) ? v -> v - 1 : v -> Tree.ROOT;
                    case 1 -> v -> (v - 1) / 2;
                    case 2 -> v -> Math.max(Tree.ROOT, v - random.between(1, 3));
                    case 3, 4, 5 -> v -> random.nextInt(Math.min(v, 1 + size / 3));
                    default -> random::nextInt;
                };
        int[] depth = new int[size];
        Set<Integer> inner = new HashSet<>();
        for (int v = 1; v < size && (v == 1 || v - inner.size() < leaves); v++) {
            int wanted = parentOf.applyAsInt(v);
            int parent = depth[wanted] < height ? wanted : tree.parent(wanted);
            depth[hang(parent)] = depth[parent] + 1;
            inner.add(parent);
        }
        return tree.shuffled(random);
    }

    /**
     * A tree of a given height that forks about equally often at every depth. It grows by paths, most of them to the full
     * height, and by twins and near twins of its subtrees, until it has the vertices or the leaves.
     *
     * @param radius the weights are lowered to keep every vertex this near to the root
     */
    public Tree layered(int vertices, int height, int leaves, long radius) {
        for (int count = 0; count < leaves && tree.size() < vertices; count = leafCount()) {
            int depth = random.between(1, height);
            List<Integer> level = IntStream.range(1, tree.size())
                    .filter(v -> rootPath(v).count() == depth)
                    .boxed()
                    .toList();
            int sibling = level.isEmpty() ? Tree.ROOT : random.pick(level);
            List<Integer> below = IntStream.range(1, tree.size())
                    .filter(v -> rootPath(v).anyMatch(u -> u == sibling))
                    .boxed()
                    .toList();
            long twinLeaves = below.stream()
                    .filter(v -> below.stream().noneMatch(u -> tree.parent(u) == v))
                    .count();
            if (level.isEmpty()) {
                hangPath(Tree.ROOT, Math.min(height, vertices - tree.size()), radius);
            } else if (random.oneIn(3) && tree.size() + below.size() <= vertices && count + twinLeaves <= leaves) {
                int first = tree.size();
                below.forEach(v -> tree.add(
                        v == sibling ? tree.parent(v) : first + below.indexOf(tree.parent(v)), tree.weight(v)));
                if (random.oneIn(2)) {
                    perturb(first, radius);
                }
            } else {
                int edges = random.oneIn(3) ? random.between(1, height - depth + 1) : height - depth + 1;
                hangPath(tree.parent(sibling), Math.min(edges, vertices - tree.size()), radius);
            }
        }
        return tree.shuffled(random);
    }

    /** Changes by 1 the weight above the subtree that was added last, which leaves it a twin in all but that. */
    private void perturb(int top, long radius) {
        boolean hasRoom = IntStream.range(top, tree.size())
                .allMatch(v -> rootPath(v).mapToLong(tree::weight).sum() < radius);
        tree.setWeight(top, tree.weight(top) + (hasRoom ? 1 : tree.weight(top) > 1 ? -1 : 0));
    }

    private void hangPath(int top, int edges, long radius) {
        for (int at = top, left = edges - 1; left >= 0; left--) {
            long room = radius - rootPath(at).mapToLong(tree::weight).sum() - left;
            at = tree.add(at, Math.min(weights.getAsLong(), Math.max(0, room)));
        }
    }

    /** Returns the vertex and its ancestors, without the root. */
    private IntStream rootPath(int vertex) {
        return IntStream.iterate(vertex, v -> v != Tree.ROOT, tree::parent);
    }

    private int leafCount() {
        return tree.size()
                - (int) IntStream.range(1, tree.size())
                        .map(tree::parent)
                        .distinct()
                        .count();
    }

    public Tree star(int leaves) {
        for (int i = 0; i < leaves; i++) {
            hang(Tree.ROOT);
        }
        return tree.shuffled(random);
    }

    /** The root lies at one end or somewhere between. */
    public Tree path(int edges) {
        int firstArm = random.oneIn(3) ? edges : random.between(1, edges);
        int at = Tree.ROOT;
        for (int i = 0; i < edges; i++) {
            at = hang(i == firstArm ? Tree.ROOT : at);
        }
        return tree.shuffled(random);
    }

    public Tree caterpillar(int leaves) {
        int spine = Tree.ROOT;
        for (int i = 0; i < leaves; i++) {
            spine = random.oneIn(3) ? spine : hang(spine);
            hang(spine);
        }
        return tree.shuffled(random);
    }

    public Tree bushy(int leaves) {
        branch(tree, Tree.ROOT, leaves, random, weights);
        return tree.shuffled(random);
    }

    /** Each leaf hangs a little below one of the latest forks, so the depth grows with the leaves. */
    public Tree deep(int leaves) {
        List<Integer> forks = new ArrayList<>(List.of(Tree.ROOT));
        for (int i = 0; i < leaves; i++) {
            int fork = hang(random.pick(forks));
            fork = random.oneIn(2) ? hang(fork) : fork;
            hang(fork);
            forks.add(fork);
            if (forks.size() > 2) {
                forks.remove(0);
            }
        }
        return tree.shuffled(random);
    }

    /** One weight is sometimes off by one, which catches a solver that takes the same shape for the same subtree. */
    public Tree twins(int leaves) {
        int each = random.between(1, Math.max(1, Math.min(leaves / 2, 2 * (int) Math.sqrt(leaves))));
        ParentArray model = new ParentArray();
        branch(model, each == 1 ? Tree.ROOT : model.add(Tree.ROOT, weights.getAsLong()), each, random, weights);
        int fork = random.oneIn(3) ? hang(Tree.ROOT) : Tree.ROOT;
        for (int copy = 0; copy < leaves / each; copy++) {
            int offset = tree.size() - 1;
            for (int v = 1; v < model.size(); v++) {
                tree.add(model.parent(v) == Tree.ROOT ? fork : model.parent(v) + offset, model.weight(v));
            }
        }
        if (random.oneIn(3)) {
            int odd = random.between(1, tree.size() - 1);
            tree.setWeight(odd, tree.weight(odd) + 1);
        }
        for (int i = 0; i < leaves % each; i++) {
            hang(Tree.ROOT);
        }
        return tree.shuffled(random);
    }

    public Tree any(int leaves) {
        return switch (random.between(1, 4)) {
            case 1 -> star(leaves);
            case 2 -> caterpillar(leaves);
            default -> bushy(leaves);
        };
    }

    private int hang(int parent) {
        return tree.add(parent, weights.getAsLong());
    }

    /** Hangs this many leaves below a vertex, by forks of two to four, with fewer than two edges to a leaf. */
    static void branch(ParentArray tree, int top, int leaves, SplitMix64 random, LongSupplier weights) {
        record Fork(int vertex, long leaves) {}
        Deque<Fork> open = new ArrayDeque<>(List.of(new Fork(top, leaves)));
        while (!open.isEmpty()) {
            Fork fork = open.pop();
            for (long share : random.split(fork.leaves(), (int) Math.min(fork.leaves(), random.between(2, 4)))) {
                int child = tree.add(fork.vertex(), weights.getAsLong());
                if (share > 1) {
                    open.push(new Fork(child, share));
                }
            }
        }
    }
}
